import { resetLocaleCaches } from "../caches";
import { MAX_EPOCH_MS, MS_PER_SECOND } from "../core/units";
import type { Duration, DurationOptions } from "../duration/duration";
import { Invalid, InvalidArgumentError, InvalidDateTimeError, quote } from "../errors";
import type { Interval } from "../interval/interval";
import { localeOf, type LocaleOptions } from "../locale";
import { adoptInheritedMembers } from "../ownMembers";
import { expandMacros, tokensForOptions } from "../parse/macros";
import { parseHttp, parseIso, parseRfc2822, parseSql } from "../parse/technicalFormats";
import { checkParserLocale, type ExplainedFormat, parserFor, type TokenParser } from "../parse/tokenParser";
import { PRESETS } from "../text/presets";
import { admitInvalid } from "../validity";
import { normalizeZone, unsupportedZone } from "../zones/normalizeZone";
import { fromFields, fromParsed, fromPositions, type Outcome, type PositionalFields } from "./creation";
import { DateTimeMath, type DurationUnits } from "./dateTimeMath";
import type { DateObjectUnits } from "./fieldNames";
import { OUT_OF_REACH } from "./instants";
import type { DateTimeJSOptions, DateTimeOptions } from "./options";
import {
  calendarText,
  elapsedText,
  type ToRelativeCalendarOptions,
  type ToRelativeOptions,
} from "./relative";
import type { DefaultValidity, Either, OrNull } from "../validityTypes";

/** Interval is built on DateTime, so it fills this in rather than being imported. */
export const intervals = {} as { between(start: DateTime<boolean>, end: DateTime): Interval<boolean> };

export type DateTimeMaybeValid = Either<DateTime<true>, DateTime<false>>;

/** Undefined only if there may be no dates to pick from. */
export type PickedDateTime<Dates extends unknown[]> = Dates[number] | ([] extends Dates ? undefined : never);

const settle = (outcome: Outcome): DateTimeMaybeValid =>
  (outcome instanceof Invalid ? DateTime.invalid(outcome) : new DateTime(outcome)) as DateTimeMaybeValid;

const nowIn = (date: DateTime): DateTime => new DateTime({ zone: date.zone });

function requireNumber(value: unknown, unit: string): void {
  if (typeof value === "number") return;
  throw new InvalidArgumentError(`Give the ${unit} since 1970 as a number, not as ${quote(value)}.`);
}

function requireBoth(text: unknown, format: unknown): void {
  if (text !== undefined && format !== undefined) return;
  throw new InvalidArgumentError("Pass both the text to read and the format to read it by.");
}

function extreme(dates: DateTime[], pick: (one: number, other: number) => number): DateTime | undefined {
  if (!dates.every(DateTime.isDateTime))
    throw new InvalidArgumentError("Only DateTimes can be compared here.");
  if (dates.length === 0) return undefined;
  return dates.reduce((best, date) => (pick(+best, +date) === +best ? best : date));
}

/** An instant, with the zone and the locale in which to show it. It never changes. */
export class DateTime<IsValid extends boolean = DefaultValidity> extends DateTimeMath<IsValid> {
  static readonly DATE_SHORT = PRESETS.DATE_SHORT;
  static readonly DATE_MED = PRESETS.DATE_MED;
  static readonly DATE_MED_WITH_WEEKDAY = PRESETS.DATE_MED_WITH_WEEKDAY;
  static readonly DATE_FULL = PRESETS.DATE_FULL;
  static readonly DATE_HUGE = PRESETS.DATE_HUGE;
  static readonly TIME_SIMPLE = PRESETS.TIME_SIMPLE;
  static readonly TIME_WITH_SECONDS = PRESETS.TIME_WITH_SECONDS;
  static readonly TIME_WITH_SHORT_OFFSET = PRESETS.TIME_WITH_SHORT_OFFSET;
  static readonly TIME_WITH_LONG_OFFSET = PRESETS.TIME_WITH_LONG_OFFSET;
  static readonly TIME_24_SIMPLE = PRESETS.TIME_24_SIMPLE;
  static readonly TIME_24_WITH_SECONDS = PRESETS.TIME_24_WITH_SECONDS;
  static readonly TIME_24_WITH_SHORT_OFFSET = PRESETS.TIME_24_WITH_SHORT_OFFSET;
  static readonly TIME_24_WITH_LONG_OFFSET = PRESETS.TIME_24_WITH_LONG_OFFSET;
  static readonly DATETIME_SHORT = PRESETS.DATETIME_SHORT;
  static readonly DATETIME_SHORT_WITH_SECONDS = PRESETS.DATETIME_SHORT_WITH_SECONDS;
  static readonly DATETIME_MED = PRESETS.DATETIME_MED;
  static readonly DATETIME_MED_WITH_SECONDS = PRESETS.DATETIME_MED_WITH_SECONDS;
  static readonly DATETIME_MED_WITH_WEEKDAY = PRESETS.DATETIME_MED_WITH_WEEKDAY;
  static readonly DATETIME_FULL = PRESETS.DATETIME_FULL;
  static readonly DATETIME_FULL_WITH_SECONDS = PRESETS.DATETIME_FULL_WITH_SECONDS;
  static readonly DATETIME_HUGE = PRESETS.DATETIME_HUGE;
  static readonly DATETIME_HUGE_WITH_SECONDS = PRESETS.DATETIME_HUGE_WITH_SECONDS;

  static now(): DateTime<true> {
    return new DateTime({});
  }

  /** `local(2017, 3, 12, 5, 45, { zone })`. With no fields, now. */
  static local(...options: [] | [DateTimeJSOptions]): DateTime<true>;
  static local(...fields: PositionalFields): DateTimeMaybeValid;
  static local(...fields: PositionalFields): DateTimeMaybeValid {
    return settle(fromPositions(fields));
  }

  static utc(...options: [] | [DateTimeJSOptions]): DateTime<true>;
  static utc(...fields: PositionalFields): DateTimeMaybeValid;
  static utc(...fields: PositionalFields): DateTimeMaybeValid {
    return settle(fromPositions(fields, "utc"));
  }

  static fromJSDate(date: Date, options: DateTimeJSOptions = {}): DateTimeMaybeValid {
    const ts = Object.prototype.toString.call(date) === "[object Date]" ? date.valueOf() : NaN;
    if (Number.isNaN(ts)) return DateTime.invalid("invalid input", "Pass a Date that holds a time.");
    const zone = normalizeZone(options.zone);
    return settle(zone.isValid ? { ts, zone, loc: localeOf(options) } : unsupportedZone(zone));
  }

  static fromMillis(milliseconds: number, options: DateTimeJSOptions = {}): DateTimeMaybeValid {
    requireNumber(milliseconds, "milliseconds");
    if (Math.abs(milliseconds) > MAX_EPOCH_MS)
      return DateTime.invalid("Timestamp out of range", OUT_OF_REACH.explanation);
    return settle({ ts: milliseconds, zone: normalizeZone(options.zone), loc: localeOf(options) });
  }

  static fromSeconds(seconds: number, options: DateTimeJSOptions = {}): DateTimeMaybeValid {
    requireNumber(seconds, "seconds");
    return settle({
      ts: seconds * MS_PER_SECOND,
      zone: normalizeZone(options.zone),
      loc: localeOf(options),
    });
  }

  /** Fields above the largest one given are today's, and those below it start from the beginning. */
  static fromObject(fields?: DateObjectUnits | null, options: DateTimeJSOptions = {}): DateTimeMaybeValid {
    return settle(fromFields(fields || {}, options));
  }

  static fromISO(text: string, options: DateTimeOptions = {}): DateTimeMaybeValid {
    return settle(fromParsed(parseIso(text), options));
  }

  static fromRFC2822(text: string, options: DateTimeOptions = {}): DateTimeMaybeValid {
    return settle(fromParsed(parseRfc2822(text), options));
  }

  static fromHTTP(text: string, options: DateTimeOptions = {}): DateTimeMaybeValid {
    return settle(fromParsed(parseHttp(text), options));
  }

  static fromSQL(text: string, options: DateTimeOptions = {}): DateTimeMaybeValid {
    return settle(fromParsed(parseSql(text), options));
  }

  /** By tokens, such as `d MMMM yyyy`. Names are in English unless a locale was chosen. */
  static fromFormat(text: string, format: string, options: DateTimeOptions = {}): DateTimeMaybeValid {
    requireBoth(text, format);
    return settle(fromParsed(parserFor(format, options).parse(text), options));
  }

  /** An older spelling of `fromFormat`. */
  static fromString(text: string, format: string, options?: DateTimeOptions): DateTimeMaybeValid {
    return DateTime.fromFormat(text, format, options);
  }

  /** What `fromFormat` would make of each token. */
  static fromFormatExplain(text: string, format: string, options: LocaleOptions = {}): ExplainedFormat {
    return parserFor(format, options).explainFromTokens(text);
  }

  /** An older spelling of `fromFormatExplain`. */
  static fromStringExplain(text: string, format: string, options?: LocaleOptions): ExplainedFormat {
    return DateTime.fromFormatExplain(text, format, options);
  }

  static buildFormatParser(format: string, options: LocaleOptions = {}): TokenParser {
    return parserFor(format, options);
  }

  /** `options` must have the locale that the parser was built for. */
  static fromFormatParser(
    text: string,
    parser: TokenParser,
    options: DateTimeOptions = {},
  ): DateTimeMaybeValid {
    requireBoth(text, parser);
    checkParserLocale(parser, options);
    return settle(fromParsed(parser.parse(text), options));
  }

  /** The tokens that read what these Intl options write. */
  static parseFormatForOpts(
    format?: Intl.DateTimeFormatOptions | null,
    { locale, numberingSystem, outputCalendar }: LocaleOptions = {},
  ): string | null {
    if (!format) return null;
    return tokensForOptions(format, localeOf({ locale, numberingSystem, outputCalendar }))
      .map((token) => token?.val)
      .join("");
  }

  /** `format` with its macro tokens spelled out. */
  static expandFormat(
    format: string,
    { locale, numberingSystem, outputCalendar }: LocaleOptions = {},
  ): string {
    return expandMacros(format, localeOf({ locale, numberingSystem, outputCalendar }))
      .map((token) => token.val)
      .join("");
  }

  static invalid(reason: string | Invalid, explanation: string | null = null): DateTime<false> {
    return new DateTime({ invalid: admitInvalid(reason, explanation, InvalidDateTimeError) });
  }

  static isDateTime(value: unknown): value is DateTimeMaybeValid {
    return (value as DateTime | null)?.isLuxonDateTime || false;
  }

  /** Forgets the compiled formats and parsers. */
  static resetCache(): void {
    resetLocaleCaches();
  }

  static min<Dates extends DateTime<boolean>[]>(...dates: Dates): PickedDateTime<Dates>;
  static min(...dates: DateTime[]): DateTime | undefined {
    return extreme(dates, Math.min);
  }

  static max<Dates extends DateTime<boolean>[]>(...dates: Dates): PickedDateTime<Dates>;
  static max(...dates: DateTime[]): DateTime | undefined {
    return extreme(dates, Math.max);
  }

  diffNow(units?: DurationUnits, options?: DurationOptions): Duration<IsValid> {
    return this.diff(DateTime.now(), units, options);
  }

  /** An invalid date gives itself, which answers `isValid` and `invalidReason` as an interval would. */
  until(end: DateTime): Interval<IsValid> {
    return (this.invalid ? this : intervals.between(this, end)) as Interval<IsValid>;
  }

  /** `in 2 days`, `3 hours ago` */
  toRelative(options: ToRelativeOptions = {}): OrNull<string, IsValid> {
    return (this.c && elapsedText(this, options.base || nowIn(this), options)) as OrNull<string, IsValid>;
  }

  /** `tomorrow`, `last month` */
  toRelativeCalendar(options: ToRelativeCalendarOptions = {}): OrNull<string, IsValid> {
    return (this.c && calendarText(this, options.base || nowIn(this), options)) as OrNull<string, IsValid>;
  }
}

adoptInheritedMembers(DateTime);
