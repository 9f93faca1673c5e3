import { readAmount, readAmounts, readDurationUnit } from "../amounts";
import {
  type ConversionMatrix,
  normalizeAmounts,
  shiftUnits,
  UNIT_NAMES,
  withoutZeros,
} from "../core/shiftUnits";
import type { UnitAmounts, UnitName } from "../core/units";
import { type Invalid, InvalidArgumentError, InvalidDurationError, quote } from "../errors";
import { changeLocale, isSameLocale, localeOf, type LocaleOptions } from "../locale";
import { adoptInheritedMembers } from "../ownMembers";
import { hasOverlongFraction } from "../parse/technicalFormats";
import { scanIsoTime } from "../text/scanIso";
import { scanIsoDuration } from "../text/scanIsoDuration";
import { admitInvalid, unparsable } from "../validity";
import { type ConversionAccuracy, DurationFields, type DurationUnit } from "./durationFields";
import type { DefaultValidity, Either } from "../validityTypes";

export interface DurationOptions extends LocaleOptions {
  conversionAccuracy?: ConversionAccuracy;
  /** Your own lengths of the units, in place of those of `conversionAccuracy`. */
  matrix?: ConversionMatrix;
}

export type DurationLikeObject = Partial<Record<DurationUnit, number>>;

/** A number is milliseconds. */
export type DurationLike = Duration | DurationLikeObject | number;

const OVERLONG_AMOUNT = /\d{21}/;

export type DurationMaybeValid = Either<Duration<true>, Duration<false>>;

const withValues = <IsValid extends boolean>(
  { loc, conversionAccuracy, matrix }: Duration<IsValid>,
  values: UnitAmounts,
): Duration<IsValid> => new Duration({ values, loc, conversionAccuracy, matrix });

/** An amount of time in any mix of units, tied to no date. It never changes. */
export class Duration<IsValid extends boolean = DefaultValidity> extends DurationFields<IsValid> {
  static fromMillis(count: number, options?: DurationOptions): Duration<true> {
    return Duration.fromObject({ milliseconds: count }, options);
  }

  /** `conversionAccuracy` may stand in either argument. */
  static fromObject(
    amounts: DurationLikeObject & { conversionAccuracy?: ConversionAccuracy },
    options: DurationOptions = {},
  ): Duration<true> {
    if (typeof amounts !== "object" || amounts === null) {
      throw new InvalidArgumentError(
        `A duration is made from an object such as { days: 2 }, not ${quote(amounts)}.`,
      );
    }
    if ("conversionAccuracy" in amounts) {
      const { conversionAccuracy, ...units } = amounts;
      return Duration.fromObject(units, { conversionAccuracy, ...options });
    }
    const { conversionAccuracy, matrix } = options;
    const values = readAmounts(amounts, readDurationUnit);
    return new Duration({ values, loc: localeOf(options), conversionAccuracy, matrix });
  }

  static fromDurationLike(
    duration: Duration<true> | (DurationLikeObject & { isValid?: never }) | number,
  ): Duration<true>;
  static fromDurationLike(duration: DurationLike): Duration;
  static fromDurationLike(duration: DurationLike): Duration {
    if (typeof duration === "number") return Duration.fromMillis(duration);
    return Duration.isDuration(duration) ? duration : Duration.fromObject(duration);
  }

  static fromISO(text: string, options?: DurationOptions): DurationMaybeValid {
    const amounts = !OVERLONG_AMOUNT.test(text) && scanIsoDuration(String(text));
    return amounts
      ? Duration.fromObject(amounts, options)
      : Duration.invalid(unparsable(text, "an ISO 8601 duration, such as P1DT2H30M"));
  }

  /** The time since midnight: `11:22:33`. */
  static fromISOTime(text: string, options?: DurationOptions): DurationMaybeValid {
    const scan = scanIsoTime(String(text).replace(/^T/, ""));
    if (!scan || hasOverlongFraction(String(text)) || scan.zoneName || !Number.isNaN(scan.offsetMs)) {
      return Duration.invalid(unparsable(text, "an ISO 8601 time with no offset, such as 11:22:33"));
    }
    const milliseconds = scan.precision === "fraction" ? scan.millisecond : undefined;
    return Duration.fromObject(
      { hours: scan.hour, minutes: scan.minute, seconds: scan.second, milliseconds },
      options,
    );
  }

  static invalid(reason: string | Invalid, explanation: string | null = null): Duration<false> {
    return new Duration({ invalid: admitInvalid(reason, explanation, InvalidDurationError) });
  }

  /** The plural, in small letters. */
  static normalizeUnit(unit: string): UnitName {
    return readDurationUnit(unit);
  }

  static isDuration(value: unknown): value is DurationMaybeValid {
    return (value as Duration | null)?.isLuxonDuration || false;
  }

  /** Unit by unit, with nothing converted. */
  plus(duration: DurationLike): Duration<IsValid> {
    if (this.invalid) return this;
    const other = Duration.fromDurationLike(duration);
    if (other.invalid) throw new TypeError(`An invalid duration cannot be added (${other.invalidReason}).`);
    const names = UNIT_NAMES.filter((name) => name in this.values || name in other.values);
    return withValues(this, Object.fromEntries(names.map((name) => [name, this[name] + other[name]])));
  }

  minus(duration: DurationLike): Duration<IsValid> {
    return this.invalid ? this : this.plus(Duration.fromDurationLike(duration).negate());
  }

  negate(): Duration<IsValid> {
    return this.mapUnits((amount) => 0 - amount);
  }

  mapUnits(change: (amount: number, unit: UnitName) => number): Duration<IsValid> {
    if (this.invalid) return this;
    const values: UnitAmounts = {};
    for (const [name, amount] of Object.entries(this.values) as [UnitName, number][]) {
      values[name] = readAmount(change(amount, name));
    }
    return withValues(this, values);
  }

  set(amounts: DurationLikeObject): Duration<IsValid> {
    return this.invalid
      ? this
      : withValues(this, { ...this.values, ...readAmounts(amounts, readDurationUnit) });
  }

  reconfigure({
    locale,
    numberingSystem,
    conversionAccuracy,
    matrix,
  }: DurationOptions = {}): Duration<IsValid> {
    const keepsAccuracy = !conversionAccuracy || conversionAccuracy === this.conversionAccuracy;
    return new Duration({
      values: this.values,
      loc: changeLocale(this.loc, { locale, numberingSystem }),
      conversionAccuracy: conversionAccuracy || this.conversionAccuracy,
      matrix: matrix || (keepsAccuracy ? this.matrix : undefined),
      invalid: this.invalid,
    });
  }

  /** The same units, with one sign and each carried into the next: 90 minutes beside hours become 1 and 30. */
  normalize(): Duration<IsValid> {
    return this.invalid ? this : withValues(this, normalizeAmounts(this.values, this.matrix));
  }

  /** In the largest units that fit, leaving out those that are zero. */
  rescale(): Duration<IsValid> {
    return this.normalize().shiftToAll().removeZeros();
  }

  shiftTo(...units: DurationUnit[]): Duration<IsValid> {
    if (this.invalid || units.length === 0) return this;
    return withValues(this, shiftUnits(this.values, units.map(readDurationUnit), this.matrix));
  }

  /** In every unit but quarters. */
  shiftToAll(): Duration<IsValid> {
    return this.shiftTo(...UNIT_NAMES.filter((name) => name !== "quarters"));
  }

  removeZeros(): Duration<IsValid> {
    return this.invalid ? this : withValues(this, withoutZeros(this.values));
  }

  /** True for the same amount of each unit, in the same locale. An hour does not equal 60 minutes. */
  equals(other: Duration): boolean {
    if (this.invalid || !other.isValid || !isSameLocale(this.loc, other.loc)) return false;
    return UNIT_NAMES.every((name) => this[name] === other[name]);
  }
}

adoptInheritedMembers(Duration);
