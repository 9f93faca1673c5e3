import { rejectedTime } from "../../cells/dates/clockChange";
import { type Moment, requireComparable, requireDate, showMoment, wallMsOf } from "../../cells/dates/moment";
import { epochAfter } from "../../cells/dates/move";
import { ownZoneOf, placeReading, readDate, readDateValue } from "../../cells/dates/readDate";
import { readDuration } from "../../cells/durations/readDuration";
import { readEnd } from "../../cells/intervals/readInterval";
import { checkGeneratedRows } from "../../cells/limits";
import {
  DISAMBIGUATION_WORDS,
  disambiguationOf,
  optionsReader,
  readDisambiguation,
} from "../../cells/options";
import type { Parameter } from "../../cells/parameters";
import { attempt, Problem, quote } from "../../cells/problem";
import { inSlices, onceLoaded } from "../../cells/schedule/jobs";
import { readRule } from "../../cells/schedule/readRule";
import { mapRows, readCount, withSingleCells, writeLike } from "../../cells/schedule/spill";
import { type Cell, type Host, type ResultRange, type Value } from "../../cells/values";
import { readZone } from "../../cells/zones/readZone";
import { type CellZone, FLOATING } from "../../cells/zones/zone";
import { addSpan, type PlusRules } from "../../engine/core/plus";
import { note, trace } from "../../engine/core/trace";
import { MS_PER_DAY, scaleSpan, type Span } from "../../engine/core/units";
import type { Disambiguation } from "../../engine/core/wallTime";
import { isBreakDue, type Job } from "../../schedule/job";
import { recurrenceLibrary } from "../../schedule/libraries";
import { findOccurrences, type Recurrence } from "../../schedule/recurrence/occurrences";
import { fewestSteps, stepDirection } from "../../schedule/stepping";
import type { DtFunction } from "../declaration";
import {
  CLOCK_CHANGE_HELP,
  CLOCK_CHANGE_OPTIONS,
  dateParameter,
  optionsParameter,
  ZONE,
} from "../parameters";
import { type CellStep, type ListStep, remark } from "../../cells/steps";

const START = dateParameter("start", "The first date.");
const COUNT: Parameter = {
  name: "count",
  description: "How many dates, at most.",
  kind: "other",
  optional: true,
};
const END: Parameter = {
  ...dateParameter("end", "The last date and time that may be among them."),
  optional: true,
};

function readLast(
  host: Host,
  cell: Cell,
  start: Moment,
  zone: CellZone,
  disambiguation: Disambiguation,
): Moment | undefined {
  if (cell === null) return undefined;
  const end = readEnd(host, cell, start, zone, disambiguation);
  requireComparable(start, end);
  return end;
}

const readSequenceOptions = optionsReader(["eom", ...DISAMBIGUATION_WORDS], (given): PlusRules => ({
  disambiguation: disambiguationOf(given),
  keepsMonthEnd: given.has("eom"),
}));

/** The last instant that the sequence may reach. Times of day wrap at midnight. */
function limitOf(start: Moment, end: Moment, direction: number): number {
  if ((end.epochMs - start.epochMs) * direction >= 0) return end.epochMs;
  if (start.style === "timeOfDay") return end.epochMs + direction * MS_PER_DAY;
  const sides = `${showMoment(end)}, is ${direction > 0 ? "before" : "after"} the start, ${showMoment(start)}`;
  throw new Problem(
    "end-before-start",
    `The end, ${sides}, so the steps never reach it. Swap them, or change the step's sign.`,
  );
}

function* sequenceRows(
  host: Host,
  start: Moment,
  step: Span,
  count: number,
  end: Moment | undefined,
  rules: PlusRules,
): Job<ResultRange> {
  const direction = stepDirection(step);
  const limitMs = end ? limitOf(start, end, direction) : direction * Infinity;
  checkGeneratedRows(Math.min(count, fewestSteps(step, Math.abs(limitMs - start.epochMs))));
  const lenientRules: PlusRules = { ...rules, disambiguation: "compatible" };
  const rows: ResultRange = [];
  for (let row = 0; row < count; row++) {
    if (isBreakDue(row)) yield;
    const span = scaleSpan(step, row);
    if (trace.listener) {
      note<CellStep>({ kind: "cell", row, column: 0 });
      if (row === 0) remark("The first date is the start itself.");
      if (row > 1)
        remark(`This is ${row} steps from the start, taken at once so that the dates never drift.`);
    }
    const epochMs = attempt(() => epochAfter(start, span, rules));
    const placeMs =
      epochMs instanceof Problem ? addSpan(start.zone.rules, start.epochMs, span, lenientRules) : epochMs;
    if (end && !((limitMs - placeMs) * direction >= 0)) break;
    checkGeneratedRows(rows.push([epochMs instanceof Problem ? epochMs : writeLike(host, epochMs, start)]));
  }
  return rows;
}

const sequenceParameters: readonly Parameter[] = [
  START,
  { name: "step", description: 'Such as "1 month", "15 min" or "-1 week".', kind: "duration" },
  COUNT,
  END,
  ZONE,
  optionsParameter(`"eom" keeps month ends. ${CLOCK_CHANGE_HELP}.`),
];

export const SEQUENCE: DtFunction = {
  name: "SEQUENCE",
  category: "Schedules",
  description: "A column of dates at equal steps. Each is counted from the start, so month ends never drift.",
  notes: ["Give a count, an end or both. The end is included; a date alone means its midnight."],
  parameters: sequenceParameters,
  examples: [
    {
      formula: '=DT.SEQUENCE("2023-01-31", "1 month", 3)',
      shows: [["2023-01-31"], ["2023-02-28"], ["2023-03-31"]],
    },
    {
      formula: '=DT.SEQUENCE("2024-01-01", "1 week", , "2024-01-15")',
      shows: [["2024-01-01"], ["2024-01-08"], ["2024-01-15"]],
    },
  ],
  run: (host, args) =>
    withSingleCells(
      sequenceParameters,
      args,
      (date: Value, stepCell: Cell, count: Cell, endCell: Cell, zoneCell: Cell, options: Cell) => {
        const rules = readSequenceOptions(options);
        const zone = readZone(zoneCell);
        const start = readDate(host, date, zone, rules.disambiguation);
        const step = readDuration(stepCell).span;
        if (stepDirection(step) === 0)
          throw new Problem(
            "unusable-step",
            `The step ${quote(stepCell ?? 0)} leads nowhere. Give one such as "1 day" or "-1 week".`,
          );
        if (count === null && endCell === null)
          throw new Problem("endless-rule", "The sequence has no end. Give a count or an end.");
        const end = readLast(host, endCell, start, zone, rules.disambiguation);
        return inSlices(sequenceRows(host, start, step, readCount(count), end, rules));
      },
    ),
};

function* recurRows(host: Host, start: Moment, recurrence: Recurrence): Job<ResultRange> {
  const { instantsMs, rejectedWallMs } = yield* findOccurrences(recurrence);
  if (trace.listener) note<ListStep>({ kind: "foundOccurrences", clock: start, instantsMs });
  return yield* mapRows(instantsMs, (epochMs, row) => [
    Number.isNaN(epochMs)
      ? rejectedTime(start.zone.rules, rejectedWallMs.get(row) as number)
      : writeLike(host, epochMs, start),
  ]);
}

const recurParameters: readonly Parameter[] = [
  dateParameter(
    "start",
    "When the rule starts. It gives the time of day, and whatever else the rule leaves out.",
  ),
  { name: "rule", description: 'An RFC 5545 rule, such as "FREQ=MONTHLY;BYDAY=-1FR".', kind: "other" },
  COUNT,
  END,
  ZONE,
  CLOCK_CHANGE_OPTIONS,
];

export const RECUR: DtFunction = {
  name: "RECUR",
  category: "Schedules",
  description: "A column of the dates on which a calendar rule (RFC 5545, as in iCalendar) occurs.",
  notes: [
    "The rule runs on the wall clock of `zone`. The start is among the dates only if it fits the rule.",
    "It ends at the first of `count`, `end`, `COUNT` and `UNTIL`. A rule with none of them, or one that never occurs, is an error.",
  ],
  parameters: recurParameters,
  examples: [
    {
      formula: '=DT.RECUR("2024-01-01 09:00", "FREQ=MONTHLY;BYDAY=-1FR", 2)',
      shows: [["2024-01-26 09:00"], ["2024-02-23 09:00"]],
    },
    {
      formula: '=DT.RECUR("2024-01-01", "FREQ=WEEKLY;INTERVAL=2;BYDAY=TU", , "2024-01-20")',
      shows: [["2024-01-02"], ["2024-01-16"]],
    },
  ],
  run: (host, args) =>
    withSingleCells(
      recurParameters,
      args,
      (date: Value, ruleText: Value, count: Cell, endCell: Cell, zoneCell: Cell, options: Cell) => {
        const disambiguation = readDisambiguation(options);
        const zone = readZone(zoneCell);
        const reading = readDateValue(date, { date1904: host.date1904, zone });
        const start = placeReading(date, reading, zone, disambiguation);
        requireDate(start, "a recurrence rule");
        const recurrence: Recurrence = {
          rule: readRule(ruleText),
          zone: start.zone === FLOATING ? null : start.zone.rules,
          startMs: start.epochMs,
          startWallMs:
            ownZoneOf(reading) === FLOATING || zone === FLOATING ? reading.wallMs : wallMsOf(start),
          count: readCount(count),
          endMs: readLast(host, endCell, start, zone, disambiguation)?.epochMs ?? Infinity,
          disambiguation,
        };
        return onceLoaded(recurrenceLibrary, () => inSlices(recurRows(host, start, recurrence)));
      },
    ),
};
