// A difference is defined by addition: each unit's count is the largest that, added to the start
// with the larger units, does not pass the end. That is why start + difference = end.
import { civilDateOf, epochDayAt, monthIndexOf } from "./civil";
import { addMonths } from "./plus";
import { type CoreStep, note, trace } from "./trace";
import { MS_PER_DAY, type Unit } from "./units";
import { epochAtWallTime, wallTimeAt } from "./wallTime";
import type { OffsetSource } from "./zoneRules";

function reach(zone: OffsetSource, startMs: number, offsetMs: number, months: number, days: number): number {
  if (months === 0 && days === 0) return startMs;
  const wallMs = addMonths(startMs + offsetMs, months) + days * MS_PER_DAY;
  return epochAtWallTime(zone, wallMs, "compatible", offsetMs);
}

const monthIndexAt = (wallMs: number): number => monthIndexOf(civilDateOf(epochDayAt(wallMs)));

/** In `unit`s, or by how many of their boundaries lie between. */
function monthsApart(fromIndex: number, toIndex: number, { months }: Unit, byBoundaries: boolean): number {
  return byBoundaries
    ? Math.floor(toIndex / months) - Math.floor(fromIndex / months)
    : (toIndex - fromIndex) / months;
}

/**
 * The amount of each of `units`, which come largest first, from `startMs` to `endMs`.
 * The last one takes the fraction, unless `isWhole`. That is a fraction of the way to the next count.
 *
 * `endOffsetMs` asks for Luxon's way to count forwards. No count goes past the date on the end's own clock.
 * If the end is in the year, month or day reached, the next count is taken from there rather than from
 * the start: from 31 January, 28 February is followed by 28 March, not 31.
 */
export function difference(
  zone: OffsetSource,
  startMs: number,
  endMs: number,
  units: readonly Unit[],
  isWhole = false,
  endOffsetMs?: number,
): number[] {
  const sign = endMs < startMs ? -1 : 1;
  const offsetMs = zone.offsetMsAt(startMs);
  const startWallMs = startMs + offsetMs;
  const isLuxonWay = endOffsetMs !== undefined;
  const endWallMs = isLuxonWay ? endMs + endOffsetMs : wallTimeAt(zone, endMs);
  const amounts = new Array<number>(units.length);
  let months = 0;
  let days = 0;
  let reachedMs = startMs;
  let hasOvershot = false;

  for (let index = 0; index < units.length; index++) {
    const unit = units[index];
    const fromMs = reachedMs;
    let count: number;
    if (unit.ms !== 0) {
      count = Math.trunc((endMs - reachedMs) / unit.ms);
      reachedMs += count * unit.ms;
    } else {
      // Counting by the dates alone can be a little too many, because it ignores the time of day.
      count = Math.trunc(
        unit.months !== 0
          ? monthsApart(monthIndexAt(startWallMs) + months, monthIndexAt(endWallMs), unit, isLuxonWay)
          : (epochDayAt(endWallMs) - epochDayAt(addMonths(startWallMs, months)) - days) / unit.days,
      );
      hasOvershot = false;
      for (count = count * sign > 0 ? count : 0; count !== 0; count -= sign) {
        const triedMs = reach(
          zone,
          startMs,
          offsetMs,
          months + count * unit.months,
          days + count * unit.days,
        );
        if ((endMs - triedMs) * sign >= 0) {
          reachedMs = triedMs;
          break;
        }
        hasOvershot = true;
      }
      months += count * unit.months;
      days += count * unit.days;
    }
    // Adding zero turns a negative zero into a plain one.
    amounts[index] = count + 0;
    if (trace.listener) note<CoreStep>({ kind: "counted", zone, unit, count, fromMs, toMs: reachedMs });
  }

  const leftMs = endMs - reachedMs;
  if (leftMs === 0 || (isWhole && !trace.listener)) return amounts;
  const unit = units[units.length - 1];
  let unitMs = unit.ms;
  if (isLuxonWay && !hasOvershot && unitMs === 0) {
    const nextMs = reach(zone, reachedMs, zone.offsetMsAt(reachedMs), sign * unit.months, sign * unit.days);
    unitMs = Math.abs(nextMs - reachedMs);
  }
  // One more day can lead nowhere, where a zone skipped a whole day.
  for (let more = sign; unitMs === 0; more += sign) {
    unitMs = Math.abs(
      reach(zone, startMs, offsetMs, months + more * unit.months, days + more * unit.days) - reachedMs,
    );
  }
  if (trace.listener) note<CoreStep>({ kind: "leftOver", unit, leftMs, unitMs, isKept: !isWhole });
  if (!isWhole) amounts[units.length - 1] += leftMs / unitMs;
  return amounts;
}
