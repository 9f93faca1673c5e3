// What the Explain tab finds at the selection.
import { explainFormula, type FormulaCell, type FormulaExplanation } from "../../explain/explainFormula";
import { callsDt } from "../../explain/formula/parse";
import { areaOfCell } from "../shared/address";
import type { PaneEnvironment } from "../shared/paneContext";
import type { CellAddress, Selection, SheetCell } from "../sheet";

export interface Subject {
  readonly address: CellAddress;
  /** In a spill, it has the formula of the first cell. */
  readonly cell: SheetCell;
  readonly isOneOfMany: boolean;
  /** For a formula that calls a DT function. */
  readonly computed?: FormulaCell & { readonly explanation: FormulaExplanation };
}

export async function loadSubject(
  { areas, activeCell: address }: Selection,
  { sheet, host }: PaneEnvironment,
  signal: AbortSignal,
): Promise<Subject> {
  const area = areaOfCell(address);
  const [[[own]], foundSpill] = await Promise.all([sheet.read(area), sheet.spillArea(address)]);
  const spill = foundSpill ?? area;
  const formula = own.formula ?? (foundSpill && (await sheet.read(areaOfCell(spill)))[0][0].formula);
  const subject = {
    address,
    cell: { ...own, formula },
    isOneOfMany: areas.length > 1 || areas[0].rowCount * areas[0].columnCount > 1,
  };
  if (formula === null || !callsDt(formula)) return subject;
  const place = { row: address.row - spill.row, column: address.column - spill.column };
  const cell = { formula, spill, place, value: own.value };
  const explanation = await explainFormula(cell, { sheet: address.sheet, host, resolver: sheet, signal });
  return { ...subject, computed: { ...cell, explanation } };
}
