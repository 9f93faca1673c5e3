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
import type { IfValid, OrNaN, OrNull } from "../validityTypes";
import type {
  DayNumbers,
  HourNumbers,
  MinuteNumbers,
  MonthNumbers,
  PossibleDaysInMonth,
  PossibleDaysInYear,
  PossibleWeeksInYear,
  QuarterNumbers,
  SecondNumbers,
  WeekdayNumbers,
  WeekNumbers,
} from "./fieldRanges";

export interface DateTimeConfig {
  ts?: number;
  zone?: Zone;
  loc?: Locale;
  invalid?: Invalid | null;
}

export type ToObjectOutput<
  IncludeConfig extends boolean | undefined = undefined,
  IsValid extends boolean = boolean,
> = IfValid<WallFields, Partial<WallFields>, IsValid> &
  (true extends IncludeConfig ? LocaleOptions : unknown);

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
export abstract class DateTimeFields<IsValid extends boolean = boolean> {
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

  /** A field, by its getter's name. */
  get(unit: keyof this): number {
    return this[unit] as number;
  }

  get isValid(): IsValid {
    return (this.invalid === null) as IsValid;
  }
  get invalidReason(): IfValid<null, string, IsValid> {
    return (this.invalid && this.invalid.reason) as IfValid<null, string, IsValid>;
  }
  get invalidExplanation(): string | null {
    return this.invalid && this.invalid.explanation;
  }

  get locale(): OrNull<string, IsValid> {
    return (this.c && this.loc.locale) as OrNull<string, IsValid>;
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
  get zoneName(): OrNull<string, IsValid> {
    return (this.c && this._zone.name) as OrNull<string, IsValid>;
  }
  /** Minutes east of UTC. */
  get offset(): number {
    return this.o ?? NaN;
  }
  get offsetNameShort(): OrNull<string, IsValid> {
    return (this.c && this._zone.offsetName(this.ts, { format: "short", locale: this.locale })) as OrNull<
      string,
      IsValid
    >;
  }
  get offsetNameLong(): OrNull<string, IsValid> {
    return (this.c && this._zone.offsetName(this.ts, { format: "long", locale: this.locale })) as OrNull<
      string,
      IsValid
    >;
  }
  get isOffsetFixed(): OrNull<boolean, IsValid> {
    return (this.c && this._zone.isUniversal) as OrNull<boolean, IsValid>;
  }

  get year(): number {
    return this.c ? this.c.year : NaN;
  }
  get quarter(): OrNaN<QuarterNumbers, IsValid> {
    return Math.ceil(this.month / 3) as OrNaN<QuarterNumbers, IsValid>;
  }
  /** January is 1. */
  get month(): OrNaN<MonthNumbers, IsValid> {
    return (this.c ? this.c.month : NaN) as OrNaN<MonthNumbers, IsValid>;
  }
  get day(): OrNaN<DayNumbers, IsValid> {
    return (this.c ? this.c.day : NaN) as OrNaN<DayNumbers, IsValid>;
  }
  get hour(): OrNaN<HourNumbers, IsValid> {
    return (this.c ? this.c.hour : NaN) as OrNaN<HourNumbers, IsValid>;
  }
  get minute(): OrNaN<MinuteNumbers, IsValid> {
    return (this.c ? this.c.minute : NaN) as OrNaN<MinuteNumbers, IsValid>;
  }
  get second(): OrNaN<SecondNumbers, IsValid> {
    return (this.c ? this.c.second : NaN) as OrNaN<SecondNumbers, IsValid>;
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
  get weekNumber(): OrNaN<WeekNumbers, IsValid> {
    return weekDate(this).week as OrNaN<WeekNumbers, IsValid>;
  }
  /** Monday is 1 and Sunday is 7. */
  get weekday(): OrNaN<WeekdayNumbers, IsValid> {
    return weekdayOf(epochDayAt(wallMsAt(this))) as OrNaN<WeekdayNumbers, IsValid>;
  }
  get localWeekYear(): number {
    return weekDate(this, true).weekYear;
  }
  get localWeekNumber(): number {
    return weekDate(this, true).week;
  }
  /** The first day of the locale's week is 1. */
  get localWeekday(): OrNaN<WeekdayNumbers, IsValid> {
    return weekDate(this, true).weekday as OrNaN<WeekdayNumbers, IsValid>;
  }
  get isWeekend(): boolean {
    return this.isValid && weekSettingsOf(this.loc).weekend.includes(this.weekday);
  }

  get monthShort(): OrNull<string, IsValid> {
    return (this.c && wholeMonthNames(this.loc, "short", "standalone")[this.month - 1]) as OrNull<
      string,
      IsValid
    >;
  }
  get monthLong(): OrNull<string, IsValid> {
    return (this.c && wholeMonthNames(this.loc, "long", "standalone")[this.month - 1]) as OrNull<
      string,
      IsValid
    >;
  }
  get weekdayShort(): OrNull<string, IsValid> {
    return (this.c && weekdayNames(this.loc, "short")[this.weekday - 1]) as OrNull<string, IsValid>;
  }
  get weekdayLong(): OrNull<string, IsValid> {
    return (this.c && weekdayNames(this.loc, "long")[this.weekday - 1]) as OrNull<string, IsValid>;
  }

  get isInLeapYear(): boolean {
    return isLeapYear(this.year);
  }
  get daysInMonth(): IfValid<PossibleDaysInMonth, undefined, IsValid> {
    return (this.c ? daysInMonth(this.year, this.month) : undefined) as IfValid<
      PossibleDaysInMonth,
      undefined,
      IsValid
    >;
  }
  get daysInYear(): OrNaN<PossibleDaysInYear, IsValid> {
    return (this.c ? daysInYear(this.year) : NaN) as OrNaN<PossibleDaysInYear, IsValid>;
  }
  get weeksInWeekYear(): OrNaN<PossibleWeeksInYear, IsValid> {
    return (this.c ? weeksInWeekYear(this.weekYear) : NaN) as OrNaN<PossibleWeeksInYear, IsValid>;
  }
  get weeksInLocalWeekYear(): OrNaN<PossibleWeeksInYear, IsValid> {
    return (this.c ? weeksInWeekYear(this.localWeekYear, weekSettingsOf(this.loc)) : NaN) as OrNaN<
      PossibleWeeksInYear,
      IsValid
    >;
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

  toObject(options: { includeConfig?: boolean } = {}): ToObjectOutput<boolean, IsValid> {
    if (!this.c || !options.includeConfig) return { ...this.c } as ToObjectOutput<boolean, IsValid>;
    const { outputCalendar, numberingSystem, locale } = this.loc;
    return { ...this.c, outputCalendar, numberingSystem, locale } as ToObjectOutput<boolean, IsValid>;
  }
}
