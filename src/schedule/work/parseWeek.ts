// Reads a working week: "Mon-Thu 08:00-12:00, 13:00-17:00; Fri 08:00-12:00", or Excel's mask "0000011".
import { MS_PER_DAY, MS_PER_HOUR } from "../../engine/core/units";
import { quoted, ScheduleError } from "../error";
import type { TimeSpan } from "../intervals";
import { appendPeriod, CLOCK } from "./parseHours";
import { type Shift, type WorkWeek, workWeekOf } from "./week";
import { fault, faultAt } from "./weekFault";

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

const TO = String.raw`\s*(?:[-\u2010-\u2015\u2212]|to\b|through\b|thru\b)\s*`;
const PERIOD = new RegExp(CLOCK + TO + CLOCK, "iy");
const DAYS = new RegExp(String.raw`(every day|[a-z]+)\.?(?:${TO}([a-z]+)\.?)?`, "iy");
const FILLER = /(?:[^\S\n]|[,:&/()]|\.(?!\d)|(?:and|from|on)\b)+/iy;
const GROUP_END = /[;\n]/y;
const ALL_DAY = /(?:24 ?h(?:ours|rs)?|all day)\b/iy;
const DAY_OFF = /(?:off|closed)\b/iy;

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

interface Group {
  readonly days: number[];
  /** Null until hours are given. */
  periods: TimeSpan[] | null;
  hasHoursFirst: boolean;
}

const newGroup = (): Group => ({ days: [], periods: null, hasHoursFirst: false });

function readGroups(text: string): Group[] {
  const groups: Group[] = [newGroup()];
  let position = 0;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = position;
    const match = pattern.exec(text);
    if (match) position = pattern.lastIndex;
    return match;
  };
  // A group is days and then hours, or hours and then days. Once it has both, the part that it began with begins another.
  const groupFor = (part: "days" | "hours"): Group => {
    const { days, periods, hasHoursFirst } = groups[groups.length - 1];
    if (periods && days.length > 0 && hasHoursFirst === (part === "hours")) groups.push(newGroup());
    const group = groups[groups.length - 1];
    if (part === "hours" && group.days.length === 0) group.hasHoursFirst = true;
    return group;
  };
  const openPeriods = (match: RegExpExecArray): TimeSpan[] => {
    const group = groupFor("hours");
    if (group.periods?.length === 0) throw faultAt(match, "follows a day off. Put a semicolon between them");
    return (group.periods ??= []);
  };
  while (position < text.length) {
    let match: RegExpExecArray | null;
    if (take(FILLER)) continue;
    if (take(GROUP_END)) groups.push(newGroup());
    else if ((match = take(DAY_OFF))) {
      const group = groupFor("hours");
      if (group.periods?.length) throw faultAt(match, "follows hours. Put a semicolon between them");
      group.periods = [];
    } else if ((match = take(PERIOD))) appendPeriod(openPeriods(match), match);
    else if ((match = take(ALL_DAY))) openPeriods(match).push(...WHOLE_DAY);
    else if ((match = take(DAYS))) groupFor("days").days.push(...daysOf(match));
    else {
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
  const dayCount = /^24 ?[/x×] ?([57])$/i.exec(trimmed)?.[1];
  if (dayCount) return EVERY_DAY.map((day) => (day < Number(dayCount) ? WHOLE_DAY : []));
  // WORKDAY has its holidays in this place, and "FR", "SA" and "TH" are countries as well as days.
  if (/^[A-Z]{2}$/.test(trimmed))
    throw fault(text, 'it looks like a region code, which goes in "holidays". For one day, write "Fri"');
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
