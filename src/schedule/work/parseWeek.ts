// Reads a working week: "Mon-Thu 08:00-12:00, 13:00-17:00; Fri 08:00-12:00", or Excel's mask "0000011".
import { MS_PER_DAY, MS_PER_HOUR, MS_PER_MINUTE, MS_PER_SECOND } from "../../engine/core/units";
import { quoted, ScheduleError } from "../error";
import type { TimeSpan } from "../intervals";
import { type Shift, type WorkWeek, workWeekOf } from "./week";

const DAY_NAMES = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"];
const EVERY_DAY = [0, 1, 2, 3, 4, 5, 6];
const WEEKDAYS = EVERY_DAY.slice(0, 5);
const DAY_SETS = new Map([
  ["daily", EVERY_DAY],
  ["everyday", EVERY_DAY],
  ["weekday", WEEKDAYS],
  ["weekend", [5, 6]],
]);
const OFFICE_HOURS: Shift = [{ startMs: 9 * MS_PER_HOUR, endMs: 17 * MS_PER_HOUR }];
const WHOLE_DAY: Shift = [{ startMs: 0, endMs: MS_PER_DAY }];
const NOON_MS = 12 * MS_PER_HOUR;

const TO = String.raw`\s*(?:[-\u2010-\u2015\u2212]|to\b|through\b|thru\b)\s*`;
const CLOCK = String.raw`(\d{1,2})(?:[:.h]?(\d\d)(?::(\d\d))?)?(?!\d)(?:h\b|\s*([ap])(?:\.?m)?\b\.?)?`;
const PERIOD = new RegExp(CLOCK + TO + CLOCK, "iy");
const DAYS = new RegExp(String.raw`(every day|[a-z]+)\.?(?:${TO}([a-z]+)\.?)?`, "iy");
const FILLER = /(?:[^\S\n]|[,:&/]|and\b)+/iy;
const GROUP_END = /[;\n]/y;
const ALL_DAY = /(?:24 ?h(?:ours|rs)?|all day)\b/iy;
const DAY_OFF = /(?:off|closed)\b/iy;

function fault(text: string, cause: string, start = 0, end = text.length): ScheduleError {
  const message = `${quoted(text)} is not a working week: ${cause}.`;
  return new ScheduleError("unreadable-week", message, { text, start, end });
}

function faultAt({ 0: part, index, input }: RegExpExecArray, cause: string): ScheduleError {
  return fault(input, `${quoted(part)} ${cause}`, index, index + part.length);
}

function daysOf(match: RegExpExecArray): readonly number[] {
  const [first, last] = [match[1], match[2] ?? match[1]].map((word) =>
    word
      .toLowerCase()
      .replace(" ", "")
      .replace(/(..)s$/, "$1"),
  );
  const set = first === last && DAY_SETS.get(first);
  if (set) return set;
  const [from, to] = [first, last].map((word) => {
    const days = EVERY_DAY.filter((day) => DAY_NAMES[day].toLowerCase().startsWith(word));
    if (days.length === 1) return days[0];
    throw faultAt(match, 'names no days. Write them in English, as in "Mon-Fri 09:00-17:00"');
  });
  if (from === to && match[2])
    throw faultAt(match, 'may be one day or all seven. Name the day, or write "Mon-Sun"');
  return EVERY_DAY.slice(0, ((to - from + 7) % 7) + 1).map((count) => (from + count) % 7);
}

function clockMs(match: RegExpExecArray, group: number, meridiem: string | undefined): number {
  const [hour, minute, second] = match.slice(group, group + 3).map((digits) => Number(digits ?? 0));
  const hourOfDay = meridiem ? (hour % 12) + (meridiem.toLowerCase() === "p" ? 12 : 0) : hour;
  const ms = hourOfDay * MS_PER_HOUR + minute * MS_PER_MINUTE + second * MS_PER_SECOND;
  if (minute < 60 && second < 60 && ms <= MS_PER_DAY && !(meridiem && hour > 12)) return ms;
  throw faultAt(match, "has a time that no clock shows");
}

/** Whoever writes "9-5" hardly means a shift of 20 hours, nor with "8-12, 1-5" one before dawn. */
function mayMeanAfternoon(match: RegExpExecArray, startMs: number, endMs: number): boolean {
  const { 1: startHour, 4: startMeridiem, 5: endHour, 6: endMinute, 8: endMeridiem, input } = match;
  if (endMeridiem || endMs === 0 || Math.max(startMs, endMs) >= NOON_MS + MS_PER_HOUR) return false;
  if (endMs < startMs) return endHour.length === 1 || endMinute === undefined;
  const shows24HourClock = /(?:^|[^\d:.h])(?:1[3-9]|2[0-4])/i.test(input);
  return !startMeridiem && /^[1-6]$/.test(startHour) && !shows24HourClock;
}

function periodOf(match: RegExpExecArray): TimeSpan {
  const { 1: startHour, 4: startMeridiem, 8: endMeridiem } = match;
  const endMs = clockMs(match, 5, endMeridiem);
  let startMs = clockMs(match, 1, startMeridiem) % MS_PER_DAY;
  // In "9-5pm" and "1-5pm", the start is the last time before the end that the clock shows that hour.
  if (endMeridiem && !startMeridiem && /^([1-9]|1[0-2])$/.test(startHour)) {
    startMs = clockMs(match, 1, endMeridiem);
    if (startMs >= endMs) startMs = (startMs + NOON_MS) % MS_PER_DAY;
  }
  if (startMs === endMs) throw faultAt(match, 'may be no time or all day. For all day write "00:00-24:00"');
  if (mayMeanAfternoon(match, startMs, endMs))
    throw faultAt(
      match,
      'may end before noon or after it. Use the 24-hour clock, as in "09:00-17:00", or am and pm',
    );
  return { startMs, endMs: startMs < endMs ? endMs : endMs + MS_PER_DAY };
}

/** Once a shift has reached midnight, the periods written after that are in the next morning. */
function appendPeriod(periods: TimeSpan[], { startMs, endMs }: TimeSpan): void {
  const isNextMorning = periods.some((period) => period.endMs >= MS_PER_DAY) && startMs < periods[0].startMs;
  const delayMs = isNextMorning ? MS_PER_DAY : 0;
  periods.push({ startMs: startMs + delayMs, endMs: endMs + delayMs });
}

interface Group {
  readonly days: number[];
  /** Null until hours are given. */
  periods: TimeSpan[] | null;
}

function readGroups(text: string): Group[] {
  const groups: Group[] = [{ days: [], periods: null }];
  let position = 0;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = position;
    const match = pattern.exec(text);
    if (match) position = pattern.lastIndex;
    return match;
  };
  while (position < text.length) {
    const group = groups[groups.length - 1];
    let match: RegExpExecArray | null;
    if (take(FILLER)) continue;
    if (take(GROUP_END)) groups.push({ days: [], periods: null });
    else if ((match = take(DAY_OFF))) {
      if (group.periods?.length) throw faultAt(match, "follows hours. Put the days first, after a semicolon");
      group.periods = [];
    } else if ((match = take(PERIOD))) appendPeriod((group.periods ??= []), periodOf(match));
    else if (take(ALL_DAY)) (group.periods ??= []).push(...WHOLE_DAY);
    else if ((match = take(DAYS))) {
      // Hours close a group, unless they were written before its days.
      if (group.periods && group.days.length > 0) groups.push({ days: [...daysOf(match)], periods: null });
      else group.days.push(...daysOf(match));
    } else {
      const cause = `${quoted(text.slice(position))} can't be read. Write "Mon-Fri 09:00-17:00", or a mask such as "0000011"`;
      throw fault(text, cause, position);
    }
  }
  return groups.filter(({ days, periods }) => days.length > 0 || periods);
}

function shiftsOfGroups(text: string, groups: readonly Group[]): Shift[] {
  const shifts: (Shift | undefined)[] = [];
  for (const { days, periods } of groups) {
    if (days.length === 0 && groups.length > 1)
      throw fault(
        text,
        "some hours have no days. Put a comma, not a semicolon, between the periods of a day",
      );
    for (const day of new Set(days.length > 0 ? days : WEEKDAYS)) {
      if (shifts[day]) throw fault(text, `it gives ${DAY_NAMES[day]} twice. Give each day's hours once`);
      shifts[day] = periods?.sort((first, second) => first.startMs - second.startMs) ?? OFFICE_HOURS;
    }
  }
  return EVERY_DAY.map((day) => shifts[day] ?? []);
}

function checkNoOverlap(text: string, shifts: readonly Shift[]): void {
  shifts.forEach((shift, day) => {
    const nextDayStartMs =
      Math.min(shifts[(day + 1) % 7][0]?.startMs ?? Infinity, shift[0]?.startMs) + MS_PER_DAY;
    if (shift.some(({ endMs }, index) => endMs > (shift[index + 1]?.startMs ?? nextDayStartMs)))
      throw fault(text, `the hours of ${DAY_NAMES[day]} overlap each other or the next day's`);
  });
}

function readShifts(text: string): Shift[] {
  const trimmed = text.trim();
  if (/^[01]{7}$/.test(trimmed)) return Array.from(trimmed, (digit) => (digit === "0" ? OFFICE_HOURS : []));
  if (/^24 ?[/x×] ?7$/i.test(trimmed)) return EVERY_DAY.map(() => WHOLE_DAY);
  return shiftsOfGroups(text, readGroups(text));
}

export function parseWeek(text: string): WorkWeek {
  const shifts = readShifts(text);
  checkNoOverlap(text, shifts);
  const week = workWeekOf(shifts);
  if (week.workdayCount > 0) return week;
  const message = `The week ${quoted(text)} has no working time. Name only the days that are worked, as in "Mon-Fri". In a mask, 0 is a working day.`;
  throw new ScheduleError("no-working-time", message, { text });
}

export const DEFAULT_WEEK: WorkWeek = parseWeek("Mon-Fri");
