// Critical tasks are solid and the others hollow, so that the chart needs no colour.
import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import type { TaskBar } from "../../explain/plan";

export const BAR_HEIGHT = 10;
const MIN_BAR_WIDTH = 3;

export const FORCED = "@media (forced-colors: active)";

const useStyles = makeStyles({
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

export function Bar({ left, right, middle, isCritical }: ShapeProps & { isCritical: boolean }): ReactElement {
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
export function Slack({ left, right, middle, runsOn }: ShapeProps & { runsOn?: boolean }): ReactElement {
  const end = `H${right}${runsOn ? "" : "m0-4v8"}`;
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

export function Legend({ bars }: { bars: readonly TaskBar[] }): ReactElement {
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
