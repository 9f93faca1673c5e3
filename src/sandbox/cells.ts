// Univer keeps a spill's cells apart from the sheet's own. This reads both.
import {
  CellValueType,
  type ICellData,
  type Injector,
  type IRange,
  ObjectMatrix,
  type Workbook,
} from "@univerjs/core";
import { ERROR_TYPE_SET, type ErrorType, FormulaDataModel } from "@univerjs/engine-formula";
import type { SheetCell } from "../taskpane/sheet";

export function valueOf(cell: ICellData | undefined): SheetCell["value"] {
  const value = cell?.v ?? cell?.p?.body?.dataStream.replace(/\r\n$/, "").replace(/\r/g, "\n") ?? null;
  if (value === null) return null;
  if (cell?.t === CellValueType.BOOLEAN) return Boolean(Number(value));
  if (cell?.t === CellValueType.NUMBER) return Number(value);
  if (cell?.t === CellValueType.FORCE_STRING) return String(value);
  return ERROR_TYPE_SET.has(value as ErrorType) ? { type: "Error", basicValue: String(value) } : value;
}

export class GridCells {
  readonly unitId: string;
  private readonly formulas: FormulaDataModel;

  constructor(
    injector: Injector,
    readonly workbook: Workbook,
  ) {
    this.unitId = workbook.getUnitId();
    this.formulas = injector.get(FormulaDataModel);
  }

  stored(sheetId: string, row: number, column: number): ICellData | undefined {
    return this.workbook.getSheetBySheetId(sheetId)?.getCellRaw(row, column) ?? undefined;
  }

  spilled(sheetId: string, row: number, column: number): ICellData | undefined {
    return this.formulas.getArrayFormulaCellData()[this.unitId]?.[sheetId]?.[row]?.[column] ?? undefined;
  }

  /** The data that holds the cell's value. */
  current(sheetId: string, row: number, column: number): ICellData | undefined {
    const stored = this.stored(sheetId, row, column);
    return stored?.f || stored?.si ? stored : (this.spilled(sheetId, row, column) ?? stored);
  }

  formula(sheetId: string, row: number, column: number): string | null {
    const stored = this.stored(sheetId, row, column);
    if (stored?.f) return stored.f;
    return (stored?.si && this.formulas.getFormulaStringByCell(row, column, sheetId, this.unitId)) || null;
  }

  /** Undefined for General. */
  patternOf(cell: ICellData | null | undefined | void): string | undefined {
    const pattern = this.workbook.getStyles().getStyleByCell(cell)?.n?.pattern;
    return pattern && pattern !== "General" ? pattern : undefined;
  }

  /** The cell's own number format, or else that of the result spilled into it. */
  numberFormat(sheetId: string, row: number, column: number): string | undefined {
    return (
      this.patternOf(this.stored(sheetId, row, column)) ?? this.patternOf(this.spilled(sheetId, row, column))
    );
  }

  /** The spills of more than one cell that are not blocked. */
  spills(sheetId: string): IRange[] {
    const spills: IRange[] = [];
    const ranges = this.formulas.getArrayFormulaRange()[this.unitId]?.[sheetId] ?? {};
    new ObjectMatrix<IRange>(ranges).forValue((row, column, range) => {
      const isLarge = range.endRow > row || range.endColumn > column;
      if (isLarge && this.spilled(sheetId, range.endRow, range.endColumn)) spills.push(range);
    });
    return spills;
  }
}
