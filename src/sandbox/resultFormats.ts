// A result's number format belongs to the result, and shows unless the cell has a format of its own.
// Left alone, Univer ignores it in spilled cells, and keeps the first one for good in the formula's cell.
import {
  type ICellData,
  ICommandService,
  type Injector,
  InterceptorEffectEnum,
  type Nullable,
  ObjectMatrix,
} from "@univerjs/core";
import {
  type ISetFormulaCalculationResultMutation,
  SetFormulaCalculationResultMutation,
} from "@univerjs/engine-formula";
import { INTERCEPTOR_POINT, SheetInterceptorService } from "@univerjs/sheets";
import type { GridCells } from "./cells";

// After Univer has fetched a spilled cell's value (100), and before it formats numbers (10).
const SPILL_FORMAT_PRIORITY = 99;

/** Drops the format that the cell's last result gave it, and marks the one that `result` is about to give. */
function renewFormat(cells: GridCells, stored: ICellData | undefined, result: ICellData): void {
  const styles = cells.workbook.getStyles();
  if (stored?.custom?.resultFormat && stored.custom.resultFormat === cells.patternOf(stored))
    stored.s = styles.setValue({ ...styles.getStyleByCell(stored), n: undefined });
  const hasOwnFormat = cells.patternOf(stored) !== undefined;
  const resultFormat = hasOwnFormat ? undefined : cells.patternOf(result);
  // This also replaces the message of an earlier error.
  if (resultFormat || stored?.custom) result.custom = { ...result.custom, resultFormat };
}

export function followResultFormats(injector: Injector, cells: GridCells): void {
  injector.get(ICommandService).beforeCommandExecuted(({ id, params }) => {
    if (id !== SetFormulaCalculationResultMutation.id) return;
    const sheets = (params as ISetFormulaCalculationResultMutation).unitData[cells.unitId] ?? {};
    for (const [sheetId, results] of Object.entries(sheets)) {
      new ObjectMatrix<Nullable<ICellData>>(results ?? {}).forValue((row, column, result) => {
        const stored = cells.stored(sheetId, row, column);
        if (result && (stored?.f || stored?.si)) renewFormat(cells, stored, result);
      });
    }
  });

  injector.get(SheetInterceptorService).intercept(INTERCEPTOR_POINT.CELL_CONTENT, {
    priority: SPILL_FORMAT_PRIORITY,
    effect: InterceptorEffectEnum.Value | InterceptorEffectEnum.Style,
    handler: (cell, { subUnitId, row, col, rawData }, next) => {
      const pattern = cells.patternOf(cells.spilled(subUnitId, row, col));
      if (!pattern || cells.patternOf(rawData)) return next(cell);
      return next({ ...cell, s: { ...cells.workbook.getStyles().getStyleByCell(cell), n: { pattern } } });
    },
  });
}
