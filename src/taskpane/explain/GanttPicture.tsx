import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { MS_PER_HOUR } from "../../engine/core/units";
import { type ChartTask, isCritical } from "../../explain/plan";
import { ticksBetween } from "./ganttAxis";
import { Bar, BAR_HEIGHT, FORCED, Slack } from "./ganttShapes";

const WIDTH = 296;
const PLOT_RIGHT = WIDTH - 10;
const AXIS_HEIGHT = 18;
const ROW_HEIGHT = 22;
const MAX_LABEL_LENGTH = 14;
const LETTER_WIDTH = 6.4;

const useStyles = makeStyles({
  chart: { width: "100%", maxWidth: "480px", fontSize: "11px", fill: "currentColor" },
  grid: { stroke: tokens.colorNeutralStroke2, [FORCED]: { stroke: "CanvasText", strokeDasharray: "1 4" } },
  row: { fill: "transparent" },
  selected: {
    fill: tokens.colorBrandBackground2,
    stroke: tokens.colorNeutralStrokeAccessible,
    [FORCED]: { fill: "transparent", stroke: "Highlight", strokeWidth: "2px" },
  },
  link: { fill: "none", stroke: tokens.colorPaletteRedForeground1, [FORCED]: { stroke: "CanvasText" } },
});

function labelOf({ id }: ChartTask): string {
  const letters = Array.from(id);
  return letters.length > MAX_LABEL_LENGTH
    ? `${letters
        .slice(0, MAX_LABEL_LENGTH - 1)
        .join("")
        .trimEnd()}…`
    : id;
}

export interface TaskListProps {
  readonly tasks: readonly ChartTask[];
  readonly selectedRow: number;
  /** Left out if the rows are not those of the cells. */
  readonly onSelect?: (row: number) => void;
}

interface GanttPictureProps extends TaskListProps {
  readonly label: string;
  readonly firstMs: number;
  readonly lastMs: number;
}

export function GanttPicture({
  tasks,
  selectedRow,
  onSelect,
  label,
  firstMs,
  lastMs,
}: GanttPictureProps): ReactElement {
  const styles = useStyles();
  const spanMs = Math.max(lastMs - firstMs, MS_PER_HOUR);
  const plotLeft = 16 + LETTER_WIDTH * Math.max(2, ...tasks.map((task) => labelOf(task).length));
  const xOf = (wallMs: number): number => plotLeft + ((wallMs - firstMs) / spanMs) * (PLOT_RIGHT - plotLeft);
  const height = AXIS_HEIGHT + tasks.length * ROW_HEIGHT + 1;
  const topOf = (index: number): number => AXIS_HEIGHT + index * ROW_HEIGHT;
  const middleOf = (index: number): number => topOf(index) + ROW_HEIGHT / 2;
  const selectedIndex = tasks.findIndex(({ row }) => row === selectedRow);

  /** The critical path itself: a line to each critical task from the one that holds it back. */
  function linkTo(task: ChartTask, index: number): ReactElement | null {
    const { bar, row } = task;
    const fromIndex = tasks.findIndex(({ id }) => id === bar?.heldBy?.id);
    const from = tasks[fromIndex]?.bar;
    if (!bar?.heldBy || !from || !isCritical(task)) return null;
    const [fromEnd, toEnd] = bar.heldBy.type;
    const fromX = xOf(fromEnd === "F" ? from.finishWallMs : from.startWallMs);
    const toX = xOf(toEnd === "F" ? bar.finishWallMs : bar.startWallMs);
    const toY = middleOf(index) - (Math.sign(index - fromIndex) * BAR_HEIGHT) / 2;
    return <path key={row} className={styles.link} d={`M${fromX} ${middleOf(fromIndex)}H${toX}V${toY}`} />;
  }

  function rowOf(task: ChartTask, index: number): ReactElement {
    const { row, id, bar } = task;
    const middle = middleOf(index);
    return (
      <g key={row} onClick={() => onSelect?.(row)} cursor={onSelect && "pointer"}>
        <title>{id}</title>
        <rect className={styles.row} y={topOf(index)} width={WIDTH} height={ROW_HEIGHT} />
        <text x={4} y={middle + 4} fontWeight={isCritical(task) ? 600 : 400}>
          {labelOf(task)}
        </text>
        {bar?.latestWallMs !== undefined && bar.slackDays > 0 && (
          <Slack
            left={xOf(bar.finishWallMs)}
            right={Math.min(WIDTH, xOf(bar.latestWallMs))}
            runsOn={xOf(bar.latestWallMs) > WIDTH}
            middle={middle}
          />
        )}
        {bar ? (
          <Bar
            left={xOf(bar.startWallMs)}
            right={xOf(bar.finishWallMs)}
            middle={middle}
            isCritical={isCritical(task)}
          />
        ) : (
          <text x={plotLeft} y={middle + 4} fontStyle="italic">
            has an error
          </text>
        )}
      </g>
    );
  }

  return (
    <svg className={styles.chart} viewBox={`0 0 ${WIDTH} ${height}`} role="img" aria-label={label}>
      {selectedIndex >= 0 && (
        <rect
          className={styles.selected}
          x={1}
          y={topOf(selectedIndex)}
          width={WIDTH - 2}
          height={ROW_HEIGHT}
          rx={3}
        />
      )}
      {ticksBetween(firstMs, firstMs + spanMs).map(({ wallMs, label: tickLabel }) => (
        <g key={wallMs}>
          <path className={styles.grid} d={`M${xOf(wallMs)} ${AXIS_HEIGHT - 3}V${height}`} />
          <text x={Math.min(xOf(wallMs), WIDTH - 18)} y={11} textAnchor="middle">
            {tickLabel}
          </text>
        </g>
      ))}
      {tasks.map(linkTo)}
      {tasks.map(rowOf)}
    </svg>
  );
}
