import { findFunction } from "../../functions/catalogue";
import { NAMESPACE } from "../../functions/declaration";
import type { Area } from "../address";
import type { Reference, Site } from "../formulas/references";
import { compileStoredFormula, type StoredFormula } from "../formulas/storedFormula";
import { isDtName } from "../formulas/tokens";
import { type Cell, CellError, type Formula, type Workbook } from "../model";

export interface FormulaCell extends Site {
  readonly cell: Cell;
  readonly formula: Formula;
  readonly compiled: StoredFormula;
  /** Every cell that it is known to fill or to have filled. It grows as spills are found to. */
  area: Area;
  /** Every range that it is known to read. It grows as INDIRECT and its like make references. */
  readonly reads: Reference[];
  /** It makes references that can't be followed here, and some cell has changed. */
  mayReadChange?: boolean;
}

export function listFormulaCells(workbook: Workbook): FormulaCell[] {
  const formulas: FormulaCell[] = [];
  for (const sheet of workbook.sheets) {
    sheet.cells.forEach((cell, row, column) => {
      const { formula } = cell;
      if (!formula) return;
      const compiled = compileStoredFormula(workbook, { sheet, row, column }, cell, formula);
      formulas.push({
        sheet,
        row,
        column,
        cell,
        formula,
        compiled,
        area: formula.area,
        reads: compiled.reads,
      });
    });
  }
  return formulas;
}

/** Libraries that write workbooks save no value for a formula, or else 0 and a request to recompute. */
export function lacksValue(workbook: Workbook, { cell }: FormulaCell): boolean {
  return cell.value === null || (cell.value === 0 && workbook.asksToRecompute);
}

/** Whoever saved the file had no add-in to compute it. */
function wasUnknown({ cell: { value }, compiled }: FormulaCell): boolean {
  return compiled.callsDt && value instanceof CellError && value.code === "#NAME?";
}

export function mayBeOutdated(workbook: Workbook, formula: FormulaCell): boolean {
  return workbook.isUnfinished || lacksValue(workbook, formula) || wasUnknown(formula);
}

export function readsClock({ compiled }: FormulaCell): boolean {
  return compiled.functionNames.some((name) =>
    isDtName(name)
      ? findFunction(name.slice(NAMESPACE.length + 1))?.isVolatile
      : name === "NOW" || name === "TODAY",
  );
}
