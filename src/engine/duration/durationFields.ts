import { readDurationUnit } from "../amounts";
import {
  amountsAs,
  amountsInMs,
  CASUAL_MATRIX,
  type ConversionMatrix,
  LONGTERM_MATRIX,
} from "../core/shiftUnits";
import { MS_PER_DAY, type UnitAmounts, type UnitName } from "../core/units";
import { readField } from "../dateTime/fieldNames";
import type { Invalid } from "../errors";
import { type Locale, localeOf } from "../locale";
import { humanDurationText, type HumanOptions, isoDurationText } from "../text/durationText";
import { type IsoClockOptions, isoClockText } from "../text/isoOutput";
import { INSPECT } from "../validity";
import { type DurationFormatOptions, formatDuration } from "./durationFormat";
import type { IfValid, OrNull } from "../validityTypes";

export type ConversionAccuracy = "casual" | "longterm";
export type DateTimeUnit = UnitName extends infer Name ? (Name extends `${infer One}s` ? One : never) : never;
export type DurationUnit = UnitName | DateTimeUnit;

export interface DurationConfig {
  values?: UnitAmounts;
  loc?: Locale;
  conversionAccuracy?: ConversionAccuracy;
  matrix?: ConversionMatrix;
  invalid?: Invalid | null;
}

const INVALID = "Invalid Duration";

/** What a `Duration` holds, and all the ways to read it. */
export abstract class DurationFields<IsValid extends boolean> {
  /** An invalid duration has none. */
  readonly values: UnitAmounts;
  readonly loc: Locale;
  readonly conversionAccuracy: ConversionAccuracy;
  readonly invalid: Invalid | null;
  readonly matrix: ConversionMatrix;
  readonly isLuxonDuration = true;

  /** Use the static methods instead. */
  constructor(config: DurationConfig) {
    const isLongterm = config.conversionAccuracy === "longterm";
    this.values = config.values as UnitAmounts;
    this.loc = config.loc ?? localeOf(null);
    this.conversionAccuracy = isLongterm ? "longterm" : "casual";
    this.invalid = config.invalid ?? null;
    this.matrix = config.matrix || (isLongterm ? LONGTERM_MATRIX : CASUAL_MATRIX);
  }

  get isValid(): IsValid {
    return (this.invalid === null) as IsValid;
  }
  get invalidReason(): IfValid<null, string, IsValid> {
    return (this.invalid?.reason ?? null) as IfValid<null, string, IsValid>;
  }
  get invalidExplanation(): string | null {
    return this.invalid?.explanation ?? null;
  }
  get locale(): OrNull<string, IsValid> {
    return (this.isValid ? this.loc.locale : null) as OrNull<string, IsValid>;
  }
  get numberingSystem(): string | null {
    return this.isValid ? this.loc.numberingSystem : null;
  }

  get years(): number {
    return this.isValid ? this.values.years || 0 : NaN;
  }
  get quarters(): number {
    return this.isValid ? this.values.quarters || 0 : NaN;
  }
  get months(): number {
    return this.isValid ? this.values.months || 0 : NaN;
  }
  get weeks(): number {
    return this.isValid ? this.values.weeks || 0 : NaN;
  }
  get days(): number {
    return this.isValid ? this.values.days || 0 : NaN;
  }
  get hours(): number {
    return this.isValid ? this.values.hours || 0 : NaN;
  }
  get minutes(): number {
    return this.isValid ? this.values.minutes || 0 : NaN;
  }
  get seconds(): number {
    return this.isValid ? this.values.seconds || 0 : NaN;
  }
  get milliseconds(): number {
    return this.isValid ? this.values.milliseconds || 0 : NaN;
  }

  /** The amount of one unit, with nothing converted. */
  get(unit: DurationUnit): number {
    return this[readDurationUnit(unit)];
  }

  /** The whole duration in one unit. */
  as(unit: DurationUnit): number {
    return this.invalid ? NaN : amountsAs(this.values, readDurationUnit(unit), this.matrix);
  }

  toMillis(): number {
    return this.invalid ? NaN : amountsInMs(this.values, this.matrix);
  }

  valueOf(): number {
    return this.toMillis();
  }

  toObject(): UnitAmounts {
    return { ...this.values };
  }

  /** By the tokens `y M w d h m s S`: `hh:mm` gives `36:30`. */
  toFormat(format: string, options: DurationFormatOptions = {}): string {
    return this.invalid ? INVALID : formatDuration(this.values, this.matrix, this.loc, format, options);
  }

  /** `1 day, 5 hours` */
  toHuman({ useGrouping = false, ...options }: HumanOptions = {}): string {
    return this.invalid ? INVALID : humanDurationText(this.values, this.loc, { useGrouping, ...options });
  }

  /** `P1DT5H` */
  toISO(): OrNull<string, IsValid> {
    return (this.invalid ? null : isoDurationText(this.values)) as OrNull<string, IsValid>;
  }

  /** As a time of day, `11:00:00.000`. Null unless it is at least zero and less than 24 hours. */
  toISOTime(options: IsoClockOptions & { precision?: DurationUnit } = {}): string | null {
    const ms = this.toMillis();
    if (!(ms >= 0 && ms < MS_PER_DAY)) return null;
    return isoClockText(ms, options ?? {}, readField(options?.precision ?? "millisecond"));
  }

  toJSON(): OrNull<string, IsValid> {
    return this.toISO();
  }

  toString(): OrNull<string, IsValid> {
    return this.toISO();
  }

  [INSPECT](): string {
    const content = this.invalid
      ? `Invalid, reason: ${this.invalid.reason}`
      : `values: ${JSON.stringify(this.values)}`;
    return `Duration { ${content} }`;
  }
}
