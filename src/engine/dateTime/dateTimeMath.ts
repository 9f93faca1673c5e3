import { readAmounts, readDurationUnit } from "../amounts";
import { localeCache } from "../caches";
import { ISO_PERIODS, type PeriodRules, startOfNextUnit, startOfUnit } from "../core/boundaries";
import { addCalendarPart, addSpan } from "../core/plus";
import { scaleSpan, type Span, UNIT } from "../core/units";
import { candidatesAtWallTime } from "../core/wallTime";
import { UTC_RULES } from "../core/zones";
import { Duration, type DurationLike, type DurationOptions } from "../duration/duration";
import type { DurationUnit } from "../duration/durationFields";
import { Invalid, InvalidDateTimeError } from "../errors";
import { changeLocale, isSameLocale, type Locale, localeOf, type LocaleOptions } from "../locale";
import { weekSettingsOf } from "../text/textLocale";
import { admitInvalid } from "../validity";
import { FixedOffsetZone } from "../zones/fixedOffsetZone";
import { defaultZone, normalizeZone, unsupportedZone, type ZoneLike } from "../zones/normalizeZone";
import { rulesOf } from "../zones/rulesOf";
import type { Zone } from "../zones/zone";
import type { DateTimeMaybeValid } from "./dateTime";
import { type DateTimeConfig, offsetMsOf, wallMsAt, wholeMsOf } from "./dateTimeFields";
import { DateTimeText } from "./dateTimeText";
import { type DateObjectUnits, readField } from "./fieldNames";
import { changeFields, instantAt, OUT_OF_REACH, readDisambiguation, rejected } from "./instants";
import type { DisambiguationOptions, WeekOptions, ZoneOptions } from "./options";
import { amountsBetween, readUnits, spanOf } from "./spans";
import { takeWeekRules } from "./wallFields";

export type DurationUnits = DurationUnit | readonly DurationUnit[];

const durationLocales = localeCache(({ locale, numberingSystem }: Locale) =>
  localeOf({ locale, numberingSystem }),
);

function another<Date extends DateTimeMath>(date: Date, config: DateTimeConfig): Date {
  return new (date.constructor as new (config: DateTimeConfig) => Date)(config);
}

function refused<Date extends DateTimeMath>(date: Date, cause: Invalid): Date {
  return another(date, { invalid: admitInvalid(cause, null, InvalidDateTimeError) });
}

function moved<Date extends DateTimeMath>(date: Date, to: number | Invalid, zone: Zone = date._zone): Date {
  if (to instanceof Invalid) return to === OUT_OF_REACH ? moved(date, NaN, zone) : refused(date, to);
  return another(date, { ts: to, zone, loc: date.loc, invalid: date.invalid });
}

function added<Date extends DateTimeMath>(date: Date, span: Span, options?: DisambiguationOptions): Date {
  const zone = rulesOf(date._zone);
  if (!options) return moved(date, addSpan(zone, wholeMsOf(date), span));
  const disambiguation = readDisambiguation(options);
  const epochMs = addSpan(zone, wholeMsOf(date), span, { disambiguation, keepsMonthEnd: false });
  const isRejected = disambiguation === "reject" && Number.isNaN(epochMs);
  return moved(date, isRejected ? rejected(zone, addCalendarPart(wallMsAt(date), span, false)) : epochMs);
}

function inZone<Date extends DateTimeMath>(date: Date, zone: Zone, options: ZoneOptions = {}): Date {
  const keepsClock = options.keepLocalTime || options.keepCalendarTime;
  if (zone.equals(date._zone)) return date;
  if (!zone.isValid) return refused(date, unsupportedZone(zone));
  if (!keepsClock || date.invalid) return moved(date, date.ts, zone);
  return moved(date, instantAt(rulesOf(zone), wallMsAt(date), options, offsetMsOf(date)), zone);
}

function periodsOf(locale: Locale, { useLocaleWeeks }: WeekOptions = {}): PeriodRules {
  return useLocaleWeeks ? { ...ISO_PERIODS, firstWeekday: weekSettingsOf(locale).firstDay } : ISO_PERIODS;
}

/** The ways to get one `DateTime` from another, and to compare two. An invalid one stays invalid. */
export abstract class DateTimeMath<IsValid extends boolean = boolean> extends DateTimeText<IsValid> {
  /** The same instant in another zone, or with `keepLocalTime` the same clock reading. */
  setZone(zone?: ZoneLike, options?: ZoneOptions): DateTimeMaybeValid {
    return inZone<DateTimeMath>(this, normalizeZone(zone), options) as DateTimeMaybeValid;
  }

  toUTC(offsetMinutes = 0, options?: ZoneOptions): this {
    return inZone(this, FixedOffsetZone.instance(offsetMinutes), options);
  }

  /** In the default zone. */
  toLocal(): this {
    return inZone(this, defaultZone());
  }

  reconfigure({ locale, numberingSystem, outputCalendar, weekSettings }: LocaleOptions = {}): this {
    const loc = changeLocale(this.loc, { locale, numberingSystem, outputCalendar, weekSettings });
    return another(this, { ts: this.ts, zone: this._zone, loc, invalid: this.invalid });
  }

  setLocale(locale: string): this {
    return this.reconfigure({ locale });
  }

  /** A new month or year clamps the day, unless the day is given too. */
  set(values: DateObjectUnits, options?: DisambiguationOptions): this {
    if (this.invalid) return this;
    const fields = readAmounts(values, readField);
    const wallMs = changeFields(wallMsAt(this), fields, takeWeekRules(fields, this.loc));
    return moved(this, instantAt(rulesOf(this._zone), wallMs, options, offsetMsOf(this)));
  }

  /** Days and larger units move on the calendar. Hours and smaller ones are elapsed time. */
  plus(duration: DurationLike, options?: DisambiguationOptions): this {
    return this.invalid ? this : added(this, spanOf(duration), options);
  }

  minus(duration: DurationLike, options?: DisambiguationOptions): this {
    return this.invalid ? this : added(this, scaleSpan(spanOf(duration), -1), options);
  }

  startOf(unit: DurationUnit, options?: WeekOptions): this {
    if (this.invalid) return this;
    const periods = periodsOf(this.loc, options);
    return moved(
      this,
      startOfUnit(rulesOf(this._zone), wholeMsOf(this), UNIT[readDurationUnit(unit)], periods),
    );
  }

  /** The unit's last millisecond. */
  endOf(unit: DurationUnit, options?: WeekOptions): this {
    if (this.invalid) return this;
    const periods = periodsOf(this.loc, options);
    return moved(
      this,
      startOfNextUnit(rulesOf(this._zone), wholeMsOf(this), UNIT[readDurationUnit(String(unit))], periods) -
        1,
    );
  }

  /** True if the offset is ahead of what it is on 1 January or in May. */
  get isInDST(): boolean {
    if (this.isOffsetFixed !== false) return false;
    return this.offset > this.set({ month: 1, day: 1 }).offset || this.offset > this.set({ month: 5 }).offset;
  }

  /** Both passes of a repeated clock reading, the earlier first. Otherwise only this. */
  getPossibleOffsets(): this[] {
    if (this.isOffsetFixed !== false) return [this];
    const { kind, earlierMs, laterMs } = candidatesAtWallTime(rulesOf(this._zone), wallMsAt(this));
    return kind === "fold" ? [moved(this, earlierMs), moved(this, laterMs)] : [this];
  }

  /** What takes `start` to this date, counted on the calendar of `start`'s zone. */
  diff(start: DateTimeMath, units?: DurationUnits, options?: DurationOptions): Duration<IsValid>;
  diff(start: DateTimeMath, options: DurationOptions): Duration<IsValid>;
  diff(
    start: DateTimeMath,
    units: DurationUnits | DurationOptions = "milliseconds",
    options?: DurationOptions,
  ): Duration<boolean> {
    if (this.invalid || !start.isValid) {
      return Duration.invalid("created by diffing an invalid DateTime", "Check isValid on both dates first.");
    }
    if (typeof units === "object" && units !== null && !Array.isArray(units)) {
      return this.diff(start, undefined, units as DurationOptions);
    }
    const values = amountsBetween(
      rulesOf(start.zone),
      start.ts,
      this.ts,
      offsetMsOf(this),
      readUnits(units as DurationUnits),
    );
    if (!options) return new Duration({ values, loc: durationLocales.get(this.loc) });
    return Duration.fromObject(values, {
      locale: this.locale,
      numberingSystem: this.numberingSystem,
      ...options,
    });
  }

  /** True if the two clock readings fall in the same year, month, day or other unit. */
  hasSame(other: DateTimeMath, unit: DurationUnit, options?: WeekOptions): boolean {
    if (this.invalid) return false;
    const otherMs = other.valueOf();
    const period = UNIT[readDurationUnit(unit)];
    if (period.ms === 0 && other.isValid) {
      // Where the clocks go back across midnight, a day comes in two stretches. Only the readings show that.
      const periods = periodsOf(this.loc, options);
      const startOf = (date: DateTimeMath): number => startOfUnit(UTC_RULES, wallMsAt(date), period, periods);
      return startOf(this) === startOf(other);
    }
    const there = this.setZone(other.zone, { keepLocalTime: true });
    return +there.startOf(unit, options) <= otherMs && otherMs <= +there.endOf(unit, options);
  }

  /** True for the same instant in the same zone and locale. To compare only instants, use `toMillis`. */
  equals(other: DateTimeMath): boolean {
    return (
      this.isValid &&
      other.isValid &&
      this.ts === other.valueOf() &&
      this._zone.equals(other.zone) &&
      isSameLocale(this.loc, other.loc)
    );
  }
}
