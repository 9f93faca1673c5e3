// Where the grid's version of a file is not to be taken for Excel's.
import { siteName } from "../workbook/formulas/references";
import { CellError, type CellValue, type Sheet, type Workbook } from "../workbook/model";
import { showValue } from "../workbook/showValue";
import type { KeptFormula } from "../workbook/univer/toUniverWorkbook";
import { type GridCells, valueOf } from "./cells";
import type { Warning } from "./notice";

// The grid rounds to fewer digits than Excel. In a date, this is half a millisecond.
const RELATIVE_TOLERANCE = 1e-13;
const ABSOLUTE_TOLERANCE = 5e-9;

export function keptWarning(formulas: readonly KeptFormula[]): Warning {
  return {
    summary: "Formulas that the sandbox can't compute keep their saved values, and won't follow your edits",
    lines: formulas.map(({ address, formula, reason }) => `${address} ${reason}: ${formula}`),
  };
}

function isSame(saved: CellValue, computed: CellValue): boolean {
  if (saved instanceof CellError) return computed instanceof CellError;
  if (typeof saved !== "number" || typeof computed !== "number") return saved === (computed ?? "");
  return Math.abs(saved - computed) <= Math.max(ABSOLUTE_TOLERANCE, Math.abs(saved) * RELATIVE_TOLERANCE);
}

function changesIn(workbook: Workbook, sheet: Sheet, cells: GridCells): string[] {
  const sheetId = cells.workbook.getSheetBySheetName(sheet.name)!.getSheetId();
  const lines: string[] = [];
  sheet.cells.forEach(({ formula, value: firstValue }) => {
    // Libraries that write workbooks save no value for a formula, or else 0 and a request to recompute.
    if (!formula || firstValue === null || (firstValue === 0 && workbook.asksToRecompute)) return;
    sheet.cells.forEach(({ value: saved }, row, column) => {
      const value = valueOf(cells.current(sheetId, row, column));
      const computed = value !== null && typeof value === "object" ? new CellError(value.basicValue) : value;
      if (saved === null || isSame(saved, computed)) return;
      const format = cells.numberFormat(sheetId, row, column) ?? "General";
      const [was, is] = [saved, computed].map(
        (each) => showValue(each, format, workbook.date1904) || "empty",
      );
      lines.push(`${siteName({ sheet, row, column })} was saved as ${was}, and is ${is} here`);
    }, formula.area);
  });
  return lines;
}

export function changedWarning(workbook: Workbook, cells: GridCells): Warning {
  return {
    summary:
      "Results that differ from the file's: they use today's date, were stale, or compute differently here",
    lines: workbook.sheets.flatMap((sheet) => changesIn(workbook, sheet, cells)),
  };
}
