import { Link, makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { showWallTime } from "../../cells/dates/moment";
import { counted } from "../../explain/call/words";
import type { TaskListProps } from "./GanttPicture";

const useStyles = makeStyles({
  details: {
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    "& summary": { cursor: "pointer", padding: "4px 0" },
  },
  table: {
    width: "100%",
    borderCollapse: "collapse",
    "& th, & td": {
      padding: "3px 6px 3px 0",
      textAlign: "left",
      verticalAlign: "top",
      borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
    },
    "& td, & thead th": { overflowWrap: "normal" },
    "& th": { fontWeight: tokens.fontWeightSemibold },
  },
  link: { fontSize: "inherit" },
  date: { whiteSpace: "nowrap" },
});

/** The chart's tasks for those who can't see it, who use a keyboard, or who want the figures. */
export function GanttTable({ tasks, selectedRow, onSelect }: TaskListProps): ReactElement {
  const styles = useStyles();
  function dateOf(wallMs: number): ReactElement {
    const [date, time] = showWallTime(wallMs).split(" ");
    return (
      <td>
        <span className={styles.date}>{date}</span> {time}
      </td>
    );
  }
  return (
    <details className={styles.details}>
      <summary>The chart as a table</summary>
      <table className={styles.table}>
        <thead>
          <tr>
            {["Task", "Start", "Finish", "Slack"].map((heading) => (
              <th key={heading} scope="col">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {tasks.map(({ row, id, bar }) => (
            <tr key={row} aria-current={row === selectedRow || undefined}>
              <th scope="row">
                {onSelect ? (
                  <Link as="button" inline className={styles.link} onClick={() => onSelect(row)}>
                    {id}
                  </Link>
                ) : (
                  id
                )}
              </th>
              {bar ? (
                <>
                  {dateOf(bar.startWallMs)}
                  {dateOf(bar.finishWallMs)}
                  <td>{bar.slackDays === 0 ? "Critical" : counted(bar.slackDays, "day")}</td>
                </>
              ) : (
                <td colSpan={3}>Has an error</td>
              )}
            </tr>
          ))}
        </tbody>
      </table>
    </details>
  );
}
