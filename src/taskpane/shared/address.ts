import type { Area, CellAddress } from "../sheet";

const SHEET_ROW_COUNT = 1_048_576;

/** Column 0 is `A`. */
export function columnName(column: number): string {
  const letter = String.fromCharCode(65 + (column % 26));
  return column < 26 ? letter : columnName(Math.floor(column / 26) - 1) + letter;
}

/** `B7`. */
export function cellName({ row, column }: CellAddress): string {
  return `${columnName(column)}${row + 1}`;
}

/** `B7:C9`, `B7` for one cell, or `B:C` for whole columns. */
export function areaName(area: Area): string {
  if (area.rowCount === SHEET_ROW_COUNT)
    return `${columnName(area.column)}:${columnName(area.column + area.columnCount - 1)}`;
  if (area.rowCount === 1 && area.columnCount === 1) return cellName(area);
  const last = { ...area, row: area.row + area.rowCount - 1, column: area.column + area.columnCount - 1 };
  return `${cellName(area)}:${cellName(last)}`;
}

export function areaOfCell({ sheet, row, column }: CellAddress): Area {
  return { sheet, row, column, rowCount: 1, columnCount: 1 };
}

/** The cells that are in both, if any. */
export function intersection(first: Area, second: Area | null): Area | null {
  if (!second || first.sheet !== second.sheet) return null;
  const row = Math.max(first.row, second.row);
  const column = Math.max(first.column, second.column);
  const rowCount = Math.min(first.row + first.rowCount, second.row + second.rowCount) - row;
  const columnCount = Math.min(first.column + first.columnCount, second.column + second.columnCount) - column;
  return rowCount > 0 && columnCount > 0 ? { sheet: first.sheet, row, column, rowCount, columnCount } : null;
}
