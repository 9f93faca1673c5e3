import type { Call } from "../../cells/broadcast";
import { requireDate } from "../../cells/dates/moment";
import { readDate } from "../../cells/dates/readDate";
import { writeWallTime } from "../../cells/dates/writeDate";
import { intervalBetween } from "../../cells/intervals/readInterval";
import { checkGeneratedRows } from "../../cells/limits";
import type { Parameter } from "../../cells/parameters";
import { Problem } from "../../cells/problem";
import { stackRows } from "../../cells/stackRows";
import type { ListStep } from "../../cells/steps";
import type { ResultRange, Value } from "../../cells/values";
import { readZone } from "../../cells/zones/readZone";
import { note, trace } from "../../engine/core/trace";
import { MS_PER_HOUR } from "../../engine/core/units";
import type { DtFunction } from "../declaration";
import { dateParameter } from "../parameters";

const parameters: readonly Parameter[] = [
  { name: "zone", description: 'The time zone, such as "Europe/London".', kind: "zone" },
  dateParameter("start", "The first moment to look at."),
  dateParameter("end", "The end of the search, which is not included."),
];

const looksLikeYear = (cell: Value): boolean =>
  typeof cell === "number" && /^(19|20)\d\d$/.test(String(cell));

function transitions(call: Call, zoneCell: Value, startCell: Value, endCell: Value): ResultRange {
  // As serials, both are days of one early year, and the answer would be a misleading "none".
  if (looksLikeYear(startCell) && looksLikeYear(endCell)) {
    const message = `${startCell} and ${endCell} look like years. Give dates, such as "${startCell}-01-01".`;
    throw new Problem("incomplete-date", message);
  }
  const zone = readZone(zoneCell);
  const { start, end } = intervalBetween(readDate(call, startCell, zone), readDate(call, endCell, zone));
  requireDate(start, "a list of clock changes");
  const { rules } = zone;
  const changesMs: number[] = [];
  for (
    let atMs = rules.nextTransition(start.epochMs - 1);
    atMs !== undefined && atMs < end.epochMs;
    atMs = rules.nextTransition(atMs)
  ) {
    checkGeneratedRows(changesMs.push(atMs));
  }
  if (trace.listener) note<ListStep>({ kind: "foundChanges", clock: start, instantsMs: changesMs });
  return changesMs.map((atMs) => {
    const beforeMs = rules.offsetMsAt(atMs - 1);
    const afterMs = rules.offsetMsAt(atMs);
    return [
      writeWallTime(call, atMs + beforeMs),
      writeWallTime(call, atMs + afterMs),
      beforeMs / MS_PER_HOUR,
      afterMs / MS_PER_HOUR,
    ];
  });
}

export const TRANSITIONS: DtFunction = {
  name: "TRANSITIONS",
  category: "Zones",
  description:
    "Lists a zone's clock changes: the clock before and after each, and the offset in hours before and after.",
  notes: ['With no change it gives `""`. For a range of zones or dates, the lists follow one another.'],
  parameters,
  examples: [
    {
      formula: '=DT.TRANSITIONS("Europe/London", "2024-01-01", "2025-01-01")',
      shows: [
        ["2024-03-31 01:00", "2024-03-31 02:00", "0", "1"],
        ["2024-10-27 02:00", "2024-10-27 01:00", "1", "0"],
      ],
    },
  ],
  run: (host, args) => stackRows(parameters, transitions, host, args),
};
