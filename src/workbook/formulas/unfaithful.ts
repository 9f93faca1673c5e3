import { findFunction } from "../../functions/catalogue";
import { NAMESPACE } from "../../functions/declaration";
import { Obstacle } from "./references";
import { isDtName } from "./tokens";

// Univer has these, but they depend on chance or on Excel itself, or are its own and not Excel's.
const NOT_AS_IN_EXCEL = new Set(
  `CELL INFO IMAGE GETPIVOTDATA RAND RANDARRAY RANDBETWEEN COMPARE DIVIDED MINUS MULTIPLY PLUS CUBE EPOCHTODATE
  TO_DATE ISBETWEEN ISDATE ISEMAIL ISURL`.split(/\s+/),
);

/** Why a call can't be evaluated here, if it can't. `isImplemented` says which of Excel's functions are at hand. */
export function obstacleOfCall(name: string, isImplemented: (name: string) => boolean): Obstacle | undefined {
  if (isDtName(name)) {
    const isKnown = findFunction(name.slice(NAMESPACE.length + 1));
    return isKnown ? undefined : new Obstacle(`calls ${name}, which this version of DT Dates doesn't have`);
  }
  if (isImplemented(name) && !NOT_AS_IN_EXCEL.has(name)) return undefined;
  const shownName = name.replace(/^_XLDUDF_([^_]+)_/, "$1.").replace(/^_XLL\./, "");
  return new Obstacle(`calls ${shownName}, which only Excel or another add-in can compute`);
}
