import { quoted, ScheduleError } from "../error";
import { countOverlaps, freeSpans, mergeSpans, type TimeSpan } from "../intervals";
import { finish } from "../job";
import { Clock } from "./clock";

/** It holds its start and not its end. */
export interface Period {
  readonly start: string;
  readonly end: string;
}

export interface PeriodOptions {
  /** An IANA name. It is needed if the dates have offsets. */
  readonly zone?: string;
}

function spansOf(clock: Clock, periods: readonly Period[]): TimeSpan[] {
  return periods.map(({ start, end }) => {
    const span = { startMs: clock.read(start), endMs: clock.read(end) };
    if (span.startMs <= span.endMs) return span;
    throw new ScheduleError(
      "end-before-start",
      `The end ${quoted(end)} is before the start ${quoted(start)}. Swap them.`,
    );
  });
}

function periodsOf(clock: Clock, spans: readonly TimeSpan[]): Period[] {
  return spans.map(({ startMs, endMs }) => ({ start: clock.write(startMs), end: clock.write(endMs) }));
}

/** In order, with those that touch or overlap joined. */
export function merge(periods: readonly Period[], { zone }: PeriodOptions = {}): Period[] {
  const clock = new Clock(zone);
  return periodsOf(clock, mergeSpans(spansOf(clock, periods)));
}

/** The free time inside `within`, or else between the first start and the last end. */
export function gaps(
  periods: readonly Period[],
  { within, zone }: PeriodOptions & { readonly within?: Period } = {},
): Period[] {
  const clock = new Clock(zone);
  return periodsOf(clock, freeSpans(spansOf(clock, periods), within && spansOf(clock, [within])[0]));
}

/** For each period, how many others with the same `key` overlap it. */
export function conflicts(
  periods: readonly (Period & { readonly key?: unknown })[],
  { zone }: PeriodOptions = {},
): number[] {
  const keys = periods.map(({ key }) => key);
  return finish(countOverlaps(spansOf(new Clock(zone), periods), keys));
}
