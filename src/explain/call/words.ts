// Short phrases for the sentences of the steps.
import { describeDay, describeWallTime } from "../../cells/describe";
import { msOfDay } from "../../engine/core/civil";
import { shortIsoTime } from "../../engine/core/isoText";
import { MS_PER_DAY, MS_PER_SECOND, type Unit, UNIT, UNITS } from "../../engine/core/units";

/** `1 day`, `2,000 days`, `0.4516 months`. */
export function counted(count: number, noun: string): string {
  const digits = Math.abs(count) < 1 ? { maximumSignificantDigits: 4 } : { maximumFractionDigits: 4 };
  const size = count.toLocaleString("en-US", digits);
  return `${size} ${noun}${Math.abs(count) === 1 ? "" : "s"}`;
}

export const signOf = (amount: number): string => (amount < 0 ? "−" : "+");

/** The size of a stretch of time, without its sign: `36 hours 30 minutes`. */
export function describeLength(lengthMs: number, largest: Unit = UNIT.hours): string {
  let leftMs = Math.abs(lengthMs);
  const parts = UNITS.slice(UNITS.indexOf(largest), UNITS.indexOf(UNIT.seconds)).flatMap(
    ({ name, days, ms }) => {
      const unitMs = ms || days * MS_PER_DAY;
      const count = Math.floor(leftMs / unitMs);
      leftMs -= count * unitMs;
      return count > 0 ? counted(count, name.slice(0, -1)) : [];
    },
  );
  if (leftMs > 0 || parts.length === 0)
    parts.push(`${leftMs / MS_PER_SECOND} second${leftMs === MS_PER_SECOND ? "" : "s"}`);
  return parts.join(" ");
}

/** Without the time if it is midnight. */
export function describeDate(wallMs: number): string {
  return msOfDay(wallMs) === 0 ? describeDay(wallMs) : describeWallTime(wallMs);
}

/** `1st`, or from the end `last`, `2nd last`. */
export function ordinal(position: number): string {
  if (position < 0) return position === -1 ? "last" : `${ordinal(-position)} last`;
  const isTeen = Math.floor(position / 10) % 10 === 1;
  return position + ((!isTeen && ["th", "st", "nd", "rd"][position % 10]) || "th");
}

/** `29 February 2024`. */
export function describeDayAlone(wallMs: number): string {
  return describeDay(wallMs).replace(/^\w+ /, "");
}

/** Words a clock reading. A time of day is computed on a stand-in date, which must not show. */
export type ClockWording = (wallMs: number) => string;

export const TIME_ONLY: ClockWording = shortIsoTime;
