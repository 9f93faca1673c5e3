// Turns the Problems in a result into Excel's errors.
import { isSliceSpent, pause } from "../cells/pace";
import { Problem } from "../cells/problem";
import type { ResultRange } from "../cells/values";

export type ExcelResult = unknown[][];

// A custom function can return no other errors. The rest become #VALUE!, with their name in the message.
const PASSING_ERRORS = new Set(["#N/A", "#DIV/0!", "#NUM!", "#NULL!"]);

const ERRORS_BETWEEN_CLOCK_CHECKS = 256;

function excelError({ errorCode, message }: Problem): CustomFunctions.Error {
  if (PASSING_ERRORS.has(errorCode)) return new CustomFunctions.Error(errorCode as CustomFunctions.ErrorCode);
  return new CustomFunctions.Error(CustomFunctions.ErrorCode.invalidValue, message);
}

/** Each error captures a stack, which takes microseconds, so a million of them are made in slices. */
function replaceProblems(rows: ExcelResult, firstRow: number): ExcelResult | Promise<ExcelResult> {
  let problem: Problem | undefined;
  let error: CustomFunctions.Error | undefined;
  let errorCount = 0;
  for (let index = firstRow; index < rows.length; index++) {
    const row = rows[index];
    for (let column = 0; column < row.length; column++) {
      const cell = row[column];
      if (!(cell instanceof Problem)) continue;
      if (cell.message !== problem?.message) {
        if (++errorCount % ERRORS_BETWEEN_CLOCK_CHECKS === 0 && isSliceSpent()) return resume(rows, index);
        error = excelError((problem = cell));
      }
      row[column] = error;
    }
  }
  return rows;
}

function resume(rows: ExcelResult, firstRow: number): Promise<ExcelResult> {
  return pause().then(() => replaceProblems(rows, firstRow));
}

export function toExcel(result: ResultRange): ExcelResult | Promise<ExcelResult> {
  // Excel is known to show an error's message only if it is thrown.
  if (result.length === 1 && result[0].length === 1 && result[0][0] instanceof Problem)
    throw excelError(result[0][0]);
  return replaceProblems(result, 0);
}
