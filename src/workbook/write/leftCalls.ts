// The DT calls that freezing can't replace, since they have no cells that hold their values.
import { cellName } from "../address";
import { compileFormula } from "../formulas/compile";
import { isDtName } from "../formulas/tokens";
import type { Rule, Sheet } from "../model";
import type { Recalculation } from "../recalc/recalculate";

export interface LeftCall {
  readonly kind: "blocked spill" | "defined name" | Rule["kind"];
  /** Null for a name of the whole workbook. */
  readonly sheet: string | null;
  /** The cell, the name, or the ranges that the rule covers. */
  readonly place: string;
}

export function callsLeftByFreezing({ workbook, placements }: Recalculation): LeftCall[] {
  const callsDt = (sheet: Sheet, text: string): boolean =>
    compileFormula(workbook, { sheet, row: 0, column: 0 }, text, false).functionNames.some(isDtName);
  return [
    ...[...placements]
      .filter(([{ compiled }, { isBlocked }]) => isBlocked && compiled.callsDt)
      .map(([{ sheet, row, column }]): LeftCall => ({
        kind: "blocked spill",
        sheet: sheet.name,
        place: cellName(row, column),
      })),
    ...workbook.names
      .filter(({ scope, text }) => callsDt(scope ?? workbook.sheets[0], text))
      .map(({ scope, name }): LeftCall => ({
        kind: "defined name",
        sheet: scope?.name ?? null,
        place: name,
      })),
    ...workbook.sheets.flatMap((sheet) =>
      sheet.rules
        .filter(({ formulas }) => formulas.some((text) => callsDt(sheet, text)))
        .map(({ kind, ranges }) => ({ kind, sheet: sheet.name, place: ranges })),
    ),
  ];
}
