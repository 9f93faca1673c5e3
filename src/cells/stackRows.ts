import { broadcast, type Call } from "./broadcast";
import { checkGeneratedRows, checkResultCells } from "./limits";
import type { Parameter } from "./parameters";
import { attempt, Problem } from "./problem";
import type { Arguments, Host, ResultCell, ResultRange } from "./values";

/** Like `Compute`, but it gives any number of rows, all of one width. */
export type ComputeRows = (call: Call, ...cells: never[]) => ResultRange;

/**
 * Broadcasts a function that gives a list of rows, and puts the lists one below the other. An input
 * that fails gives one row of its error, and a blank one gives no row. With no rows at all, it gives "".
 */
export function stackRows(
  parameters: readonly Parameter[],
  computeRows: ComputeRows,
  host: Host,
  args: Arguments,
): ResultRange | Promise<ResultRange> {
  const lists: ResultRange[] = [];
  let rowCount = 0;
  let width = 1;
  let limitProblem: Problem | undefined;

  // Each cell of the broadcast holds only the index of its list.
  function compute(call: Call, ...cells: never[]): ResultCell {
    if (limitProblem) return "";
    const rows = computeRows(call, ...cells);
    rowCount += rows.length;
    width = Math.max(width, rows[0]?.length ?? 1);
    limitProblem = attempt(() => {
      checkGeneratedRows(rowCount);
      checkResultCells(rowCount * width);
      return undefined;
    });
    return lists.push(rows) - 1;
  }

  function stack(indexes: ResultRange): ResultRange {
    if (limitProblem) throw limitProblem;
    const rows = indexes.flat().flatMap((index) => {
      if (index instanceof Problem) return [new Array<ResultCell>(width).fill(index)];
      return typeof index === "number" ? lists[index] : [];
    });
    return rows.length > 0 ? rows : [[""]];
  }

  const indexes = broadcast({ parameters, compute, columnCount: undefined }, host, args);
  return Array.isArray(indexes) ? stack(indexes) : indexes.then(stack);
}
