// What each token of a date format writes.
import { epochDayAt, ordinalOf } from "../core/civil";
import { MS_PER_SECOND } from "../core/units";
import { wallTimeAt } from "../core/wallTime";
import { ISO_WEEKS, weekDateOf } from "../core/weeks";
import { compileLocaleFormat, type DateWriter } from "./localeText";
import {
  eraNames,
  meridiemsByHour,
  monthNames,
  monthOptions,
  type NameContext,
  type NameLength,
  partWriter,
  weekdayNames,
} from "./names";
import { fixedZoneName, type OffsetStyle, offsetText } from "./offsetText";
import { MACRO_TOKENS } from "./presets";
import {
  asksForOtherCalendar,
  integerWriter,
  isGregorian,
  isPlainEnglish,
  type TextLocale,
  weekSettingsOf,
} from "./textLocale";
import { zoneNameAt } from "./zoneName";

export enum Field {
  Year,
  Month,
  Day,
  Weekday,
  Hour,
  Minute,
  Second,
  Millisecond,
}

/** A token whose text follows from one field alone. */
export interface FieldWriter {
  readonly field: Field;
  readonly write: (value: number) => string;
}

type TokenWriter = FieldWriter | DateWriter;
type Maker = (locale: TextLocale) => TokenWriter;

function digits(field: Field, width: number, valueOf = (value: number): number => value): Maker {
  return (locale) => {
    const write = integerWriter(locale, width);
    return { field, write: (value) => write(valueOf(value)) };
  };
}

function computed(width: number, valueOf: (wallMs: number, epochMs: number) => number): Maker {
  return (locale) => {
    const write = integerWriter(locale, width);
    return (epochMs, zone) => write(valueOf(Math.trunc(wallTimeAt(zone, epochMs)), epochMs));
  };
}

function fromIntl(
  locale: TextLocale,
  options: Intl.DateTimeFormatOptions,
  type: Intl.DateTimeFormatPartTypes,
): DateWriter {
  const write = partWriter(locale, options, type);
  return (epochMs, zone) => write(wallTimeAt(zone, epochMs));
}

function inCalendar(
  type: "year" | "month" | "day",
  options: Intl.DateTimeFormatOptions,
  gregorian: Maker,
): Maker {
  return (locale) => (asksForOtherCalendar(locale) ? fromIntl(locale, options, type) : gregorian(locale));
}

function named(
  field: Field,
  names: readonly string[],
  indexOf = (value: number): number => value - 1,
): FieldWriter {
  return { field, write: (value) => names[indexOf(value)] };
}

function monthName(length: NameLength, context: NameContext): Maker {
  return (locale) =>
    isGregorian(locale)
      ? named(Field.Month, monthNames(locale, length, context))
      : fromIntl(locale, monthOptions(length, context), "month");
}

function weekdayName(length: NameLength, context: NameContext): Maker {
  return (locale) => named(Field.Weekday, weekdayNames(locale, length, context));
}

function era(length: NameLength): Maker {
  return (locale) => {
    if (!isGregorian(locale)) return fromIntl(locale, { era: length }, "era");
    // Intl counts the year 0 as 1 BC. Luxon's English does not.
    const firstYear = isPlainEnglish(locale) ? 0 : 1;
    return named(Field.Year, eraNames(locale, length), (year) => (year >= firstYear ? 1 : 0));
  };
}

function week(part: "week" | "weekYear", width: number, isLocal: boolean): Maker {
  return (locale) => {
    const rules = isLocal ? weekSettingsOf(locale) : ISO_WEEKS;
    return computed(width, (wallMs) => {
      const value = weekDateOf(epochDayAt(wallMs), rules)[part];
      return part === "weekYear" && width === 2 ? lastTwoDigits(value) : value;
    })(locale);
  };
}

function offset(style: OffsetStyle): Maker {
  return () => (epochMs, zone) =>
    zone.offsetTextAt?.(epochMs, style) ?? offsetText(zone.offsetMsAt(epochMs), style);
}

const lastTwoDigits = (year: number): number => Number(String(year).slice(-2));
const onTwelveHourClock = (hour: number): number => hour % 12 || 12;
const quarterOf = (month: number): number => Math.ceil(month / 3);
const ordinalAt = (wallMs: number): number => ordinalOf(epochDayAt(wallMs));

const MAKERS: Readonly<Record<string, Maker>> = {
  S: digits(Field.Millisecond, 1),
  SSS: digits(Field.Millisecond, 3),
  u: digits(Field.Millisecond, 3),
  uu: digits(Field.Millisecond, 2, (ms) => Math.floor(ms / 10)),
  uuu: digits(Field.Millisecond, 1, (ms) => Math.floor(ms / 100)),
  s: digits(Field.Second, 1),
  ss: digits(Field.Second, 2),
  m: digits(Field.Minute, 1),
  mm: digits(Field.Minute, 2),
  h: digits(Field.Hour, 1, onTwelveHourClock),
  hh: digits(Field.Hour, 2, onTwelveHourClock),
  H: digits(Field.Hour, 1),
  HH: digits(Field.Hour, 2),
  a: (locale) => named(Field.Hour, meridiemsByHour(locale), (hour) => hour),
  Z: offset("narrow"),
  ZZ: offset("short"),
  ZZZ: offset("techie"),
  ZZZZ: (locale) => (epochMs, zone) => zoneNameAt(zone, epochMs, "short", locale.locale),
  ZZZZZ: (locale) => (epochMs, zone) => zoneNameAt(zone, epochMs, "long", locale.locale),
  z: () => (epochMs, zone) => (/^[+-]/.test(zone.name) ? fixedZoneName(zone.offsetMsAt(epochMs)) : zone.name),
  d: inCalendar("day", { day: "numeric" }, digits(Field.Day, 1)),
  dd: inCalendar("day", { day: "2-digit" }, digits(Field.Day, 2)),
  c: digits(Field.Weekday, 1),
  ccc: weekdayName("short", "standalone"),
  cccc: weekdayName("long", "standalone"),
  ccccc: weekdayName("narrow", "standalone"),
  E: digits(Field.Weekday, 1),
  EEE: weekdayName("short", "format"),
  EEEE: weekdayName("long", "format"),
  EEEEE: weekdayName("narrow", "format"),
  L: inCalendar("month", { month: "numeric", day: "numeric" }, digits(Field.Month, 1)),
  LL: inCalendar("month", { month: "2-digit", day: "numeric" }, digits(Field.Month, 2)),
  LLL: monthName("short", "standalone"),
  LLLL: monthName("long", "standalone"),
  LLLLL: monthName("narrow", "standalone"),
  M: inCalendar("month", { month: "numeric" }, digits(Field.Month, 1)),
  MM: inCalendar("month", { month: "2-digit" }, digits(Field.Month, 2)),
  MMM: monthName("short", "format"),
  MMMM: monthName("long", "format"),
  MMMMM: monthName("narrow", "format"),
  y: inCalendar("year", { year: "numeric" }, digits(Field.Year, 1)),
  yy: inCalendar("year", { year: "2-digit" }, digits(Field.Year, 2, lastTwoDigits)),
  yyyy: inCalendar("year", { year: "numeric" }, digits(Field.Year, 4)),
  yyyyyy: inCalendar("year", { year: "numeric" }, digits(Field.Year, 6)),
  G: era("short"),
  GG: era("long"),
  GGGGG: era("narrow"),
  kk: week("weekYear", 2, false),
  kkkk: week("weekYear", 4, false),
  W: week("week", 1, false),
  WW: week("week", 2, false),
  ii: week("weekYear", 2, true),
  iiii: week("weekYear", 4, true),
  n: week("week", 1, true),
  nn: week("week", 2, true),
  o: computed(1, ordinalAt),
  ooo: computed(3, ordinalAt),
  q: digits(Field.Month, 1, quarterOf),
  qq: digits(Field.Month, 2, quarterOf),
  X: computed(1, (_, epochMs) => Math.floor(epochMs / MS_PER_SECOND)),
  x: computed(1, (_, epochMs) => epochMs),
};

const MAKER_OF_TOKEN = new Map(Object.entries(MAKERS));

/** Undefined if the table has no such token. */
export function tokenWriter(token: string, locale: TextLocale): TokenWriter | undefined {
  const preset = MACRO_TOKENS.get(token);
  return preset ? compileLocaleFormat(preset, locale).write : MAKER_OF_TOKEN.get(token)?.(locale);
}
