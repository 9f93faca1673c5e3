// Puts a rule's clock readings on our own zone rules, and ends the list.
import { civilDateOf, epochDayAt } from "../../engine/core/civil";
import { note, trace } from "../../engine/core/trace";
import { MS_PER_DAY } from "../../engine/core/units";
import { candidatesAtWallTime, type Disambiguation, epochAtWallTime } from "../../engine/core/wallTime";
import type { OffsetSource } from "../../engine/core/zoneRules";
import { ScheduleError } from "../error";
import type { Job } from "../job";
import { countBelow } from "../sorted";
import type { OddOccurrence } from "../steps";
import type { Rule } from "./rule";
import { wallTimesOf } from "./wallTimes";

export interface Recurrence {
  readonly rule: Rule;
  /** Null if the dates are floating. */
  readonly zone: OffsetSource | null;
  readonly startMs: number;
  /** The start as it was written. It gives the time of day, even if the clocks skip that time on the first day. */
  readonly startWallMs: number;
  /** Either may be Infinity. The end is included. */
  readonly count: number;
  readonly endMs: number;
  readonly disambiguation: Disambiguation;
}

export interface Occurrences {
  /** Ascending. NaN stands for a time that `reject` refuses. */
  readonly instantsMs: number[];
  /** The refused clock readings, by their places in the list. */
  readonly rejectedWallMs: Map<number, number>;
}

const MAX_OCCURRENCES = 1_048_576;
const SEARCHED_YEARS = 10_000;
const NO_OFFSET: OffsetSource = { offsetMsAt: () => 0 };

const yearAt = (wallMs: number): number => civilDateOf(epochDayAt(wallMs)).year;

function tooMany(): ScheduleError {
  const message =
    "The rule would pass the limit of 1,048,576 occurrences. Use a smaller count or an earlier end.";
  return new ScheduleError("too-many-results", message);
}

function lastInstantOf({ rule: { UNTIL }, zone, endMs }: Recurrence): number {
  if (!UNTIL) return endMs;
  if (UNTIL.isUtc && !zone) {
    const message =
      "The rule's UNTIL is in UTC, and the start has no zone. Give a zone, or take the Z off UNTIL.";
    throw new ScheduleError("needs-zone", message);
  }
  if (UNTIL.isUtc || !zone) return Math.min(endMs, UNTIL.wallMs);
  return Math.min(endMs, candidatesAtWallTime(zone, UNTIL.wallMs).laterMs);
}

/** A skipped time that is moved can land on another occurrence, or among them. */
function insertOnce(instantsMs: number[], instantMs: number): void {
  if (instantsMs.length === 0 || !(instantMs <= instantsMs[instantsMs.length - 1]))
    return void instantsMs.push(instantMs);
  const place = countBelow(instantsMs, instantMs);
  if (instantsMs[place] !== instantMs) instantsMs.splice(place, 0, instantMs);
}

function addOccurrence(found: Occurrences, recurrence: Recurrence, wallMs: number, lastMs: number): void {
  const { startMs, startWallMs, disambiguation } = recurrence;
  const zone = recurrence.zone ?? NO_OFFSET;
  if (wallMs < startWallMs) return;
  let instantMs = wallMs === startWallMs ? startMs : epochAtWallTime(zone, wallMs, disambiguation);
  if (Number.isNaN(instantMs)) {
    if (epochAtWallTime(zone, wallMs) <= lastMs)
      found.rejectedWallMs.set(found.instantsMs.push(NaN) - 1, wallMs);
    return;
  }
  // A rule that starts in the second pass of a repeated hour stays in that pass.
  if (instantMs < startMs) instantMs = epochAtWallTime(zone, wallMs, "later");
  if (trace.listener && candidatesAtWallTime(zone, wallMs).kind !== "unique")
    note<OddOccurrence>({ kind: "oddOccurrence", wallMs, instantMs });
  if (instantMs >= startMs && instantMs <= lastMs) insertOnce(found.instantsMs, instantMs);
}

function shortfall(foundCount: number, hasEnd: boolean): ScheduleError {
  if (foundCount > 0) {
    const message = `The rule occurs only ${foundCount} times in 10,000 years, which is as far as it is followed. Use a smaller count or an earlier end.`;
    return new ScheduleError("out-of-range", message);
  }
  const advice = hasEnd ? " between its start and its end. Check those, and" : ". Check";
  return new ScheduleError(
    "never-occurs",
    `The rule never occurs${advice} that its parts can all hold at once.`,
  );
}

export function* findOccurrences(recurrence: Recurrence): Job<Occurrences> {
  const { rule, startWallMs } = recurrence;
  const count = Math.min(recurrence.count, rule.COUNT ?? Infinity);
  const lastMs = lastInstantOf(recurrence);
  if (lastMs === Infinity && count === Infinity) {
    const message = "The rule has no end. Give a count or an end, or put COUNT or UNTIL in the rule.";
    throw new ScheduleError("endless-rule", message);
  }
  if (lastMs === Infinity && count > MAX_OCCURRENCES) throw tooMany();
  // No offset reaches a day.
  const lastWallMs = lastMs + MS_PER_DAY;
  const horizonYear = yearAt(startWallMs) + SEARCHED_YEARS;
  const isEndInSight = lastMs < Infinity && yearAt(lastWallMs) <= horizonYear;
  const found: Occurrences = { instantsMs: [], rejectedWallMs: new Map() };
  const { instantsMs } = found;

  for (const days of wallTimesOf(rule, startWallMs, isEndInSight ? yearAt(lastWallMs) : horizonYear)) {
    for (const { epochDay, timesMs } of days) {
      const midnightMs = epochDay * MS_PER_DAY;
      if (midnightMs + MS_PER_DAY <= startWallMs || midnightMs > lastWallMs) continue;
      for (const timeMs of timesMs) addOccurrence(found, recurrence, midnightMs + timeMs, lastMs);
      if (Math.min(instantsMs.length, count) > MAX_OCCURRENCES) throw tooMany();
      if (instantsMs.length < count) continue;
      instantsMs.length = count;
      return found;
    }
    yield;
  }
  if (instantsMs.length === 0 || !isEndInSight) throw shortfall(instantsMs.length, lastMs < Infinity);
  return found;
}
