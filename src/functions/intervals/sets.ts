// The functions that take all their intervals together.
import type { Call } from "../../cells/broadcast";
import { type Moment, requireComparable } from "../../cells/dates/moment";
import { intervalArgument } from "../../cells/intervals/intervalArgument";
import type { CellInterval } from "../../cells/intervals/readInterval";
import type { Parameter } from "../../cells/parameters";
import { plainCharacters } from "../../cells/pasted";
import { attempt, Problem } from "../../cells/problem";
import { andThen, type Eventual, inSlices } from "../../cells/schedule/jobs";
import { requireOneDay, spanOf, spanRows } from "../../cells/schedule/spans";
import { gather, type Gathered, mapRows, onlyCell } from "../../cells/schedule/spill";
import type { ListStep } from "../../cells/steps";
import type { Cell, Host, InputRange, ResultRange, Value } from "../../cells/values";
import { readZone } from "../../cells/zones/readZone";
import { note, trace } from "../../engine/core/trace";
import { countOverlaps, freeSpans, mergeSpans, type TimeSpan } from "../../schedule/intervals";
import type { Job } from "../../schedule/job";
import { nameKey } from "../../schedule/nameKey";
import type { DtFunction } from "../declaration";
import { ZONE } from "../parameters";
import { intervalParameter } from "./parameters";

const INTERVALS = intervalParameter("intervals", "The intervals");
const WITHIN: Parameter = { ...intervalParameter("within", "The span to look in"), optional: true };
const KEYS: Parameter = {
  name: "keys",
  description: "A column, such as of rooms or people. Only rows with the same key conflict.",
  kind: "other",
  optional: true,
};

/** Keeps intervals on one time line, and chooses one clock for the result: the first, or the first zoned text's. */
class TimeLine {
  clock: Moment | undefined;

  add(interval: CellInterval): TimeSpan {
    const { start } = interval;
    requireOneDay(interval);
    if (this.clock) requireComparable(this.clock, start);
    if (!this.clock || (start.style === "zonedText" && this.clock.style !== "zonedText")) this.clock = start;
    return spanOf(interval);
  }
}

/** Zones that broadcast would each add a copy of the intervals to the one list. */
function checkZonesFit(intervals: InputRange, zones: InputRange): void {
  if (zones.length <= intervals.length && zones[0].length <= intervals[0].length) return;
  const size = (range: InputRange): string => `${range.length} by ${range[0].length}`;
  const message = `"zone" is ${size(zones)} and the intervals are ${size(intervals)} (rows by columns). Give one zone, or one for each interval.`;
  throw new Problem("one-value-only", message);
}

/** A result that left out a bad row would look right and be wrong, so the first one fails the call. */
function withAllSpans(
  host: Host,
  [range, zones]: readonly (InputRange | null)[],
  line: TimeLine,
  kind: "merged" | "foundGaps",
  compute: (spans: readonly TimeSpan[]) => TimeSpan[],
): Eventual<ResultRange> {
  const intervals = intervalArgument(range);
  if (zones && intervals.range) checkZonesFit(intervals.range, zones);
  function read(call: Call, cell: Value, zone: Cell): TimeSpan {
    const cellZone = readZone(zone);
    const span = attempt(() => line.add(intervals.read(call, cell, cellZone)));
    if (!(span instanceof Problem)) return span;
    // The error stands far from its row, which may be one of thousands.
    if (range?.length === 1) throw span;
    throw new Problem(span.reason, `Row ${call.row + 1} of the intervals: ${span.message}`, span.details);
  }
  return andThen(gather([INTERVALS, ZONE], host, [intervals.range, zones], read), ({ items, cells }) => {
    for (const row of cells) for (const cell of row) if (cell instanceof Problem) throw cell;
    const spans = compute(items);
    if (trace.listener && line.clock)
      note<ListStep>({ kind, clock: line.clock, given: items, cells, found: spans });
    return line.clock && spans.length > 0 ? inSlices(spanRows(host, spans, line.clock)) : [[""]];
  });
}

export const MERGE: DtFunction = {
  name: "MERGE",
  category: "Intervals",
  description: "Sorts intervals and joins those that touch or overlap: a row of start and end for each.",
  parameters: [INTERVALS, ZONE],
  examples: [
    {
      formula: '=DT.MERGE({"2024-01-05/P2D"; "2024-01-01/P2D"; "2024-01-03/P1D"})',
      shows: [
        ["2024-01-01", "2024-01-04"],
        ["2024-01-05", "2024-01-07"],
      ],
    },
  ],
  run: (host, args) => withAllSpans(host, args, new TimeLine(), "merged", mergeSpans),
};

function readWithin(
  host: Host,
  range: InputRange | null,
  zones: InputRange | null,
): CellInterval | undefined {
  const within = intervalArgument(range);
  const cell = onlyCell(WITHIN, within.range);
  if (cell === null) return undefined;
  const zone = onlyCell(ZONE, zones);
  if (cell instanceof Problem) throw cell;
  if (zone instanceof Problem) throw zone;
  return within.read(host, cell, readZone(zone));
}

export const GAPS: DtFunction = {
  name: "GAPS",
  category: "Intervals",
  description:
    "The time that the intervals leave free: a row of start and end for each gap, or a blank if none.",
  notes: ["Without `within`, the gaps are those between the first start and the last end."],
  parameters: [INTERVALS, WITHIN, ZONE],
  examples: [
    {
      formula: '=DT.GAPS({"2024-01-01T10:00/PT1H"; "2024-01-01T13:00/PT1H"}, "2024-01-01T09:00/PT5H")',
      shows: [
        ["2024-01-01 09:00", "2024-01-01 10:00"],
        ["2024-01-01 11:00", "2024-01-01 13:00"],
      ],
    },
  ],
  run(host, [range, withinRange, zones]) {
    const line = new TimeLine();
    const within = readWithin(host, withinRange, zones);
    const bounds = within && line.add(within);
    return withAllSpans(host, [range, zones], line, "foundGaps", (spans) => freeSpans(spans, bounds));
  },
};

function* conflictCounts({ items, cells }: Gathered<TimeSpan>, keys: readonly string[]): Job<ResultRange> {
  const counts = yield* countOverlaps(items, keys);
  return yield* mapRows(cells, (row) => row.map((cell) => (typeof cell === "number" ? counts[cell] : cell)));
}

export const CONFLICTS: DtFunction = {
  name: "CONFLICTS",
  category: "Intervals",
  description: "For each row, how many other rows with the same key overlap it.",
  notes: [
    "Intervals that only touch don't conflict. Keys match in any letter case, and blank keys match each other.",
    "Several columns of keys give a column of counts for each.",
  ],
  parameters: [INTERVALS, KEYS, ZONE],
  examples: [
    {
      formula: '=DT.CONFLICTS({"2024-01-01/P3D"; "2024-01-02/P1D"; "2024-01-02/P1D"}, {"Oak"; "Oak"; "Elm"})',
      shows: [["1"], ["1"], ["0"]],
    },
  ],
  run(host, [range, ...others]) {
    const intervals = intervalArgument(range);
    // One column of intervals comes again for each column of keys, and must not conflict with its copies.
    const isRepeatedAcross = intervals.range?.[0].length === 1;
    const isRepeatedDown = intervals.range?.length === 1;
    const line = new TimeLine();
    const keys: string[] = [];
    function read(call: Call, cell: Value, key: Cell, zone: Cell): TimeSpan {
      const span = line.add(intervals.read(call, cell, readZone(zone)));
      const copy = (isRepeatedAcross ? call.column : 0) + "," + (isRepeatedDown ? call.row : 0);
      keys.push(`${copy},${nameKey(plainCharacters(String(key ?? "")))}`);
      return span;
    }
    const gathered = gather([INTERVALS, KEYS, ZONE], host, [intervals.range, ...others], read);
    return andThen(gathered, (spans) => {
      if (trace.listener && line.clock)
        note<ListStep>({
          kind: "countedOverlaps",
          clock: line.clock,
          given: spans.items,
          cells: spans.cells,
          keys,
        });
      return inSlices(conflictCounts(spans, keys));
    });
  },
};
