// Lookups read only the line that they search and the cell that they find. So a plan whose rows look each
// other up is no circular reference, and a column of exact lookups takes linear time.
import { Obstacle, Reference, VALUE_ERROR } from "../formulas/references";
import { CellError } from "../model";
import { toNumber, toTruth } from "./coerce";
import { liftOver, partOf, sizeOf, type Table, tableOf } from "./places";
import { exactPosition, lastPositionUpTo, nearestPosition } from "./positions";
import { type Arguments, matrixAt, type Scope, type SpecialForm } from "./scope";
import { NA_ERROR, plainValue, type Scalar, type Value } from "./values";

function positionFrom(scope: Scope, name: string, args: Value[]): number | CellError {
  return toNumber(scope.matrixOf(scope.callExcel(name, args))[0][0], false);
}

function match(scope: Scope, wanted: Scalar, line: Table, type: number): number | CellError {
  if (wanted instanceof CellError) return wanted;
  if (wanted === null || !sizeOf(line).includes(1)) return NA_ERROR;
  const hasWildcard = typeof wanted === "string" && /[*?~]/.test(wanted);
  if (type === 0 && !hasWildcard) return exactPosition(wanted, scope.matrixOf(line));
  const position = type === 1 ? lastPositionUpTo(plainValue(wanted), scope.matrixOf(line)) : undefined;
  if (position !== undefined) return position;
  if (type === 1) scope.doubts.set("searches a range that is not sorted", true);
  return positionFrom(scope, "MATCH", [wanted, line, type]);
}

/** Evaluates the table in the second argument, and calls `rule` for each value in the first and those in `others`. */
function searching(
  rule: (scope: Scope, args: Arguments, table: Table, ...values: Scalar[]) => Value,
  others: number[],
): SpecialForm {
  return (scope, args) => {
    const source = scope.evaluate(args[1]);
    if (source instanceof CellError) return source;
    const table = tableOf(scope, source);
    const matrices = [0, ...others].map((index) => matrixAt(scope, args, index));
    return liftOver(scope, matrices, (...values) => rule(scope, args, table, ...values));
  };
}

function tableLookup(isVertical: boolean): SpecialForm {
  const part = (table: Table, along: number, across: number): Table | CellError =>
    isVertical ? partOf(table, along, across) : partOf(table, across, along);
  return searching(
    (scope, args, table, wanted, givenIndex, givenMode) => {
      const [index, isApproximate] = [toNumber(givenIndex, false), args.length < 4 || toTruth(givenMode)];
      if (index instanceof CellError) return index;
      if (isApproximate instanceof CellError) return isApproximate;
      const position = match(scope, wanted, part(table, 0, 1) as Table, Number(isApproximate));
      if (position instanceof CellError) return position;
      return index < 1 ? VALUE_ERROR : scope.matrixOf(part(table, position, Math.trunc(index)));
    },
    [2, 3],
  );
}

function xmatch(scope: Scope, line: Table, ...[wanted, givenMode, givenOrder]: Scalar[]): number | CellError {
  if (wanted instanceof CellError) return wanted;
  if (!sizeOf(line).includes(1)) return VALUE_ERROR;
  const [mode, order] = [givenMode ?? 0, givenOrder ?? 1];
  if (mode === 0 && order === 1) return exactPosition(wanted, scope.matrixOf(line));
  if (wanted !== null && (mode === 0 || mode === 1 || mode === -1) && (order === 1 || order === -1))
    return nearestPosition(plainValue(wanted), scope.matrixOf(line), mode, order < 0);
  return positionFrom(scope, "XMATCH", [wanted, line, mode, order]);
}

function xlookup(scope: Scope, args: Arguments, line: Table, ...[wanted, mode, order]: Scalar[]): Value {
  if (wanted instanceof CellError) return wanted;
  const source = scope.evaluate(args[2]);
  if (source instanceof CellError) return source;
  const results = tableOf(scope, source);
  const [height, width] = sizeOf(line);
  const [resultHeight, resultWidth] = sizeOf(results);
  const isVertical = width === 1 && height === resultHeight;
  if (!isVertical && (height > 1 || width !== resultWidth)) return VALUE_ERROR;
  const position = xmatch(scope, line, wanted, mode, order);
  if (position instanceof CellError)
    return position.code === "#N/A" && args[3] ? scope.evaluate(args[3]) : position;
  return isVertical ? partOf(results, position, 0) : partOf(results, 0, position);
}

/** Given one table, it searches the first of its longer lines and answers from the last. */
function lookup(scope: Scope, args: Arguments, table: Table, wanted: Scalar): Value {
  const [height, width] = sizeOf(table);
  const line = width > height ? partOf(table, 1, 0) : partOf(table, 0, 1);
  const position = match(scope, wanted, line as Table, 1);
  if (position instanceof CellError) return position;
  if (args.length < 3)
    return scope.matrixOf(width > height ? partOf(table, height, position) : partOf(table, position, width));
  const source = scope.evaluate(args[2]);
  if (source instanceof CellError) return source;
  const results = tableOf(scope, source);
  const found = sizeOf(results)[0] === 1 ? partOf(results, 1, position) : partOf(results, position, 1);
  if (found instanceof CellError) throw new Obstacle("gives LOOKUP fewer results than values");
  return scope.matrixOf(found);
}

const SUBTOTALS = "AVERAGE COUNT COUNTA MAX MIN PRODUCT STDEV STDEVP SUM VAR VARP".split(" ");

/** It leaves out other subtotals, and hidden rows. The codes below 100 leave out only rows that a filter hides. */
function subtotal(scope: Scope, args: Arguments): Value {
  const code = toNumber(matrixAt(scope, args, 0)[0][0], false);
  if (code instanceof CellError) return code;
  const ranges = args.slice(1).map((argument) => scope.evaluate(argument));
  const name = code < 200 && SUBTOTALS[(code % 100) - 1];
  if (!name || !ranges.every((range) => range instanceof Reference)) return VALUE_ERROR;
  const counted = ranges.map((range) => {
    const { sheet, area } = range;
    const isLeftOut = (row: number, column: number): boolean =>
      (sheet.rows.get(row)?.isHidden === true && (code > 100 || sheet.isFiltered)) ||
      /\b(SUBTOTAL|AGGREGATE)\(/i.test(sheet.cells.get(row, column)?.formula?.text ?? "");
    return scope
      .matrixOf(range)
      .map((cells, row) =>
        cells.map((cell, column) => (isLeftOut(area.top + row, area.left + column) ? null : cell)),
      );
  });
  return scope.callExcel(name, counted);
}

export const LOOKUPS: Record<string, SpecialForm> = {
  MATCH: searching(
    (scope, args, line, wanted, givenType) => {
      const type = args.length < 3 ? 1 : toNumber(givenType, false);
      return type instanceof CellError ? type : match(scope, wanted, line, Math.sign(type));
    },
    [2],
  ),
  LOOKUP: searching(lookup, []),
  VLOOKUP: tableLookup(true),
  HLOOKUP: tableLookup(false),
  XLOOKUP: searching(xlookup, [4, 5]),
  XMATCH: searching((scope, _, line, ...values) => xmatch(scope, line, ...values), [2, 3]),
  SUBTOTAL: subtotal,
};
