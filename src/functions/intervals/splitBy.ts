import type { Call } from "../../cells/broadcast";
import { requireDate } from "../../cells/dates/moment";
import { epochAfter } from "../../cells/dates/move";
import type { CellDuration } from "../../cells/durations/duration";
import { readDuration } from "../../cells/durations/readDuration";
import { intervalArgument } from "../../cells/intervals/intervalArgument";
import type { CellInterval } from "../../cells/intervals/readInterval";
import { checkGeneratedRows } from "../../cells/limits";
import { DISAMBIGUATION_WORDS, disambiguationOf, optionsReader } from "../../cells/options";
import type { Parameter } from "../../cells/parameters";
import { attempt, Problem, quote } from "../../cells/problem";
import { andThen } from "../../cells/schedule/jobs";
import { spanRows } from "../../cells/schedule/spans";
import { gather, stackPairs } from "../../cells/schedule/spill";
import type { ListStep } from "../../cells/steps";
import type { Cell, Host, ResultRange, Value } from "../../cells/values";
import { readZone } from "../../cells/zones/readZone";
import { addSpan, type PlusRules } from "../../engine/core/plus";
import { note, trace, withListener } from "../../engine/core/trace";
import { scaleSpan, type Span, type Unit, UNITS } from "../../engine/core/units";
import type { TimeSpan } from "../../schedule/intervals";
import { isBreakDue, type Job } from "../../schedule/job";
import { alignedCuts, fewestSteps, stepDirection } from "../../schedule/stepping";
import type { DtFunction } from "../declaration";
import { CLOCK_CHANGE_HELP, optionsParameter, ZONE } from "../parameters";
import { intervalParameter } from "./parameters";

const parameters: readonly Parameter[] = [
  intervalParameter("interval", "The interval to split"),
  { name: "step", description: 'The length of each piece, such as "1 month" or "30 min".', kind: "duration" },
  ZONE,
  optionsParameter(`"align" cuts at the starts of the step's unit. ${CLOCK_CHANGE_HELP}.`),
];

const readOptions = optionsReader(["align", ...DISAMBIGUATION_WORDS], (given) => ({
  isAligned: given.has("align"),
  rules: { disambiguation: disambiguationOf(given), keepsMonthEnd: false, isInclusive: false },
}));

interface Split extends CellInterval {
  readonly step: Span;
  /** Set if the cuts are aligned. */
  readonly unit: Unit | undefined;
  readonly rules: PlusRules;
}

/** The smallest unit that was written, or a smaller one if it has a fraction. */
function unitOfStep({ span, amounts }: CellDuration, cell: Value): Unit {
  const sizes = (["months", "days", "ms"] as const).filter((size) => span[size] !== 0);
  if (sizes.length > 1) {
    const message = `The step ${quote(cell)} mixes months, days or hours, so "align" has no unit to cut at. Use one of them.`;
    throw new Problem("unusable-step", message);
  }
  const [size] = sizes;
  const fitting = UNITS.filter((unit) => unit[size] !== 0 && span[size] % unit[size] === 0);
  // Seven days are not a week: they need not start on Monday.
  return fitting.filter((unit) => amounts[unit.name]).pop() ?? fitting[0];
}

function evenCuts({ start, end, step, rules }: Split): () => number {
  let count = 0;
  return () => {
    const span = scaleSpan(step, ++count);
    const cutMs = attempt(() => epochAfter(start, span, rules));
    if (!(cutMs instanceof Problem)) return cutMs;
    // A cut past the end is not made, so nothing can be wrong with it.
    if (addSpan(start.zone.rules, start.epochMs, span) < end.epochMs) throw cutMs;
    return Infinity;
  };
}

function* pieceRows(host: Host, split: Split): Job<ResultRange> {
  const { start, end, step, unit } = split;
  const nextCutMs = unit ? alignedCuts(start.zone.rules, start.epochMs, step, unit) : evenCuts(split);
  const pieces: TimeSpan[] = [];
  for (let startMs = start.epochMs; startMs < end.epochMs;) {
    const cutMs = withListener(null, nextCutMs);
    // A zone can skip a whole day.
    if (cutMs <= startMs) continue;
    const endMs = cutMs < end.epochMs ? cutMs : end.epochMs;
    checkGeneratedRows(pieces.push({ startMs, endMs }));
    if (isBreakDue(pieces.length)) yield;
    startMs = endMs;
  }
  if (trace.listener) note<ListStep>({ kind: "split", clock: start, found: pieces, alignedTo: unit });
  return yield* spanRows(host, pieces, start);
}

export const SPLITBY: DtFunction = {
  name: "SPLITBY",
  category: "Intervals",
  description: "Splits an interval into pieces of one step each: a row of start and end for each piece.",
  notes: [
    "Each cut is counted from the start, so month ends never drift. The last piece may be shorter.",
    "With `align`, months start on the 1st, weeks on Monday, and steps such as 15 minutes count from midnight.",
    "Several intervals give one list under another.",
  ],
  parameters,
  examples: [
    {
      formula: '=DT.SPLITBY("2024-01-20/2024-03-05", "1 month", , "align")',
      shows: [
        ["2024-01-20", "2024-02-01"],
        ["2024-02-01", "2024-03-01"],
        ["2024-03-01", "2024-03-05"],
      ],
    },
  ],
  run(host, [range, ...others]) {
    const intervals = intervalArgument(range);
    let fewestRows = 0;
    function read(call: Call, interval: Value, stepCell: Cell, zone: Cell, options: Cell): Split {
      const { isAligned, rules } = readOptions(options);
      const { start, end } = intervals.read(call, interval, readZone(zone), rules);
      const duration = readDuration(stepCell);
      const step = duration.span;
      if (stepDirection(step) !== 1)
        throw new Problem(
          "unusable-step",
          `The step ${quote(stepCell ?? 0)} is not positive. Give one such as "1 day".`,
        );
      const unit = isAligned ? unitOfStep(duration, stepCell as Value) : undefined;
      if (unit?.ms === 0) requireDate(start, "aligning to days or months");
      fewestRows += Math.max(0, fewestSteps(step, end.epochMs - start.epochMs));
      return { start, end, step, unit, rules };
    }
    return andThen(gather(parameters, host, [intervals.range, ...others], read), (splits) => {
      checkGeneratedRows(fewestRows);
      return stackPairs(splits, (split) => pieceRows(host, split));
    });
  },
};
