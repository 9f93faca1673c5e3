import {
  Button,
  Dialog,
  DialogSurface,
  DialogTitle,
  makeStyles,
  Spinner,
  tokens,
} from "@fluentui/react-components";
import { type ReactElement, useEffect, useMemo, useState } from "react";
import type { CellAddress, SheetCell } from "../sheet";
import { cellName } from "./address";
import { cellAfter, isEmpty, type Plan } from "./edits";
import { Hint, Row, Stack } from "./layout";
import { countOf } from "./messages";
import { Notice } from "./Notice";
import { usePane } from "./paneContext";
import { showValue } from "./showContent";
import { usePaging } from "./usePaging";

const FIRST_ROWS = 50;
const MAX_SHOWN_LENGTH = 300;

const useStyles = makeStyles({
  surface: {
    padding: "16px",
    width: "calc(100% - 16px)",
    maxWidth: "440px",
    maxHeight: "calc(100% - 16px)",
    overflowY: "auto",
    overflowWrap: "anywhere",
  },
  title: { fontSize: tokens.fontSizeBase400, lineHeight: tokens.lineHeightBase400 },
  scroller: { maxHeight: "40vh", overflowY: "auto" },
  table: {
    width: "100%",
    borderCollapse: "collapse",
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    "& th, & td": {
      padding: "4px 8px 4px 0",
      textAlign: "left",
      verticalAlign: "top",
      borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
    },
    "& th": { fontWeight: tokens.fontWeightSemibold, overflowWrap: "normal" },
    "& i": { color: tokens.colorNeutralForeground3, whiteSpace: "nowrap" },
  },
});

const shortened = (text: string): string =>
  text.length > MAX_SHOWN_LENGTH ? `${text.slice(0, MAX_SHOWN_LENGTH)}…` : text;

/** Excel hands a picture or a linked data type to an add-in as this error. */
const mayBeRichValue = ({ value, formula }: SheetCell): boolean =>
  formula === null && typeof value === "object" && value?.basicValue === "#VALUE!";

function Content({ cell }: { cell: SheetCell }): ReactElement {
  const { host } = usePane();
  if (isEmpty(cell)) return <i>empty</i>;
  const short = shortened(cell.formula ?? showValue(cell, host.date1904));
  return <>{cell.formula === null && typeof cell.value === "string" ? `“${short}”` : short}</>;
}

/** For a change that fills empty cells: each result beside what it is made from, in place of "Now" and "After". */
export interface Comparison {
  readonly headings: readonly [string, string];
  readonly textsAt: (address: CellAddress) => readonly [string, string];
}

interface PreviewProps {
  readonly comparison?: Comparison;
  readonly title: string;
  readonly note?: string;
  readonly warnings?: readonly string[];
  readonly plan: Plan;
  /** Inside the pane, so that the preview leaves the sheet in view where both share a page. */
  readonly mountNode: HTMLElement | null;
  readonly failure: string;
  readonly isBusy: boolean;
  readonly onApply: () => void;
  readonly onCancel: () => void;
}

export function Preview({
  title,
  note,
  warnings = [],
  comparison,
  mountNode,
  plan,
  failure,
  isBusy,
  onApply,
  onCancel,
}: PreviewProps): ReactElement {
  const styles = useStyles();
  const [shownEdits, moreButton] = usePaging(plan.edits, FIRST_ROWS);
  const [opener] = useState(() => document.activeElement as HTMLElement | null);
  // Unless something else has taken the focus by then, it goes back to where it was.
  useEffect(() => () => void (document.activeElement === document.body && opener?.focus()), [opener]);
  const { edits, staleCount, spilledCount } = plan;
  const sheets = useMemo(() => [...new Set(edits.map(({ edit }) => edit.address.sheet))], [edits]);
  const filledCount = useMemo(() => edits.filter(({ before }) => !isEmpty(before)).length, [edits]);
  const opaque = useMemo(() => edits.find(({ before }) => mayBeRichValue(before)), [edits]);
  const place = sheets.length === 1 ? `“${sheets[0]}”` : countOf(sheets.length, "sheet");
  return (
    <Dialog open onOpenChange={() => isBusy || onCancel()}>
      <DialogSurface className={styles.surface} mountNode={mountNode}>
        <Stack>
          <DialogTitle className={styles.title}>{title}</DialogTitle>
          <div>
            {countOf(edits.length, "cell")} on {place} will change.{" "}
            {filledCount === 0 ? "Nothing is overwritten." : "You can undo this afterwards."}
          </div>
          {note && <Hint>{note}</Hint>}
          <div className={styles.scroller} role="group" aria-label="Cells that will change" tabIndex={0}>
            <table className={styles.table}>
              <thead>
                <tr>
                  <th scope="col">Cell</th>
                  {(comparison?.headings ?? ["Now", "After"]).map((heading, side) => (
                    <th key={side} scope="col">
                      {heading}
                    </th>
                  ))}
                </tr>
              </thead>
              <tbody>
                {shownEdits.map((planned, index) => (
                  <tr key={index}>
                    <th scope="row">
                      {sheets.length > 1 && `${planned.edit.address.sheet} `}
                      {cellName(planned.edit.address)}
                    </th>
                    {comparison
                      ?.textsAt(planned.edit.address)
                      .map((text, side) => <td key={side}>{shortened(text)}</td>) ??
                      [planned.before, cellAfter(planned)].map((cell, side) => (
                        <td key={side}>
                          <Content cell={cell} />
                        </td>
                      ))}
                  </tr>
                ))}
              </tbody>
            </table>
            {moreButton}
          </div>
          {warnings.map((warning) => (
            <Notice key={warning} intent="warning">
              {warning}
            </Notice>
          ))}
          {opaque && (
            <Notice intent="warning">
              If {cellName(opaque.edit.address)} holds a picture or a linked data type, Undo can’t bring that
              back.
            </Notice>
          )}
          {staleCount + spilledCount > 0 && (
            <Notice intent="warning">
              {countOf(staleCount + spilledCount, "other cell")} will be left alone: changed since being read,
              or part of a formula’s result.
            </Notice>
          )}
          {failure && <Notice intent="error">{failure}</Notice>}
          <Row>
            <Button appearance="primary" disabledFocusable={isBusy} onClick={onApply}>
              Apply
            </Button>
            <Button disabledFocusable={isBusy} onClick={onCancel}>
              Cancel
            </Button>
            {isBusy && <Spinner size="extra-tiny" aria-label="Writing" />}
          </Row>
        </Stack>
      </DialogSurface>
    </Dialog>
  );
}
