// A rule's occurrences as clock readings, a day at a time.
import {
  civilDateOf,
  epochDayAt,
  epochDayOf,
  floorMod,
  monthIndexOf,
  msOfDay,
} from "../../engine/core/civil";
import { MS_PER_DAY, MS_PER_HOUR, MS_PER_MINUTE, MS_PER_SECOND } from "../../engine/core/units";
import { startOfWeek } from "../../engine/core/weeks";
import { sortedSet } from "../sorted";
import { daySelector } from "./days";
import { type Frequency, type Rule, WEEKDAY_CODES } from "./rule";

export interface DayTimes {
  readonly epochDay: number;
  /** Since midnight, ascending. */
  readonly timesMs: readonly number[];
}

const STEP_MS: Partial<Record<Frequency, number>> = {
  HOURLY: MS_PER_HOUR,
  MINUTELY: MS_PER_MINUTE,
  SECONDLY: MS_PER_SECOND,
};

const CLOCK_FIELDS = [
  { name: "BYHOUR", unitMs: MS_PER_HOUR, count: 24 },
  { name: "BYMINUTE", unitMs: MS_PER_MINUTE, count: 60 },
  { name: "BYSECOND", unitMs: MS_PER_SECOND, count: 60 },
] as const;

type ClockField = (typeof CLOCK_FIELDS)[number];

const fieldAt = (timeMs: number, { unitMs, count }: ClockField): number =>
  Math.floor(timeMs / unitMs) % count;

/** The times within one step. A field that is finer than the step comes from its BY part, or else from the start. */
function timesInStep(rule: Rule, startWallMs: number, stepMs: number): number[] {
  let timesMs = [floorMod(startWallMs, MS_PER_SECOND)];
  for (const field of CLOCK_FIELDS.filter(({ unitMs }) => unitMs < stepMs)) {
    // The RFC allows a 60th second, which these clocks never show.
    const values = rule[field.name]?.filter((value) => value < field.count) ?? [
      fieldAt(msOfDay(startWallMs), field),
    ];
    timesMs = timesMs.flatMap((timeMs) => values.map((value) => timeMs + value * field.unitMs));
  }
  return timesMs;
}

/** The places, from 0, that BYSETPOS picks in a set of `size`. */
function pickedPlaces(positions: readonly number[], size: number): number[] {
  const fitting = positions.filter((position) => Math.abs(position) <= size);
  return Array.from(sortedSet(fitting.map((position) => (position > 0 ? position - 1 : size + position))));
}

/** For a rule that steps by a day or less: the times of any day. */
function timesOfDays(
  rule: Rule,
  startWallMs: number,
  stepMs: number,
): (epochDay: number) => readonly number[] {
  const allMs = timesInStep(rule, startWallMs, stepMs);
  const inStepMs = rule.BYSETPOS
    ? pickedPlaces(rule.BYSETPOS, allMs.length).map((place) => allMs[place])
    : allMs;
  const limits = CLOCK_FIELDS.filter(({ name, unitMs }) => unitMs >= stepMs && rule[name]);
  const stepsPerDay = MS_PER_DAY / stepMs;
  const startStep = Math.floor(startWallMs / stepMs);
  const timesByFirstStep = new Map<number, number[]>();
  const none: number[] = [];
  return (epochDay) => {
    const firstStep = floorMod(startStep - epochDay * stepsPerDay, rule.INTERVAL);
    let timesMs = firstStep < stepsPerDay ? timesByFirstStep.get(firstStep) : none;
    if (timesMs) return timesMs;
    timesByFirstStep.set(firstStep, (timesMs = []));
    for (let atMs = firstStep * stepMs; atMs < MS_PER_DAY; atMs += rule.INTERVAL * stepMs) {
      if (!limits.every((field) => rule[field.name]?.includes(fieldAt(atMs, field)))) continue;
      for (const timeMs of inStepMs) timesMs.push(atMs + timeMs);
    }
    return timesMs;
  };
}

/** Numbers the weeks, months or years. A numbered week belongs to the year that holds most of it. */
function periodOf({ FREQ, WKST, BYWEEKNO }: Rule, epochDay: number): number {
  if (FREQ === "WEEKLY" || BYWEEKNO) {
    const firstDay = startOfWeek(epochDay, WEEKDAY_CODES.indexOf(WKST) + 1);
    return BYWEEKNO ? civilDateOf(firstDay + 3).year : Math.floor(firstDay / 7);
  }
  const date = civilDateOf(epochDay);
  return FREQ === "MONTHLY" ? monthIndexOf(date) : date.year;
}

/** Takes selected days in order and adds their occurrences to `found`. */
type DayTaker = (epochDay: number, found: DayTimes[]) => void;

function takeByDay(rule: Rule, startWallMs: number): DayTaker {
  const timesOn = timesOfDays(rule, startWallMs, STEP_MS[rule.FREQ] ?? MS_PER_DAY);
  return (epochDay, found) => {
    const timesMs = timesOn(epochDay);
    if (timesMs.length > 0) found.push({ epochDay, timesMs });
  };
}

function takeByPeriod(rule: Rule, startWallMs: number): DayTaker {
  const timesMs = timesInStep(rule, startWallMs, MS_PER_DAY);
  const startDay = epochDayAt(startWallMs);
  const firstPeriod = rule.BYWEEKNO ? civilDateOf(startDay).year : periodOf(rule, startDay);
  const placesBySize: number[][] = [];
  let openPeriod = NaN;
  let openDays: number[] = [];
  return (epochDay, found) => {
    const period = periodOf(rule, epochDay);
    // BYSETPOS can count from a period's end, so it waits for a day of a later period.
    if (rule.BYSETPOS && period !== openPeriod) {
      placesBySize[openDays.length] ??= pickedPlaces(rule.BYSETPOS, openDays.length * timesMs.length);
      for (const place of placesBySize[openDays.length])
        found.push({
          epochDay: openDays[Math.floor(place / timesMs.length)],
          timesMs: [timesMs[place % timesMs.length]],
        });
      openPeriod = period;
      openDays = [];
    }
    if ((period - firstPeriod) % rule.INTERVAL !== 0 || timesMs.length === 0) return;
    if (rule.BYSETPOS) openDays.push(epochDay);
    else found.push({ epochDay, timesMs });
  };
}

/** The occurrences in order, about a year of them at a time. Some may lie before the start or after `lastYear`. */
export function* wallTimesOf(rule: Rule, startWallMs: number, lastYear: number): Generator<DayTimes[]> {
  const startDay = epochDayAt(startWallMs);
  const selectedIn = daySelector(rule, startDay);
  const hasPeriods = /WEEKLY|MONTHLY|YEARLY/.test(rule.FREQ);
  const take = (hasPeriods ? takeByPeriod : takeByDay)(rule, startWallMs);
  // BYSETPOS needs whole periods. A week can reach into another year, and so can the year that numbers it.
  const marginYears = rule.BYSETPOS && (rule.FREQ === "WEEKLY" || rule.BYWEEKNO) ? 2 : 0;
  for (let year = civilDateOf(startDay).year - marginYears; year <= lastYear + marginYears; year++) {
    const found: DayTimes[] = [];
    const firstDay = epochDayOf(year, 1, 1);
    for (const day of selectedIn(year)) take(firstDay + day, found);
    yield found;
  }
  if (!hasPeriods || !rule.BYSETPOS) return;
  // A day of a later period closes the last one.
  const found: DayTimes[] = [];
  take(epochDayOf(lastYear + marginYears + 2, 1, 1), found);
  yield found;
}
