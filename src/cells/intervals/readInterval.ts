// The one reader behind every interval argument.
import { startOfNextUnit } from "../../engine/core/boundaries";
import { note, trace } from "../../engine/core/trace";
import { UNIT } from "../../engine/core/units";
import type { Disambiguation } from "../../engine/core/wallTime";
import { type Moment, requireComparable, requireDate, showMoment } from "../dates/moment";
import { epochAfter } from "../dates/move";
import { ownZoneOf, placeReading, readDate, readDateValue } from "../dates/readDate";
import { readDuration } from "../durations/readDuration";
import { plainCharacters } from "../pasted";
import { Problem, quote } from "../problem";
import type { CellStep } from "../steps";
import { type Host, textOf, type Value } from "../values";
import { type CellZone, FLOATING } from "../zones/zone";
import { completeEnd, isIsoDuration, splitInterval } from "./intervalText";

/** It holds its start and not its end. Both ends are floating, or neither. */
export interface CellInterval {
  readonly start: Moment;
  readonly end: Moment;
}

export interface IntervalRules {
  readonly disambiguation: Disambiguation;
  /** An end that is given as a date takes in the whole of that day. */
  readonly isInclusive: boolean;
}

export const DEFAULT_INTERVAL_RULES: IntervalRules = { disambiguation: "compatible", isInclusive: false };

function endBeforeStart(start: Moment, end: Moment): Problem {
  const remedy =
    start.style === "timeOfDay"
      ? 'If it is on the next day, give both their dates, or write a length as in "22:00/PT8H". A day ends at "24:00".'
      : "Swap them, or use DT.DIFF for a signed length.";
  const message = `The end, ${showMoment(end)}, is before the start, ${showMoment(start)}. ${remedy}`;
  return new Problem("end-before-start", message);
}

/** Excel holds 24:00 as 1, which after a time of day is no day in 1900. */
export function readEnd(
  host: Host,
  value: Value,
  start: Moment,
  zone: CellZone,
  disambiguation: Disambiguation,
): Moment {
  return readDate(host, start.style === "timeOfDay" && value === 1 ? "24:00" : value, zone, disambiguation);
}

export function intervalBetween(start: Moment, end: Moment, isInclusive = false): CellInterval {
  requireComparable(start, end);
  if (isInclusive) requireDate(end, 'the option "inclusive"');
  const epochMs = isInclusive ? startOfNextUnit(end.zone.rules, end.epochMs, UNIT.days) : end.epochMs;
  if (epochMs - (isInclusive ? 1 : 0) < start.epochMs) throw endBeforeStart(start, end);
  const interval = { start, end: isInclusive ? { epochMs, zone: end.zone, style: end.style } : end };
  if (trace.listener && start !== end) note<CellStep>({ kind: "readInterval", ...interval });
  return interval;
}

function moved(
  moment: Moment,
  duration: Value,
  direction: "span" | "negatedSpan",
  { disambiguation }: IntervalRules,
): Moment {
  const epochMs = epochAfter(moment, readDuration(duration)[direction], {
    disambiguation,
    keepsMonthEnd: false,
  });
  return { epochMs, zone: moment.zone, style: moment.style };
}

export function intervalAfter(start: Moment, duration: Value, rules: IntervalRules): CellInterval {
  return intervalBetween(start, moved(start, duration, "span", rules));
}

export function readIntervalText(
  host: Host,
  value: Value,
  zone: CellZone,
  rules = DEFAULT_INTERVAL_RULES,
): CellInterval {
  const halves =
    typeof value === "string" ? splitInterval(plainCharacters(textOf(value, "an interval"))) : undefined;
  if (!halves || halves[0] === "" || halves.every(isIsoDuration)) {
    const message = `${quote(value)} is not an interval. Write "2024-01-01/2024-02-01" or "2024-01-01/P1M", or give both a start and an end.`;
    throw new Problem("unreadable-interval", message, typeof value === "string" ? { text: value } : {});
  }
  const [first, second] = halves;
  const { disambiguation, isInclusive } = rules;
  if (isIsoDuration(first)) {
    const last = readDate(host, second, zone, disambiguation);
    const { end } = intervalBetween(last, last, isInclusive);
    return intervalBetween(moved(end, first, "negatedSpan", rules), end);
  }
  const hints = { date1904: host.date1904, zone };
  const startReading = readDateValue(first, hints);
  const start = placeReading(first, startReading, zone, disambiguation);
  if (isIsoDuration(second)) return intervalAfter(start, second, rules);
  let endReading = readDateValue(completeEnd(first, second), hints);
  // In ISO 8601 the start's offset holds for an end that has none.
  if (ownZoneOf(endReading) === FLOATING && ownZoneOf(startReading) !== FLOATING) {
    endReading = { ...endReading, zone: ownZoneOf(startReading), isZonedText: startReading.isZonedText };
  }
  return intervalBetween(start, placeReading(second, endReading, zone, disambiguation), isInclusive);
}
