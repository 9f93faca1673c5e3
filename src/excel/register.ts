import type { Host } from "../cells/values";
import { callFunction } from "../functions/call";
import { FUNCTIONS } from "../functions/catalogue";
import type { DtFunction } from "../functions/declaration";
import type { DateSystemWatch } from "./dateSystem";
import { type ExcelResult, toExcel } from "./results";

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
