// Scans ISO 8601 dates and times in one pass. It checks their shape only: month 13 is the caller's to refuse.
import { MS_PER_HOUR, MS_PER_MINUTE, MS_PER_SECOND } from "../core/units";

export type IsoForm = "calendar" | "week" | "ordinal" | "time";
export type IsoPrecision = "year" | "month" | "week" | "day" | "hour" | "minute" | "second" | "fraction";

/** Date fields that the text lacks are 1, and time fields 0. */
export interface IsoScan {
  /** `time` has no date at all. */
  form: IsoForm;
  /** The smallest field that was written. */
  precision: IsoPrecision;
  /** In the `week` form, the week year. */
  year: number;
  month: number;
  day: number;
  week: number;
  weekday: number;
  ordinal: number;
  hour: number;
  minute: number;
  second: number;
  /** Later digits are dropped. */
  millisecond: number;
  /** NaN if there is none. `Z` is 0. Its range is not checked. */
  offsetMs: number;
  /** What stands in the square brackets. */
  zoneName: string | undefined;
}

const PLUS = 43;
const COMMA = 44;
const HYPHEN = 45;
const POINT = 46;
const ZERO = 48;
const COLON = 58;
const CAPITAL_W = 87;
const OPENING_BRACKET = 91;
const SMALL_T = 116;
const SMALL_Z = 122;
const SPACE = 32;
const LOWER_CASE_BIT = 32;
const NO_MATCH = -1;

// Reading past the end would throw the optimised code away.
const codeAt = (text: string, at: number): number => (at < text.length ? text.charCodeAt(at) : 0);

function digitAt(text: string, at: number): number {
  const digit = codeAt(text, at) - ZERO;
  return digit >= 0 && digit <= 9 ? digit : NO_MATCH;
}

function pairAt(text: string, at: number): number {
  if (at + 2 > text.length) return NO_MATCH;
  const tens = text.charCodeAt(at) - ZERO;
  const ones = text.charCodeAt(at + 1) - ZERO;
  return tens >= 0 && tens <= 9 && ones >= 0 && ones <= 9 ? tens * 10 + ones : NO_MATCH;
}

const past = (text: string, at: number, code: number): number => (codeAt(text, at) === code ? at + 1 : at);

// Each of these fills in `scan` from `at`, and gives the place where it stopped, or NO_MATCH.

function scanWeek(text: string, at: number, scan: IsoScan): number {
  scan.form = scan.precision = "week";
  scan.week = pairAt(text, at);
  if (scan.week < 0) return NO_MATCH;
  const dayAt = past(text, at + 2, HYPHEN);
  if (digitAt(text, dayAt) < 0) return at + 2;
  scan.weekday = digitAt(text, dayAt);
  scan.precision = "day";
  return dayAt + 1;
}

function scanDate(text: string, scan: IsoScan): number {
  const sign = codeAt(text, 0);
  const isExpanded = sign === PLUS || sign === HYPHEN;
  const yearEnd = isExpanded ? 7 : 4;
  const myriads = isExpanded ? pairAt(text, 1) : 0;
  const hundreds = pairAt(text, yearEnd - 4);
  const years = pairAt(text, yearEnd - 2);
  if ((myriads | hundreds | years) < 0) return NO_MATCH;
  const year = myriads * 10_000 + hundreds * 100 + years;
  scan.year = sign === HYPHEN ? 0 - year : year;

  const at = past(text, yearEnd, HYPHEN);
  const pair = pairAt(text, at);
  if (pair < 0) return codeAt(text, at) === CAPITAL_W ? scanWeek(text, at + 1, scan) : yearEnd;
  const dayAt = past(text, at + 2, HYPHEN);
  const day = pairAt(text, dayAt);
  if (day >= 0) {
    scan.month = pair;
    scan.day = day;
    scan.precision = "day";
    return dayAt + 2;
  }
  if (digitAt(text, at + 2) >= 0) {
    scan.form = "ordinal";
    scan.ordinal = pair * 10 + digitAt(text, at + 2);
    scan.precision = "day";
    return at + 3;
  }
  scan.month = pair;
  scan.precision = "month";
  return at + 2;
}

function scanClock(text: string, at: number, scan: IsoScan): number {
  scan.hour = pairAt(text, at);
  if (scan.hour < 0) return NO_MATCH;
  scan.precision = "hour";
  const minuteAt = past(text, at + 2, COLON);
  const minute = pairAt(text, minuteAt);
  if (minute < 0) return at + 2;
  scan.minute = minute;
  scan.precision = "minute";
  const secondAt = past(text, minuteAt + 2, COLON);
  const second = pairAt(text, secondAt);
  if (second < 0) return minuteAt + 2;
  scan.second = second;
  scan.precision = "second";
  let end = secondAt + 2;
  const mark = codeAt(text, end);
  if ((mark !== POINT && mark !== COMMA) || digitAt(text, end + 1) < 0) return end;
  scan.precision = "fraction";
  for (let worth = 100, digit; (digit = digitAt(text, ++end)) >= 0; worth = (worth / 10) | 0) {
    scan.millisecond += digit * worth;
  }
  return end;
}

function scanOffset(text: string, at: number, scan: IsoScan): number {
  const sign = codeAt(text, at);
  if ((sign | LOWER_CASE_BIT) === SMALL_Z) {
    scan.offsetMs = 0;
    return at + 1;
  }
  if (sign !== PLUS && sign !== HYPHEN) return at;
  let sizeMs = pairAt(text, at + 1) * MS_PER_HOUR;
  if (sizeMs < 0) return at;
  let end = at + 3;
  for (let unitMs = MS_PER_MINUTE; unitMs >= MS_PER_SECOND; unitMs /= 60) {
    const partAt = past(text, end, COLON);
    const part = pairAt(text, partAt);
    if (part < 0) break;
    sizeMs += part * unitMs;
    end = partAt + 2;
  }
  scan.offsetMs = sign === HYPHEN ? 0 - sizeMs : sizeMs;
  return end;
}

function scansTimeToEnd(text: string, at: number, scan: IsoScan): boolean {
  let end = scanClock(text, at, scan);
  if (end < 0 || end === text.length) return end >= 0;
  end = scanOffset(text, end, scan);
  if (end === text.length) return true;
  if (codeAt(text, end) !== OPENING_BRACKET || text.indexOf("]", end) !== text.length - 1) return false;
  scan.zoneName = text.slice(end + 1, -1);
  return scan.zoneName !== "";
}

function emptyScan(form: IsoForm): IsoScan {
  return {
    form,
    precision: "year",
    year: 1,
    month: 1,
    day: 1,
    week: 1,
    weekday: 1,
    ordinal: 1,
    hour: 0,
    minute: 0,
    second: 0,
    millisecond: 0,
    offsetMs: NaN,
    zoneName: undefined,
  };
}

/** A time with no date and no `T`, such as `0930` or `09:30:15+02:00`. */
export function scanIsoTime(text: string): IsoScan | undefined {
  const scan = emptyScan("time");
  return scansTimeToEnd(text, 0, scan) ? scan : undefined;
}

/**
 * Undefined unless all of `text` is ISO 8601. What could be either is a date: `2024` is a year.
 * With `allowsSpace`, one space may stand for the `T`.
 */
export function scanIso(text: string, allowsSpace = false): IsoScan | undefined {
  const scan = emptyScan("calendar");
  const end = scanDate(text, scan);
  if (end === text.length) return scan;
  if (end >= 0) {
    const mark = text.charCodeAt(end);
    if ((mark | LOWER_CASE_BIT) === SMALL_T || (allowsSpace && mark === SPACE)) {
      return scansTimeToEnd(text, end + 1, scan) ? scan : undefined;
    }
  }
  return scanIsoTime(text);
}
