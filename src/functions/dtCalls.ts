// What Excel does around a DT call, for the hosts that stand in for it.
import { Problem } from "../cells/problem";
import { type DtFunction, signatureOf } from "./declaration";

// A custom function in Excel can return no other errors, and a workbook must compute the same here.
const PASSING_ERRORS = new Set(["#N/A", "#DIV/0!", "#NUM!", "#NULL!"]);

export const shownErrorCode = ({ errorCode }: Problem): string =>
  PASSING_ERRORS.has(errorCode) ? errorCode : "#VALUE!";

/** Excel refuses such a formula as it is typed. */
export function wrongArgumentCount(dtFunction: DtFunction, count: number): Problem | undefined {
  const { parameters } = dtFunction;
  if (count <= parameters.length && parameters.slice(count).every(({ optional }) => optional)) return;
  const fault = count > parameters.length ? "too many" : "too few";
  return new Problem("wrong-type", `The formula has ${fault} arguments. Write ${signatureOf(dtFunction)}.`);
}
