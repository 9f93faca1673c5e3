import { floorMod, msOfDay } from "../../engine/core/civil";
import { MS_PER_DAY } from "../../engine/core/units";
import { sharedSpan, type TimeSpan } from "../../schedule/intervals";
import type { Job } from "../../schedule/job";
import { type Moment, showMoment, wallMsOf } from "../dates/moment";
import type { CellInterval } from "../intervals/readInterval";
import { Problem } from "../problem";
import type { Host, ResultRange } from "../values";
import { mapRows, writeLike } from "./spill";

export function spanOf({ start, end }: CellInterval): TimeSpan {
  return { startMs: start.epochMs, endMs: end.epochMs };
}

/** Times of day come round again: this is `moment` in the 24 hours from `start`. A date stays as it is. */
export function nextAfter(start: Moment, moment: Moment): Moment {
  if (moment.style !== "timeOfDay") return moment;
  return { ...moment, epochMs: start.epochMs + floorMod(moment.epochMs - start.epochMs, MS_PER_DAY) };
}

function needsDate({ start }: CellInterval, cause: string): Problem {
  const message = `The interval from ${showMoment(start)} has only times of day, and ${cause}. Add a date to it.`;
  return new Problem("needs-date", message);
}

/** Dates share one span at most. Times of day can share two, one at each end of a night. */
export function sharedSpans(first: CellInterval, second: CellInterval): TimeSpan[] {
  let shiftsMs = [0];
  if (first.start.style === "timeOfDay") {
    const long = [first, second].find(({ start, end }) => end.epochMs - start.epochMs > MS_PER_DAY);
    if (long) throw needsDate(long, "is longer than a day");
    const shiftMs = nextAfter(first.start, second.start).epochMs - second.start.epochMs;
    shiftsMs = [shiftMs - MS_PER_DAY, shiftMs];
  }
  const { startMs, endMs } = spanOf(second);
  return shiftsMs.flatMap(
    (ms) => sharedSpan(spanOf(first), { startMs: startMs + ms, endMs: endMs + ms }) ?? [],
  );
}

/** In a list, nothing says whether 01:00 is before or after a night that starts at 22:00. */
export function requireOneDay(interval: CellInterval): void {
  const { start, end } = interval;
  if (start.style === "timeOfDay" && msOfDay(wallMsOf(start)) + end.epochMs - start.epochMs > MS_PER_DAY)
    throw needsDate(interval, "runs past midnight");
}

/** Rows of start and end, all on the clock of `like`. */
export function spanRows(host: Host, spans: readonly TimeSpan[], like: Moment): Job<ResultRange> {
  return mapRows(spans, ({ startMs, endMs }) => [
    writeLike(host, startMs, like),
    writeLike(host, endMs, like),
  ]);
}
