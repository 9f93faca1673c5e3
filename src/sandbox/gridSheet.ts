// The pane's view of the sandbox's grid.
import { DateSystem, type IRange } from "@univerjs/core";
import { deserializeRangeWithSheet, IDefinedNamesService, isReferenceString } from "@univerjs/engine-formula";
import { SetRangeValuesMutation, SheetsSelectionsService } from "@univerjs/sheets";
import type { FWorksheet } from "@univerjs/sheets/facade";
import {
  type Area,
  type CellAddress,
  type CellEdit,
  REFUSALS,
  type Selection,
  type Sheet,
  type SheetCell,
} from "../taskpane/sheet";
import { valueOf } from "./cells";
import type { Grid } from "./grid";
import { writeToGrid } from "./gridWrite";

function areaOf(sheet: string, { startRow, startColumn, endRow, endColumn }: IRange): Area {
  const size = { rowCount: endRow - startRow + 1, columnCount: endColumn - startColumn + 1 };
  return { sheet, row: startRow, column: startColumn, ...size };
}

export class GridSheet implements Sheet {
  constructor(private readonly grid: Grid) {}

  async dateSystem(): ReturnType<Sheet["dateSystem"]> {
    return { date1904: this.grid.cells.workbook.getDateSystem() === DateSystem.Date1904, isAssumed: false };
  }

  async sheetNames(): Promise<string[]> {
    return this.grid.workbook.getSheets().map((sheet) => sheet.getSheetName());
  }

  async selection(): Promise<Selection> {
    const sheet = this.grid.workbook.getActiveSheet().getSheetName();
    const selections = this.grid.injector.get(SheetsSelectionsService).getCurrentSelections();
    if (selections.length === 0) throw REFUSALS.noCellsSelected();
    const areas = selections.map(({ range }) => areaOf(sheet, range));
    const primary = selections.findLast((selection) => selection.primary)?.primary;
    const [row, column] = [primary?.startRow ?? areas[0].row, primary?.startColumn ?? areas[0].column];
    return { areas, activeCell: { sheet, row, column } };
  }

  onChange(listener: () => void): () => void {
    const { injector, api, calculation, cells } = this.grid;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const notifySoon = (): void => {
      clearTimeout(timer);
      timer = setTimeout(listener);
    };
    const moves = injector.get(SheetsSelectionsService).selectionChanged$.subscribe(notifySoon);
    const switches = cells.workbook.activeSheet$.subscribe(notifySoon);
    const edits = api.addEvent(api.Event.CommandExecuted, ({ id }) => {
      if (id === SetRangeValuesMutation.id) notifySoon();
    });
    const stopResults = calculation.onDone(notifySoon);
    // Subscribing reports the present state, which is no change.
    clearTimeout(timer);
    return () => {
      clearTimeout(timer);
      moves.unsubscribe();
      switches.unsubscribe();
      edits.dispose();
      stopResults();
    };
  }

  async usedArea(sheet: string): Promise<Area | null> {
    await this.grid.calculation.whenDone();
    const worksheet = this.worksheet(sheet);
    const used = { startRow: Infinity, startColumn: Infinity, endRow: -1, endColumn: -1 };
    const include = (row: number, column: number): void => {
      used.startRow = Math.min(used.startRow, row);
      used.startColumn = Math.min(used.startColumn, column);
      used.endRow = Math.max(used.endRow, row);
      used.endColumn = Math.max(used.endColumn, column);
    };
    const stored = worksheet.getSheet().getCellMatrix();
    stored.forValue((row, column, cell) => {
      if (cell && (cell.f || cell.si || (valueOf(cell) ?? "") !== "")) include(row, column);
    });
    for (const spill of this.grid.cells.spills(worksheet.getSheetId()))
      include(spill.endRow, spill.endColumn);
    return used.endRow < 0 ? null : areaOf(worksheet.getSheetName(), used);
  }

  async read(area: Area): Promise<SheetCell[][]> {
    await this.grid.calculation.whenDone();
    const { cells } = this.grid;
    const sheetId = this.worksheet(area.sheet).getSheetId();
    const cellAt = (row: number, column: number): SheetCell => {
      const formula = cells.formula(sheetId, row, column);
      const value = valueOf(cells.current(sheetId, row, column));
      const isSpilled = !formula && cells.spilled(sheetId, row, column) !== undefined;
      const isEmpty = value === "" && !formula && !isSpilled;
      const numberFormat = cells.numberFormat(sheetId, row, column) ?? "General";
      return {
        value: isEmpty ? null : value,
        formula,
        numberFormat,
        ...(isSpilled && value !== null && { isSpilled }),
      };
    };
    return Array.from({ length: area.rowCount }, (_, down) =>
      Array.from({ length: area.columnCount }, (_, across) => cellAt(area.row + down, area.column + across)),
    );
  }

  async spillArea({ sheet, row, column }: CellAddress): Promise<Area | null> {
    await this.grid.calculation.whenDone();
    const worksheet = this.worksheet(sheet);
    const spill = this.grid.cells
      .spills(worksheet.getSheetId())
      .find(
        (range) =>
          row >= range.startRow &&
          row <= range.endRow &&
          column >= range.startColumn &&
          column <= range.endColumn,
      );
    return spill ? areaOf(worksheet.getSheetName(), spill) : null;
  }

  async namedArea(name: string, sheet: string): Promise<Area | null> {
    const sheetId = this.worksheet(sheet).getSheetId();
    const allNames = this.grid.injector.get(IDefinedNamesService).getDefinedNameMap(this.grid.cells.unitId);
    const matches = Object.values(allNames ?? {}).filter(
      (each) => each.name.toLowerCase() === name.toLowerCase(),
    );
    const definition =
      matches.find(({ localSheetId }) => localSheetId === sheetId) ??
      matches.find(
        ({ localSheetId }) => !localSheetId || !this.grid.workbook.getSheetBySheetId(localSheetId),
      );
    const reference = definition?.formulaOrRefString.replace(/^=/, "");
    if (!reference || !isReferenceString(reference)) return null;
    const { sheetName, range } = deserializeRangeWithSheet(reference);
    const target = this.findWorksheet(sheetName || sheet);
    if (!target) return null;
    // A whole column or row has no numbers for its other two sides.
    return areaOf(target.getSheetName(), {
      startRow: range.startRow || 0,
      startColumn: range.startColumn || 0,
      endRow: Number.isNaN(range.endRow) ? target.getMaxRows() - 1 : range.endRow,
      endColumn: Number.isNaN(range.endColumn) ? target.getMaxColumns() - 1 : range.endColumn,
    });
  }

  async write(edits: readonly CellEdit[]): Promise<void> {
    const { workbook, calculation } = this.grid;
    if (workbook.isCellEditing()) throw REFUSALS.editing();
    const sheets = new Set(edits.map(({ address }) => address.sheet));
    for (const sheet of sheets) {
      if (this.worksheet(sheet).getWorksheetPermission().isProtected()) throw REFUSALS.protectedSheet(sheet);
    }
    for (const sheet of sheets) {
      const own = edits.filter(({ address }) => address.sheet === sheet);
      const last = (side: "row" | "column"): number =>
        own.reduce((most, { address }) => Math.max(most, address[side]), 0);
      const sheetId = this.worksheetReaching(sheet, last("row"), last("column")).getSheetId();
      if (!(await writeToGrid(this.grid, sheetId, own))) throw REFUSALS.protectedSheet(sheet);
    }
    await calculation.whenDone();
  }

  async select({ sheet, row, column }: CellAddress): Promise<void> {
    if (this.grid.workbook.isCellEditing()) throw REFUSALS.editing();
    const worksheet = this.worksheetReaching(sheet, row, column);
    if (worksheet.isSheetHidden()) throw REFUSALS.hiddenSheet(sheet);
    this.grid.workbook.setActiveSheet(worksheet);
    worksheet.getRange(row, column).activate();
    const range = { startRow: row, startColumn: column, endRow: row, endColumn: column };
    await this.grid.api.executeCommand("sheet.command.scroll-to-cell", { range });
  }

  recompute(): Promise<void> {
    return this.grid.calculation.recomputeAll();
  }

  private findWorksheet(name: string): FWorksheet | undefined {
    return this.grid.workbook
      .getSheets()
      .find((each) => each.getSheetName().toLowerCase() === name.toLowerCase());
  }

  private worksheet(name: string): FWorksheet {
    const worksheet = this.findWorksheet(name);
    if (!worksheet) throw REFUSALS.missingSheet(name);
    return worksheet;
  }

  /** A sheet here is smaller than Excel's, and grows on demand. */
  private worksheetReaching(name: string, row: number, column: number): FWorksheet {
    const worksheet = this.worksheet(name);
    if (row >= worksheet.getMaxRows()) worksheet.setRowCount(row + 1);
    if (column >= worksheet.getMaxColumns()) worksheet.setColumnCount(column + 1);
    return worksheet;
  }
}
