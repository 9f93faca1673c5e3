// Sets of half-open intervals, in whole milliseconds. An empty interval holds no time, so it overlaps nothing.
import { isBreakDue, type Job } from "./job";
import { countBelow } from "./sorted";

export interface TimeSpan {
  readonly startMs: number;
  readonly endMs: number;
}

const holdsTime = ({ startMs, endMs }: TimeSpan): boolean => startMs < endMs;

// Which end goes with which start doesn't matter to a sweep, and typed arrays sort fastest.
function sortedEdges(spans: readonly TimeSpan[]): [startsMs: Float64Array, endsMs: Float64Array] {
  const startsMs = new Float64Array(spans.length);
  const endsMs = new Float64Array(spans.length);
  spans.forEach(({ startMs, endMs }, index) => {
    startsMs[index] = startMs;
    endsMs[index] = endMs;
  });
  return [startsMs.sort(), endsMs.sort()];
}

export function sharedSpan(first: TimeSpan, second: TimeSpan): TimeSpan | null {
  const span = {
    startMs: Math.max(first.startMs, second.startMs),
    endMs: Math.min(first.endMs, second.endMs),
  };
  return holdsTime(span) ? span : null;
}

/** In order, with those that touch or overlap joined. */
export function mergeSpans(spans: readonly TimeSpan[]): TimeSpan[] {
  const [startsMs, endsMs] = sortedEdges(spans);
  const merged: TimeSpan[] = [];
  for (let first = 0, last = 0; last < spans.length; last++) {
    if (last + 1 < spans.length && startsMs[last + 1] <= endsMs[last]) continue;
    merged.push({ startMs: startsMs[first], endMs: endsMs[last] });
    first = last + 1;
  }
  return merged;
}

/** The time that `spans` leave free: inside `within`, or else between the first and the last. */
export function freeSpans(spans: readonly TimeSpan[], within?: TimeSpan): TimeSpan[] {
  const busy = mergeSpans(spans.filter(holdsTime));
  if (!within && busy.length === 0) return [];
  const bounds = within ?? { startMs: busy[0].startMs, endMs: busy[busy.length - 1].endMs };
  const free: TimeSpan[] = [];
  for (let index = 0; index <= busy.length; index++) {
    const startMs = index === 0 ? -Infinity : busy[index - 1].endMs;
    const endMs = index === busy.length ? Infinity : busy[index].startMs;
    const gap = sharedSpan({ startMs, endMs }, bounds);
    if (gap) free.push(gap);
  }
  return free;
}

/** For each span, how many others with the same key overlap it. */
export function* countOverlaps(spans: readonly TimeSpan[], keys: readonly unknown[]): Job<number[]> {
  const groups = new Map<unknown, number[]>();
  for (let index = 0; index < spans.length; index++) {
    if (isBreakDue(index)) yield;
    if (!holdsTime(spans[index])) continue;
    const group = groups.get(keys[index]);
    if (group) group.push(index);
    else groups.set(keys[index], [index]);
  }
  const counts = new Array<number>(spans.length).fill(0);
  let done = 0;
  for (const group of groups.values()) {
    if (group.length === 1) continue;
    const [startsMs, endsMs] = sortedEdges(group.map((index) => spans[index]));
    for (const index of group) {
      if (isBreakDue(done++)) yield;
      const { startMs, endMs } = spans[index];
      // Those that start before this one ends, less those that are over by its start, less itself.
      counts[index] = countBelow(startsMs, endMs) - countBelow(endsMs, startMs + 1) - 1;
    }
  }
  return counts;
}
