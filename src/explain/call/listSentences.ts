// One row of a list that is worked out as a whole, in plain words.
import { describeClockChange, describeZone } from "../../cells/describe";
import { groupDigits } from "../../cells/limits";
import type { ListStep } from "../../cells/steps";
import { singular } from "../../cells/units";
import type { Step } from "../../engine/core/trace";
import { wallTimeAt } from "../../engine/core/wallTime";
import { sharedSpan, type TimeSpan } from "../../schedule/intervals";
import type { OddOccurrence } from "../../schedule/steps";
import type { Place } from "../formula/operand";
import { describeChange } from "./coreSentences";
import { describeSpan } from "./intervalWords";
import { counted, describeDate, ordinal } from "./words";

type AnyListStep = ListStep | OddOccurrence;
type StepOf<Kind> = AnyListStep & { kind: Kind };
type SetStep = Extract<ListStep, { given: unknown }>;

const KINDS: Record<AnyListStep["kind"], true> = {
  merged: true,
  foundGaps: true,
  countedOverlaps: true,
  split: true,
  foundChanges: true,
  foundOccurrences: true,
  oddOccurrence: true,
};

const MAX_NAMED_INTERVALS = 5;

export const isListStep = (step: Step): step is AnyListStep => step.kind in KINDS;

/** Names the first few of the given intervals that pass the test: "Row 2 …". */
function nameIntervals(
  { clock, given, cells }: SetStep,
  verb: string,
  passes: (span: TimeSpan, index: number) => boolean,
): string[] {
  const noun = cells[0].length === 1 ? "row" : "cell";
  const sentences: string[] = [];
  let count = 0;
  cells.flat().forEach((index, position) => {
    if (typeof index !== "number" || !passes(given[index], index) || ++count > MAX_NAMED_INTERVALS) return;
    sentences.push(
      `${verb} ${noun} ${groupDigits(position + 1)} of the intervals: ${describeSpan(clock, given[index])}.`,
    );
  });
  const restCount = count - sentences.length;
  return restCount > 0 ? [...sentences, `${verb} ${counted(restCount, `more ${noun}`)}.`] : sentences;
}

function merged(step: StepOf<"merged" | "foundGaps">, row: number): string[] {
  const { clock, given, found } = step;
  const own = found[row];
  if (!own) return [];
  return [
    `Joined where they touch or overlap, ${counted(given.length, "interval")} ${given.length === 1 ? "makes" : "make"} ${groupDigits(found.length)}.`,
    `This one runs from ${describeSpan(clock, own)}.`,
    ...nameIntervals(
      step,
      "It takes in",
      ({ startMs, endMs }) => startMs >= own.startMs && endMs <= own.endMs,
    ),
  ];
}

function gaps(step: StepOf<"merged" | "foundGaps">, row: number): string[] {
  const { clock, found } = step;
  const own = found[row];
  if (!own) return ["The intervals leave no time free."];
  return [
    `The intervals leave ${counted(found.length, "gap")}. This one runs from ${describeSpan(clock, own)}.`,
    ...nameIntervals(step, "It follows", ({ startMs, endMs }) => startMs < endMs && endMs === own.startMs),
    ...nameIntervals(
      step,
      "It is ended by",
      ({ startMs, endMs }) => startMs < endMs && startMs === own.endMs,
    ),
  ];
}

function overlaps(step: StepOf<"countedOverlaps">, { row, column }: Place): string[] {
  const { given, cells, keys } = step;
  const own = cells[row]?.[column];
  if (typeof own !== "number") return [];
  const conflicts = (span: TimeSpan, index: number): boolean =>
    index !== own && keys[index] === keys[own] && sharedSpan(span, given[own]) !== null;
  const sentences = nameIntervals(step, "It overlaps", conflicts);
  if (sentences.length > 0) return sentences;
  return [
    `No other interval${keys.some((key) => key !== keys[own]) ? " with the same key" : ""} overlaps it.`,
  ];
}

function split({ clock, found, alignedTo }: StepOf<"split">, row: number): string[] {
  if (!found[row]) return [];
  const cuts = alignedTo
    ? `Cut at the starts of ${singular(alignedTo)}s`
    : "Cut at whole steps from its start";
  return [
    `${cuts}, the interval has ${counted(found.length, "piece")}.`,
    `This one runs from ${describeSpan(clock, found[row])}${row === found.length - 1 ? ", where the interval ends" : ""}.`,
  ];
}

function changes({ clock: { zone }, instantsMs }: StepOf<"foundChanges">, row: number): string[] {
  if (instantsMs.length === 0) return [`The clocks of ${describeZone(zone)} don't change in that span.`];
  return [
    `${describeZone(zone)} has ${counted(instantsMs.length, "clock change")} in that span.`,
    describeChange(zone.rules, instantsMs[row]),
  ];
}

function occurrence(
  { clock, instantsMs }: StepOf<"foundOccurrences">,
  row: number,
  steps: readonly AnyListStep[],
): string[] {
  const { rules } = clock.zone;
  const instantMs = instantsMs[row];
  if (!Number.isFinite(instantMs)) return [];
  const odd = steps.find(
    (step): step is OddOccurrence => step.kind === "oddOccurrence" && step.instantMs === instantMs,
  );
  const change = odd && describeClockChange(rules, odd.wallMs, instantMs);
  const when = describeDate(odd?.wallMs ?? wallTimeAt(rules, instantMs));
  return [
    ...(row === 0 && instantMs !== clock.epochMs
      ? ["The start does not fit the rule, so it is left out."]
      : []),
    `The rule's ${ordinal(row + 1)} occurrence is ${when}.`,
    ...(change ? [change] : []),
  ];
}

/** `rowCount` is that of the whole result. */
export function listSentences(steps: readonly AnyListStep[], place: Place, rowCount: number): string[] {
  const [step, ...others] = steps.filter((each) => each.kind !== "oddOccurrence");
  // Of several lists, one under another, nothing says which holds this row.
  if (!step || others.length > 0) return [];
  const ownCount =
    "found" in step ? step.found.length : "instantsMs" in step ? step.instantsMs.length : rowCount;
  if (Math.max(1, ownCount) !== rowCount) return [];
  switch (step.kind) {
    case "merged":
      return merged(step, place.row);
    case "foundGaps":
      return gaps(step, place.row);
    case "countedOverlaps":
      return overlaps(step, place);
    case "split":
      return split(step, place.row);
    case "foundChanges":
      return changes(step, place.row);
    case "foundOccurrences":
      return occurrence(step, place.row, steps);
  }
}
