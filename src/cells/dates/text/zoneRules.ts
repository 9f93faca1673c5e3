// Where in free text an offset, a zone or a comment on one may stand.
import { MS_PER_HOUR, MS_PER_MINUTE } from "../../../engine/core/units";
import { Problem, quote } from "../../problem";
import { unknownZone } from "../../zones/readZone";
import { isUnknownWord, type Scan } from "./scan";

import {
  contradiction,
  isRfc2822,
  MAX_OFFSET_MS,
  mayEndRange,
  offsetAt,
  type OffsetPart,
  takeZoneNameAt,
  zoneInBrackets,
} from "./zoneParts";

const ANNOTATION = /\[(!?)([^[\]=]+)(=[^[\]]*)?\]/y;
const COMMENT = /\((?:[^()]|\([^()]*\))*\)/y;
const GO_MONOTONIC_CLOCK = /m=[+-][\d.]+/y;
const MENU_LABEL = /\((?:utc|gmt)[^()]*\) *\p{L}/uy;
const IANA_NAME = /[a-z]+(?:\/[\w+-]+)+/y;
const WMI_TIME = /^ *\d{14}\.\d{6}([+-]\d{3}) *$/;
// Stations in Antarctica.
const SURNAMES = /^(casey|davis|mawson|palmer)$/;
const ANY_ABBREVIATION = /^[a-z]{2,4}t$/;

const isYearFirst = ({ items, parts }: Scan): boolean => parts.year !== undefined || items[0]?.role === "Y";

function twoWayDash(scan: Scan, offset: OffsetPart, other: string, remedy: string): Problem {
  const { source } = scan;
  const cause = `${quote(source.written(offset))} may be an offset from UTC or ${other}`;
  return source.problem(
    "ambiguous-time",
    `${quote(source.text)} has two readings: ${cause}. ${remedy}`,
    offset,
  );
}

/** With no time before it, a sign starts an offset only as XML Schema writes one: 2024-03-15+02:00. */
function isOffsetOfDate(scan: Scan, offset: OffsetPart): boolean {
  const sign = scan.peek();
  if (!scan.hasDate || offset.end - offset.start < 5 || !scan.peek(1).isJoined) return false;
  if (sign.text === "+") return true;
  if (!sign.isJoined || !isYearFirst(scan)) return isYearFirst(scan);
  // In 20240315-0900, the only dash parts the date from the time.
  const isCompact = scan.peek(1).digits === 4 && scan.items[2]?.separator === "-";
  const isLast = isCompact
    ? scan.peek(2).kind === "none"
    : scan.peek(2).text === ":" && scan.peek(4).kind === "none";
  if (!isLast || offset.offsetMs < -12 * MS_PER_HOUR || offset.offsetMs % (30 * MS_PER_MINUTE) !== 0)
    return false;
  throw twoWayDash(scan, offset, "a time", "Put a space before a time, or T00:00 before an offset.");
}

/** For an offset that is joined to the time by its minus sign. */
function looksLikeRange(scan: Scan, offset: OffsetPart): boolean {
  const { source, items } = scan;
  const { hour, minute, second, millisecond } = scan.parts;
  if (!hour || millisecond || offset.offsetMs < -MAX_OFFSET_MS) return false;
  const isByProgram =
    source.plain[hour.start - 1] === "t" || items[2]?.end === hour.start || source.plain[offset.end] === "[";
  if (isByProgram) return false;
  // Both ends of a range are written alike.
  if (second) return /^-\d+:\d\d:[03]0$|^-\d{6}$/.test(source.plain.slice(offset.start, offset.end));
  if (minute?.end !== offset.start || scan.peek(1).digits === 1) return true;
  if (scan.peek(1).digits > 2 && minute.start !== hour.end) return false;
  return (
    !isYearFirst(scan) ||
    mayEndRange(hour.value * MS_PER_HOUR + minute.value * MS_PER_MINUTE, offset.offsetMs)
  );
}

/** A dash also joins a time to a date, or to the end of a range. */
function isOffsetOfTime(scan: Scan, offset: OffsetPart): boolean {
  const { source } = scan;
  const sign = scan.peek();
  const isHoursOnly = offset.end - offset.start <= 3;
  // Timetables write +1 for the next day.
  if (isHoursOnly && scan.peek(1).digits === 1) return false;
  if (sign.text === "+") return true;
  if (!scan.peek(1).isJoined) return false;
  const rest = source.plain.slice(offset.end).trimEnd();
  if (!scan.hasDate && (/^[-/.]/.test(rest) || (isHoursOnly && rest !== "" && scan.items.length === 0)))
    return false;
  if (!sign.isJoined || !looksLikeRange(scan, offset)) return true;
  throw twoWayDash(scan, offset, "the end of a range", 'Keep one time, or put " UTC" before an offset.');
}

function takeOffset(scan: Scan): boolean {
  const { parts, source } = scan;
  const token = scan.peek();
  const offset = offsetAt(source, token.start);
  if (!offset) return false;
  // Windows counts this one in minutes.
  const minutes = scan.peek(1).digits === 3 && WMI_TIME.exec(source.plain)?.[1];
  if (minutes) {
    parts.offset = { ...offset, offsetMs: Number(minutes) * MS_PER_MINUTE + 0 };
    return scan.take(2);
  }
  if (token.kind === "sign" && !(parts.hour ? isOffsetOfTime : isOffsetOfDate)(scan, offset)) return false;
  if (parts.offset && parts.offset.offsetMs !== offset.offsetMs)
    throw contradiction(source, offset, parts.offset.offsetMs);
  parts.offset ??= offset;
  return scan.takeUpTo(offset.end);
}

/** RFC 9557's brackets: `[Europe/Paris]`, `[+05:30]`, `[u-ca=hebrew]`. */
function takeAnnotation(scan: Scan): boolean {
  const { parts, source } = scan;
  const { start, isJoined } = scan.peek();
  const match = source.matchAt(ANNOTATION, start);
  if (!match || !scan.hasDate || !isJoined) return false;
  const [whole, criticalMark, key, value] = match;
  const end = start + whole.length;
  // The calendar says only how to show the date. Any other key may be ignored unless it is marked.
  if (value !== undefined) return (key === "u-ca" || !criticalMark) && scan.takeUpTo(end);
  if (parts.region) return false;
  const place = { start: end - 1 - key.length, end: end - 1 };
  const zone = zoneInBrackets(key) ?? unknownZone(source.written(place));
  if (zone instanceof Problem) throw source.located(zone, place);
  parts.region = { ...place, zone };
  parts.isZonedText = true;
  return scan.takeUpTo(end);
}

/** What follows an offset only to explain it: `(Central European Standard Time)`. */
function takeRemark(scan: Scan): boolean {
  const { parts, source } = scan;
  const token = scan.peek();
  const { offset } = parts;
  if (
    offset
      ? !/\d/.test(source.plain[offset.end - 1]) && !/^\( *\p{L}/u.test(source.plain.slice(token.start))
      : !isRfc2822(source)
  )
    return false;
  const remark = source.matchAt(token.text === "(" ? COMMENT : GO_MONOTONIC_CLOCK, token.start)?.[0];
  return remark !== undefined && scan.takeUpTo(token.start + remark.length);
}

function takeName(scan: Scan): boolean {
  const { parts, source } = scan;
  const token = scan.peek();
  // A known word starts a name only with an unknown one behind it: "La Paz", "E. Africa Standard Time".
  const mayStartName =
    scan.hasDate && !parts.offset && isUnknownWord(scan.peek(scan.peek(1).text === "." ? 2 : 1));
  if (!isUnknownWord(token) && !mayStartName) return false;
  const ianaName = source.matchAt(IANA_NAME, token.start)?.[0];
  // After a date alone, "Easter" and "est." are more likely notes than zones.
  if (!parts.hour && !ianaName && !/^[A-Z]{1,3}T$/.test(source.written(token))) return false;
  if (SURNAMES.test(token.text)) return false;
  const end = takeZoneNameAt(source, token.start, parts);
  // "London time"
  if (end !== undefined) return scan.takeUpTo(end) && scan.take(scan.peek().text === "time" ? 1 : 0);
  if (ianaName && !parts.region && isUnknownWord(token) && token.text.length > 1) {
    const place = { start: token.start, end: token.start + ianaName.length };
    throw source.located(unknownZone(source.written(place)), place);
  }
  // Go writes the abbreviation after the offset, and there are more of them than we know.
  const isAfterOffset = parts.offset?.end === scan.peek(-1).end && scan.peek(-1).digits === 4;
  const isInCapitals = !/[a-z]/.test(source.written(token));
  return (
    isAfterOffset && isInCapitals && isUnknownWord(token) && ANY_ABBREVIATION.test(token.text) && scan.take(1)
  );
}

export function takeZone(scan: Scan): boolean {
  const { kind, text, start } = scan.peek();
  if (kind === "number" || scan.timeLead || !(scan.hasDate || scan.parts.hour)) return false;
  if (kind === "word") return takeOffset(scan) || (text === "m" && takeRemark(scan)) || takeName(scan);
  if (text === "[") return takeAnnotation(scan);
  if (text !== "(") return "+-".includes(text) && takeOffset(scan);
  const isFirstClaim = !scan.parts.offset && !scan.parts.region;
  const labelEnd =
    isFirstClaim && scan.source.matchAt(MENU_LABEL, start) && takeZoneNameAt(scan.source, start, scan.parts);
  return labelEnd ? scan.takeUpTo(labelEnd) : takeRemark(scan);
}
