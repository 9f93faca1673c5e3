// The text that DT.SET takes, "day=last, hour=9", and what it does to a clock reading.
import { cachedReader } from "../../cells/cachedReader";
import { MONTH_NAMES, numberOfName, WEEKDAY_NAMES } from "../../cells/calendarNames";
import { listItems } from "../../cells/options";
import { Problem, type ProblemDetails, quote } from "../../cells/problem";
import { remark } from "../../cells/steps";
import { textOf } from "../../cells/values";
import {
  civilDateOf,
  daysInMonth,
  daysInYear,
  epochDayAt,
  epochDayOf,
  msOfDay,
} from "../../engine/core/civil";
import { trace } from "../../engine/core/trace";
import { MS_PER_DAY, MS_PER_HOUR, MS_PER_MINUTE, MS_PER_SECOND } from "../../engine/core/units";
import { epochDayOfWeekDate, weekDateOf, weeksInWeekYear } from "../../engine/core/weeks";
import { fieldName } from "./fieldName";

const TIME_FIELDS = [
  { name: "hour", unitMs: MS_PER_HOUR, max: 23 },
  { name: "minute", unitMs: MS_PER_MINUTE, max: 59 },
  { name: "second", unitMs: MS_PER_SECOND, max: 59 },
  { name: "millisecond", unitMs: 1, max: 999 },
] as const;

// A day can be named in any one of these ways.
const CALENDARS = [
  ["year", "month", "day"],
  ["year", "ordinal"],
  ["weekyear", "week", "weekday"],
] as const;

type Field = (typeof CALENDARS)[number][number] | (typeof TIME_FIELDS)[number]["name"];

const DATE_FIELDS: readonly Field[] = [...new Set(CALENDARS.flat())];
const FIELDS = [...DATE_FIELDS, ...TIME_FIELDS.map(({ name }) => name)];
const MAX_YEAR = 9999;

interface Assignment {
  readonly value: number | "first" | "last";
  readonly word: string;
  readonly place: ProblemDetails;
}

export type Assignments = ReadonlyMap<Field, Assignment>;

function valueOf(field: Field, text: string): Assignment["value"] | undefined {
  if (/^\d+$/.test(text)) return Number(text);
  if (text === "first" || text === "last") return field.endsWith("year") ? undefined : text;
  return numberOfName(field === "month" ? MONTH_NAMES : field === "weekday" ? WEEKDAY_NAMES : [], text);
}

export const setsDate = (assignments: Assignments): boolean =>
  DATE_FIELDS.some((field) => assignments.has(field));

export const readAssignments = cachedReader((cell): Assignments => {
  const text = textOf(cell, "a list of fields");
  const assignments = new Map<Field, Assignment>();
  for (const { word, place } of listItems(text)) {
    const [name, ...values] = word.split("=");
    const field = fieldName(name, FIELDS, place);
    const value = valueOf(field, values.join("="));
    if (value === undefined) {
      throw new Problem(
        "impossible-field",
        `${quote(word)} needs a whole number, as in "day=15, hour=9" or "day=last".`,
        place,
      );
    }
    if (/year=\d\d?$/.test(`${field}=${values[0]}`))
      throw new Problem(
        "impossible-field",
        `${quote(word)} has no century. Write the year with four digits.`,
        place,
      );
    if (assignments.has(field))
      throw new Problem("impossible-field", `${quote(text)} sets the ${field} twice. Keep one.`, place);
    assignments.set(field, { value, word, place });
  }
  const given = DATE_FIELDS.filter((field) => assignments.has(field));
  if (!CALENDARS.some((calendar: readonly Field[]) => given.every((field) => calendar.includes(field)))) {
    const remedy = "Use year, month and day; or year and ordinal; or weekyear, week and weekday";
    throw new Problem("impossible-field", `${quote(text)} names the day in two ways. ${remedy}.`, { text });
  }
  return assignments;
});

/** The field's new value. One that was asked for must fit; one that is only kept is clamped, as in DT.PLUS. */
function settle(
  assignments: Assignments,
  field: Field,
  kept: number,
  min: number,
  max: number,
  within = "",
): number {
  const assignment = assignments.get(field);
  if (!assignment) {
    if (kept <= max || !within) return kept;
    if (trace.listener) remark(`There is no ${field} ${kept}${within}, so its last ${field} is taken.`);
    return max;
  }
  const { value, word, place } = assignment;
  if (typeof value === "string") return value === "first" ? min : max;
  if (value >= min && value <= max) return value;
  throw new Problem(
    "impossible-field",
    `${quote(word)} is not possible: the ${field}${within} runs from ${min} to ${max}.`,
    place,
  );
}

function assignDay(epochDay: number, assignments: Assignments): number {
  if (CALENDARS[2].some((field) => assignments.has(field))) {
    const kept = weekDateOf(epochDay);
    const weekYear = settle(assignments, "weekyear", kept.weekYear, 1, MAX_YEAR);
    const week = settle(assignments, "week", kept.week, 1, weeksInWeekYear(weekYear), ` in ${weekYear}`);
    return epochDayOfWeekDate(weekYear, week, settle(assignments, "weekday", kept.weekday, 1, 7));
  }
  const kept = civilDateOf(epochDay);
  const year = settle(assignments, "year", kept.year, 1, MAX_YEAR);
  if (assignments.has("ordinal"))
    return epochDayOf(year, 1, settle(assignments, "ordinal", 1, 1, daysInYear(year), ` in ${year}`));
  const month = settle(assignments, "month", kept.month, 1, 12);
  const within = ` in ${MONTH_NAMES[month - 1]} ${year}`;
  return epochDayOf(year, month, settle(assignments, "day", kept.day, 1, daysInMonth(year, month), within));
}

export function assignFields(wallMs: number, assignments: Assignments): number {
  let assignedMs = assignDay(epochDayAt(wallMs), assignments) * MS_PER_DAY;
  for (const { name, unitMs, max } of TIME_FIELDS) {
    assignedMs +=
      settle(assignments, name, Math.floor(msOfDay(wallMs) / unitMs) % (max + 1), 0, max) * unitMs;
  }
  return assignedMs;
}
