// Converts between units where there is no date to count from, so a month has an agreed length.
import { DAYS_PER_CYCLE } from "./civil";
import { UNIT, type UnitAmounts, type UnitName } from "./units";

/** `matrix[larger][smaller]` is how many of the smaller unit make one of the larger. */
export type ConversionMatrix = Readonly<Record<string, Readonly<Record<string, number>>>>;

/** Largest first. */
export const UNIT_NAMES = Object.keys(UNIT) as readonly UnitName[];

function timeUnitsIn(days: number): Record<string, number> {
  const hours = days * 24;
  return { hours, minutes: hours * 60, seconds: hours * 60 * 60, milliseconds: hours * 60 * 60 * 1000 };
}

function matrixOf(
  [yearDays, quarterDays, monthDays]: readonly number[],
  weeksIn: (days: number) => number,
): ConversionMatrix {
  const lengths = (days: number): object => ({ weeks: weeksIn(days), days, ...timeUnitsIn(days) });
  return {
    years: { quarters: 4, months: 12, ...lengths(yearDays) },
    quarters: { months: 3, ...lengths(quarterDays) },
    months: { ...lengths(monthDays) },
    weeks: { days: 7, ...timeUnitsIn(7) },
    days: timeUnitsIn(1),
    hours: { minutes: 60, seconds: 3_600, milliseconds: 3_600_000 },
    minutes: { seconds: 60, milliseconds: 60_000 },
    seconds: { milliseconds: 1_000 },
  };
}

/** A year is 365 days or 52 weeks, and a month 30 days or 4 weeks. */
export const CASUAL_MATRIX = matrixOf([365, 91, 30], (days) => Math.floor(days / 7));

/** The averages over the calendar's 400-year cycle. */
export const LONGTERM_MATRIX = matrixOf(
  [400, 1_600, 4_800].map((count) => DAYS_PER_CYCLE / count),
  (days) => days / 7,
);

export function amountsInMs(amounts: UnitAmounts, matrix = CASUAL_MATRIX): number {
  let totalMs = amounts.milliseconds ?? 0;
  for (let index = UNIT_NAMES.length - 2; index >= 0; index--) {
    const amount = amounts[UNIT_NAMES[index]];
    if (amount) totalMs += amount * matrix[UNIT_NAMES[index]].milliseconds;
  }
  return totalMs;
}

/** The same units, with one sign, each carried into the next larger, and a fraction only in the smallest. */
export function normalizeAmounts(amounts: UnitAmounts, matrix = CASUAL_MATRIX): UnitAmounts {
  const result = { ...amounts } as Record<UnitName, number>;
  const names = UNIT_NAMES.filter((name) => amounts[name] !== undefined);
  const sign = amountsInMs(amounts, matrix) < 0 ? -1 : 1;
  for (let index = names.length - 1; index > 0; index--) {
    const size = matrix[names[index - 1]][names[index]];
    const carry = Math.floor((result[names[index]] * sign) / size) * sign;
    result[names[index - 1]] += carry;
    result[names[index]] -= carry * size;
  }
  for (let index = 1; index < names.length; index++) {
    const fraction = result[names[index - 1]] % 1;
    result[names[index - 1]] -= fraction;
    result[names[index]] += fraction * matrix[names[index - 1]][names[index]];
  }
  return result;
}

/** `amounts` in exactly the units of `targets`, of which there is at least one. The smallest takes the fraction. */
export function shiftUnits(
  amounts: UnitAmounts,
  targets: readonly UnitName[],
  matrix = CASUAL_MATRIX,
): UnitAmounts {
  const shifted = {} as Record<UnitName, number>;
  let unspent: [UnitName, number][] = [];
  let smallest = targets[0];
  for (const name of UNIT_NAMES) {
    const amount = amounts[name];
    if (targets.includes(name)) {
      const total = unspent.reduce((sum, [from, left]) => sum + matrix[from][name] * left, 0) + (amount ?? 0);
      shifted[name] = Math.trunc(total);
      // Subtracting in thousandths keeps 0.1 from turning into 0.0999….
      unspent = [[name, (total * 1000 - shifted[name] * 1000) / 1000]];
      smallest = name;
    } else if (amount !== undefined) unspent.push([name, amount]);
  }
  for (const [from, left] of unspent) {
    if (left !== 0) shifted[smallest] += from === smallest ? left : left / matrix[smallest][from];
  }
  return targets.length === 1 ? shifted : normalizeAmounts(shifted, matrix);
}

/** The whole of `amounts` in one unit. */
export function amountsAs(amounts: UnitAmounts, unit: UnitName, matrix = CASUAL_MATRIX): number {
  return shiftUnits(amounts, [unit], matrix)[unit] || 0;
}

export function withoutZeros(amounts: UnitAmounts): UnitAmounts {
  return Object.fromEntries(Object.entries(amounts).filter(([, amount]) => amount !== 0));
}
