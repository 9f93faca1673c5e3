// The proleptic Gregorian calendar as integer arithmetic. A "wall" time is a clock reading,
// counted in milliseconds as if the clock were in UTC. An epoch day counts from 1970-01-01.
import { MS_PER_DAY } from "./units";

export interface CivilDate {
  readonly year: number;
  /** January is 1. */
  readonly month: number;
  readonly day: number;
}

/** The calendar, weekdays included, repeats after 400 years. */
export const DAYS_PER_CYCLE = 146_097;

// Years are counted from March here, which puts the leap day last.
const DAYS_FROM_MARCH_0000_TO_EPOCH = 719_468;

export function floorMod(value: number, divisor: number): number {
  return value - Math.floor(value / divisor) * divisor;
}

export function isLeapYear(year: number): boolean {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

export function daysInYear(year: number): number {
  return isLeapYear(year) ? 366 : 365;
}

const MONTH_LENGTHS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

export function daysInMonth(year: number, month: number): number {
  return month === 2 && isLeapYear(year) ? 29 : MONTH_LENGTHS[month - 1];
}

/** `month` is 1 to 12. A `day` outside the month runs on into the neighbouring ones. */
export function epochDayOf(year: number, month: number, day: number): number {
  // 1 in January and February. Unsorted dates would make the processor misjudge a branch.
  const isBeforeMarch = (month - 3) >>> 31;
  const marchYear = year - isBeforeMarch;
  const cycle = Math.floor(marchYear / 400);
  const yearOfCycle = (marchYear - cycle * 400) | 0;
  const daysBeforeMonth = ((153 * (month - 3 + 12 * isBeforeMarch) + 2) / 5) | 0;
  const daysBeforeYear = yearOfCycle * 365 + (yearOfCycle >> 2) - ((yearOfCycle / 100) | 0);
  return cycle * DAYS_PER_CYCLE + daysBeforeYear + daysBeforeMonth + day - 1 - DAYS_FROM_MARCH_0000_TO_EPOCH;
}

export function civilDateOf(epochDay: number): CivilDate {
  const days = epochDay + DAYS_FROM_MARCH_0000_TO_EPOCH;
  const cycle = Math.floor(days / DAYS_PER_CYCLE);
  const dayOfCycle = (days - cycle * DAYS_PER_CYCLE) | 0;
  // Counting in quarter days spreads the leap days evenly over a century, and over a year.
  const century = ((4 * dayOfCycle + 3) / DAYS_PER_CYCLE) | 0;
  const quarterDays = (4 * dayOfCycle + 3 - century * DAYS_PER_CYCLE) | 3;
  const yearOfCentury = (quarterDays / 1461) | 0;
  const dayOfYear = (quarterDays - yearOfCentury * 1461) >> 2;
  const monthsFromMarch = ((5 * dayOfYear + 2) / 153) | 0;
  const isNextYear = (9 - monthsFromMarch) >>> 31;
  return {
    year: cycle * 400 + century * 100 + yearOfCentury + isNextYear,
    month: monthsFromMarch + 3 - 12 * isNextYear,
    day: dayOfYear - (((153 * monthsFromMarch + 2) / 5) | 0) + 1,
  };
}

export function epochDayAt(wallMs: number): number {
  return Math.floor(wallMs / MS_PER_DAY);
}

export function msOfDay(wallMs: number): number {
  return (wallMs - epochDayAt(wallMs) * MS_PER_DAY) | 0;
}

/** Monday is 1 and Sunday is 7. */
export function weekdayOf(epochDay: number): number {
  return floorMod(epochDay + 3, 7) + 1;
}

/** 1 January is 1. */
export function ordinalOf(epochDay: number): number {
  return epochDay - epochDayOf(civilDateOf(epochDay).year, 1, 0);
}

/** Months since January of the year 0. */
export function monthIndexOf(date: CivilDate): number {
  return date.year * 12 + date.month - 1;
}

/** That day of the month, or its last if it has fewer. */
export function epochDayInMonth(monthIndex: number, day: number): number {
  const year = Math.floor(monthIndex / 12);
  const month = ((monthIndex - year * 12) | 0) + 1;
  return epochDayOf(year, month, day > 28 ? Math.min(day, daysInMonth(year, month)) : day);
}
