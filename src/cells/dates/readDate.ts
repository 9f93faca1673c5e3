// The one reader behind every date argument: first what the value says, then where that is in time.
import { isoOffset, shortIsoTime } from "../../engine/core/isoText";
import { note, trace } from "../../engine/core/trace";
import { MS_PER_MINUTE } from "../../engine/core/units";
import { candidatesAtWallTime, type Disambiguation, epochAtWallTime } from "../../engine/core/wallTime";
import type { ZoneRules } from "../../engine/core/zoneRules";
import { fixedZoneRules } from "../../engine/core/zones";
import { boundedCache } from "../../engine/core/boundedCache";
import { Problem, quote } from "../problem";
import type { CellStep } from "../steps";
import type { Host, Value } from "../values";
import { type CellZone, cellZone, confirmZone, FLOATING } from "../zones/zone";
import { rejectedTime } from "./clockChange";
import { type Moment, showWallTime } from "./moment";
import type { DateReading, ReadingHints } from "./reading";
import { readDateNumber } from "./readNumber";
import { isDateSerial, wallMsOfSerial } from "./serial";
import { readDateText } from "./text/readDateText";

const offsetZone = boundedCache((offsetMs: number) => cellZone(fixedZoneRules(offsetMs)));

export function readDateValue(value: Value, hints: ReadingHints): DateReading {
  if (typeof value === "number") return readDateNumber(value, hints.date1904);
  if (typeof value === "string") return readDateText(value, hints);
  throw new Problem("wrong-type", `${quote(value)} is not a date. Check the order of the arguments.`);
}

/** The instant at which the zone's clocks show `wallMs`. An abbreviation says which pass of a repeated time. */
export function epochInZone(zone: CellZone, wallMs: number, disambiguation: Disambiguation): number {
  const { rules, abbreviation } = zone;
  if (abbreviation !== null) {
    confirmZone(zone, wallMs - abbreviation.offsetMs);
    return wallMs - abbreviation.offsetMs;
  }
  const epochMs = epochAtWallTime(rules, wallMs, disambiguation);
  if (Number.isNaN(epochMs)) throw rejectedTime(rules, wallMs);
  return epochMs;
}

function epochAtOffset(value: Value, rules: ZoneRules, wallMs: number, offsetMs: number): number {
  if (rules.offsetMsAt(wallMs - offsetMs) === offsetMs) return wallMs - offsetMs;
  const { kind, earlierMs, laterMs } = candidatesAtWallTime(rules, wallMs);
  const offsetsMs = kind === "gap" ? [] : [...new Set([wallMs - earlierMs, wallMs - laterMs])];
  // Other programs round an offset that has seconds to the minute.
  const exactMs = offsetsMs.find((candidateMs) => Math.abs(candidateMs - offsetMs) <= MS_PER_MINUTE / 2);
  if (exactMs !== undefined) return wallMs - exactMs;

  const text = String(value);
  const written = isoOffset(offsetMs);
  const start = text.lastIndexOf(written);
  const end = start + written.length;
  const actual = offsetsMs.map(isoOffset);
  const cause =
    kind === "gap" ? `skips ${showWallTime(wallMs)}` : `is at ${actual.join(" or ")} then, not ${written}`;
  const message = `${quote(value)} contradicts itself: ${rules.name} ${cause}. Correct the offset or the time.`;
  const repairs = actual.map((offset) => text.slice(0, start) + offset + text.slice(end));
  throw new Problem("wrong-offset", message, start < 0 ? { text } : { text, start, end, repairs });
}

export function requireFixedZone(zone: CellZone, timeMs: number): void {
  if (zone.rules.isFixed) return;
  const cause = `${shortIsoTime(timeMs)} is only a time of day, and the offset of ${zone.rules.name} depends on the date`;
  throw new Problem("needs-date", `${cause}. Add a date to it, or use an offset such as "+01:00".`);
}

/** The zone or offset that the value itself gives, or FLOATING. */
export function ownZoneOf({ zone, offsetMs }: DateReading): CellZone {
  return zone ?? (offsetMs === null ? FLOATING : offsetZone(offsetMs));
}

/** Applies the `zone` argument: a plain clock reading is taken to be in it, and an instant is converted to it. */
export function placeReading(
  value: Value,
  reading: DateReading,
  zone: CellZone,
  disambiguation: Disambiguation,
): Moment {
  const { wallMs, offsetMs } = reading;
  const ownZone = ownZoneOf(reading);
  const sourceZone = ownZone === FLOATING ? zone : ownZone;
  const targetZone = zone === FLOATING ? ownZone : zone;
  if (!reading.hasDate) {
    requireFixedZone(sourceZone, wallMs);
    requireFixedZone(targetZone, wallMs);
  }
  const epochMs =
    offsetMs === null
      ? epochInZone(sourceZone, wallMs, disambiguation)
      : epochAtOffset(value, sourceZone.rules, wallMs, offsetMs);
  confirmZone(targetZone, epochMs);
  const style = !reading.hasDate ? "timeOfDay" : reading.isZonedText ? "zonedText" : "date";
  const moment: Moment = { epochMs, zone: targetZone, style };
  if (trace.listener) note<CellStep>({ kind: "readDate", value, reading, moment });
  return moment;
}

/** A serial says nothing but its clock reading, so only an explanation needs a DateReading of it. */
export function isPlainSerial(host: Host, value: Value): boolean {
  return typeof value === "number" && isDateSerial(value, host.date1904) && !trace.listener;
}

export function epochOfSerial(
  host: Host,
  serial: Value,
  zone: CellZone,
  disambiguation: Disambiguation,
): number {
  return epochInZone(zone, wallMsOfSerial(serial as number, host.date1904), disambiguation);
}

export function readDate(
  host: Host,
  value: Value,
  zone: CellZone,
  disambiguation: Disambiguation = "compatible",
): Moment {
  if (isPlainSerial(host, value))
    return { epochMs: epochOfSerial(host, value, zone, disambiguation), zone, style: "date" };
  return placeReading(value, readDateValue(value, { date1904: host.date1904, zone }), zone, disambiguation);
}
