import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Problem } from "../../cells/problem";
import { Row, Stack } from "../shared/layout";
import { MarkedText } from "../shared/MarkedText";
import { Notice } from "../shared/Notice";

interface DateProblemProps {
  readonly problem: Problem;
  readonly text: string;
  /** As ISO text, for a time that lacks a date. */
  readonly today: string;
  readonly onRepair: (text: string) => void;
}

export function DateProblem({ problem, text, today, onRepair }: DateProblemProps): ReactElement {
  const { reason, details } = problem;
  // The repairs of a zone's name replace only that name.
  const repaired = (repair: string): string =>
    details.text && text.includes(details.text) ? text.replace(details.text, () => repair) : repair;
  const repairs =
    reason === "needs-date" ? [`${today} ${text.trim()}`] : (details.repairs ?? []).map(repaired);
  // A formula would need DT.READ here. In the pane, a button does it.
  const message = repairs.length > 0 ? problem.message.replace(/ [^.]*\bDT\.READ\b.*$/, "") : problem.message;
  return (
    <Notice intent="warning">
      <Stack gapPx={6}>
        <div role="status">{message}</div>
        {details.start !== undefined && (
          <div>
            <MarkedText {...details} />
          </div>
        )}
        {repairs.length > 0 && (
          <Row>
            {repairs.map((repair) => (
              <Button key={repair} size="small" onClick={() => onRepair(repair)}>
                Use {repair}
              </Button>
            ))}
          </Row>
        )}
      </Stack>
    </Notice>
  );
}
