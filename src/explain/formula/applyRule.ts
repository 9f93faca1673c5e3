import { MAX_RESULT_CELLS } from "../../cells/limits";
import { isSliceSpent, pause } from "../../cells/pace";
import type { Host } from "../../cells/values";
import type { ExcelRule } from "./excelRules";
import { type Item, itemAt, type Items, type Operand, Unknown } from "./operand";

const ROWS_BETWEEN_CLOCK_CHECKS = 1024;

/** Undefined if any cell has no certain answer, or if the sizes don't fit. */
async function overCells(rule: ExcelRule, ranges: readonly Items[], host: Host): Promise<Items | undefined> {
  const rowCount = Math.max(1, ...ranges.map((items) => items.length));
  const columnCount = Math.max(1, ...ranges.map((items) => items[0].length));
  if (rowCount * columnCount > MAX_RESULT_CELLS) return undefined;
  const rows: Item[][] = [];
  for (let row = 0; row < rowCount; row++) {
    if (row > 0 && row % ROWS_BETWEEN_CLOCK_CHECKS === 0 && isSliceSpent()) await pause();
    rows.push([]);
    for (let column = 0; column < columnCount; column++) {
      const items = ranges.map((range) => itemAt(range, { row, column }));
      const result = items.includes(undefined) ? undefined : rule.apply(items as Item[], host);
      if (result === undefined) return undefined;
      rows[row].push(result);
    }
  }
  return rows;
}

/** Applies one of Excel's operators or functions cell by cell. */
export async function applyRule(
  rule: ExcelRule,
  source: string,
  parts: readonly (Operand | null)[],
  host: Host,
): Promise<Operand> {
  const values = parts.map((part) => part?.value ?? [[0]]);
  const [first = [[null]]] = values;
  const { uses } = rule;
  const usesPart: Operand["usesPart"] =
    uses && !(first instanceof Unknown)
      ? (index, place) => uses(index, itemAt(first, place) ?? null)
      : undefined;
  // A branch that is not taken gives the result neither its size nor its uncertainty.
  const isSingle = !(first instanceof Unknown) && first.length === 1 && first[0].length === 1;
  const needed = values.map((value, index) =>
    isSingle && uses && !uses(index, first[0][0]) ? [[null]] : value,
  );
  const value =
    needed.find((range) => range instanceof Unknown) ??
    (await overCells(rule, needed as Items[], host)) ??
    new Unknown(source, "an Excel expression");
  return { source, parts, value, usesPart };
}
