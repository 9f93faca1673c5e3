import type { DateTime } from "../dateTime/dateTime";
import type { DurationUnits } from "../dateTime/dateTimeMath";
import type { ToISOTimeOptions, WeekOptions } from "../dateTime/options";
import { shownZone } from "../dateTime/writers";
import { readDurationUnit } from "../amounts";
import { UNIT } from "../core/units";
import { Duration, type DurationMaybeValid, type DurationOptions } from "../duration/duration";
import type { DurationUnit } from "../duration/durationFields";
import type { Invalid } from "../errors";
import { changeLocale, type LocaleOptions } from "../locale";
import { compileLocaleFormat } from "../text/localeText";
import { PRESETS } from "../text/presets";
import { INSPECT } from "../validity";
import type { IfValid, OrNull } from "../validityTypes";

const INVALID = "Invalid Interval";

function joinEnds(
  { s, e, invalid }: IntervalFields,
  separator: string,
  write: (end: DateTime) => string | null,
): string {
  return invalid ? INVALID : `${write(s)}${separator}${write(e)}`;
}

/** What an `Interval` holds, its measures and its text. */
export abstract class IntervalFields<IsValid extends boolean = boolean> {
  /** The start. An invalid interval has none. */
  readonly s: DateTime<true>;
  /** The end. An invalid interval has none. */
  readonly e: DateTime<true>;
  readonly invalid: Invalid | null;
  readonly isLuxonInterval: true;

  /** Use the static methods instead. */
  constructor(config: { start?: DateTime; end?: DateTime; invalid?: Invalid }) {
    this.s = config.start as DateTime<true>;
    this.e = config.end as DateTime<true>;
    this.invalid = config.invalid ?? null;
    this.isLuxonInterval = true;
  }

  get start(): OrNull<DateTime<true>, IsValid> {
    return (this.invalid ? null : this.s) as OrNull<DateTime<true>, IsValid>;
  }
  /** The first instant that is not in the interval. */
  get end(): OrNull<DateTime<true>, IsValid> {
    return (this.invalid ? null : this.e) as OrNull<DateTime<true>, IsValid>;
  }
  /** The last millisecond that is in the interval. */
  get lastDateTime(): OrNull<DateTime<true>, IsValid> {
    return (this.end && this.e.minus(1)) as OrNull<DateTime<true>, IsValid>;
  }
  get isValid(): IsValid {
    return !this.invalid as IsValid;
  }
  get invalidReason(): IfValid<null, string, IsValid> {
    return (this.invalid ? this.invalid.reason : null) as IfValid<null, string, IsValid>;
  }
  get invalidExplanation(): string | null {
    return this.invalid ? this.invalid.explanation : null;
  }

  length(unit: DurationUnit = "milliseconds"): number {
    return this.invalid ? NaN : this.toDuration(unit).get(unit);
  }

  /** How many years, days or other units it touches, even in part. */
  count(unit: DurationUnit = "milliseconds", options?: WeekOptions): number {
    if (this.invalid) return NaN;
    const first = this.s.startOf(unit, options);
    const last = (options?.useLocaleWeeks ? this.e.reconfigure({ locale: first.locale }) : this.e).startOf(
      unit,
      options,
    );
    const between = last.diff(first, unit).get(unit);
    // A day that starts late, after a skipped midnight, is still a whole day.
    const isWhole = UNIT[readDurationUnit(unit)].ms === 0 && first.zone.equals(last.zone);
    return (isWhole ? Math.round(between) : Math.floor(between)) + (last < this.e ? 1 : 0);
  }

  toDuration(units?: DurationUnits, options?: DurationOptions): DurationMaybeValid {
    return this.invalid ? Duration.invalid(this.invalid) : this.e.diff(this.s, units, options);
  }

  /** True if all of it lies in one year, day or other unit. */
  hasSame(unit: DurationUnit): boolean {
    return this.isValid && (this.isEmpty() || this.e.minus(1).hasSame(this.s, unit));
  }

  isEmpty(): boolean {
    return this.s.valueOf() === this.e.valueOf();
  }
  isAfter(date: DateTime): boolean {
    return this.isValid && this.s > date;
  }
  isBefore(date: DateTime): boolean {
    return this.isValid && this.e <= date;
  }
  contains(date: DateTime): boolean {
    return this.isValid && this.s <= date && this.e > date;
  }
  overlaps(other: IntervalFields): boolean {
    return this.e > other.s && this.s < other.e;
  }
  /** True if this one ends where `other` starts. */
  abutsStart(other: IntervalFields): boolean {
    return this.isValid && +this.e === +other.s;
  }
  /** True if this one starts where `other` ends. */
  abutsEnd(other: IntervalFields): boolean {
    return this.isValid && +other.e === +this.s;
  }
  engulfs(other: IntervalFields): boolean {
    return this.isValid && this.s <= other.s && this.e >= other.e;
  }
  equals(other: IntervalFields): boolean {
    if (this.invalid || !other.isValid) return false;
    return this.s.equals(other.s) && this.e.equals(other.e);
  }

  toString(): string {
    return this.invalid ? INVALID : `[${this.s.toISO()} – ${this.e.toISO()})`;
  }

  /** As the locale words a range, in the start's zone: `Nov 7 – 8, 2022`. */
  toLocaleString(format: Intl.DateTimeFormatOptions = PRESETS.DATE_SHORT, options?: LocaleOptions): string {
    if (this.invalid) return INVALID;
    const { ts, loc, zone } = this.s;
    return compileLocaleFormat(format ?? {}, changeLocale(loc, options)).writeRange(
      ts,
      this.e.ts,
      shownZone(zone, format),
    );
  }

  toISO(options?: ToISOTimeOptions): string {
    return joinEnds(this, "/", (end) => end.toISO(options));
  }
  toISODate(): string {
    return joinEnds(this, "/", (end) => end.toISODate());
  }
  toISOTime(options?: ToISOTimeOptions): string {
    return joinEnds(this, "/", (end) => end.toISOTime(options));
  }
  toFormat(format: string, { separator = " – " }: { separator?: string } = {}): string {
    return joinEnds(this, separator, (end) => end.toFormat(format));
  }

  [INSPECT](): string {
    if (this.invalid) return `Interval { Invalid, reason: ${this.invalid.reason} }`;
    return `Interval { start: ${this.s.toISO()}, end: ${this.e.toISO()} }`;
  }
}
