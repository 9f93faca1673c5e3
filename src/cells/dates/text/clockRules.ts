// The ways to write a time of day. Each rule looks at the tokens from the hour on, which is `at` tokens ahead.
import { type DateParts, millisecondsOf, partAt } from "./parts";
import { digitsOf, type Scan, type Token } from "./scan";

interface Clock extends Pick<DateParts, "hour" | "minute" | "second" | "millisecond"> {
  /** How many tokens ahead the first one after the clock is. */
  readonly next: number;
}

const isShortNumber = (token: Token): boolean => token.digits === 1 || token.digits === 2;

/** Gives the clock the digits after the second's decimal sign, if there are any. */
function withFraction(scan: Scan, clock: Clock): Clock {
  // File names have 14-30-05-123. With 2 or 4 digits, that would be an offset.
  const isInFileName =
    /^[-_]$/.test(scan.peek(clock.next - 2).text) && scan.peek(clock.next + 1).digits % 3 === 0;
  const digits = scan.joinedNumber(clock.next, isInFileName ? ".,-_" : ".,:");
  if (!digits || !clock.second) return clock;
  // SQL Server puts a colon before the milliseconds. It counts them, so ":5" is not half a second.
  if (scan.peek(clock.next).text === ":" && digits.digits < 3) return clock;
  const startsDate = !scan.hasDate && scan.joinedNumber(clock.next + 2, "/.");
  if (startsDate) return clock;
  const { hour, minute, second, next } = clock;
  return { hour, minute, second, millisecond: partAt(digits, millisecondsOf(digits.text)), next: next + 2 };
}

/** A word such as "pm" or "Uhr" shows that the numbers before it are a time. */
function endsTime(scan: Scan, ahead: number): boolean {
  const { meaning, text, isJoined } = scan.peek(ahead);
  if (meaning.unit === "hour") return true;
  const leadsOwnClock = scan.peek(ahead + 2).text === ":" || scan.peek(ahead + 2).meaning.unit === "hour";
  if (!meaning.period || leadsOwnClock) return false;
  // A lone "a" is also a word in French and Spanish.
  return meaning.period.isExact ? scan.peek(ahead - 1).value === 12 : isJoined || !/^[ap]$/.test(text);
}

/** 14:30, 2:30:15.250 */
function colonClock(scan: Scan, at: number): Clock | undefined {
  const [hour, minute, second] = [scan.peek(at), scan.peek(at + 2), scan.peek(at + 4)];
  if (!isShortNumber(hour) || scan.peek(at + 1).text !== ":" || !isShortNumber(minute)) return undefined;
  // 15:03:2024 is a date.
  if (scan.items.length === 0 && scan.joinedNumber(at + 3, ":")?.digits === 4) return undefined;
  if (scan.peek(at + 3).text !== ":" || !isShortNumber(second)) return { hour, minute, next: at + 3 };
  return withFraction(scan, { hour, minute, second, next: at + 5 });
}

/** 14.30 and 14.30.15, and in file names 14-30-15. They look like dates, so something must show that they are not. */
function dottedClock(scan: Scan, at: number): Clock | undefined {
  const [hour, sign] = [scan.peek(at), scan.peek(at + 1).text];
  const minute = scan.joinedNumber(at + 1, ".-_");
  if (!isShortNumber(hour) || minute?.digits !== 2) return undefined;
  const second = scan.joinedNumber(at + 3, sign);
  const isInFileName = hour.isJoined && hour.digits === 2 && scan.items[0]?.digits === 4;
  if (second ? second.digits !== 2 : sign === "-" && !isInFileName) return undefined;
  // "01.03.24 - 05.03.24" is two dates.
  if (second && scan.separator === "-" && !hour.isJoined) return undefined;
  const clock = withFraction(scan, { hour, minute, second, next: at + (second ? 5 : 3) });
  const isAnnounced = at > 0 || scan.timeLead !== undefined || endsTime(scan, clock.next);
  return scan.hasDate || (sign === "." && isAnnounced) ? clock : undefined;
}

/** 14h30, 14 h 30 min 15 s, 2時30分, 14 Uhr */
function unitClock(scan: Scan, at: number): Clock | undefined {
  const [hour, unit] = [scan.peek(at), scan.peek(at + 1)];
  if (!isShortNumber(hour) || unit.meaning.unit !== "hour" || unit.text === "hours") return undefined;
  // The dot of an abbreviation: 14 ч. 30 мин.
  if (scan.peek(at + 2).text === "." && scan.peek(at + 4).meaning.unit === "minute") at++;
  const minute = scan.peek(at + 2);
  const minuteUnit = scan.peek(at + 3);
  const hasMinuteUnit = minuteUnit.meaning.unit === "minute";
  // With no date beside them, "2 hours" and "1h 30m" are durations.
  const isDuration = /^h(rs?|eures|oras)$/.test(unit.text) || (hasMinuteUnit && minuteUnit.text < "z");
  if (isDuration && scan.items.length === 0 && !scan.hasDate) return undefined;
  if (minute.text === "半" || minute.text === "반") return { hour, minute: partAt(minute, 30), next: at + 3 };
  const isMinute =
    hasMinuteUnit || (minute.digits === 2 && (minute.isJoined || scan.hasDate || !minuteUnit.text));
  if (!isShortNumber(minute) || !isMinute) return { hour, next: at + 2 };
  if (!hasMinuteUnit) return { hour, minute, next: at + 3 };
  const second = scan.peek(at + 4);
  if (!isShortNumber(second)) return { hour, minute, next: at + 4 };
  if (scan.peek(at + 5).meaning.unit === "second") return { hour, minute, second, next: at + 6 };
  return second.isJoined ? { hour, minute, second, next: at + 5 } : { hour, minute, next: at + 4 };
}

/** The time in `token` from the digit `from` on: 1430 or 143015. */
function clockInDigits(scan: Scan, token: Token, from: number, next: number): Clock {
  const hourEnd = from + 2 - (token.digits % 2);
  const second = token.digits > hourEnd + 2 ? digitsOf(token, hourEnd + 2, hourEnd + 4) : undefined;
  const [hour, minute] = [digitsOf(token, from, hourEnd), digitsOf(token, hourEnd, hourEnd + 2)];
  return withFraction(scan, { hour, minute, second, next });
}

/** 1430, 143015 and 143015250 after a date, and 230pm. */
function compactClock(scan: Scan, at: number): Clock | undefined {
  const token = scan.peek(at);
  // "#1234" and "(1234)" are references.
  if (/^[#(]$/.test(scan.peek(at - 1).text)) return undefined;
  if (token.digits === 9 && token.isJoined && scan.hasDate) {
    const [hour, minute, second] = [0, 2, 4].map((from) => digitsOf(token, from, from + 2));
    return { hour, minute, second, millisecond: digitsOf(token, 6, 9), next: at + 1 };
  }
  const isEnded = endsTime(scan, at + 1);
  const isZulu = scan.peek(at + 1).text === "z";
  const isAlone =
    scan.items.length === 0 && (scan.timeLead?.text === "t" || ((isEnded || isZulu) && token.digits < 5));
  if (!(scan.hasDate || isAlone) || ![4, 6, isEnded ? 3 : 4].includes(token.digits)) return undefined;
  const isAnnounced = isEnded || scan.timeLead || isZulu || scan.items[1]?.end === scan.items[2]?.start;
  // A second year is more likely a slip than a time between 19:00 and 21:00.
  if (token.digits === 4 && token.value >= 1900 && token.value < 2100 && !isAnnounced) return undefined;
  return clockInDigits(scan, token, 0, at + 1);
}

/** 2 pm, T14, kl. 14 */
function hourClock(scan: Scan, at: number): Clock | undefined {
  const hour = scan.peek(at);
  const hasPeriod = endsTime(scan, at + 1) && scan.peek(at + 1).meaning.period;
  const isAnnounced = /^(t|klo?)$/.test(scan.timeLead?.text ?? "") && hour.digits === 2;
  return isShortNumber(hour) && (hasPeriod || isAnnounced) ? { hour, next: at + 1 } : undefined;
}

const CLOCK_RULES = [colonClock, dottedClock, unitClock, compactClock, hourClock];

/** In 15/03/24:10:00 the 24 is no hour, and in "Mar 15 14.10.00" the 10 is none. */
function continuesDate(scan: Scan): boolean {
  const last = scan.items[scan.items.length - 1];
  if (!last || last.end + scan.separator.length !== scan.peek().start) return false;
  if (!scan.hasDate) return last.role !== "D" || scan.separator !== "";
  return scan.separator === "." && !(last.separator === "." && last.isJoined);
}

function keepClock(
  scan: Scan,
  { hour, minute, second, millisecond, next }: Clock,
  leadingWord?: Token,
): true {
  const { parts } = scan;
  parts.hour = hour;
  parts.minute = minute;
  parts.second = second;
  parts.millisecond = millisecond;
  scan.take(next);
  if (scan.peek().meaning.unit === "hour") scan.take(scan.peek(1).text === "." ? 2 : 1);
  const word = leadingWord ?? scan.peek();
  const { period } = word.meaning;
  if (!period) return true;
  parts.period = { start: word.start, end: word.end, hours: period };
  return scan.take(leadingWord ? 0 : 1);
}

/** The time that follows the date within one number: 20240315143015. */
export function takeClockInDigits(scan: Scan, from: number): true {
  return keepClock(scan, clockInDigits(scan, scan.peek(), from, 1));
}

export function takeClock(scan: Scan): boolean {
  if (scan.parts.hour) return false;
  const token = scan.peek();
  const { period } = token.meaning;
  if (period?.isExact) return keepClock(scan, { hour: partAt(token, period.fromHour || 12), next: 0 });
  const leads = period !== undefined && !/^[ap]$/.test(token.text);
  if (!leads && (token.kind !== "number" || continuesDate(scan))) return false;
  const at = !leads ? 0 : scan.peek(1).text === "." ? 2 : 1;
  // In German, "am 15.03.24" is a date.
  if (leads && token.meaning.filler && !scan.hasDate && scan.peek(at + 1).text !== ":") return false;
  for (const rule of CLOCK_RULES) {
    const clock = rule(scan, at);
    if (clock) return keepClock(scan, clock, leads ? token : undefined);
  }
  return false;
}
