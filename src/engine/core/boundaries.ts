// Where years, months, weeks, days and hours begin and end, on a zone's clock.
import { civilDateOf, epochDayAt, epochDayInMonth, floorMod, monthIndexOf } from "./civil";
import { addCalendarPart } from "./plus";
import { MS_PER_DAY, type Unit } from "./units";
import { candidatesAtWallTime, firstEpochAtWallTime, wallTimeAt } from "./wallTime";
import { startOfWeek } from "./weeks";
import type { OffsetSource } from "./zoneRules";

export interface PeriodRules {
  /** Monday is 1 and Sunday is 7. */
  readonly firstWeekday: number;
  /** The month in which years and their first quarters start. January is 1. */
  readonly firstMonth: number;
}

export const ISO_PERIODS: PeriodRules = { firstWeekday: 1, firstMonth: 1 };

/** The clock reading at which the `unit` that holds `wallMs` starts. */
export function wallStartOf(wallMs: number, unit: Unit, rules = ISO_PERIODS): number {
  if (unit.ms !== 0) return wallMs - floorMod(wallMs, unit.ms);
  const epochDay = epochDayAt(wallMs);
  if (unit.days !== 0)
    return (unit.days === 1 ? epochDay : startOfWeek(epochDay, rules.firstWeekday)) * MS_PER_DAY;
  const monthIndex = monthIndexOf(civilDateOf(epochDay));
  return (
    epochDayInMonth(monthIndex - floorMod(monthIndex + 1 - rules.firstMonth, unit.months), 1) * MS_PER_DAY
  );
}

/** The first instant of the `unit` that holds `epochMs`. Each pass of a repeated hour has its own start. */
export function startOfUnit(zone: OffsetSource, epochMs: number, unit: Unit, rules = ISO_PERIODS): number {
  const wallMs = wallStartOf(wallTimeAt(zone, epochMs), unit, rules);
  const { kind, laterMs } = candidatesAtWallTime(zone, wallMs);
  return unit.ms !== 0 && kind === "fold" && laterMs <= epochMs
    ? laterMs
    : firstEpochAtWallTime(zone, wallMs);
}

/** The first instant after the `unit` that holds `epochMs`. */
export function startOfNextUnit(
  zone: OffsetSource,
  epochMs: number,
  unit: Unit,
  rules = ISO_PERIODS,
): number {
  const offsetMs = zone.offsetMsAt(epochMs);
  const wallMs = addCalendarPart(wallStartOf(epochMs + offsetMs, unit, rules), unit, false) + unit.ms;
  // An hour also ends where the clocks go back to the start of one.
  const unchangedMs = wallMs - offsetMs;
  if (unit.ms !== 0 && floorMod(wallTimeAt(zone, unchangedMs), unit.ms) === 0) return unchangedMs;
  const firstMs = firstEpochAtWallTime(zone, wallMs);
  return firstMs > epochMs ? firstMs : candidatesAtWallTime(zone, wallMs).laterMs;
}
