import { MS_PER_DAY, scaleSpan, type Span, type UnitAmounts, UNITS } from "../../engine/core/units";
import { Problem } from "../problem";

/** A duration argument once it is read. */
export interface CellDuration {
  /** As written. */
  readonly amounts: UnitAmounts;
  /** What adding it to a date does. */
  readonly span: Span;
  readonly negatedSpan: Span;
  /** It holds a fraction of a month, which counts as that fraction of 30 days. */
  readonly assumesMonthLength: boolean;
}

const DAYS_PER_CASUAL_MONTH = 30;

/** Cuts off the fraction, but not the noise that makes 0.1 × 30 more or less than 3. */
export function wholePart(amount: number): number {
  const nearest = Math.round(amount);
  return Math.abs(amount - nearest) < 1e-9 ? nearest : Math.trunc(amount);
}

/** A fraction runs down into the next kind of unit: 1.5 years are 18 months, and 1.5 days a day and 12 hours. */
export function durationOf(amounts: UnitAmounts): CellDuration {
  const total = (size: keyof Span): number =>
    UNITS.reduce((sum, unit) => sum + (amounts[unit.name] ?? 0) * unit[size], 0);
  const months = wholePart(total("months"));
  const daysOfMonthFraction = (total("months") - months) * DAYS_PER_CASUAL_MONTH;
  const exactDays = total("days") + daysOfMonthFraction;
  const days = wholePart(exactDays);
  const exactMs = total("ms") + (exactDays - days) * MS_PER_DAY;
  if (![months, days, exactMs].every((size) => Math.abs(size) <= Number.MAX_SAFE_INTEGER)) {
    throw new Problem("out-of-range", "The duration is out of range: it is far longer than 270,000 years.");
  }
  const span = scaleSpan({ months, days, ms: Math.sign(exactMs) * Math.round(Math.abs(exactMs)) }, 1);
  return {
    amounts,
    span,
    negatedSpan: scaleSpan(span, -1),
    assumesMonthLength: Math.abs(daysOfMonthFraction) > 1e-6,
  };
}

export const ZERO_DURATION = durationOf({});
