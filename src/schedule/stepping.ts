// Equal steps through time, and the cuts that they make in an interval.
import { startOfNextUnit, startOfUnit, wallStartOf } from "../engine/core/boundaries";
import { addCalendarPart } from "../engine/core/plus";
import { MS_PER_DAY, scaleSpan, type Span, type Unit } from "../engine/core/units";
import { firstEpochAtWallTime, wallTimeAt } from "../engine/core/wallTime";
import type { OffsetSource } from "../engine/core/zoneRules";

const MEAN_DAYS_PER_MONTH = 146_097 / 4_800;

const meanMs = ({ months, days, ms }: Span): number =>
  (months * MEAN_DAYS_PER_MONTH + days) * MS_PER_DAY + ms;

/** 1 or -1. 0 for no step at all, and for one such as "1 month -30 days", which goes either way. */
export function stepDirection({ months, days, ms }: Span): number {
  const [least, most] = [28, 31].map((monthDays) => Math.sign((months * monthDays + days) * MS_PER_DAY + ms));
  return least === most ? least : 0;
}

/** A safe lower bound on the steps that fit in `lengthMs`, so that a result far past a limit is refused at once. */
export function fewestSteps(step: Span, lengthMs: number): number {
  const driftMs = step.months === 0 && step.days === 0 ? 0 : 7 * MS_PER_DAY;
  return Math.floor((lengthMs - driftMs) / Math.abs(meanMs(step)));
}

/**
 * Gives each cut after `startMs` in turn, at starts of `unit`. `step` is a whole number of that unit.
 * Steps that divide a day count from midnight, and those that divide a year from January. Others
 * count from the start of the unit that holds `startMs`.
 */
export function alignedCuts(zone: OffsetSource, startMs: number, step: Span, unit: Unit): () => number {
  const isOnGrid = step.ms !== 0 ? MS_PER_DAY % step.ms === 0 : step.months !== 0 && 12 % step.months === 0;
  const grid = { ...step, name: unit.name };
  let cutMs = startMs;
  if (isOnGrid) return () => (cutMs = startOfNextUnit(zone, cutMs, grid));
  cutMs = startOfUnit(zone, startMs, unit);
  if (step.ms !== 0) return () => (cutMs += step.ms);
  const firstWallMs = wallStartOf(wallTimeAt(zone, startMs), unit);
  let count = 0;
  return () => firstEpochAtWallTime(zone, addCalendarPart(firstWallMs, scaleSpan(step, ++count), false));
}
