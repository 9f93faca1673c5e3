// Numbers that are valid dates, but probably not the ones that were meant.
import type { DateReading } from "../../cells/dates/reading";
import { civilDateOf, epochDayAt } from "../../engine/core/civil";

// Ten years of serials are small counts, such as days or quantities.
const FIRST_LIKELY_YEAR = 1915;
const LAST_LIKELY_YEAR = 2199;

const YEAR = /^(19|20|21)\d\d$/;
const YEAR_AND_MONTH = /^(19|20)\d\d(0[1-9]|1[0-2])$/;
const UNQUOTED_DATE = /^=?\s*(\d{4}([-/])\d\d?\2\d\d?|\d\d?([-/])\d\d?\3(\d\d){1,2})\s*$/;

/** A warning for a date in a formula without its quotes. */
export function suspectArithmetic(source: string): string | undefined {
  const [, date] = UNQUOTED_DATE.exec(source) ?? [];
  if (!date) return undefined;
  const operation = date.includes("/") ? "a division" : "a subtraction";
  return `Without quotes, Excel takes ${date} for ${operation}, not a date. Write "${date}".`;
}

/** A warning for a serial number that looks like something else. */
export function suspectNumber(value: unknown, { form, hasDate, wallMs }: DateReading): string | undefined {
  if (form !== "serial" || !hasDate) return undefined;
  const digits = String(value).trim();
  const { year } = civilDateOf(epochDayAt(wallMs));
  const reading = `but Excel counts dates in days, so it is a day in ${year}`;
  if (YEAR.test(digits))
    return `${digits} looks like a year, ${reading}. For that year's first day, type ${digits}-01-01.`;
  if (YEAR_AND_MONTH.test(digits)) {
    const firstDay = `${digits.slice(0, 4)}-${digits.slice(4)}-01`;
    return `${digits} looks like a year and a month, ${reading}. For that month's first day, type ${firstDay}.`;
  }
  if (year > LAST_LIKELY_YEAR) return `As a date this is in ${year}. It may be a code or an amount instead.`;
  if (year < FIRST_LIKELY_YEAR)
    return `As a date this is in ${year}. It may be a count or a duration instead.`;
  return undefined;
}
