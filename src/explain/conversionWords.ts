// The sentences of a conversion between zones.
import { type Moment, wallMsOf } from "../cells/dates/moment";
import { ownZoneOf } from "../cells/dates/readDate";
import type { DateReading } from "../cells/dates/reading";
import { describeDay, describeReading, describeShift, describeWallTime } from "../cells/describe";
import type { Value } from "../cells/values";
import { FLOATING } from "../cells/zones/zone";
import { epochDayAt } from "../engine/core/civil";
import { shortIsoTime } from "../engine/core/isoText";
import { MS_PER_DAY } from "../engine/core/units";
import { wallTimeAt } from "../engine/core/wallTime";
import type { ZoneRules } from "../engine/core/zoneRules";

// A change of long ago explains nothing.
const RECENT_CHANGE_MS = 366 * MS_PER_DAY;

/** `New York` for America/New_York, and `UTC+05:30` for that offset. */
export function placeName(zoneName: string): string {
  if (/^[+-]/.test(zoneName)) return `UTC${zoneName}`;
  // The end of these names is no place, and the sign in Etc/GMT+5 is the reverse of the usual one.
  if (/^(Etc|US|Canada|Brazil|Chile|Mexico)\//.test(zoneName)) return zoneName;
  return zoneName.slice(zoneName.lastIndexOf("/") + 1).replace(/_/g, " ");
}

function gapInWords(gapMs: number, other: string): string {
  if (gapMs === 0) return `level with ${other}`;
  return `${describeShift(gapMs)} ${gapMs > 0 ? "ahead of" : "behind"} ${other}`;
}

/** `the next day`, `2 days before`. */
export function dayShiftInWords(days: number): string {
  if (Math.abs(days) > 1) return `${Math.abs(days)} days ${days > 0 ? "later" : "before"}`;
  return ["the day before", "the same day", "the next day"][days + 1];
}

export function dayShiftOf(from: Moment, to: Moment): number {
  return epochDayAt(wallMsOf(to)) - epochDayAt(wallMsOf(from));
}

function clockOf(moment: Moment, wallMs: number): string {
  return moment.style === "timeOfDay" ? shortIsoTime(wallMs) : describeWallTime(wallMs);
}

export function readingSentence(value: Value, reading: DateReading): string {
  const alone: Moment = { epochMs: reading.wallMs, zone: FLOATING, style: "date" };
  const [sentence] = describeReading(value, { ...reading, offsetMs: null, zone: null }, alone);
  const said = sentence.replace(/, with no time zone\.$/, ".");
  const midnight = reading.hasTime
    ? ""
    : " It has no time, so it stands for midnight at the start of that day.";
  const own = ownZoneOf(reading);
  return said + midnight + (own === FLOATING ? "" : ` It gives its own zone: ${placeName(own.rules.name)}.`);
}

/** The zone's offset at the moment, and why it has that one. */
export function offsetSentence({ zone: { rules }, epochMs }: Moment): string {
  const place = placeName(rules.name);
  const fromUtc = gapInWords(rules.offsetMsAt(epochMs), "UTC");
  if (rules.isFixed) return `${place} is always ${fromUtc}.`;
  const abbreviation = rules.abbreviationAt(epochMs);
  const isSummer = rules.isSummerTimeAt(epochMs);
  const season = abbreviation === "LMT" ? "local solar time" : isSummer ? "summer time" : "standard time";
  const name = /^[+-]/.test(abbreviation) ? season : `${season} (${abbreviation})`;
  const changeMs = rules.previousTransition(epochMs);
  if (changeMs === undefined || epochMs - changeMs > RECENT_CHANGE_MS)
    return `${place} is then on ${name}, ${fromUtc}.`;
  const direction = shiftAt(rules, changeMs) > 0 ? "forward" : "back";
  const day = describeDay(wallBeforeChange(rules, changeMs));
  return `${place} is then on ${name}, ${fromUtc}: its clocks went ${direction} on ${day}.`;
}

export function utcSentence(from: Moment): string {
  return `So in UTC it is ${clockOf(from, from.epochMs)}.`;
}

export function arrivalSentence(from: Moment, to: Moment): string {
  const gap = gapInWords(wallMsOf(to) - wallMsOf(from), placeName(from.zone.rules.name));
  const clock = `${shortIsoTime(wallMsOf(to))} ${dayShiftInWords(dayShiftOf(from, to))}`;
  return `It is ${clock} in ${placeName(to.zone.rules.name)}, which is ${gap}.`;
}

/** How far the clocks move at a change: positive if forward. */
export function shiftAt(rules: ZoneRules, changeMs: number): number {
  return rules.offsetMsAt(changeMs) - rules.offsetMsAt(changeMs - 1);
}

/** What the clocks would show at a change if they were left alone. */
export function wallBeforeChange(rules: ZoneRules, changeMs: number): number {
  return wallTimeAt(rules, changeMs - 1) + 1;
}

export function nextChangeSentence({ zone: { rules }, epochMs }: Moment): string {
  const changeMs = rules.nextTransition(epochMs);
  if (changeMs === undefined) return rules.isFixed ? "Never changes." : "No change is planned.";
  const shiftMs = shiftAt(rules, changeMs);
  const when = describeWallTime(wallBeforeChange(rules, changeMs));
  return `${shiftMs > 0 ? "Forward" : "Back"} ${describeShift(shiftMs)} on ${when}.`;
}
