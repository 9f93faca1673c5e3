import { Button, makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { groupDigits } from "../../cells/limits";
import { quote } from "../../cells/problem";
import type { FindingGroup, FindingKind, Repair } from "../../explain/check/findings";
import { columnName } from "../shared/address";
import { useProposeChange } from "../shared/ChangeFlow";
import { Disclosure } from "../shared/Disclosure";
import { Hint, Row, Stack } from "../shared/layout";
import { countOf } from "../shared/messages";
import { usePane } from "../shared/paneContext";
import { usePaging } from "../shared/usePaging";
import { FindingRow } from "./FindingRow";
import { KINDS } from "./kinds";
import { editsOfRepair } from "./repairs";

const FIRST_FINDINGS = 5;
const FIRST_COLUMNS = 10;

const useStyles = makeStyles({
  column: {
    padding: "8px 10px",
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    borderRadius: tokens.borderRadiusLarge,
    backgroundColor: tokens.colorNeutralBackground2,
  },
  title: { margin: 0, fontSize: tokens.fontSizeBase200, fontWeight: tokens.fontWeightSemibold },
  list: { margin: 0, padding: 0, listStyleType: "none" },
  count: {
    padding: "0 7px",
    border: `1px solid ${tokens.colorPaletteDarkOrangeBorder1}`,
    borderRadius: tokens.borderRadiusCircular,
    color: tokens.colorPaletteDarkOrangeForeground2,
    backgroundColor: tokens.colorPaletteDarkOrangeBackground1,
    fontSize: tokens.fontSizeBase200,
    whiteSpace: "nowrap",
  },
  kind: { paddingBottom: "12px" },
});

export const findingCountOf = (groups: readonly FindingGroup[]): number =>
  groups.reduce((sum, { findings }) => sum + findings.length, 0);

interface ColumnFindingsProps {
  readonly group: FindingGroup;
  readonly namesSheet: boolean;
  readonly onRepair: (repair: Repair) => void;
}

function ColumnFindings({ group, namesSheet, onRepair }: ColumnFindingsProps): ReactElement {
  const styles = useStyles();
  const { sheet, column, heading, note, findings, repairs } = group;
  const [shown, moreButton] = usePaging(findings, FIRST_FINDINGS);
  const title = `${namesSheet ? `${sheet}, column` : "Column"} ${columnName(column)}${heading ? `, ${quote(heading)}` : ""}`;
  return (
    <div role="group" aria-label={title} className={styles.column}>
      <Stack gapPx={6}>
        <h4 className={styles.title}>
          {title}: {countOf(findings.length, "cell")}
        </h4>
        {note && <Hint>{note}</Hint>}
        <ul className={styles.list}>
          {shown.map((finding) => (
            <FindingRow
              key={finding.cell.row}
              finding={finding}
              address={{ sheet, column, row: finding.cell.row }}
            />
          ))}
        </ul>
        {moreButton}
        {repairs.length > 0 && (
          <Row>
            {repairs.map((repair) => (
              <Button key={repair.label} size="small" onClick={() => onRepair(repair)}>
                {repair.label}…
              </Button>
            ))}
          </Row>
        )}
      </Stack>
    </div>
  );
}

interface KindFindingsProps {
  readonly kind: FindingKind;
  readonly groups: readonly FindingGroup[];
  readonly namesSheets: boolean;
  readonly onWritten: () => void;
}

/** All findings of one kind, column by column. */
export function KindFindings({ kind, groups, namesSheets, onWritten }: KindFindingsProps): ReactElement {
  const styles = useStyles();
  const { host } = usePane();
  const propose = useProposeChange();
  const [shown, moreButton] = usePaging(groups, FIRST_COLUMNS);
  const { title, summary } = KINDS[kind];
  // Other kinds need a decision for each column.
  const plain = kind === "text-date" ? groups.filter(({ repairs }) => repairs.length > 0) : [];

  function repair(choices: readonly (readonly [FindingGroup, Repair])[]): void {
    const edits = choices.flatMap(([group, chosen]) => editsOfRepair(group, chosen, host));
    const warnings = choices.flatMap(([{ sheet, column, warnings = [] }]) => {
      const place =
        choices.length > 1 ? `${namesSheets ? `${sheet}, column` : "Column"} ${columnName(column)}: ` : "";
      return warnings.map((warning) => place + warning);
    });
    propose({ title: choices[0][1].label, edits, warnings, onWritten });
  }

  return (
    <Disclosure
      value={kind}
      summary={summary}
      title={
        <>
          {title} <span className={styles.count}>{groupDigits(findingCountOf(groups))}</span>
        </>
      }
    >
      <div className={styles.kind}>
        <Stack gapPx={8}>
          {plain.length > 1 && (
            <Row>
              <Button size="small" onClick={() => repair(plain.map((group) => [group, group.repairs[0]]))}>
                Convert the text in {countOf(plain.length, "column")}…
              </Button>
            </Row>
          )}
          {kind === "impossible" && <Hint>Go to a cell to correct it. The Explain tab may suggest how.</Hint>}
          {shown.map((group) => (
            <ColumnFindings
              key={`${group.column} ${group.sheet}`}
              group={group}
              namesSheet={namesSheets}
              onRepair={(chosen) => repair([[group, chosen]])}
            />
          ))}
          {moreButton}
        </Stack>
      </div>
    </Disclosure>
  );
}
