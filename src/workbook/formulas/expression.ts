import type { CellValue } from "../model";
import type { Obstacle, Reference } from "./references";

/** A formula with its names, tables and sheets looked up. An operator is a call, and null an omitted argument. */
export type Expression =
  | { readonly kind: "constant"; readonly value: CellValue | CellValue[][] | Reference }
  | { readonly kind: "variable"; readonly name: string }
  | { readonly kind: "call"; readonly name: string; readonly args: readonly (Expression | null)[] }
  | { readonly kind: "lambda"; readonly parameters: readonly string[]; readonly body: Expression }
  | { readonly kind: "invoke"; readonly callee: Expression; readonly args: readonly (Expression | null)[] };

export interface CompiledFormula {
  expression: Expression;
  /** The cells that its value depends on, as far as its text tells. */
  readonly reads: Reference[];
  /** In capitals, with those that it calls through defined names. */
  readonly functionNames: string[];
  /** It makes references as it runs, as INDIRECT does, so `reads` may lack some. */
  makesReferences: boolean;
  /** Where a reference points depends on the formula's own cell in a way that its text doesn't show. */
  hasImplicitReference: boolean;
  obstacle?: Obstacle;
}
