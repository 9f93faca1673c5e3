// Critical tasks are solid and the others hollow, so that the chart needs no colour.
import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import { groupDigits } from "../../cells/limits";
import { counted, describeDayAlone } from "../../explain/call/words";
import type { ChartTask, PlanChart, TaskBar } from "../../explain/plan";
import { MS_PER_HOUR } from "../../engine/core/units";
import { Hint, Stack } from "../shared/layout";
import { ticksBetween } from "./ganttAxis";
import { GanttTable } from "./GanttTable";

const WIDTH = 296;
const PLOT_RIGHT = WIDTH - 10;
const AXIS_HEIGHT = 18;
const ROW_HEIGHT = 20;
const BAR_HEIGHT = 10;
const MIN_BAR_WIDTH = 3;
const MAX_LABEL_LENGTH = 14;
const LETTER_WIDTH = 6.4;

const FORCED = "@media (forced-colors: active)";

const useStyles = makeStyles({
  chart: { width: "100%", maxWidth: "480px", fontSize: "11px", fill: "currentColor" },
  grid: { stroke: tokens.colorNeutralStroke2, [FORCED]: { stroke: "GrayText" } },
  critical: {
    fill: tokens.colorPaletteRedForeground1,
    stroke: tokens.colorPaletteRedForeground1,
    [FORCED]: { fill: "CanvasText", stroke: "CanvasText" },
  },
  free: {
    fill: tokens.colorNeutralBackground1,
    stroke: tokens.colorBrandForeground1,
    strokeWidth: "1.5px",
    [FORCED]: { fill: "Canvas", stroke: "CanvasText" },
  },
  slack: { fill: "none", stroke: tokens.colorBrandForeground1, [FORCED]: { stroke: "CanvasText" } },
  row: { fill: "transparent" },
  selected: {
    fill: tokens.colorBrandBackground2,
    stroke: tokens.colorNeutralStrokeAccessible,
    [FORCED]: { fill: "transparent", stroke: "Highlight", strokeWidth: "2px" },
  },
  legend: {
    display: "flex",
    flexWrap: "wrap",
    gap: "2px 12px",
    fontSize: tokens.fontSizeBase200,
    "& svg": { marginRight: "4px", verticalAlign: "-1px" },
  },
});

interface ShapeProps {
  readonly left: number;
  readonly right: number;
  readonly middle: number;
}

function Bar({ left, right, middle, isCritical }: ShapeProps & { isCritical: boolean }): ReactElement {
  const styles = useStyles();
  const className = isCritical ? styles.critical : styles.free;
  const half = BAR_HEIGHT / 2;
  return left === right ? (
    <path
      className={className}
      d={`M${left} ${middle - half}l${half} ${half}-${half} ${half}-${half}-${half}z`}
    />
  ) : (
    <rect
      className={className}
      x={left}
      y={middle - half}
      width={Math.max(MIN_BAR_WIDTH, right - left)}
      height={BAR_HEIGHT}
      rx={1.5}
    />
  );
}

/** Without its end stroke if the slack runs on beyond the chart. */
function Slack({ left, right, middle }: ShapeProps): ReactElement {
  const end = right > PLOT_RIGHT ? `H${WIDTH}` : `H${right}m0-4v8`;
  return <path className={useStyles().slack} d={`M${left} ${middle}${end}`} />;
}

function Key({ label, children }: { label: string; children: ReactNode }): ReactElement {
  return (
    <span>
      <svg width={20} height={12} aria-hidden>
        {children}
      </svg>
      {label}
    </span>
  );
}

function Legend({ bars }: { bars: readonly TaskBar[] }): ReactElement {
  const shape = { left: 1, right: 19, middle: 6 };
  return (
    <div className={useStyles().legend}>
      <Key label="Critical">
        <Bar {...shape} isCritical />
      </Key>
      <Key label="Can slip">
        <Bar {...shape} isCritical={false} />
      </Key>
      {bars.some((bar) => bar.slackDays > 0 && bar.latestWallMs) && (
        <Key label="Slack">
          <Slack {...shape} />
        </Key>
      )}
      {bars.some((bar) => bar.startWallMs === bar.finishWallMs) && (
        <Key label="Milestone">
          <Bar left={12} right={12} middle={6} isCritical />
        </Key>
      )}
    </div>
  );
}

function labelOf({ id }: ChartTask): string {
  const letters = Array.from(id);
  return letters.length > MAX_LABEL_LENGTH
    ? `${letters
        .slice(0, MAX_LABEL_LENGTH - 1)
        .join("")
        .trimEnd()}…`
    : id;
}

function summaryOf(
  { tasks, skippedCount, taskCount, criticalCount, failedCount }: PlanChart,
  fromMs: number,
  toMs: number,
): string {
  const failed = failedCount > 0 ? `, ${groupDigits(failedCount)} with an error` : "";
  const counts = `${counted(taskCount, "task")}, ${groupDigits(criticalCount)} critical${failed}`;
  const dates = [...new Set([fromMs, toMs].map(describeDayAlone))].join(" to ");
  if (tasks.length === taskCount) return `${counts}: ${dates}.`;
  const shown = `${groupDigits(skippedCount + 1)} to ${groupDigits(skippedCount + tasks.length)}`;
  return `${counts}. These are tasks ${shown}: ${dates}. Select another row to see others.`;
}

export function Gantt({
  chart,
  onSelect,
}: {
  chart: PlanChart;
  onSelect?: (row: number) => void;
}): ReactElement {
  const styles = useStyles();
  const { tasks, selectedRow } = chart;
  const bars = tasks.flatMap(({ bar }) => bar ?? []);
  if (bars.length === 0) return <Hint>The tasks around this row all have errors.</Hint>;
  const firstMs = Math.min(...bars.map(({ startWallMs }) => startWallMs));
  const lastMs = Math.max(...bars.map(({ finishWallMs }) => finishWallMs));
  const spanMs = Math.max(lastMs - firstMs, MS_PER_HOUR);
  const plotLeft = 16 + LETTER_WIDTH * Math.max(2, ...tasks.map((task) => labelOf(task).length));
  const xOf = (wallMs: number): number => plotLeft + ((wallMs - firstMs) / spanMs) * (PLOT_RIGHT - plotLeft);
  const height = AXIS_HEIGHT + tasks.length * ROW_HEIGHT + 1;
  const summary = summaryOf(chart, firstMs, lastMs);
  const topOf = (index: number): number => AXIS_HEIGHT + index * ROW_HEIGHT;
  const selectedIndex = tasks.findIndex(({ row }) => row === selectedRow);

  function rowOf(task: ChartTask, index: number): ReactElement {
    const { row, id, bar } = task;
    const middle = topOf(index) + ROW_HEIGHT / 2;
    return (
      <g key={row} onClick={() => onSelect?.(row)} cursor={onSelect && "pointer"}>
        <title>{id}</title>
        <rect className={styles.row} y={topOf(index)} width={WIDTH} height={ROW_HEIGHT} />
        <text x={4} y={middle + 4} fontWeight={bar?.slackDays === 0 ? 600 : 400}>
          {labelOf(task)}
        </text>
        {bar?.latestWallMs !== undefined && bar.slackDays > 0 && (
          <Slack left={xOf(bar.finishWallMs)} right={xOf(bar.latestWallMs)} middle={middle} />
        )}
        {bar ? (
          <Bar
            left={xOf(bar.startWallMs)}
            right={xOf(bar.finishWallMs)}
            middle={middle}
            isCritical={bar.slackDays === 0}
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
    <Stack gapPx={6}>
      <Hint>{summary}</Hint>
      <svg
        className={styles.chart}
        viewBox={`0 0 ${WIDTH} ${height}`}
        role="img"
        aria-label={`Gantt chart. ${summary}`}
      >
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
        {ticksBetween(firstMs, firstMs + spanMs).map(({ wallMs, label }) => (
          <g key={wallMs}>
            <path className={styles.grid} d={`M${xOf(wallMs)} ${AXIS_HEIGHT - 3}V${height}`} />
            <text x={Math.min(xOf(wallMs), WIDTH - 18)} y={11} textAnchor="middle">
              {label}
            </text>
          </g>
        ))}
        {tasks.map(rowOf)}
      </svg>
      <Legend bars={bars} />
      <GanttTable chart={chart} />
    </Stack>
  );
}
