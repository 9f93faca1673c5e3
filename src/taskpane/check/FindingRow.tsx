import { Link, makeStyles, tokens } from "@fluentui/react-components";
import { type ReactElement, useEffect, useState } from "react";
import type { Finding } from "../../explain/check/findings";
import { cellName } from "../shared/address";
import { Code, Hint } from "../shared/layout";
import { MarkedText } from "../shared/MarkedText";
import { messageOf } from "../shared/messages";
import { usePane } from "../shared/paneContext";
import { showValue } from "../shared/showContent";
import type { CellAddress, SheetCell } from "../sheet";

const useStyles = makeStyles({
  row: { display: "flex", alignItems: "baseline", gap: "8px", padding: "3px 0" },
  link: { flexShrink: 0, minWidth: "32px", minHeight: "24px", fontWeight: tokens.fontWeightSemibold },
  failure: { color: tokens.colorPaletteRedForeground1, fontSize: tokens.fontSizeBase200 },
});

export function FindingRow({ finding, address }: { finding: Finding; address: CellAddress }): ReactElement {
  const styles = useStyles();
  const { sheet, host } = usePane();
  const [reason, setReason] = useState("…");
  const [failure, setFailure] = useState("");
  const { cell, mark } = finding;
  useEffect(() => {
    Promise.resolve(finding.describe()).catch(messageOf).then(setReason);
  }, [finding]);
  const jump = (): void =>
    void sheet
      .select(address)
      .then(() => "", messageOf)
      .then(setFailure);
  return (
    <li className={styles.row}>
      <Link className={styles.link} aria-label={`Go to ${cellName(address)}`} onClick={jump}>
        {cellName(address)}
      </Link>
      <div>
        {mark?.start !== undefined && mark.text === cell.value ? (
          <MarkedText {...mark} />
        ) : (
          <Code>{showValue(cell as SheetCell, host.date1904)}</Code>
        )}
        <Hint>{reason}</Hint>
        {failure && (
          <div role="alert" className={styles.failure}>
            {failure}
          </div>
        )}
      </div>
    </li>
  );
}
