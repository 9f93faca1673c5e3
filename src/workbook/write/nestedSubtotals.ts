// SUBTOTAL and AGGREGATE skip the cells that call either. A frozen cell calls nothing, so it would count twice.
import { Grids } from "../grid";
import type { Sheet } from "../model";
import type { FormulaCell } from "../recalc/formulaCell";

const isSubtotal = ({ compiled }: FormulaCell): boolean =>
  compiled.functionNames.some((name) => name === "SUBTOTAL" || name === "AGGREGATE");

export function totalsOverFrozenSubtotals(
  formulas: readonly FormulaCell[],
  frozen: ReadonlySet<FormulaCell>,
): FormulaCell[] {
  const frozenSubtotals = new Grids<Sheet, true>();
  for (const each of frozen)
    if (isSubtotal(each)) frozenSubtotals.of(each.sheet).set(each.row, each.column, true);
  return formulas.filter(
    (each) =>
      !frozen.has(each) &&
      isSubtotal(each) &&
      each.reads.some(({ sheet, area }) => frozenSubtotals.get(sheet)?.find(() => true, area)),
  );
}
