// What a formula computes with.
import type { FormattedNumber } from "../../cells/values";
import type { Reference } from "../formulas/references";
import { CellError, type CellValue } from "../model";

export type Scalar = CellValue | FormattedNumber;

/** Never empty and never ragged. Nothing may change one, since ranges are read once and shared. */
export type Matrix = Scalar[][];

export class Lambda {
  constructor(readonly invoke: (...args: Value[]) => Value) {}
}

/** `(A1:A5,C1:C5)`, or `Jan:Mar!A1`. */
export class Union {
  constructor(readonly references: readonly Reference[]) {}
}

export type Value = Scalar | Matrix | Reference | Union | Lambda;

export const NA_ERROR = new CellError("#N/A");
export const CALC_ERROR = new CellError("#CALC!");

export function isFormatted(value: Scalar): value is FormattedNumber {
  return typeof value === "object" && value !== null && "basicValue" in value;
}

export const plainValue = (value: Scalar): CellValue => (isFormatted(value) ? value.basicValue : value);

export const formatted = (basicValue: number, numberFormat: string): FormattedNumber => ({
  type: "FormattedNumber",
  basicValue,
  numberFormat,
});

export const isSingle = (matrix: Matrix): boolean => matrix.length === 1 && matrix[0].length === 1;

export function makeMatrix(
  height: number,
  width: number,
  valueAt: (row: number, column: number) => Scalar,
): Matrix {
  const rows: Matrix = new Array(height);
  for (let row = 0; row < height; row++) {
    rows[row] = new Array(width);
    for (let column = 0; column < width; column++) rows[row][column] = valueAt(row, column);
  }
  return rows;
}

/** A single row or column repeats. Beyond the edge of anything else is #N/A. */
export function stretchedAt(matrix: Matrix, row: number, column: number): Scalar {
  const value = matrix[matrix.length === 1 ? 0 : row]?.[matrix[0].length === 1 ? 0 : column];
  return value === undefined ? NA_ERROR : value;
}

/** Applies a rule for single values to each place of some arrays, as Excel does. */
export function eachPlace(matrices: readonly Matrix[], rule: (...values: Scalar[]) => Scalar): Matrix {
  const height = Math.max(...matrices.map((matrix) => matrix.length));
  const width = Math.max(...matrices.map((matrix) => matrix[0].length));
  return makeMatrix(height, width, (row, column) =>
    rule(...matrices.map((matrix) => stretchedAt(matrix, row, column))),
  );
}
