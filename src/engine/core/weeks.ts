import { civilDateOf, epochDayOf, floorMod, weekdayOf } from "./civil";

export interface WeekRules {
  /** Monday is 1 and Sunday is 7. */
  readonly firstDay: number;
  /** How many days of the new year its first week must hold. */
  readonly minimalDays: number;
}

export interface WeekDate {
  readonly weekYear: number;
  readonly week: number;
  /** The week's first day is 1. */
  readonly weekday: number;
}

export const ISO_WEEKS: WeekRules = { firstDay: 1, minimalDays: 4 };

export function startOfWeek(epochDay: number, firstDay: number): number {
  return epochDay - floorMod(weekdayOf(epochDay) - firstDay, 7);
}

export function epochDayOfWeekDate(
  weekYear: number,
  week: number,
  weekday: number,
  rules = ISO_WEEKS,
): number {
  const firstWeekStart = startOfWeek(epochDayOf(weekYear, 1, rules.minimalDays), rules.firstDay);
  return firstWeekStart + (week - 1) * 7 + weekday - 1;
}

export function weeksInWeekYear(weekYear: number, rules = ISO_WEEKS): number {
  return (epochDayOfWeekDate(weekYear + 1, 1, 1, rules) - epochDayOfWeekDate(weekYear, 1, 1, rules)) / 7;
}

export function weekDateOf(epochDay: number, rules = ISO_WEEKS): WeekDate {
  const weekStart = startOfWeek(epochDay, rules.firstDay);
  const weekYear = civilDateOf(weekStart + 7 - rules.minimalDays).year;
  return {
    weekYear,
    week: (weekStart - epochDayOfWeekDate(weekYear, 1, 1, rules)) / 7 + 1,
    weekday: epochDay - weekStart + 1,
  };
}
