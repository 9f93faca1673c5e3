import { makeStyles, tokens, useId } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { type Moment, wallMsOf } from "../../cells/dates/moment";
import { describeDay, describeShift } from "../../cells/describe";
import { msOfDay } from "../../engine/core/civil";
import { shortIsoTime } from "../../engine/core/isoText";
import { MS_PER_DAY, MS_PER_HOUR } from "../../engine/core/units";
import { placeName } from "../../explain/conversionWords";
import { Hint } from "../shared/layout";
import { type Change, changesIn, type Hour, hoursIn, positionOf, type TimeWindow } from "./strip";

const BAR = { y: 6, height: 14 };
const LABEL_Y = 35;
const LABEL_EVERY_MS = 3 * MS_PER_HOUR;
// A label nearer to an edge than this, in percent, would be cut off.
const LABEL_MARGIN = 3;

const forced = (color: string, opacity = 1): Record<string, { color: string; opacity: number }> => ({
  "@media (forced-colors: active)": { color, opacity },
});

const useStyles = makeStyles({
  strip: { display: "block", width: "100%", height: "38px", overflow: "visible", fontSize: "10px" },
  night: { color: tokens.colorPaletteCornflowerBackground2, ...forced("CanvasText", 0.2) },
  day: {
    color: tokens.colorPaletteMarigoldBackground2,
    ...forced("CanvasText", 0.5),
  },
  legend: {
    display: "flex",
    flexWrap: "wrap",
    columnGap: "12px",
    color: tokens.colorNeutralForeground3,
    fontSize: tokens.fontSizeBase200,
  },
  label: { color: tokens.colorNeutralForeground3, ...forced("CanvasText") },
  newDay: {
    color: tokens.colorNeutralForeground1,
    fontWeight: tokens.fontWeightBold,
    ...forced("CanvasText"),
  },
  moment: { color: tokens.colorBrandForeground1, ...forced("Highlight") },
  change: { color: tokens.colorPaletteDarkOrangeForeground1, ...forced("CanvasText") },
});

const percent = (position: number): string => `${position}%`;

function captionOf({ kind, fromWallMs, toWallMs }: Change): string {
  const shift = describeShift(toWallMs - fromWallMs);
  const span =
    toWallMs - fromWallMs >= MS_PER_DAY
      ? describeDay(fromWallMs)
      : `${shortIsoTime(fromWallMs)} to ${shortIsoTime(toWallMs)}`;
  return kind === "skipped"
    ? `Clocks go forward ${shift}: ${span} is skipped.`
    : `Clocks go back ${shift}: ${span} happens twice.`;
}

function labelOf({ wallMs, left, startsDay }: Hour, hasDate: boolean): string | undefined {
  if (left < LABEL_MARGIN || left > 100 - LABEL_MARGIN) return undefined;
  if (startsDay && hasDate) return describeDay(wallMs).slice(0, 3);
  return msOfDay(wallMs) % LABEL_EVERY_MS === 0 ? shortIsoTime(wallMs).slice(0, 2) : undefined;
}

/** What the colours and lines of the strips mean. */
export function StripLegend({ hasOther }: { hasOther: boolean }): ReactElement {
  const styles = useStyles();
  const key = (className: string, label: string, width: number, dashes?: string): ReactElement => (
    <span>
      <svg className={className} width={width} height="10" aria-hidden>
        <path d={`M${width / 2} 0 v10`} stroke="currentColor" strokeWidth={width} strokeDasharray={dashes} />
      </svg>{" "}
      {label}
    </span>
  );
  return (
    <div className={styles.legend}>
      {key(styles.day, "Day, 07 to 19", 10)}
      {key(styles.night, "Night", 10)}
      {key(styles.moment, "This moment", 2)}
      {hasOther && key(styles.moment, "The other choice", 2, "2 2")}
    </div>
  );
}

interface DayStripProps {
  readonly moment: Moment;
  readonly window: TimeWindow;
  /** The candidate that was not chosen, for a skipped or repeated time. */
  readonly otherMs?: number;
}

export function DayStrip({ moment, window, otherMs }: DayStripProps): ReactElement {
  const styles = useStyles();
  const hatchId = useId("dt-hatch");
  const { rules } = moment.zone;
  const hours = hoursIn(rules, window);
  const changes = changesIn(rules, window);
  const line = (position: number): Record<string, string | number> => ({
    x1: percent(position),
    x2: percent(position),
    y1: BAR.y - 3,
    y2: BAR.y + BAR.height + 4,
    stroke: "currentColor",
  });
  const at = positionOf(window, moment.epochMs);
  const summary = `The hours around ${shortIsoTime(wallMsOf(moment))} in ${placeName(rules.name)}`;
  return (
    <div>
      <svg className={styles.strip} role="img" aria-label={summary} fill="currentColor">
        <pattern
          id={hatchId}
          className={styles.change}
          width="4"
          height="4"
          patternUnits="userSpaceOnUse"
          patternTransform="rotate(45)"
        >
          <rect width="1.6" height="4" />
        </pattern>
        {hours.map((hour) => (
          <g key={hour.left}>
            <rect
              className={hour.isNight ? styles.night : styles.day}
              x={percent(hour.left)}
              width={percent(Math.max(0, hour.width - 0.35))}
              {...BAR}
            />
            <g className={hour.startsDay ? styles.newDay : styles.label}>
              {hour.startsDay && <line {...line(hour.left)} />}
              <text x={percent(hour.left)} y={LABEL_Y} textAnchor="middle">
                {labelOf(hour, moment.style !== "timeOfDay")}
              </text>
            </g>
          </g>
        ))}
        {changes.map(({ kind, left, width }) => (
          <svg
            key={left}
            className={styles.change}
            x={kind === "skipped" ? percent(left) : 0}
            overflow="visible"
          >
            {kind === "skipped" ? (
              <path d={`M0 ${BAR.y + 2} l6 ${BAR.height - 2} h-12 z`} />
            ) : (
              <rect
                x={percent(left)}
                width={percent(width)}
                {...BAR}
                fill={`url(#${hatchId})`}
                stroke="currentColor"
              />
            )}
          </svg>
        ))}
        <g className={styles.moment}>
          {otherMs !== undefined && (
            <line {...line(positionOf(window, otherMs))} strokeWidth={1.5} strokeDasharray="2 2" />
          )}
          <line {...line(at)} strokeWidth={2} />
          <circle cx={percent(at)} cy={BAR.y - 3} r={3.5} />
        </g>
      </svg>
      {changes.map((change) => (
        <Hint key={change.left}>
          <span className={styles.change} aria-hidden>
            {change.kind === "skipped" ? "▲" : "▨"}
          </span>{" "}
          {captionOf(change)}
        </Hint>
      ))}
    </div>
  );
}
