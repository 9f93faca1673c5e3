// The names of months, weekdays, halves of the day and eras.
import { epochDayOf } from "../core/civil";
import { MS_PER_DAY, MS_PER_HOUR } from "../core/units";
import { dateTimeFormat, fromIntlCache, partOf } from "./intl";
import { isPlainEnglish, type TextLocale } from "./textLocale";

export type NameLength = "narrow" | "short" | "long";
export type MonthLength = NameLength | "numeric" | "2-digit";

/** Some languages inflect a name inside a date: Russian has `января` there and `январь` alone. */
export type NameContext = "standalone" | "format";

const MONTHS = "January February March April May June July August September October November December";
const WEEKDAYS = "Monday Tuesday Wednesday Thursday Friday Saturday Sunday";
const ERAS = { narrow: ["B", "A"], short: ["BC", "AD"], long: ["Before Christ", "Anno Domini"] };
const LETTERS_KEPT: Partial<Record<string, number>> = { narrow: 1, short: 3, long: Infinity };

const wallMsOf = (year: number, month: number, day: number): number =>
  epochDayOf(year, month, day) * MS_PER_DAY;
const MONTH_SAMPLES = Array.from({ length: 12 }, (_, index) => wallMsOf(2009, index + 1, 1));
const WEEKDAY_SAMPLES = Array.from({ length: 7 }, (_, index) => wallMsOf(2024, 1, index + 1));
const HOUR_SAMPLES = Array.from({ length: 24 }, (_, hour) => hour * MS_PER_HOUR);
const ERA_SAMPLES = [wallMsOf(-40, 1, 1), wallMsOf(2017, 1, 1)];

/** Gives one part of what Intl writes for a clock reading. */
export function partWriter(
  locale: TextLocale,
  options: Intl.DateTimeFormatOptions,
  type: Intl.DateTimeFormatPartTypes,
): (wallMs: number) => string {
  const format = dateTimeFormat(locale.intl, { ...options, timeZone: "UTC" });
  return (wallMs) => partOf(format, wallMs, type) ?? "";
}

function listed(
  locale: TextLocale,
  options: Intl.DateTimeFormatOptions,
  type: Intl.DateTimeFormatPartTypes,
  samples: readonly number[],
): readonly string[] {
  return fromIntlCache(JSON.stringify([type, locale.intl, options]), () =>
    samples.map(partWriter(locale, options, type)),
  );
}

function english(names: string, length: string): string[] | undefined {
  const kept = LETTERS_KEPT[length];
  return kept === undefined ? undefined : names.split(" ").map((name) => name.slice(0, kept));
}

export function monthOptions(length: MonthLength, context: NameContext): Intl.DateTimeFormatOptions {
  return context === "format" ? { month: length, day: "numeric" } : { month: length };
}

/** January first. In another calendar, the months in which twelve Gregorian ones begin. */
export function monthNames(
  locale: TextLocale,
  length: MonthLength,
  context: NameContext = "standalone",
): readonly string[] {
  return (
    (isPlainEnglish(locale) && english(MONTHS, length)) ||
    listed(locale, monthOptions(length, context), "month", MONTH_SAMPLES)
  );
}

/** As `monthNames`, but with the 月 that Intl keeps apart from a Japanese month's number. */
export function wholeMonthNames(
  locale: TextLocale,
  length: MonthLength,
  context: NameContext,
): readonly string[] {
  if (!/^ja(-|$)/.test(locale.intl)) return monthNames(locale, length, context);
  const format = dateTimeFormat(locale.intl, { month: length, timeZone: "UTC" });
  return MONTH_SAMPLES.map((wallMs) => format.format(wallMs));
}

/** Monday first. */
export function weekdayNames(
  locale: TextLocale,
  length: NameLength,
  context: NameContext = "standalone",
): readonly string[] {
  const date = context === "format" ? ({ month: "long", day: "numeric" } as const) : {};
  return (
    (isPlainEnglish(locale) && english(WEEKDAYS, length)) ||
    listed(locale, { weekday: length, ...date }, "weekday", WEEKDAY_SAMPLES)
  );
}

/** As `weekdayNames`, but a date has its year too, with which Finnish inflects them. */
export function listedWeekdayNames(
  locale: TextLocale,
  length: NameLength,
  context: NameContext,
): readonly string[] {
  if (context === "standalone" || isPlainEnglish(locale)) return weekdayNames(locale, length, context);
  return listed(
    locale,
    { weekday: length, year: "numeric", month: "long", day: "numeric" },
    "weekday",
    WEEKDAY_SAMPLES,
  );
}

/** One for each hour from 0 to 23, since some languages split the day into more than two. */
export function meridiemsByHour(locale: TextLocale): readonly string[] {
  if (isPlainEnglish(locale)) return HOUR_SAMPLES.map((_, hour) => (hour < 12 ? "AM" : "PM"));
  return listed(locale, { hour: "numeric", hourCycle: "h12" }, "dayPeriod", HOUR_SAMPLES);
}

/** AM, then PM. */
export function meridiemNames(locale: TextLocale): readonly string[] {
  const byHour = meridiemsByHour(locale);
  return [byHour[9], byHour[19]];
}

/** BC, then AD. */
export function eraNames(locale: TextLocale, length: NameLength): readonly string[] {
  return (isPlainEnglish(locale) && ERAS[length]) || listed(locale, { era: length }, "era", ERA_SAMPLES);
}
