import { Problem } from "../cells/problem";
import type { Host, ResultRange } from "../cells/values";
import { callFunction } from "../functions/call";
import { FUNCTIONS } from "../functions/catalogue";
import type { DtFunction } from "../functions/declaration";
import type { DateSystemWatch } from "./dateSystem";

type ExcelResult = unknown[][];

// A custom function can return no other errors. The rest become #VALUE!, with their name in the message.
const PASSING_ERRORS = new Set(["#N/A", "#DIV/0!", "#NUM!", "#NULL!"]);

function excelError({ errorCode, message }: Problem): CustomFunctions.Error {
  if (PASSING_ERRORS.has(errorCode)) return new CustomFunctions.Error(errorCode as CustomFunctions.ErrorCode);
  return new CustomFunctions.Error(CustomFunctions.ErrorCode.invalidValue, message);
}

function toExcel(result: ResultRange): ExcelResult {
  // Excel is known to show an error's message only if it is thrown.
  if (result.length === 1 && result[0].length === 1 && result[0][0] instanceof Problem)
    throw excelError(result[0][0]);
  for (let index = 0; index < result.length; index++) {
    const row: unknown[] = result[index];
    for (let column = 0; column < row.length; column++) {
      const cell = row[column];
      if (cell instanceof Problem) row[column] = excelError(cell);
    }
  }
  return result;
}

export function registerFunctions(dateSystem: DateSystemWatch): void {
  let host: Host | undefined;

  function answer(dtFunction: DtFunction, inputs: unknown[]): ExcelResult | Promise<ExcelResult> {
    const { current } = dateSystem;
    if (!current) return dateSystem.firstAnswer.then(() => answer(dtFunction, inputs));
    dateSystem.noteUse();
    if (host?.date1904 !== current.date1904) {
      const formatsNumbers = Office.context.requirements.isSetSupported("CustomFunctionsRuntime", "1.4");
      host = { date1904: current.date1904, formatsNumbers };
    }
    const result = callFunction(dtFunction, host, inputs);
    return Array.isArray(result) ? toExcel(result) : result.then(toExcel);
  }

  for (const dtFunction of FUNCTIONS) {
    CustomFunctions.associate(dtFunction.name, (...inputs: unknown[]) => answer(dtFunction, inputs));
  }
}
