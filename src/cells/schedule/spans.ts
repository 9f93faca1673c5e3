import type { TimeSpan } from "../../schedule/intervals";
import type { Job } from "../../schedule/job";
import type { Moment } from "../dates/moment";
import type { CellInterval } from "../intervals/readInterval";
import type { Host, ResultRange } from "../values";
import { mapRows, writeLike } from "./spill";

export function spanOf({ start, end }: CellInterval): TimeSpan {
  return { startMs: start.epochMs, endMs: end.epochMs };
}

/** Rows of start and end, all on the clock of `like`. */
export function spanRows(host: Host, spans: readonly TimeSpan[], like: Moment): Job<ResultRange> {
  return mapRows(spans, ({ startMs, endMs }) => [
    writeLike(host, startMs, like),
    writeLike(host, endMs, like),
  ]);
}
