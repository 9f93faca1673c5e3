// Functions that pick or order rows. Univer's sort by letter case, take 1 and "1" for the same, and refuse lists of columns.
import { VALUE_ERROR } from "../formulas/references";
import { CellError } from "../model";
import { toNumber, toTruth } from "./coerce";
import { compare } from "./operators";
import { type Arguments, matrixAt, type Scope, type SpecialForm } from "./scope";
import { CALC_ERROR, makeMatrix, type Matrix, plainValue, type Scalar, type Value } from "./values";

const transposed = (rows: Matrix): Matrix =>
  makeMatrix(rows[0].length, rows.length, (row, column) => rows[column][row]);

/** Applies a rule for rows to the rows, or to the columns. */
function along(isByColumn: boolean, rows: Matrix, rule: (lines: Matrix) => Matrix): Value {
  const lines = rule(isByColumn ? transposed(rows) : rows);
  if (lines.length === 0) return CALC_ERROR;
  return isByColumn ? transposed(lines) : lines;
}

/** The values of an argument as whole numbers, or the first error among them. */
function integersAt(scope: Scope, args: Arguments, index: number): number[] | CellError {
  const numbers = (args[index] ? matrixAt(scope, args, index).flat() : [1]).map((value) =>
    toNumber(value, false),
  );
  return numbers.find((each) => each instanceof CellError) ?? (numbers as number[]).map(Math.trunc);
}

const flagAt = (scope: Scope, args: Arguments, index: number): boolean | CellError =>
  toTruth(matrixAt(scope, args, index)[0][0]);

/** Errors follow all values, and blanks come last in either direction. */
function sortOrder(a: Scalar, b: Scalar, direction: number): number {
  if (a === null || b === null) return Number(a === null) - Number(b === null);
  if (a instanceof CellError || b instanceof CellError)
    return direction * (Number(a instanceof CellError) - Number(b instanceof CellError));
  return direction * compare(plainValue(a), plainValue(b));
}

function sort(scope: Scope, args: Arguments): Value {
  const rows = matrixAt(scope, args, 0);
  const [keys, directions] = [integersAt(scope, args, 1), integersAt(scope, args, 2)];
  const isByColumn = flagAt(scope, args, 3);
  if (keys instanceof CellError) return keys;
  if (directions instanceof CellError) return directions;
  if (isByColumn instanceof CellError) return isByColumn;
  const keyCount = isByColumn ? rows.length : rows[0].length;
  if (keys.some((key) => key < 1 || key > keyCount) || directions.some((each) => Math.abs(each) !== 1))
    return VALUE_ERROR;
  const order = (a: Scalar[], b: Scalar[]): number =>
    keys.reduce(
      (found, key, n) => found || sortOrder(a[key - 1], b[key - 1], directions[n] ?? directions[0]),
      0,
    );
  return along(isByColumn, rows, (lines) => [...lines].sort(order));
}

function unique(scope: Scope, args: Arguments): Value {
  const [isByColumn, isOnlyOnce] = [flagAt(scope, args, 1), flagAt(scope, args, 2)];
  if (isByColumn instanceof CellError) return isByColumn;
  if (isOnlyOnce instanceof CellError) return isOnlyOnce;
  return along(isByColumn, matrixAt(scope, args, 0), (lines) => {
    const groups = new Map<string, { line: Scalar[]; count: number }>();
    for (const line of lines) {
      const key = JSON.stringify(
        line.map((each) => (each instanceof CellError ? [each.code] : plainValue(each))),
      );
      const group = groups.get(key.toLowerCase()) ?? { line, count: 0 };
      group.count++;
      groups.set(key.toLowerCase(), group);
    }
    return [...groups.values()].filter(({ count }) => !isOnlyOnce || count === 1).map(({ line }) => line);
  });
}

function filter(scope: Scope, args: Arguments): Value {
  const [rows, tests] = [matrixAt(scope, args, 0), matrixAt(scope, args, 1)];
  const truths = tests.flat().map(toTruth);
  const error = truths.find((each) => each instanceof CellError);
  if (error) return error;
  const isByColumn = tests[0].length > 1 || tests.length !== rows.length;
  if (isByColumn && (tests.length > 1 || truths.length !== rows[0].length)) return VALUE_ERROR;
  if (!truths.includes(true) && args[2]) return matrixAt(scope, args, 2);
  return along(isByColumn, rows, (lines) => lines.filter((_, index) => truths[index]));
}

/** A negative number counts from the end. */
function choosing(isByColumn: boolean): SpecialForm {
  return (scope, args) => {
    const rows = matrixAt(scope, args, 0);
    const chosen = args
      .slice(1)
      .flatMap((_, index): (number | CellError)[] => [integersAt(scope, args, index + 1)].flat());
    const error = chosen.find((each) => each instanceof CellError);
    if (error) return error;
    const numbers = chosen as number[];
    const count = isByColumn ? rows[0].length : rows.length;
    if (numbers.some((number) => number === 0 || Math.abs(number) > count)) return VALUE_ERROR;
    return along(isByColumn, rows, (lines) =>
      numbers.map((number) => lines.at(number > 0 ? number - 1 : number)!),
    );
  };
}

export const ARRAY_FUNCTIONS: Record<string, SpecialForm> = {
  SORT: sort,
  UNIQUE: unique,
  FILTER: filter,
  CHOOSECOLS: choosing(true),
  CHOOSEROWS: choosing(false),
};
