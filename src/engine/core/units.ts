export const MS_PER_SECOND = 1_000;
export const MS_PER_MINUTE = 60_000;
export const MS_PER_HOUR = 3_600_000;
export const MS_PER_DAY = 86_400_000;

/** The range of a JavaScript date: 100 million days on either side of 1970. */
export const MAX_EPOCH_MS = 8.64e15;

export type UnitName =
  "years" | "quarters" | "months" | "weeks" | "days" | "hours" | "minutes" | "seconds" | "milliseconds";

/** What is added to a date: calendar months, then calendar days, then elapsed time. All are whole. */
export interface Span {
  readonly months: number;
  readonly days: number;
  readonly ms: number;
}

/** A unit is a span with a name. Exactly one of its three sizes is not zero. */
export interface Unit extends Span {
  readonly name: UnitName;
}

export const UNIT: Readonly<Record<UnitName, Unit>> = {
  years: { name: "years", months: 12, days: 0, ms: 0 },
  quarters: { name: "quarters", months: 3, days: 0, ms: 0 },
  months: { name: "months", months: 1, days: 0, ms: 0 },
  weeks: { name: "weeks", months: 0, days: 7, ms: 0 },
  days: { name: "days", months: 0, days: 1, ms: 0 },
  hours: { name: "hours", months: 0, days: 0, ms: MS_PER_HOUR },
  minutes: { name: "minutes", months: 0, days: 0, ms: MS_PER_MINUTE },
  seconds: { name: "seconds", months: 0, days: 0, ms: MS_PER_SECOND },
  milliseconds: { name: "milliseconds", months: 0, days: 0, ms: 1 },
};

/** Largest first. */
export const UNITS: readonly Unit[] = Object.values(UNIT);

/** An unanchored pile of units, such as 1 month and 1.5 hours. */
export type UnitAmounts = Partial<Record<UnitName, number>>;

export function scaleSpan(span: Span, factor: number): Span {
  // Adding zero turns a negative zero into a plain one.
  return { months: span.months * factor + 0, days: span.days * factor + 0, ms: span.ms * factor + 0 };
}
