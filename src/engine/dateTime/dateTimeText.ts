import { changeLocale, type LocaleOptions } from "../locale";
import { compilePattern } from "../text/compileFormat";
import { dateTimeFormat } from "../text/intl";
import { isoClockText, isoDateText } from "../text/isoOutput";
import { offsetText } from "../text/offsetText";
import { PRESETS } from "../text/presets";
import { writeHttp, writeRfc2822, writeSqlTime } from "../text/technicalText";
import { INSPECT } from "../validity";
import { rulesOf } from "../zones/rulesOf";
import { DateTimeFields, offsetMsOf, wallMsAt } from "./dateTimeFields";
import { readField } from "./fieldNames";
import type { ToISODateOptions, ToISOTimeOptions, ToSQLOptions } from "./options";
import { patternWriter, phraseParts, phraseWriter, shownZone } from "./writers";
import type { OrNull } from "../validityTypes";

const INVALID = "Invalid DateTime";
const writeWeekDate = compilePattern("kkkk-'W'WW-c");

const isUtc = (date: DateTimeFields): boolean => date.o === 0 && date.zone.isUniversal;

function isoZoneText(date: DateTimeFields, { includeOffset = true, extendedZone }: ToISOTimeOptions): string {
  const offset = isUtc(date) && !extendedZone ? "Z" : offsetText(offsetMsOf(date), "short");
  return (includeOffset ? offset : "") + (extendedZone ? `[${date.zone.ianaName}]` : "");
}

/** The ways in which a `DateTime` is written. */
export abstract class DateTimeText<IsValid extends boolean> extends DateTimeFields<IsValid> {
  /** By tokens, such as `yyyy-MM-dd`. It is in English unless a locale was chosen. */
  toFormat(format: string, options?: LocaleOptions): string {
    if (this.invalid) return INVALID;
    return patternWriter(format, changeLocale(this.loc, options))(this);
  }

  /** As the locale words it, by a preset or any options of `Intl.DateTimeFormat`. */
  override toLocaleString(
    format: Intl.DateTimeFormatOptions = PRESETS.DATE_SHORT,
    options?: LocaleOptions,
  ): string {
    if (this.invalid) return INVALID;
    return phraseWriter(format, changeLocale(this.loc, options))(this);
  }

  toLocaleParts(options: Intl.DateTimeFormatOptions & LocaleOptions = {}): Intl.DateTimeFormatPart[] {
    return this.invalid ? [] : phraseParts(this, options, changeLocale(this.loc, options));
  }

  /** The locale, digits and calendar that Intl really uses. Throws for options that it could not write by. */
  resolvedLocaleOptions(
    options: Intl.DateTimeFormatOptions & LocaleOptions = {},
  ): Record<"locale" | "numberingSystem" | "outputCalendar", string> {
    shownZone(this._zone, options);
    const format = dateTimeFormat(changeLocale(this.loc, options).intl, { ...options, timeZone: "UTC" });
    const { locale, numberingSystem, calendar } = format.resolvedOptions();
    return { locale, numberingSystem, outputCalendar: calendar };
  }

  /** `1982-05-25T09:23:54.123-04:00` */
  toISO(options: ToISOTimeOptions = {}): OrNull<string, IsValid> {
    const { precision = "millisecond", format, suppressSeconds, suppressMilliseconds } = options;
    if (!this.c) return null as OrNull<string, IsValid>;
    const last = readField(precision);
    const clock = isoClockText(
      wallMsAt(this),
      { format, suppressSeconds, suppressMilliseconds, includePrefix: true },
      last,
    );
    return (isoDateText(this.c, options, last) + clock + isoZoneText(this, options)) as OrNull<
      string,
      IsValid
    >;
  }

  toISODate(options: ToISODateOptions = {}): OrNull<string, IsValid> {
    const { precision = "day" } = options;
    return (this.c && isoDateText(this.c, options, readField(precision))) as OrNull<string, IsValid>;
  }

  /** `1982-W21-2` */
  toISOWeekDate(): OrNull<string, IsValid> {
    return (this.c && writeWeekDate(this.ts, rulesOf(this._zone))) as OrNull<string, IsValid>;
  }

  toISOTime(options: ToISOTimeOptions = {}): OrNull<string, IsValid> {
    const { precision = "millisecond" } = options;
    return (this.c &&
      isoClockText(wallMsAt(this), options, readField(precision)) + isoZoneText(this, options)) as OrNull<
      string,
      IsValid
    >;
  }

  toRFC2822(): OrNull<string, IsValid> {
    return (this.c && writeRfc2822(this.ts, rulesOf(this._zone))) as OrNull<string, IsValid>;
  }

  toHTTP(): OrNull<string, IsValid> {
    return (this.c && writeHttp(this.ts)) as OrNull<string, IsValid>;
  }

  toSQLDate(): OrNull<string, IsValid> {
    return this.toISODate();
  }

  toSQLTime({
    includeOffset = true,
    includeZone = false,
    includeOffsetSpace = true,
  }: ToSQLOptions = {}): OrNull<string, IsValid> {
    if (this.invalid) return null as OrNull<string, IsValid>;
    const clock = writeSqlTime(this.ts, rulesOf(this._zone));
    if (!includeZone && !includeOffset) return clock as OrNull<string, IsValid>;
    const zone = includeZone ? this.zoneName : isUtc(this) ? "Z" : this._zone.formatOffset(this.ts, "short");
    return (clock + (includeOffsetSpace ? " " : "") + zone) as OrNull<string, IsValid>;
  }

  /** `1982-05-25 09:23:54.123 -04:00` */
  toSQL(options: ToSQLOptions = {}): OrNull<string, IsValid> {
    return (this.c && `${this.toSQLDate()} ${this.toSQLTime(options)}`) as OrNull<string, IsValid>;
  }

  toJSON(): OrNull<string, IsValid> {
    return this.toISO();
  }

  override toString(): string {
    return this.toISO() ?? INVALID;
  }

  [INSPECT](): string {
    if (this.invalid) return `DateTime { Invalid, reason: ${this.invalid.reason} }`;
    return `DateTime { ts: ${this.toISO()}, zone: ${this.zoneName}, locale: ${this.locale} }`;
  }
}
