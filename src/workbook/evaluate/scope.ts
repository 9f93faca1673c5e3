import type { Expression } from "../formulas/expression";
import type { Reference, Site } from "../formulas/references";
import type { CellValue, Sheet, Workbook } from "../model";
import type { Matrix, Value } from "./values";

/** The cells as a formula sees them. Reading may throw, to say that a cell is not ready or can't be trusted. */
export interface CellSource {
  readonly workbook: Workbook;
  /** Never throws. */
  valueAt(sheet: Sheet, row: number, column: number): CellValue;
  read(reference: Reference): Matrix;
  /** A whole column or row, cut one past the last that is in use. `read` gives only this much. */
  usedPart(reference: Reference): Reference;
  /** What `A1#` stands for, or undefined if the cell holds no formula that can spill. */
  spillOf(anchor: Reference): Reference | undefined;
  /** What `compute` gave for this key before. It must depend only on cells that were read for it. */
  remember(key: string, compute: () => Value): Value;
}

/** What a function can ask of the formula that calls it. */
export interface Scope {
  readonly site: Site;
  readonly cells: CellSource;
  /** Why the result needs proof, each completing "It …", and whether that step gave a value rather than an error. */
  readonly doubts: Map<string, boolean>;
  /** An omitted argument is a blank. */
  evaluate(expression: Expression | null | undefined): Value;
  matrixOf(value: Value): Matrix;
  /** Calls one of Excel's functions in Univer's engine. */
  callExcel(name: string, args: readonly Value[]): Value;
  /** Records a reference that the formula's text doesn't show. */
  made(reference: Reference): Reference;
}

export type Arguments = readonly (Expression | null)[];

/** It is given its arguments unevaluated, so that it reads no more cells than Excel would. */
export type SpecialForm = (scope: Scope, args: Arguments) => Value;

export function matrixAt(scope: Scope, args: Arguments, index: number): Matrix {
  return scope.matrixOf(scope.evaluate(args[index]));
}
