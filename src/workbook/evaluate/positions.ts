// Finds a value in a row or a column, through indexes that are built once for each range. Positions count from 1.
import type { CellError, CellValue } from "../model";
import { compare } from "./operators";
import { type Matrix, NA_ERROR, plainValue, type Scalar } from "./values";

/** The values of one type in a line. A search passes over all others. */
interface Run {
  readonly values: CellValue[];
  readonly positions: number[];
  isAscending: boolean;
  greatest: CellValue;
}

const indexes = new WeakMap<Matrix, Map<unknown, number>>();
const runs = new WeakMap<Matrix, Map<string, Run>>();

const keyOf = (value: Scalar): unknown =>
  typeof value === "string" ? value.toLowerCase() : plainValue(value);

export function exactPosition(wanted: Scalar, line: Matrix): number | CellError {
  let index = indexes.get(line);
  if (!index) {
    indexes.set(line, (index = new Map()));
    const values = line.flat();
    for (let position = values.length; position > 0; position--)
      index.set(keyOf(values[position - 1]), position);
  }
  return index.get(keyOf(wanted)) ?? NA_ERROR;
}

function runsOf(line: Matrix): Map<string, Run> {
  const byType = new Map<string, Run>();
  line.flat().forEach((scalar, index) => {
    const value = plainValue(scalar);
    if (typeof value === "object") return;
    const run = byType.get(typeof value) ?? { values: [], positions: [], isAscending: true, greatest: value };
    byType.set(typeof value, run);
    if (compare(value, run.greatest) < 0) run.isAscending = false;
    else run.greatest = value;
    run.values.push(value);
    run.positions.push(index + 1);
  });
  return byType;
}

function runFor(wanted: CellValue, line: Matrix): Run | undefined {
  if (!runs.has(line)) runs.set(line, runsOf(line));
  return runs.get(line)!.get(typeof wanted);
}

/** The last value that is not above the wanted one. Undefined if that depends on how an unsorted line is probed. */
export function lastPositionUpTo(wanted: CellValue, line: Matrix): number | CellError | undefined {
  const run = runFor(wanted, line);
  if (!run) return NA_ERROR;
  if (!run.isAscending) return compare(wanted, run.greatest) > 0 ? run.positions.at(-1) : undefined;
  let [low, high] = [0, run.values.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (compare(run.values[middle], wanted) > 0) high = middle;
    else low = middle + 1;
  }
  return run.positions[low - 1] ?? NA_ERROR;
}

/** An equal value, or else the nearest on one side: -1 below, 1 above, 0 neither. The line need not be sorted. */
export function nearestPosition(
  wanted: CellValue,
  line: Matrix,
  side: number,
  isBackward: boolean,
): number | CellError {
  const run = runFor(wanted, line);
  if (!run) return NA_ERROR;
  const { values, positions } = run;
  let best = -1;
  for (let step = 0; step < values.length; step++) {
    const index = isBackward ? values.length - 1 - step : step;
    const order = compare(values[index], wanted);
    if (order === 0) return positions[index];
    if (order * side > 0 && (best < 0 || compare(values[index], values[best]) * side < 0)) best = index;
  }
  return positions[best] ?? NA_ERROR;
}
