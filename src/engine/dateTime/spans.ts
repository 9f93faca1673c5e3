// Between a Duration's units and the core's spans and differences.
import { readAmounts, readDurationUnit } from "../amounts";
import { difference } from "../core/diff";
import { addSpan } from "../core/plus";
import { amountsAs, shiftUnits } from "../core/shiftUnits";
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

/** Largest first, each once. */
export function readUnits(given: string | readonly string[]): readonly Unit[] {
  if (!Array.isArray(given)) return [UNIT[readDurationUnit(given as string)]];
  if (given.length === 0) throw new InvalidUnitError(given);
  const names = given.map(readDurationUnit);
  return UNITS.filter((unit) => names.includes(unit.name));
}

/** The calendar counts the units down to days. The time that is left is spread as `shiftTo` spreads it. */
export function amountsBetween(
  zone: OffsetSource,
  startMs: number,
  endMs: number,
  endOffsetMs: number,
  units: readonly Unit[],
): UnitAmounts {
  const amounts: UnitAmounts = {};
  const firstTimeUnit = units.findIndex((unit) => unit.ms !== 0);
  const hasTime = firstTimeUnit >= 0;
  const span = { months: 0, days: 0, ms: 0 };
  if (firstTimeUnit !== 0) {
    const dateUnits = hasTime ? units.slice(0, firstTimeUnit) : units;
    const counts = difference(
      zone,
      startMs,
      endMs,
      dateUnits,
      hasTime,
      startMs < endMs ? endOffsetMs : undefined,
    );
    for (let index = 0; index < counts.length; index++) {
      amounts[units[index].name] = counts[index];
      span.months += counts[index] * units[index].months;
      span.days += counts[index] * units[index].days;
    }
  }
  if (!hasTime) return amounts;
  const leftMs = endMs - addSpan(zone, startMs, span);
  if (firstTimeUnit === units.length - 1) {
    amounts[units[firstTimeUnit].name] = leftMs / units[firstTimeUnit].ms;
    return amounts;
  }
  const names = units.slice(firstTimeUnit).map((unit) => unit.name);
  const shifted = shiftUnits({ milliseconds: leftMs }, names);
  // Adding zero turns a negative zero into a plain one.
  for (const name of names) amounts[name] = Number(shifted[name]) + 0;
  return amounts;
}
