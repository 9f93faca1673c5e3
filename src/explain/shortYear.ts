// A year of two digits is read by a rule, and the rule can be wrong for a birthday or a year-first export.
import { FIRST_SHORT_YEAR } from "../cells/dates/text/parts";
import type { DateReading } from "../cells/dates/reading";
import { plainCharacters } from "../cells/pasted";
import { civilDateOf, epochDayAt } from "../engine/core/civil";

export const SHORT_YEAR_WARNING = `A year of two digits is taken to come last, and to be from ${FIRST_SHORT_YEAR} to ${FIRST_SHORT_YEAR + 99}. Check that the years are right.`;

export function hasShortYear(value: unknown, { form, hasDate, wallMs }: DateReading): boolean {
  if (typeof value !== "string" || form !== "text" || !hasDate) return false;
  // 24:00 on 31 December is read as the next year.
  const years = [wallMs, wallMs - 1].map((each) => String(civilDateOf(epochDayAt(each)).year));
  const text = plainCharacters(value);
  return !years.some((year) => text.includes(year));
}
