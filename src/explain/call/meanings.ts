// What the arguments that are not dates mean, by the same readers that the functions use.
import { readDateValue } from "../../cells/dates/readDate";
import { describeAmounts, describeZone } from "../../cells/describe";
import { readDuration } from "../../cells/durations/readDuration";
import { readLocale } from "../../cells/locale";
import type { Parameter, ParameterKind } from "../../cells/parameters";
import { presetNamed, technicalWriter } from "../../cells/patterns/namedFormats";
import { type CodeKind, isCode, parsePattern } from "../../cells/patterns/parsePattern";
import { attempt, listWords, type Problem } from "../../cells/problem";
import { readHolidays } from "../../cells/schedule/readHolidays";
import { readRule } from "../../cells/schedule/readRule";
import { readWeek } from "../../cells/schedule/readWeek";
import { readWorkAmounts } from "../../cells/schedule/readWorkDuration";
import { readUnits } from "../../cells/units";
import { type Host, textOf, type Value } from "../../cells/values";
import { readZone } from "../../cells/zones/readZone";
import { FLOATING } from "../../cells/zones/zone";
import { WORK_DURATION } from "../../functions/schedule/parameters";
import type { Items } from "../formula/operand";
import { describeRule } from "./ruleWords";
import { describeWeek } from "./weekWords";
import { counted } from "./words";

/** Completes "It is read as …". Undefined if the value speaks for itself. */
type Reader = (value: Value, host: Host) => string | undefined;

const CODE_MEANINGS: Record<CodeKind, string> = {
  year: "the year",
  month: "the month",
  monthName: "the month's name",
  day: "the day",
  dayWithSuffix: "the day, as in 1st",
  weekday: "the weekday's number",
  weekdayName: "the weekday",
  hour: "the hour",
  minute: "the minute",
  second: "the second",
  fraction: "the fraction of a second",
  elapsed: "the time since Excel's day 0",
  period: "AM or PM",
  era: "the era",
  weekYear: "the year of the ISO week",
  week: "the ISO week",
  quarter: "the quarter",
  dayOfYear: "the day of the year",
  offset: "the offset from UTC",
  zoneName: "the zone",
};

const ORDERS: Readonly<Record<string, string | undefined>> = {
  DMY: "day, then month, then year",
  MDY: "month, then day, then year",
  YMD: "year, then month, then day",
};

function describeFormat(value: Value): string | undefined {
  const text = textOf(value, "a format");
  const order = ORDERS[text.trim().toUpperCase()];
  if (order || technicalWriter(text) || presetNamed(text)) return order;
  const codes = parsePattern(text).filter(isCode);
  const meanings = codes.map(({ kind, start, end }) => `${text.slice(start, end)} is ${CODE_MEANINGS[kind]}`);
  return codes.length > 0 ? `a pattern: ${meanings.join("; ")}` : undefined;
}

function describeLocale(value: Value): string | undefined {
  return new Intl.DisplayNames("en", { type: "language" }).of(new Intl.Locale(readLocale(value)).baseName);
}

function describeHolidayList(items: Items, host: Host): string {
  const { epochDays, regionCodes } = readHolidays(host, items);
  const regions = regionCodes.length > 0 ? [`the public holidays of ${listWords(regionCodes, "and")}`] : [];
  const days = epochDays.length > 0 ? [`${counted(epochDays.length, "day")} off`] : [];
  return [...regions, ...days].join(", and ") || "no holidays";
}

const READERS_BY_KIND: Partial<Record<ParameterKind, Reader>> = {
  // A date is put into words by the step that reads it.
  date: (value, { date1904 }) => void readDateValue(value, { date1904, zone: FLOATING }),
  duration: (value) => describeAmounts(readDuration(value).amounts),
  zone: (value) => describeZone(readZone(value)),
  units: (value) =>
    listWords(
      readUnits(value).map(({ name }) => name),
      "and",
    ),
  locale: describeLocale,
  week: (value) => describeWeek(readWeek(value)),
  holidays: (value, host) => describeHolidayList([[value]], host),
};

const READERS_BY_NAME: Readonly<Record<string, Reader | undefined>> = {
  format: describeFormat,
  // DT.ROLL has a rule too, in words already.
  rule: (value) => (/=/.test(String(value)) ? describeRule(readRule(value)) : undefined),
};

export function meaningOf(value: Value, parameter: Parameter, host: Host): string | Problem | undefined {
  if (parameter === WORK_DURATION) return attempt(() => describeAmounts(readWorkAmounts(value)));
  const { kind, name } = parameter;
  return attempt(() => (READERS_BY_KIND[kind] ?? READERS_BY_NAME[name])?.(value, host));
}

/** For an argument that is used as a whole. */
export function describeRange(items: Items, { kind }: Parameter, host: Host): string {
  const holidays = kind === "holidays" ? attempt(() => describeHolidayList(items, host)) : undefined;
  if (typeof holidays === "string") return `Read as ${holidays}.`;
  return `Its ${counted(items.length, "row")} of ${counted(items[0].length, "column")} ${items.length === 1 ? "is" : "are"} taken together.`;
}
