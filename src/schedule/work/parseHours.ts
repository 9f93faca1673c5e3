// Reads the hours of a day in a working week: "08:00-12:00, 13:00-17:00", "9am-5pm", "22:00-06:00".
import { MS_PER_DAY, MS_PER_HOUR, MS_PER_MINUTE, MS_PER_SECOND } from "../../engine/core/units";
import type { TimeSpan } from "../intervals";
import { faultAt } from "./weekFault";

/** Its groups are the hour, the minute, the second, "a" or "p", and "noon" or "midnight". */
export const CLOCK = String.raw`(?:(?!12 ?(?:noon|midnight))(\d{1,2})(?:[:.h]?(\d\d)(?::(\d\d))?)?(?!\d)(?:h\b|\s*([ap])(?:\.?m)?\b\.?)?|(?:12 ?)?(noon|midnight)\b)`;
const GROUPS_PER_CLOCK = 5;

const NOON_MS = 12 * MS_PER_HOUR;
const EARLIEST_OFFICE_MS = 7 * MS_PER_HOUR;
const LONGEST_USUAL_SHIFT_MS = 18 * MS_PER_HOUR;
const LONGEST_NIGHT_BREAK_MS = 4 * MS_PER_HOUR;
const AFTERNOON_HOUR = /(?:^|[^\d:.h])(?:1[3-9]|2[0-4])/i;

interface Clock {
  readonly ms: number;
  /** Whether it could be on the 12-hour clock, and doesn't say in which half of the day. */
  readonly isBare: boolean;
  /** Whether am, pm or a word gives its half of the day. */
  readonly hasHalf: boolean;
  /** Written as the 24-hour clock is: "05:00". */
  readonly isPadded: boolean;
}

function clockAt(match: RegExpExecArray, group: number): Clock {
  const [hourText, minuteText, secondText, meridiem, word] = match.slice(group, group + GROUPS_PER_CLOCK);
  if (word) return { ms: /noon/i.test(word) ? NOON_MS : 0, isBare: false, hasHalf: true, isPadded: false };
  const [hour, minute, second] = [hourText, minuteText, secondText].map((digits) => Number(digits ?? 0));
  const hourOfDay = meridiem ? (hour % 12) + (meridiem.toLowerCase() === "p" ? 12 : 0) : hour;
  const ms = hourOfDay * MS_PER_HOUR + minute * MS_PER_MINUTE + second * MS_PER_SECOND;
  if (minute >= 60 || second >= 60 || ms > MS_PER_DAY || (meridiem && hour > 12))
    throw faultAt(match, "has a time that no clock shows");
  return {
    ms,
    isBare: !meridiem && hour >= 1 && hour <= 12,
    hasHalf: meridiem !== undefined,
    isPadded: hourText.length === 2 && minuteText !== undefined,
  };
}

/** Whoever writes "9-5" hardly means a shift of 20 hours, nor with "8-12, 1-5" one before dawn. */
function mayMeanOtherHalf(
  { 0: part, input }: RegExpExecArray,
  start: Clock,
  end: Clock,
  earlier: readonly TimeSpan[],
): boolean {
  // Many write "12am" for noon, and "9-12am" then has two readings.
  if (end.hasHalf) return start.isBare && end.ms === 0 && /12\S* ?a/i.test(part);
  if (!end.isBare) return false;
  const shows24HourClock = AFTERNOON_HOUR.test(input);
  if (end.ms < start.ms) {
    const fitsAfternoon = (end.ms % NOON_MS) + NOON_MS > start.ms;
    if (!fitsAfternoon || !(start.isBare || start.hasHalf)) return false;
    if (start.hasHalf || !end.isPadded) return true;
    // "09:30-06:30" is an office day to many, and 21 hours to hardly anyone.
    const opensMs = Math.min(start.ms, earlier[0]?.startMs ?? Infinity);
    const isTooLong = end.ms + MS_PER_DAY - opensMs > LONGEST_USUAL_SHIFT_MS;
    return !shows24HourClock && opensMs >= EARLIEST_OFFICE_MS && isTooLong;
  }
  if (!start.isBare || start.ms >= EARLIEST_OFFICE_MS || shows24HourClock) return false;
  const last = earlier[earlier.length - 1];
  if (last && last.endMs > start.ms + NOON_MS) return false;
  return !start.isPadded || (last !== undefined && last.startMs > start.ms);
}

function periodOf(match: RegExpExecArray, earlier: readonly TimeSpan[]): TimeSpan {
  const start = clockAt(match, 1);
  const end = clockAt(match, 1 + GROUPS_PER_CLOCK);
  let startMs = start.ms % MS_PER_DAY;
  // In "9-5pm" and "1-5pm", the start is the last time before the end that the clock shows that hour.
  if (end.hasHalf && start.isBare && !match[1].startsWith("0")) {
    const lengthMs = (end.ms - startMs + MS_PER_DAY) % NOON_MS || NOON_MS;
    startMs = (end.ms - lengthMs + MS_PER_DAY) % MS_PER_DAY;
  }
  if (startMs === end.ms) throw faultAt(match, 'may be no time or all day. For all day write "00:00-24:00"');
  if (mayMeanOtherHalf(match, start, end, earlier))
    throw faultAt(
      match,
      'may be before noon or after it. Use the 24-hour clock, as in "09:00-17:00", or am and pm on both times',
    );
  return { startMs, endMs: startMs < end.ms ? end.ms : end.ms + MS_PER_DAY };
}

/** A period that is earlier in the day than those before it is out of order, or follows a break in the night. */
function isNextMorning(match: RegExpExecArray, period: TimeSpan, earlier: readonly TimeSpan[]): boolean {
  const firstStartMs = Math.min(...earlier.map(({ startMs }) => startMs));
  if (earlier.length === 0 || period.startMs >= firstStartMs) return false;
  const lastEndMs = Math.max(...earlier.map(({ endMs }) => endMs));
  const nightBreakMs = period.startMs + MS_PER_DAY - lastEndMs;
  if (lastEndMs < MS_PER_DAY && nightBreakMs >= firstStartMs - period.endMs) return false;
  if (nightBreakMs <= LONGEST_NIGHT_BREAK_MS) return true;
  throw faultAt(match, "may be on the same day or the next. Write it first, under the day on which it falls");
}

/** `match` is of two `CLOCK`s. */
export function appendPeriod(periods: TimeSpan[], match: RegExpExecArray): void {
  const period = periodOf(match, periods);
  const delayMs = isNextMorning(match, period, periods) ? MS_PER_DAY : 0;
  periods.push({ startMs: period.startMs + delayMs, endMs: period.endMs + delayMs });
}
