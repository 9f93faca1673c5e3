// Intervals in plain words.
import { type Moment, wallMsOf } from "../../cells/dates/moment";
import { describeWallTime, describeZone } from "../../cells/describe";
import type { CellInterval } from "../../cells/intervals/readInterval";
import { FLOATING } from "../../cells/zones/zone";
import { epochDayAt, msOfDay } from "../../engine/core/civil";
import { wallTimeAt } from "../../engine/core/wallTime";
import type { TimeSpan } from "../../schedule/intervals";
import { describeDate, TIME_ONLY } from "./words";

/** `Monday 1 January 2024 at 09:00 to 17:00`, on the clock of `clock`. */
export function describeSpan({ zone, style }: Moment, { startMs, endMs }: TimeSpan): string {
  const ends = [startMs, endMs].map((epochMs) => wallTimeAt(zone.rules, epochMs));
  const hasTime = ends.some((wallMs) => msOfDay(wallMs) !== 0);
  const word = style === "timeOfDay" ? TIME_ONLY : hasTime ? describeWallTime : describeDate;
  const isOneDay = hasTime && epochDayAt(ends[0]) === epochDayAt(ends[1]);
  return `${word(ends[0])} to ${(isOneDay ? TIME_ONLY : word)(ends[1])}`;
}

/** Completes "It runs …". */
export function describeInterval({ start, end }: CellInterval): string {
  const span = describeSpan(start, { startMs: start.epochMs, endMs: end.epochMs });
  return `from ${span}${start.zone === FLOATING ? "" : ` in ${describeZone(start.zone)}`} (the end is not included)`;
}

export function describeLocation({ start, end, moment }: CellInterval & { moment: Moment }): string {
  const { epochMs } = moment;
  const when = (moment.style === "timeOfDay" ? TIME_ONLY : describeDate)(wallMsOf(moment));
  if (epochMs < start.epochMs) return `${when} is before the start, so it is outside.`;
  if (epochMs > end.epochMs) return `${when} is after the end, so it is outside.`;
  if (epochMs === end.epochMs) return `${when} is the end itself, which an interval does not hold.`;
  if (epochMs === start.epochMs) return `${when} is the start itself, which an interval holds.`;
  return `${when} is after the start and before the end, so it is inside.`;
}
