import { amountsInMs, type ConversionMatrix, shiftUnits, UNIT_NAMES } from "../core/shiftUnits";
import type { UnitAmounts, UnitName } from "../core/units";
import { numberFormat } from "../text/intl";
import { type FormatToken, splitPattern } from "../text/pattern";
import type { TextLocale } from "../text/textLocale";

export interface DurationFormatOptions extends Intl.NumberFormatOptions {
  /** False keeps the smallest unit's fraction. */
  floor?: boolean;
  /** An older spelling of `floor`. */
  round?: boolean;
  /** Which units show a sign: the negative ones, all, or the largest if it is negative. */
  signMode?: "negative" | "all" | "negativeLargestOnly";
}

const UNIT_OF_LETTER: Partial<Record<string, UnitName>> = {
  y: "years",
  M: "months",
  w: "weeks",
  d: "days",
  h: "hours",
  m: "minutes",
  s: "seconds",
  S: "milliseconds",
};

const unitOf = ({ literal, val }: FormatToken): UnitName | undefined =>
  literal ? undefined : UNIT_OF_LETTER[val[0]];

/** Spreads `amounts` over the units that `pattern` names. A token's length is its least number of digits. */
export function formatDuration(
  amounts: UnitAmounts,
  matrix: ConversionMatrix,
  locale: TextLocale,
  pattern: string,
  { floor, round, signMode, ...numberOptions }: DurationFormatOptions,
): string {
  const tokens = splitPattern(pattern);
  const units = UNIT_NAMES.filter((name) => tokens.some((token) => unitOf(token) === name));
  const shifted = units.length > 0 ? shiftUnits(amounts, units, matrix) : amounts;
  const isNegative = amountsInMs(shifted, matrix) < 0;
  const pieces = tokens.map((token) => {
    const unit = unitOf(token);
    if (!unit) return token.val;
    const hidesSign = signMode === "negativeLargestOnly" && unit !== units[0];
    const amount = (shifted[unit] || 0) * (hidesSign && isNegative ? -1 : 1);
    const format = numberFormat(locale.intl, {
      useGrouping: false,
      ...numberOptions,
      minimumIntegerDigits: token.val.length,
      signDisplay: hidesSign ? "never" : signMode === "all" ? "always" : "auto",
    });
    return format.format(floor === false || round === false ? amount : Math.floor(amount));
  });
  return pieces.join("");
}
