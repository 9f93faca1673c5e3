import { broadcast, type Call } from "../../cells/broadcast";
import { requireComparable } from "../../cells/dates/moment";
import { readDate } from "../../cells/dates/readDate";
import { intervalArgument } from "../../cells/intervals/intervalArgument";
import type { Parameter } from "../../cells/parameters";
import { nextAfter, sharedSpans } from "../../cells/schedule/spans";
import type { CellStep } from "../../cells/steps";
import { readUnit } from "../../cells/units";
import type { Cell, Value } from "../../cells/values";
import { readZone } from "../../cells/zones/readZone";
import { difference } from "../../engine/core/diff";
import { note, trace } from "../../engine/core/trace";
import { UNIT } from "../../engine/core/units";
import type { DtFunction } from "../declaration";
import { DATE, ZONE } from "../parameters";
import { intervalParameter } from "./parameters";

const containsParameters = [intervalParameter("interval", "The interval"), DATE, ZONE];

export const CONTAINS: DtFunction = {
  name: "CONTAINS",
  category: "Intervals",
  description: "TRUE if the date is in the interval. An interval holds its start and not its end.",
  parameters: containsParameters,
  examples: [
    {
      formula: '=DT.CONTAINS("2024-01-01/2024-02-01", {"2024-01-01"; "2024-02-01"})',
      shows: [["TRUE"], ["FALSE"]],
    },
  ],
  run(host, [range, ...others]) {
    const intervals = intervalArgument(range);
    function compute(call: Call, interval: Value, date: Value, zoneCell: Cell): boolean {
      const zone = readZone(zoneCell);
      const { start, end } = intervals.read(call, interval, zone);
      const given = readDate(call, date, zone);
      requireComparable(start, given);
      const next = nextAfter(start, given);
      const moment = next.epochMs < end.epochMs ? next : given;
      if (trace.listener) note<CellStep>({ kind: "located", start, end, moment });
      return start.epochMs <= moment.epochMs && moment.epochMs < end.epochMs;
    }
    return broadcast({ parameters: containsParameters, compute }, host, [intervals.range, ...others]);
  },
};

const overlapParameters: readonly Parameter[] = [
  intervalParameter("a", "One interval"),
  intervalParameter("b", "The other interval"),
  { name: "unit", description: 'The unit of the result. "hours" by default.', kind: "units", optional: true },
  ZONE,
];

export const OVERLAP: DtFunction = {
  name: "OVERLAP",
  category: "Intervals",
  description: "The length of time that two intervals share, in hours by default. 0 if they share none.",
  notes: [
    "Days and longer units are counted on the calendar from the start of the shared part, as in `DT.DIFF`.",
  ],
  parameters: overlapParameters,
  examples: [
    { formula: '=DT.OVERLAP("2024-01-01T09:00/PT8H", "2024-01-01T15:30/PT4H")', shows: "1.5" },
    { formula: '=DT.OVERLAP({"2024-01-20", "2024-02-10"}, "2024-02-01/P1M", "days")', shows: "9" },
  ],
  run(host, [firstRange, secondRange, ...others]) {
    const firsts = intervalArgument(firstRange);
    const seconds = intervalArgument(secondRange);
    function compute(call: Call, a: Value, b: Value, unitCell: Cell, zoneCell: Cell): number {
      const unit = unitCell === null ? UNIT.hours : readUnit(unitCell);
      const zone = readZone(zoneCell);
      const first = firsts.read(call, a, zone);
      const second = seconds.read(call, b, zone);
      requireComparable(first.start, second.start);
      const shared = sharedSpans(first, second);
      if (trace.listener && shared.length === 0)
        note<CellStep>({ kind: "shared", clock: first.start, span: null });
      let length = 0;
      for (const span of shared) {
        if (trace.listener) note<CellStep>({ kind: "shared", clock: first.start, span });
        length += difference(first.start.zone.rules, span.startMs, span.endMs, [unit])[0];
      }
      return length;
    }
    return broadcast({ parameters: overlapParameters, compute }, host, [
      firsts.range,
      seconds.range,
      ...others,
    ]);
  },
};
