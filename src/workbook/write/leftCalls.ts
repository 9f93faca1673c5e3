// The DT calls that freezing can't replace, since they have no cells that hold their values, and the
// formulas that would give another result once their inputs are frozen.
import { cellName } from "../address";
import { compileFormula } from "../formulas/compile";
import type { Site } from "../formulas/references";
import { isDtName } from "../formulas/tokens";
import type { Rule, Sheet } from "../model";
import type { Recalculation } from "../recalc/recalculate";
import { frozenSpillTest } from "./computedSpills";
import { formulasToFreeze } from "./freeze";
import { totalsOverFrozenSubtotals } from "./nestedSubtotals";

export interface LeftCall {
  readonly kind:
    | "blocked spill"
    | "computed spill reference"
    | "total over a frozen subtotal"
    | "defined name"
    | Rule["kind"];
  /** Null for a name of the whole workbook. */
  readonly sheet: string | null;
  /** The cell, the name, or the ranges that the rule covers. */
  readonly place: string;
}

const leftAt = ({ sheet, row, column }: Site, kind: LeftCall["kind"]): LeftCall => ({
  kind,
  sheet: sheet.name,
  place: cellName(row, column),
});

export function callsLeftByFreezing(recalculation: Recalculation): LeftCall[] {
  const { workbook, formulas, placements } = recalculation;
  const frozen = new Set(formulasToFreeze(recalculation));
  const losesSpill = frozenSpillTest(recalculation);
  const isLeft = (sheet: Sheet, text: string): boolean =>
    losesSpill({ sheet, row: 0, column: 0 }, text) ||
    compileFormula(workbook, { sheet, row: 0, column: 0 }, text, false).functionNames.some(isDtName);
  return [
    ...[...placements]
      .filter(([{ compiled }, { isBlocked }]) => isBlocked && compiled.callsDt)
      .map(([each]) => leftAt(each, "blocked spill")),
    ...formulas
      .filter((each) => !frozen.has(each) && losesSpill(each, each.formula.text))
      .map((each) => leftAt(each, "computed spill reference")),
    ...totalsOverFrozenSubtotals(formulas, frozen).map((each) =>
      leftAt(each, "total over a frozen subtotal"),
    ),
    ...workbook.names
      .filter(({ scope, text }) => isLeft(scope ?? workbook.sheets[0], text))
      .map(({ scope, name }): LeftCall => ({
        kind: "defined name",
        sheet: scope?.name ?? null,
        place: name,
      })),
    ...workbook.sheets.flatMap((sheet) =>
      sheet.rules
        .filter(({ formulas }) => formulas.some((text) => isLeft(sheet, text)))
        .map(({ kind, ranges }) => ({ kind, sheet: sheet.name, place: ranges })),
    ),
  ];
}
