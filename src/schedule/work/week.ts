import { weekdayOf } from "../../engine/core/civil";
import { MS_PER_DAY, type UnitAmounts, UNITS } from "../../engine/core/units";
import { ScheduleError } from "../error";
import type { TimeSpan } from "../intervals";

/** A day's periods of work in order, counted from its midnight. Those of a night shift run past 24:00. */
export type Shift = readonly TimeSpan[];

export interface WorkWeek {
  /** Monday first. A day off has no periods. */
  readonly shifts: readonly Shift[];
  readonly dayLengthsMs: readonly number[];
  readonly workdayCount: number;
  readonly longestDayMs: number;
  readonly totalMs: number;
  readonly hasNightShift: boolean;
}

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

export function workWeekOf(shifts: readonly Shift[]): WorkWeek {
  const dayLengthsMs = shifts.map((shift) => sum(shift.map(({ startMs, endMs }) => endMs - startMs)));
  return {
    shifts,
    dayLengthsMs,
    workdayCount: dayLengthsMs.filter((lengthMs) => lengthMs > 0).length,
    longestDayMs: Math.max(...dayLengthsMs),
    totalMs: sum(dayLengthsMs),
    hasNightShift: shifts.flat().some(({ endMs }) => endMs > MS_PER_DAY),
  };
}

export const shiftOn = (week: WorkWeek, epochDay: number): Shift => week.shifts[weekdayOf(epochDay) - 1];

const TIME_UNITS = UNITS.filter((unit) => unit.ms !== 0);

function timePartMs(amounts: UnitAmounts): number {
  if (amounts.years || amounts.quarters || amounts.months) {
    const message = "Months and years have no fixed amount of working time. Use weeks, days or hours.";
    throw new ScheduleError("unusable-duration", message);
  }
  let totalMs = 0;
  for (const unit of TIME_UNITS) totalMs += (amounts[unit.name] ?? 0) * unit.ms;
  return totalMs;
}

/**
 * A duration as working time alone: a day is the week's longest, and a week is the sum of its days.
 * It is not rounded, so that seven sevenths of a day end at closing time.
 */
export function workingMsOf(week: WorkWeek, amounts: UnitAmounts): number {
  const { weeks = 0, days = 0 } = amounts;
  return weeks * week.totalMs + days * week.longestDayMs + timePartMs(amounts);
}

/** A duration as whole working days, then working time. A fraction of a day is that much of the longest. */
export function workdaysAndTimeOf(week: WorkWeek, amounts: UnitAmounts): { days: number; ms: number } {
  const exactDays = (amounts.weeks ?? 0) * week.workdayCount + (amounts.days ?? 0);
  // Without the margin, the noise in a product such as 0.6 × 5 could cost a whole day.
  const days = Math.trunc(exactDays + Math.sign(exactDays) * 1e-9);
  return { days, ms: Math.round((exactDays - days) * week.longestDayMs + timePartMs(amounts)) };
}
