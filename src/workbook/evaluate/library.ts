// Which of Excel's functions are at hand, and how far each is trusted.
import type { Position } from "../address";
import type { Obstacle } from "../formulas/references";
import { isDtName } from "../formulas/tokens";
import { obstacleOfCall } from "../formulas/unfaithful";
import { ARRAY_FUNCTIONS } from "./arrays";
import { BRANCHES } from "./branches";
import { LAMBDA_FUNCTIONS } from "./lambdas";
import { LOOKUPS } from "./lookups";
import { OPERATORS } from "./operators";
import { PLACE_FUNCTIONS } from "./places";
import type { SpecialForm } from "./scope";
import type { Matrix } from "./values";

export interface ExcelArgument {
  readonly values: Matrix;
  /** Many functions treat text in a range or an array otherwise than text that is given alone. */
  readonly form: "single" | "array" | "range";
}

export interface ExcelLibrary {
  has(name: string): boolean;
  call(name: string, args: readonly ExcelArgument[], site: Position, date1904: boolean): Matrix;
}

export const SPECIAL_FORMS: ReadonlyMap<string, SpecialForm> = new Map(
  Object.entries({ ...BRANCHES, ...LAMBDA_FUNCTIONS, ...PLACE_FUNCTIONS, ...LOOKUPS, ...ARRAY_FUNCTIONS }),
);

/**
 * The tests check each of these against known values. A formula that calls any other must first
 * reproduce its saved value from its saved inputs.
 */
export const PROVEN_FUNCTIONS: ReadonlySet<string> = new Set(
  `ABS AND AVERAGE AVERAGEIF AVERAGEIFS CONCAT CONCATENATE COUNT COUNTA COUNTBLANK COUNTIF COUNTIFS DATE DAY DAYS EDATE
  EOMONTH FALSE HOUR INT ISBLANK ISERROR ISNA ISNUMBER ISTEXT LARGE LEFT LEN LOWER MATCH MAX MAXIFS MEDIAN MID MIN MINIFS
  MINUTE MOD MONTH NA NETWORKDAYS NOT NOW OR RIGHT ROUND ROUNDDOWN ROUNDUP SMALL SUBSTITUTE SUM SUMIF SUMIFS SUMPRODUCT
  TEXTJOIN TIME TODAY TRIM TRUE UPPER WEEKDAY WORKDAY YEAR TEXT VALUE FIND SEARCH REPT EXACT CHAR SECOND ISOWEEKNUM WEEKNUM
  DATEVALUE CEILING FLOOR SQRT PRODUCT RANK N SEQUENCE TRANSPOSE HSTACK VSTACK TAKE DROP WORKDAY.INTL NETWORKDAYS.INTL
  DATEDIF TIMEVALUE TRUNC MROUND SIGN POWER QUOTIENT ISERR ISEVEN ISODD ISLOGICAL PROPER REPLACE`.split(
    /\s+/,
  ),
);

const NO_LIBRARY: ExcelLibrary = {
  has: () => false,
  call: (name) => {
    throw new Error(`${name} was called before it was loaded`);
  },
};

const isOurs = (name: string): boolean => OPERATORS.has(name) || SPECIAL_FORMS.has(name);

/** Univer takes a second to load, so formulas that don't need it don't wait for it. */
export async function libraryFor(functionNames: Iterable<string>): Promise<ExcelLibrary> {
  const needsUniver = (name: string): boolean => name in LOOKUPS || !(isDtName(name) || isOurs(name));
  if (![...functionNames].some(needsUniver)) return NO_LIBRARY;
  return (await import(/* webpackChunkName: "univer" */ "../univer/excelFunctions")).UNIVER_LIBRARY;
}

export function obstacleOfCalls(names: readonly string[], library: ExcelLibrary): Obstacle | undefined {
  for (const name of names) {
    const obstacle = obstacleOfCall(name, (each) => isOurs(each) || library.has(each));
    if (obstacle) return obstacle;
  }
  return undefined;
}
