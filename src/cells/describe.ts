// Says in plain words how a value was read, for DT.EXPLAIN and the pane.
import { civilDateOf, epochDayAt, weekdayOf } from "../engine/core/civil";
import { isoOffset, shortIsoTime } from "../engine/core/isoText";
import { MS_PER_HOUR, MS_PER_MINUTE, type UnitAmounts, UNITS } from "../engine/core/units";
import { candidatesAtWallTime, wallTimeAt } from "../engine/core/wallTime";
import type { ZoneRules } from "../engine/core/zoneRules";
import { MONTH_NAMES, WEEKDAY_NAMES } from "./calendarNames";
import { type Moment, wallMsOf } from "./dates/moment";
import { ownZoneOf } from "./dates/readDate";
import type { DateForm, DateReading } from "./dates/reading";
import { quote } from "./problem";
import { singular } from "./units";
import type { Value } from "./values";
import { type CellZone, FLOATING } from "./zones/zone";

/** `Sunday 10 March 2024`. */
export function describeDay(wallMs: number): string {
  const epochDay = epochDayAt(wallMs);
  const { year, month, day } = civilDateOf(epochDay);
  return `${WEEKDAY_NAMES[weekdayOf(epochDay) - 1]} ${day} ${MONTH_NAMES[month - 1]} ${year}`;
}

/** `Sunday 10 March 2024 at 02:30`. */
export function describeWallTime(wallMs: number): string {
  return `${describeDay(wallMs)} at ${shortIsoTime(wallMs)}`;
}

/** `EDT, UTC-04:00`, or the offset alone where the zone has no abbreviation. */
export function describeOffset(rules: ZoneRules, epochMs: number): string {
  const abbreviation = rules.abbreviationAt(epochMs);
  const offset = `UTC${isoOffset(rules.offsetMsAt(epochMs))}`;
  return /^[+-]|^UTC$/.test(abbreviation) ? offset : `${abbreviation}, ${offset}`;
}

export function describeZone({ rules, abbreviation }: CellZone): string {
  if (abbreviation) return `${abbreviation.name} in ${rules.name}`;
  return /^[+-]/.test(rules.name) ? `UTC${rules.name}` : rules.name;
}

/** `America/New_York (EDT, UTC-04:00)`. */
export function describeZoneAt(zone: CellZone, epochMs: number): string {
  return /^[+-]|^UTC$/.test(zone.rules.name)
    ? describeZone(zone)
    : `${zone.rules.name} (${describeOffset(zone.rules, epochMs)})`;
}

/** `1 month, 2 days`. */
export function describeAmounts(amounts: UnitAmounts): string {
  const parts = UNITS.flatMap((unit) => {
    const amount = amounts[unit.name];
    return amount ? `${amount} ${Math.abs(amount) === 1 ? singular(unit) : unit.name}` : [];
  });
  return parts.join(", ") || "no time";
}

/** `1 hour`, `30 minutes`: the size of a clock change. */
export function describeShift(shiftMs: number): string {
  const sizeMs = Math.abs(shiftMs);
  const minutes = Math.floor((sizeMs % MS_PER_HOUR) / MS_PER_MINUTE);
  return describeAmounts({
    hours: Math.floor(sizeMs / MS_PER_HOUR),
    minutes,
    seconds: (sizeMs % MS_PER_MINUTE) / 1000,
  });
}

/** A sentence if the zone skips or repeats `wallMs`, which was taken to be the instant `chosenMs`. */
export function describeClockChange(rules: ZoneRules, wallMs: number, chosenMs: number): string | undefined {
  const { kind, earlierMs, laterMs } = candidatesAtWallTime(rules, wallMs);
  if (kind === "unique") return undefined;
  const time = shortIsoTime(wallMs);
  const shift = describeShift(laterMs - earlierMs);
  if (kind === "gap") {
    const chosenWallMs = wallTimeAt(rules, chosenMs);
    const chosen =
      epochDayAt(chosenWallMs) === epochDayAt(wallMs)
        ? shortIsoTime(chosenWallMs)
        : describeWallTime(chosenWallMs);
    return `The clocks go forward ${shift} and skip ${time} that day, so it counts as ${chosen} (${describeOffset(rules, chosenMs)}).`;
  }
  const [taken, other, otherMs] =
    chosenMs === laterMs ? ["second", "first", earlierMs] : ["first", "second", laterMs];
  const passes = `This is the ${taken} (${describeOffset(rules, chosenMs)}), not the ${other} (${describeOffset(rules, otherMs)})`;
  return `The clocks go back ${shift} that day, so ${time} happens twice. ${passes}.`;
}

const FORM_PHRASES: Partial<Record<DateForm, string>> = {
  serial: "is Excel's number for",
  digits: "is the year, month and day run together:",
  unix: "is the Unix time of",
};

/** One sentence on what the value says, and more if it was converted or falls in a clock change. */
export function describeReading(value: Value, reading: DateReading, moment: Moment): string[] {
  const { wallMs, hasDate, hasTime, offsetMs } = reading;
  const ownZone = ownZoneOf(reading);
  const zone = ownZone === FLOATING ? moment.zone : ownZone;
  const when = !hasDate
    ? `the time of day ${shortIsoTime(wallMs)}`
    : hasTime
      ? describeWallTime(wallMs)
      : describeDay(wallMs);
  const change =
    offsetMs === null || reading.zone ? describeClockChange(zone.rules, wallMs, moment.epochMs) : undefined;
  const where =
    zone === FLOATING
      ? ", with no time zone"
      : ` in ${change ? zone.rules.name : describeZoneAt(zone, moment.epochMs)}`;
  const subject = quote(typeof value === "number" ? Number(value.toFixed(8)) : value);
  const sentences = [`${subject} ${FORM_PHRASES[reading.form] ?? "is read as"} ${when}${where}.`];
  if (change) sentences.push(change);
  if (moment.zone.rules !== zone.rules) {
    const converted = hasDate ? describeWallTime(wallMsOf(moment)) : shortIsoTime(wallMsOf(moment));
    sentences.push(`In ${describeZoneAt(moment.zone, moment.epochMs)} that is ${converted}.`);
  }
  return sentences;
}
