// What evaluating a formula gives: a tree of its parts, each with its value or the reason that it has none.
import type { Problem } from "../../cells/problem";
import type { FormattedNumber, ResultRange } from "../../cells/values";
import type { DtFunction } from "../../functions/declaration";

/** A position in a range or a result, from 0. */
export interface Place {
  readonly row: number;
  readonly column: number;
}

export interface Address extends Place {
  readonly sheet: string;
}

export interface Block extends Address {
  readonly rowCount: number;
  readonly columnCount: number;
}

/** Null is an empty cell, and every error is a Problem. */
export type Item = string | number | boolean | null | FormattedNumber | Problem;

/** Never empty and never ragged. */
export type Items = readonly (readonly Item[])[];

/** The part of a formula that only Excel can work out. */
export class Unknown {
  constructor(
    readonly source: string,
    /** Completes "`source` is …": "an Excel function". */
    readonly what: string,
  ) {}
}

export interface Operand {
  /** As it stands in the formula. */
  readonly source: string;
  readonly value: Items | Unknown;
  /** What it is made of. Null is an omitted argument. */
  readonly parts: readonly (Operand | null)[];
  /** For a constant, where its source starts in the formula. */
  readonly start?: number;
  /** For a reference, the cells that were read. */
  readonly block?: Block;
  /** A reference such as `A:A`, which is cut to the sheet's used area. */
  readonly isWholeColumn?: boolean;
  /** For `IF` and its like: whether the part of this index counts at this place. */
  readonly usesPart?: (index: number, place: Place) => boolean;
  readonly dtFunction?: DtFunction;
}

export interface DtCall extends Operand {
  readonly dtFunction: DtFunction;
  readonly value: ResultRange | Unknown;
}

export const isDtCall = (operand: Operand): operand is DtCall => operand.dtFunction !== undefined;

/** The place in `items` that feeds `place`: a single row or column serves all. */
export function feedingPlace(items: Items, { row, column }: Place): Place {
  return { row: items.length === 1 ? 0 : row, column: items[0].length === 1 ? 0 : column };
}

/** Undefined beyond the range. */
export function itemAt(items: Items, place: Place): Item | undefined {
  const { row, column } = feedingPlace(items, place);
  return items[row]?.[column];
}
