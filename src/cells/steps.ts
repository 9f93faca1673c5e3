import { note } from "../engine/core/trace";
import type { Moment } from "./dates/moment";
import type { DateReading } from "./dates/reading";
import type { Value } from "./values";

export type CellStep =
  /** The steps that follow are those of this cell of the result. A row of several columns has column 0. */
  | { kind: "cell"; row: number; column: number }
  | { kind: "readDate"; value: Value; reading: DateReading; moment: Moment }
  | { kind: "converted"; from: Moment; to: Moment }
  /** Something that the function did or took for granted, as a sentence. */
  | { kind: "remark"; sentence: string };

export function remark(sentence: string): void {
  note<CellStep>({ kind: "remark", sentence });
}
