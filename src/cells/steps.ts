import { note } from "../engine/core/trace";
import type { Unit } from "../engine/core/units";
import type { TimeSpan } from "../schedule/intervals";
import type { Moment } from "./dates/moment";
import type { DateReading } from "./dates/reading";
import type { ResultRange, Value } from "./values";

export type CellStep =
  /** The steps that follow are those of this cell of the result. A row of several columns has column 0. */
  | { kind: "cell"; row: number; column: number }
  | { kind: "readDate"; value: Value; reading: DateReading; moment: Moment }
  | { kind: "converted"; from: Moment; to: Moment }
  | { kind: "readInterval"; start: Moment; end: Moment }
  /** Whether `moment` is in an interval was asked. */
  | { kind: "located"; start: Moment; end: Moment; moment: Moment }
  | { kind: "shared"; clock: Moment; span: TimeSpan | null }
  | { kind: "measuredDay"; moment: Moment; lengthMs: number }
  /** Something that the function did or took for granted, as a sentence. */
  | { kind: "remark"; sentence: string };

/** What a function that works out a whole list did. `cells` holds each input cell's place in `given`, if it has one. */
export type ListStep =
  | {
      kind: "merged" | "foundGaps";
      clock: Moment;
      given: readonly TimeSpan[];
      cells: ResultRange;
      found: readonly TimeSpan[];
    }
  | {
      kind: "countedOverlaps";
      clock: Moment;
      given: readonly TimeSpan[];
      cells: ResultRange;
      keys: readonly string[];
    }
  | { kind: "split"; clock: Moment; found: readonly TimeSpan[]; alignedTo: Unit | undefined }
  | { kind: "foundChanges"; clock: Moment; instantsMs: readonly number[] }
  | { kind: "foundOccurrences"; clock: Moment; instantsMs: readonly number[] };

export function remark(sentence: string): void {
  note<CellStep>({ kind: "remark", sentence });
}
