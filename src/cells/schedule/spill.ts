// Arguments and results of the functions that spill a list of their own length.
import { isBreakDue, type Job } from "../../schedule/job";
import { argumentCell, settledResult } from "../argumentCells";
import { broadcast, type Call } from "../broadcast";
import type { Moment } from "../dates/moment";
import { writeDate } from "../dates/writeDate";
import { checkGeneratedRows } from "../limits";
import type { Parameter } from "../parameters";
import { attempt, Problem, quote } from "../problem";
import type { Arguments, Cell, Host, InputRange, ResultCell, ResultRange, Value } from "../values";
import { andThen, type Eventual, inSlices, problemOf } from "./jobs";

export function onlyCell(parameter: Parameter, range: InputRange | null): Cell | Problem {
  if (!range) return null;
  if (range.length === 1 && range[0].length === 1) return argumentCell(range[0][0], parameter);
  const size = `${range.length} by ${range[0].length} (rows by columns)`;
  const message = `"${parameter.name}" takes one value here, and the range is ${size}. Use a formula for each.`;
  throw new Problem("one-value-only", message);
}

/** Calls `compute` with one cell of each argument, unless blanks or errors settle the result. */
export function withSingleCells(
  parameters: readonly Parameter[],
  args: Arguments,
  compute: (...cells: never[]) => Eventual<ResultRange>,
): Eventual<ResultRange> {
  const cells = parameters.map((parameter, index) => onlyCell(parameter, args[index]));
  const settled = settledResult(parameters, cells);
  return settled === undefined ? compute(...(cells as never[])) : [[settled]];
}

export interface Gathered<Item> {
  readonly items: readonly Item[];
  /** For each cell: the place of its item, or else a blank or a Problem. */
  readonly cells: ResultRange;
}

/** Broadcasts as usual, but keeps what `read` makes of each cell, for work that needs them all. */
export function gather<Item>(
  parameters: readonly Parameter[],
  host: Host,
  args: Arguments,
  read: (call: Call, ...cells: never[]) => Item,
): Eventual<Gathered<Item>> {
  const items: Item[] = [];
  const compute = (call: Call, ...cells: never[]): number => items.push(read(call, ...cells)) - 1;
  return andThen(broadcast({ parameters, compute }, host, args), (cells) => ({ items, cells }));
}

/** Each item's rows of two columns, one list under another. A Problem takes one row, and a blank none. */
export function stackPairs<Item>(
  { items, cells }: Gathered<Item>,
  rowsOf: (item: Item) => Job<ResultRange>,
): Eventual<ResultRange> {
  function* stack(): Job<ResultRange> {
    const rows: ResultRange = [];
    const places = cells.flat();
    for (const place of places) {
      let problem = place instanceof Problem ? place : undefined;
      try {
        if (typeof place === "number") for (const row of yield* rowsOf(items[place])) rows.push(row);
      } catch (thrown) {
        problem = problemOf(thrown);
      }
      if (problem && (places.length === 1 || problem.reason === "too-many-results")) throw problem;
      if (problem) rows.push([problem, problem]);
      checkGeneratedRows(rows.length);
      if (typeof place === "number") yield;
    }
    return rows.length > 0 ? rows : [[""]];
  }
  return inSlices(stack());
}

/** Writes an instant on the clock of `like`, and in its style. */
export function writeLike(host: Host, epochMs: number, like: Moment): ResultCell {
  return attempt(() => writeDate(host, epochMs, like.zone, like.style));
}

export function* mapRows<Item>(
  items: readonly Item[],
  rowOf: (item: Item, index: number) => ResultCell[],
): Job<ResultRange> {
  const rows: ResultRange = [];
  for (let index = 0; index < items.length; index++) {
    if (isBreakDue(index)) yield;
    rows.push(rowOf(items[index], index));
  }
  return rows;
}

/** NaN unless the value is a whole number, or one that is stored as text. */
export function wholeNumberOf(value: Value): number {
  const number = typeof value === "string" && /^\s*\d+\s*$/.test(value) ? Number(value) : value;
  return Number.isInteger(number) ? (number as number) : NaN;
}

/** Infinity for a blank. */
export function readCount(cell: Cell): number {
  if (cell === null) return Infinity;
  if (wholeNumberOf(cell) >= 1) return wholeNumberOf(cell);
  throw new Problem(
    "unusable-count",
    `${quote(cell)} is not a count. Give a whole number from 1, or leave it out and give an end.`,
  );
}
