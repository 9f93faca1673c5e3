// Values that are not dates, but that DT functions read as something else.
import { type Moment, wallMsOf } from "../../cells/dates/moment";
import {
  describeAmounts,
  describeOffset,
  describeShift,
  describeWallTime,
  describeZone,
  describeZoneAt,
} from "../../cells/describe";
import type { CellDuration } from "../../cells/durations/duration";
import type { CellInterval } from "../../cells/intervals/readInterval";
import { type CellZone, FLOATING } from "../../cells/zones/zone";
import { difference } from "../../engine/core/diff";
import { shortIsoTime } from "../../engine/core/isoText";
import { UNIT, UNITS } from "../../engine/core/units";

export function durationSentences({ amounts, span, assumesMonthLength }: CellDuration): string[] {
  const sentences = [`It is read as ${describeAmounts(amounts)}.`];
  if (span.months !== 0)
    sentences.push("Months follow the calendar, so their length depends on the date that they are added to.");
  if (assumesMonthLength) sentences.push("For the fraction of a month, 30-day months are assumed.");
  if (span.days !== 0) sentences.push("Days keep the time of day, even where the clocks change.");
  if (span.ms !== 0) sentences.push("Hours and shorter units are elapsed time.");
  return sentences;
}

export function zoneSentences(zone: CellZone, nowMs: number): string[] {
  const { rules, abbreviation } = zone;
  const sentences = [`It is read as ${describeZone(zone)}.`];
  if (rules.isFixed) return [...sentences, "Its clocks never change."];
  if (abbreviation)
    sentences.push(`It is accepted only on dates when ${rules.name} is on ${abbreviation.name}.`);
  sentences.push(`Today its clocks are on ${describeOffset(rules, nowMs)}.`);
  const changeMs = rules.nextTransition(nowMs);
  if (changeMs === undefined) return [...sentences, "No clock change is planned."];
  const beforeMs = rules.offsetMsAt(changeMs - 1);
  const shiftMs = rules.offsetMsAt(changeMs) - beforeMs;
  const shift = `${shiftMs > 0 ? "forward" : "back"} ${describeShift(shiftMs)}`;
  return [...sentences, `They next go ${shift} on ${describeWallTime(changeMs + beforeMs)}.`];
}

function describeMoment(moment: Moment): string {
  const wallMs = wallMsOf(moment);
  const when = moment.style === "timeOfDay" ? shortIsoTime(wallMs) : describeWallTime(wallMs);
  return moment.zone === FLOATING ? when : `${when} in ${describeZoneAt(moment.zone, moment.epochMs)}`;
}

export function intervalSentences({ start, end }: CellInterval): string[] {
  const units = UNITS.slice(UNITS.indexOf(UNIT.days));
  const counts = difference(start.zone.rules, start.epochMs, end.epochMs, units);
  const amounts = Object.fromEntries(units.map(({ name }, index) => [name, counts[index]]));
  return [
    `It starts ${start.style === "timeOfDay" ? "at" : "on"} ${describeMoment(start)}.`,
    `It ends just before ${describeMoment(end)}: an interval does not hold its end.`,
    `It lasts ${describeAmounts(amounts)}.`,
  ];
}
