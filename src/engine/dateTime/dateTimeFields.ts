import { daysInMonth, daysInYear, epochDayAt, isLeapYear, ordinalOf, weekdayOf } from "../core/civil";
import { MAX_EPOCH_MS, MS_PER_MINUTE, MS_PER_SECOND } from "../core/units";
import { ISO_WEEKS, type WeekDate, weekDateOf, weeksInWeekYear } from "../core/weeks";
import { defaults } from "../defaults";
import type { Invalid } from "../errors";
import { type Locale, localeOf, type LocaleOptions } from "../locale";
import { weekdayNames, wholeMonthNames } from "../text/names";
import { weekSettingsOf } from "../text/textLocale";
import { defaultZone, unsupportedZone } from "../zones/normalizeZone";
import { minutesToMs, rulesOf } from "../zones/rulesOf";
import type { Zone } from "../zones/zone";
import { OUT_OF_REACH } from "./instants";
import { type WallFields, wallFieldsAt } from "./wallFields";

export interface DateTimeConfig {
  ts?: number;
  zone?: Zone;
  loc?: Locale;
  invalid?: Invalid | null;
}

export const offsetMsOf = ({ offset }: DateTimeFields): number => minutesToMs(offset);

/** The clock reading of a valid date-time. */
export const wallMsAt = (date: DateTimeFields): number => Math.trunc(date.ts + offsetMsOf(date));

/** The instant that the fields show. A fraction of a millisecond takes no part in math. */
export const wholeMsOf = (date: DateTimeFields): number =>
  Number.isInteger(date.ts) ? date.ts : wallMsAt(date) - offsetMsOf(date);

const NO_WEEK: WeekDate = { weekYear: NaN, week: NaN, weekday: NaN };

function weekDate(date: DateTimeFields, isLocal = false): WeekDate {
  if (!date.c) return NO_WEEK;
  return weekDateOf(epochDayAt(wallMsAt(date)), isLocal ? weekSettingsOf(date.loc) : ISO_WEEKS);
}

/** What a `DateTime` holds, and its getters. Those of an invalid one give NaN or null. */
export abstract class DateTimeFields {
  /** Epoch milliseconds. */
  readonly ts: number;
  readonly _zone: Zone;
  readonly loc: Locale;
  readonly invalid: Invalid | null;
  /** The fields of the clock reading. */
  readonly c: WallFields | null;
  /** The offset in minutes. */
  readonly o: number | null;
  readonly isLuxonDateTime = true;

  /** Use the static methods instead. */
  constructor({
    ts = defaults.now(),
    zone = defaultZone(),
    loc = localeOf(null),
    invalid = null,
  }: DateTimeConfig) {
    invalid ??= Number.isNaN(ts) ? OUT_OF_REACH : zone.isValid ? null : unsupportedZone(zone);
    const offsetMs = invalid ? NaN : rulesOf(zone).offsetMsAt(ts);
    const wallMs = Math.trunc(ts + offsetMs);
    const isInReach = Math.abs(wallMs) <= MAX_EPOCH_MS && Math.abs(ts) <= MAX_EPOCH_MS;
    this.ts = ts;
    this._zone = zone;
    this.loc = loc;
    this.invalid = invalid ?? (isInReach ? null : OUT_OF_REACH);
    this.c = isInReach ? wallFieldsAt(wallMs) : null;
    this.o = isInReach ? offsetMs / MS_PER_MINUTE + 0 : null;
  }

  /** Any getter, by its name. */
  get<Name extends keyof this>(unit: Name): this[Name] {
    return this[unit];
  }

  get isValid(): boolean {
    return this.invalid === null;
  }
  get invalidReason(): string | null {
    return this.invalid && this.invalid.reason;
  }
  get invalidExplanation(): string | null {
    return this.invalid && this.invalid.explanation;
  }

  get locale(): string | null {
    return this.c && this.loc.locale;
  }
  get numberingSystem(): string | null {
    return this.c && this.loc.numberingSystem;
  }
  get outputCalendar(): string | null {
    return this.c && this.loc.outputCalendar;
  }

  get zone(): Zone {
    return this._zone;
  }
  get zoneName(): string | null {
    return this.c && this._zone.name;
  }
  /** Minutes east of UTC. */
  get offset(): number {
    return this.o ?? NaN;
  }
  get offsetNameShort(): string | null {
    return this.c && this._zone.offsetName(this.ts, { format: "short", locale: this.locale });
  }
  get offsetNameLong(): string | null {
    return this.c && this._zone.offsetName(this.ts, { format: "long", locale: this.locale });
  }
  get isOffsetFixed(): boolean | null {
    return this.c && this._zone.isUniversal;
  }

  get year(): number {
    return this.c ? this.c.year : NaN;
  }
  get quarter(): number {
    return Math.ceil(this.month / 3);
  }
  /** January is 1. */
  get month(): number {
    return this.c ? this.c.month : NaN;
  }
  get day(): number {
    return this.c ? this.c.day : NaN;
  }
  get hour(): number {
    return this.c ? this.c.hour : NaN;
  }
  get minute(): number {
    return this.c ? this.c.minute : NaN;
  }
  get second(): number {
    return this.c ? this.c.second : NaN;
  }
  get millisecond(): number {
    return this.c ? this.c.millisecond : NaN;
  }
  /** The day of the year. */
  get ordinal(): number {
    return this.c ? ordinalOf(epochDayAt(wallMsAt(this))) : NaN;
  }

  get weekYear(): number {
    return weekDate(this).weekYear;
  }
  get weekNumber(): number {
    return weekDate(this).week;
  }
  /** Monday is 1 and Sunday is 7. */
  get weekday(): number {
    return weekdayOf(epochDayAt(wallMsAt(this)));
  }
  get localWeekYear(): number {
    return weekDate(this, true).weekYear;
  }
  get localWeekNumber(): number {
    return weekDate(this, true).week;
  }
  /** The first day of the locale's week is 1. */
  get localWeekday(): number {
    return weekDate(this, true).weekday;
  }
  get isWeekend(): boolean {
    return this.isValid && weekSettingsOf(this.loc).weekend.includes(this.weekday);
  }

  get monthShort(): string | null {
    return this.c && wholeMonthNames(this.loc, "short", "standalone")[this.month - 1];
  }
  get monthLong(): string | null {
    return this.c && wholeMonthNames(this.loc, "long", "standalone")[this.month - 1];
  }
  get weekdayShort(): string | null {
    return this.c && weekdayNames(this.loc, "short")[this.weekday - 1];
  }
  get weekdayLong(): string | null {
    return this.c && weekdayNames(this.loc, "long")[this.weekday - 1];
  }

  get isInLeapYear(): boolean {
    return isLeapYear(this.year);
  }
  get daysInMonth(): number | undefined {
    return this.c ? daysInMonth(this.year, this.month) : undefined;
  }
  get daysInYear(): number {
    return this.c ? daysInYear(this.year) : NaN;
  }
  get weeksInWeekYear(): number {
    return this.c ? weeksInWeekYear(this.weekYear) : NaN;
  }
  get weeksInLocalWeekYear(): number {
    return this.c ? weeksInWeekYear(this.localWeekYear, weekSettingsOf(this.loc)) : NaN;
  }

  valueOf(): number {
    return this.toMillis();
  }
  toMillis(): number {
    return this.c ? this.ts : NaN;
  }
  toSeconds(): number {
    return this.toMillis() / MS_PER_SECOND;
  }
  toUnixInteger(): number {
    return Math.floor(this.toSeconds());
  }
  toJSDate(): Date {
    return new Date(this.toMillis());
  }
  toBSON(): Date {
    return this.toJSDate();
  }

  toObject(options: { includeConfig?: boolean } = {}): Partial<WallFields> & LocaleOptions {
    if (!this.c || !options.includeConfig) return { ...this.c };
    const { outputCalendar, numberingSystem, locale } = this.loc;
    return { ...this.c, outputCalendar, numberingSystem, locale };
  }
}
