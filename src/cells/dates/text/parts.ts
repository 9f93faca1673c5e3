// The fields that a text or a pattern has found, and the checks that make them a clock reading.
import { civilDateOf, daysInMonth, daysInYear, epochDayOf, weekdayOf } from "../../../engine/core/civil";
import { isoDate, isoTime, isoOffset } from "../../../engine/core/isoText";
import {
  MAX_EPOCH_MS,
  MS_PER_DAY,
  MS_PER_HOUR,
  MS_PER_MINUTE,
  MS_PER_SECOND,
} from "../../../engine/core/units";
import { epochDayOfWeekDate, weeksInWeekYear } from "../../../engine/core/weeks";
import { type Problem, quote } from "../../problem";
import { type DateForm, type DateReading, plainReading, type ReadingHints } from "../reading";
import { plainIsoText } from "../writeDate";
import { across, type Place, type Source } from "./source";
import { vocabularyOf } from "./vocabulary";
import { type DayPeriod, MONTH_NAMES, WEEKDAY_NAMES } from "./words";
import { withZone, type ZoneParts } from "./zoneParts";

export interface Part extends Place {
  readonly value: number;
}

export interface DateParts extends ZoneParts {
  /** As written: two digits may stand for 1950 to 2049. With `week`, it is the week's year. */
  year?: Part;
  era?: Part;
  month?: Part;
  day?: Part;
  dayOfYear?: Part;
  week?: Part;
  weekday?: Part;
  hour?: Part;
  minute?: Part;
  second?: Part;
  millisecond?: Part;
  period?: PeriodPart;
  /** Only a pattern has these two. */
  weekYear?: Part;
  quarter?: Part;
}

export interface PeriodPart extends Place {
  readonly hours: DayPeriod;
}

const NONE = undefined;

/** Every field is there from the start, since objects of one shape are much faster to read. */
export function emptyParts(): DateParts {
  // prettier-ignore
  return {
    year: NONE, era: NONE, month: NONE, day: NONE, dayOfYear: NONE, week: NONE, weekday: NONE, weekYear: NONE, quarter: NONE,
    hour: NONE, minute: NONE, second: NONE, millisecond: NONE, period: NONE,
    offset: NONE, abbreviation: NONE, region: NONE, isZonedText: false,
  };
}

export const FIRST_SHORT_YEAR = 1950;
const BUDDHIST_YEARS_AHEAD = 543;

export function partAt({ start, end }: Place, value: number): Part {
  return { start, end, value };
}

/** The digits after a second's decimal sign. Those below the millisecond are dropped. */
export function millisecondsOf(digits: string): number {
  return Number(digits.slice(0, 3).padEnd(3, "0"));
}

/** Whether the year is likely to be counted from another start, by the locale or by a 年 behind it. */
function calendarOfYear(
  source: Source,
  year: Part,
  form: DateForm,
  { locale = "", order }: ReadingHints,
): string {
  const { value } = year;
  const isShortFirst =
    value < 100 && year.end - year.start === 2 && !/\d/.test(source.plain.slice(0, year.start));
  if (isShortFirst && order !== "YMD" && form !== "pattern") {
    if (/^zh-(TW|Hant)/.test(locale)) return "Minguo";
    if (source.plain[year.end] === "年" && !locale.startsWith("zh")) return "Japanese";
  }
  if (!locale || locale.includes("-ca-gregory")) return "gregory";
  const isHijriYear = value >= 1300 && value < 1500;
  const { calendar } = vocabularyOf(locale);
  if (isHijriYear && locale.startsWith("ar")) return "islamic";
  // ISO text is Gregorian, unless its year is this century's in the locale's calendar.
  return form !== "iso" || isHijriYear || (value >= 2400 && value < 2700) ? calendar : "gregory";
}

/** Under a locale with a calendar of its own, a year is read only where its size tells the calendar. */
function yearInCalendar(source: Source, year: Part, calendar: string): number {
  if (calendar === "buddhist" && year.value >= 2400) return year.value - BUDDHIST_YEARS_AHEAD;
  if (/^(buddhist|persian|islamic)/.test(calendar) && year.value >= 1700) return year.value;
  const remedy =
    year.end - year.start === 2
      ? "Write the year with four digits."
      : 'End the locale with "-u-ca-gregory" if the date is Gregorian.';
  throw source.refusal("other-calendar", `its year may be of the ${calendar} calendar. ${remedy}`, year);
}

function fullYear(
  source: Source,
  year: Part,
  era: Part | undefined,
  form: DateForm,
  hints: ReadingHints,
): number {
  if (era && year.value < 1) throw source.refusal("impossible-date", "an era starts with the year 1.", year);
  if (era) return era.value < 0 ? 1 - year.value : era.value - 1 + year.value;
  const calendar = calendarOfYear(source, year, form, hints);
  if (calendar !== "gregory" && calendar !== "iso8601") return yearInCalendar(source, year, calendar);
  const isShort = year.end - year.start === 2;
  return isShort ? FIRST_SHORT_YEAR + ((year.value + 100 - (FIRST_SHORT_YEAR % 100)) % 100) : year.value;
}

function epochDayInMonth(source: Source, year: number, month: Part, day: Part): number {
  // Excel shows a blank as 1/0/1900.
  if (month.value + day.value <= (year === 1900 ? 1 : 0))
    throw source.refusal(
      "placeholder-date",
      "some systems write zeros where there is no date. Clear the cell.",
    );
  if (month.value < 1 || month.value > 12) {
    const isYearLast = month.value >= 19 && month.value <= 21 && month.end === day.start;
    const remedy = isYearLast
      ? 'If the year comes last, give DT.READ "DMY" or "MDY".'
      : "Months go from 1 to 12: check the order of the day and the month.";
    throw source.refusal("impossible-date", `there is no month ${month.value}. ${remedy}`, month);
  }
  if (day.value < 1)
    throw source.refusal("impossible-date", "there is no day 0. A month starts on day 1.", day);
  const lastDay = daysInMonth(year, month.value);
  if (day.value <= lastDay) return epochDayOf(year, month.value, day.value);
  const remedy =
    day.value > 31 && day.start < month.start ? ' If the year comes first, give DT.READ "YMD".' : "";
  throw source.refusal(
    "impossible-date",
    `${MONTH_NAMES[month.value - 1]} ${year} has ${lastDay} days.${remedy}`,
    day,
  );
}

function checkCount(source: Source, part: Part, year: number, count: number, unit: string): void {
  if (part.value >= 1 && part.value <= count) return;
  throw source.refusal("impossible-date", `${year} has ${unit} 1 to ${count}, and no ${part.value}.`, part);
}

function epochDayOfParts(source: Source, parts: DateParts, year: number): number {
  const { month, day, dayOfYear, weekday } = parts;
  if (month && day) return epochDayInMonth(source, year, month, day);
  if (dayOfYear) {
    checkCount(source, dayOfYear, year, daysInYear(year), "days");
    return epochDayOf(year, 1, dayOfYear.value);
  }
  const week = parts.week as Part;
  checkCount(source, week, year, weeksInWeekYear(year), "weeks");
  if (weekday && (weekday.value < 1 || weekday.value > 7))
    throw source.refusal("impossible-date", "weekdays go from 1, Monday, to 7, Sunday.", weekday);
  return epochDayOfWeekDate(year, week.value, weekday?.value ?? 1);
}

function wrongWeekday(source: Source, weekday: Part, epochDay: number): Problem {
  const { year, month, day } = civilDateOf(epochDay);
  const actual = WEEKDAY_NAMES[weekdayOf(epochDay) - 1];
  const cause = `${day} ${MONTH_NAMES[month - 1]} ${year} is a ${actual}, not ${quote(source.written(weekday))}`;
  // There is no repair: either of the two may be the wrong one.
  return source.refusal("wrong-weekday", `${cause}. Correct the date or the weekday.`, weekday);
}

function hourInPeriod(source: Source, hour: Part, period: PeriodPart, restMs: number): number {
  const { fromHour, toHour, isExact } = period.hours;
  // Japanese writes half past noon as 午後0時30分.
  const isZeroInAfternoon = hour.value === 0 && fromHour > 0 && period.start > hour.start;
  const candidates = hour.value > 12 ? [hour.value] : [hour.value % 12, (hour.value % 12) + 12];
  const found = candidates.find((candidate) => candidate >= fromHour && candidate < toHour);
  if (found !== undefined && !isZeroInAfternoon && !(isExact && restMs > 0)) return found;
  const word = source.written(period);
  const explanation = `${quote(word)} does not go with the hour ${hour.value}. Correct the time, or leave ${quote(word)} out.`;
  throw source.refusal("impossible-time", explanation, across(hour, period));
}

function timeMsOfParts(source: Source, { hour, minute, second, millisecond, period }: DateParts): number {
  if (minute && minute.value > 59)
    throw source.refusal("impossible-time", `minutes go from 0 to 59, not to ${minute.value}.`, minute);
  if (second?.value === 60) {
    const explanation = "seconds go from 0 to 59, and leap seconds are not counted. Write 59.";
    throw source.refusal("impossible-time", explanation, second, [source.replaced(second, "59")]);
  }
  if (second && second.value > 59)
    throw source.refusal("impossible-time", `seconds go from 0 to 59, not to ${second.value}.`, second);
  const restMs =
    (minute?.value ?? 0) * MS_PER_MINUTE + (second?.value ?? 0) * MS_PER_SECOND + (millisecond?.value ?? 0);
  if (!hour) return restMs;
  const timeMs = (period ? hourInPeriod(source, hour, period, restMs) : hour.value) * MS_PER_HOUR + restMs;
  if (timeMs <= MS_PER_DAY) return timeMs;
  const explanation = `a day ends at 24:00, and has no hour ${hour.value}. Write a later time on the next day's date.`;
  throw source.refusal("impossible-time", explanation, hour);
}

/** Without a year, the parts are a time of day. With one, they hold a month and a day, a week, or a day of the year. */
export function readingOfParts(
  source: Source,
  parts: DateParts,
  form: DateForm,
  hints: ReadingHints,
): DateReading {
  const { year, weekday } = parts;
  if (!year) {
    // 24:00 stays the end of the day, so that it comes after 22:00.
    const timeMs = timeMsOfParts(source, parts);
    return withZone(source, plainReading(form, timeMs, false, true), parts, hints);
  }
  const epochDay = epochDayOfParts(source, parts, fullYear(source, year, parts.era, form, hints));
  if (weekday && weekday.value !== weekdayOf(epochDay)) throw wrongWeekday(source, weekday, epochDay);
  const wallMs = epochDay * MS_PER_DAY + timeMsOfParts(source, parts);
  if (Math.abs(wallMs) > MAX_EPOCH_MS - MS_PER_DAY)
    throw source.refusal("out-of-range", "it is more than 270,000 years away. Check the year.", year);
  return withZone(source, plainReading(form, wallMs, true, parts.hour !== undefined), parts, hints);
}

/** Text that says the same as the reading and can't be misread. */
export function isoTextOf({ wallMs, hasTime, offsetMs, zone }: DateReading): string {
  if (!hasTime && offsetMs === null && zone === null) return plainIsoText(wallMs);
  const zoneName = zone ? ` ${zone.abbreviation?.name ?? zone.rules.name}` : "";
  return `${isoDate(wallMs)}T${isoTime(wallMs)}${offsetMs === null ? "" : isoOffset(offsetMs)}${zoneName}`;
}
