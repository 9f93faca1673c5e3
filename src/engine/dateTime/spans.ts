// Between a Duration's units and the core's spans and differences.
import { readAmounts, readDurationUnit } from "../amounts";
import { boundedCache } from "../core/boundedCache";
import { difference } from "../core/diff";
import { addSpan } from "../core/plus";
import { amountsAs, UNIT_NAMES } from "../core/shiftUnits";
import {
  MS_PER_HOUR,
  MS_PER_MINUTE,
  MS_PER_SECOND,
  type Span,
  type Unit,
  UNIT,
  type UnitAmounts,
  UNITS,
} from "../core/units";
import type { OffsetSource } from "../core/zoneRules";
import { Duration, type DurationLike } from "../duration/duration";
import { InvalidArgumentError, InvalidUnitError } from "../errors";

function amountsOf(duration: DurationLike): UnitAmounts {
  const isPlain = typeof duration === "object" && duration !== null && !("conversionAccuracy" in duration);
  if (isPlain) return readAmounts(duration, readDurationUnit);
  const { values, invalid } = Duration.fromDurationLike(duration);
  if (invalid) throw new InvalidArgumentError(`An invalid duration cannot move a date (${invalid.reason}).`);
  return values;
}

/** Whole calendar units stay on the calendar. Their fractions count as elapsed time, at their casual lengths. */
export function spanOf(duration: DurationLike): Span {
  const amounts = amountsOf(duration);
  const { years = 0, quarters = 0, months = 0, weeks = 0, days = 0 } = amounts;
  const { hours = 0, minutes = 0, seconds = 0, milliseconds = 0 } = amounts;
  const { trunc, abs } = Math;
  let ms = hours * MS_PER_HOUR + minutes * MS_PER_MINUTE + seconds * MS_PER_SECOND + milliseconds;
  if (
    abs(years % 1) + abs(quarters % 1) + abs(months % 1) + abs(weeks % 1) + abs(days % 1) + abs(ms % 1) !==
    0
  ) {
    const fractions = {
      years: years % 1,
      quarters: quarters % 1,
      months: months % 1,
      weeks: weeks % 1,
      days: days % 1,
    };
    ms = amountsAs({ ...amounts, ...fractions }, "milliseconds");
  }
  return {
    months: trunc(years) * 12 + trunc(quarters) * 3 + trunc(months),
    days: trunc(weeks) * 7 + trunc(days),
    ms,
  };
}

const ALONE = new Map(UNITS.map((unit) => [unit.name, [unit]]));
const unitsOfBits = boundedCache((bits: number) => UNITS.filter((_, index) => bits & (1 << index)));

/** Largest first, each once. */
export function readUnits(given: string | readonly string[]): readonly Unit[] {
  if (!Array.isArray(given)) return ALONE.get(readDurationUnit(given as string)) as Unit[];
  if (given.length === 0) throw new InvalidUnitError(given);
  let chosen = 0;
  for (const name of given) chosen |= 1 << UNIT_NAMES.indexOf(readDurationUnit(name));
  return unitsOfBits(chosen);
}

/** Adds to `amounts` the time units from `units[first]` on. The smallest takes the fraction. */
function spreadTime(amounts: UnitAmounts, leftMs: number, units: readonly Unit[], first: number): void {
  const last = units.length - 1;
  const smallestMs = units[last].ms;
  let left = leftMs / smallestMs;
  for (let index = first; index < last; index++) {
    const size = units[index].ms / smallestMs;
    // Adding zero turns a negative zero into a plain one.
    const count = Math.trunc(left / size) + 0;
    amounts[units[index].name] = count;
    left -= count * size;
  }
  amounts[units[last].name] = left;
}

/** The calendar counts the units down to days. The time that is left goes to the others. */
export function amountsBetween(
  zone: OffsetSource,
  startMs: number,
  endMs: number,
  endOffsetMs: number,
  units: readonly Unit[],
): UnitAmounts {
  if (units[0] === UNIT.milliseconds) return { milliseconds: endMs - startMs };
  const amounts: UnitAmounts = {};
  let dateCount = 0;
  while (dateCount < units.length && units[dateCount].ms === 0) dateCount++;
  const hasTime = dateCount < units.length;
  let reachedMs = startMs;
  if (dateCount > 0) {
    const dateUnits = hasTime ? units.slice(0, dateCount) : units;
    const counts = difference(
      zone,
      startMs,
      endMs,
      dateUnits,
      hasTime,
      startMs < endMs ? endOffsetMs : undefined,
    );
    const span = { months: 0, days: 0, ms: 0 };
    for (let index = 0; index < dateCount; index++) {
      amounts[units[index].name] = counts[index];
      span.months += counts[index] * units[index].months;
      span.days += counts[index] * units[index].days;
    }
    if (hasTime) reachedMs = addSpan(zone, startMs, span);
  }
  if (hasTime) spreadTime(amounts, endMs - reachedMs, units, dateCount);
  return amounts;
}
