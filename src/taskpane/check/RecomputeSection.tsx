import { Button } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { Hint, Row, Section } from "../shared/layout";
import { messageOf } from "../shared/messages";
import { Notice } from "../shared/Notice";
import { usePane } from "../shared/paneContext";

const BUSY = "Recomputing…";

export function RecomputeSection({ onDone }: { onDone: () => void }): ReactElement {
  const { sheet } = usePane();
  const [{ status, failure }, setState] = useState<{ status?: string; failure?: string }>({});

  async function recompute(): Promise<void> {
    setState({ status: BUSY });
    try {
      await sheet.recompute();
      setState({ status: "Done." });
      onDone();
    } catch (thrown) {
      setState({ failure: messageOf(thrown) });
    }
  }

  return (
    <Section title="Results out of date?">
      <Hint>Work out every formula again, for example after an update has brought new zone rules.</Hint>
      <Row>
        <Button size="small" disabledFocusable={status === BUSY} onClick={() => void recompute()}>
          Recompute the workbook
        </Button>
        <span role="status">{status}</span>
      </Row>
      {failure && <Notice intent="error">{failure}</Notice>}
    </Section>
  );
}
