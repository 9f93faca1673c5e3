// The geometry of a zone's strip. Positions are percentages of a window of time that all strips share.
import { floorMod, msOfDay } from "../../engine/core/civil";
import { MS_PER_DAY, MS_PER_HOUR } from "../../engine/core/units";
import { wallTimeAt } from "../../engine/core/wallTime";
import type { ZoneRules } from "../../engine/core/zoneRules";
import { shiftAt, wallBeforeChange } from "../../explain/conversionWords";

export interface TimeWindow {
  readonly startMs: number;
  readonly endMs: number;
}

export interface Stretch {
  readonly left: number;
  readonly width: number;
}

/** One hour on the zone's clock, or the part of it that is in the window. */
export interface Hour extends Stretch {
  readonly wallMs: number;
  readonly isNight: boolean;
  readonly startsDay: boolean;
}

/** A repeated time covers both of its passes. A skipped one takes no time, so it has no width. */
export interface Change extends Stretch {
  readonly kind: "skipped" | "repeated";
  readonly fromWallMs: number;
  readonly toWallMs: number;
}

const MARGIN_MS = 6 * MS_PER_HOUR;
const MORNING_MS = 7 * MS_PER_HOUR;
const EVENING_MS = 19 * MS_PER_HOUR;

/** A day with the instants in its middle, or more if a zone once skipped a whole day. */
export function windowAround(earlierMs: number, laterMs: number): TimeWindow {
  const marginMs = Math.max(MARGIN_MS, (MS_PER_DAY - (laterMs - earlierMs)) / 2);
  return { startMs: earlierMs - marginMs, endMs: laterMs + marginMs };
}

export function positionOf({ startMs, endMs }: TimeWindow, epochMs: number): number {
  return Math.min(100, Math.max(0, ((epochMs - startMs) / (endMs - startMs)) * 100));
}

function stretchOf(window: TimeWindow, fromMs: number, toMs: number): Stretch {
  const left = positionOf(window, fromMs);
  return { left, width: positionOf(window, toMs) - left };
}

export function hoursIn(rules: ZoneRules, window: TimeWindow): Hour[] {
  const hours: Hour[] = [];
  const dayAt = (epochMs: number): number => Math.floor(wallTimeAt(rules, epochMs) / MS_PER_DAY);
  for (let epochMs = window.startMs; epochMs < window.endMs;) {
    const wallMs = wallTimeAt(rules, epochMs);
    const nextHourMs = epochMs + MS_PER_HOUR - floorMod(wallMs, MS_PER_HOUR);
    const endMs = Math.min(nextHourMs, rules.nextTransition(epochMs) ?? Infinity);
    const isNight = msOfDay(wallMs) < MORNING_MS || msOfDay(wallMs) >= EVENING_MS;
    const startsDay = dayAt(epochMs) !== dayAt(epochMs - 1);
    hours.push({ ...stretchOf(window, epochMs, endMs), wallMs, isNight, startsDay });
    epochMs = endMs;
  }
  return hours;
}

export function changesIn(rules: ZoneRules, window: TimeWindow): Change[] {
  const changes: Change[] = [];
  let changeMs = rules.nextTransition(window.startMs);
  for (; changeMs !== undefined && changeMs < window.endMs; changeMs = rules.nextTransition(changeMs)) {
    const shiftMs = shiftAt(rules, changeMs);
    const beforeMs = wallBeforeChange(rules, changeMs);
    const passMs = Math.max(0, -shiftMs);
    changes.push({
      ...stretchOf(window, changeMs - passMs, changeMs + passMs),
      kind: shiftMs > 0 ? "skipped" : "repeated",
      fromWallMs: Math.min(beforeMs, beforeMs + shiftMs),
      toWallMs: Math.max(beforeMs, beforeMs + shiftMs),
    });
  }
  return changes;
}
