import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { Fragment, type ReactElement } from "react";
import { type DtFunction, type Example, signatureOf } from "../../functions/declaration";
import { useProposeChange } from "../shared/ChangeFlow";
import { Code, HelpText, Stack } from "../shared/layout";
import { countOf } from "../shared/messages";
import { usePane } from "../shared/paneContext";

const useStyles = makeStyles({
  details: { paddingBottom: "16px", fontSize: "13px", lineHeight: "18px" },
  parameters: {
    margin: 0,
    "& dt": { fontWeight: tokens.fontWeightSemibold },
    "& dd": { margin: "0 0 6px" },
    "& span": { color: tokens.colorNeutralForeground3, fontWeight: tokens.fontWeightRegular },
  },
  example: {
    padding: "8px",
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    borderRadius: tokens.borderRadiusMedium,
    backgroundColor: tokens.colorNeutralBackground2,
  },
  outcome: {
    display: "flex",
    alignItems: "flex-end",
    justifyContent: "space-between",
    gap: "8px",
    marginTop: "6px",
  },
  result: {
    borderCollapse: "collapse",
    fontSize: tokens.fontSizeBase200,
    "& td": {
      padding: "2px 6px",
      border: `1px solid ${tokens.colorNeutralStroke1}`,
      backgroundColor: tokens.colorNeutralBackground1,
    },
  },
  insert: { flexShrink: 0 },
});

function ExampleCard({ example: { formula, shows } }: { example: Example }): ReactElement {
  const styles = useStyles();
  const { sheet } = usePane();
  const propose = useProposeChange();
  const rows = typeof shows === "string" ? [[shows]] : (shows ?? []);
  const columnCount = rows[0]?.length ?? 0;
  const size = `${countOf(rows.length, "row")} by ${countOf(columnCount, "column")}`;
  const insert = (): void =>
    propose(async () => ({
      title: "Insert the example",
      note:
        rows.length * columnCount > 1
          ? `Its result fills ${size}, and needs those cells to be empty.`
          : undefined,
      edits: [{ address: (await sheet.selection()).activeCell, content: { formula } }],
    }));
  return (
    <div className={styles.example}>
      <Code>{formula}</Code>
      <div className={styles.outcome} style={{ flexWrap: columnCount > 1 ? "wrap" : undefined }}>
        {rows.length === 0 ? (
          <span />
        ) : (
          <table className={styles.result} aria-label="Result">
            <tbody>
              {rows.map((cells, row) => (
                <tr key={row}>
                  {cells.map((cell, column) => (
                    <td key={column}>{cell}</td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        )}
        <Button size="small" className={styles.insert} aria-label={`Insert ${formula}`} onClick={insert}>
          Insert
        </Button>
      </div>
    </div>
  );
}

export function FunctionDetails({ dtFunction }: { dtFunction: DtFunction }): ReactElement {
  const styles = useStyles();
  const { parameters, notes = [], examples } = dtFunction;
  // One example says more than the list of arguments, so it comes first.
  const [firstCard, ...otherCards] = examples.map((example) => (
    <ExampleCard key={example.formula} example={example} />
  ));
  return (
    <div className={styles.details}>
      <Stack gapPx={8}>
        <Code>{signatureOf(dtFunction)}</Code>
        {firstCard}
        {parameters.length > 0 && (
          <dl className={styles.parameters}>
            {parameters.map(({ name, description, optional }) => (
              <Fragment key={name}>
                <dt>
                  {name} {optional && <span>(optional)</span>}
                </dt>
                <dd>{description}</dd>
              </Fragment>
            ))}
          </dl>
        )}
        {notes.map((note) => (
          <div key={note}>
            <HelpText text={note} />
          </div>
        ))}
        {otherCards}
      </Stack>
    </div>
  );
}
