import { CellError, type CellValue } from "./model";

const CLASSIC_ERRORS = new Set(["#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A"]);
/** Some programs save only the 15 digits that Excel shows. A millisecond of a date is 25 times as much. */
const RELATIVE_TOLERANCE = 1e-14;

/** Excel saves newer errors, such as #SPILL!, as #VALUE!, and finds them again when it recomputes. */
export const storedErrorCode = ({ code }: CellError): string => (CLASSIC_ERRORS.has(code) ? code : "#VALUE!");

export function isSameValue(a: CellValue, b: CellValue): boolean {
  if (typeof a === "number" && typeof b === "number")
    return Math.abs(a - b) <= Math.abs(a) * RELATIVE_TOLERANCE;
  return a instanceof CellError && b instanceof CellError
    ? storedErrorCode(a) === storedErrorCode(b)
    : a === b;
}
