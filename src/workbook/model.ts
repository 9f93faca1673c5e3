// A workbook as it was saved. Nothing changes it: a recalculation keeps its own list of edits.
import type { Area, Position } from "./address";
import { Grid } from "./grid";
import type { Parts } from "./package/parts";

export class CellError {
  constructor(
    /** `#VALUE!`, `#N/A` and so on. */
    readonly code: string,
    /** Why, where we know. A file doesn't store it. */
    readonly message?: string,
  ) {}
}

/** Null is an empty cell, or a formula that was saved without a value. */
export type CellValue = number | string | boolean | CellError | null;

export interface Formula {
  /** As stored, without the `=`. A shared formula is written out for its own cell. */
  readonly text: string;
  /** A `plain` formula has one value, an `array` fills a fixed area, and a `dynamic` one spills. */
  readonly kind: "plain" | "array" | "dynamic" | "dataTable";
  /** The cells that hold its saved result. */
  readonly area: Area;
  /** The group of cells that store one text between them. */
  readonly sharedId?: string;
}

export interface Cell {
  readonly value: CellValue;
  /** An index into the workbook's styles. */
  readonly styleId: number;
  readonly formula?: Formula;
  /** The file has more about this value than it shows: a number format, the true error, or a picture. */
  readonly isRich?: boolean;
}

export interface CellStyle {
  readonly numberFormat: string;
  readonly isBold?: boolean;
  readonly isItalic?: boolean;
  readonly fontSizePt?: number;
  /** `#RRGGBB`. */
  readonly color?: string;
  readonly fill?: string;
  readonly alignment?: string;
  readonly wraps?: boolean;
}

export interface ColumnRun {
  readonly first: number;
  readonly last: number;
  readonly widthCharacters?: number;
  readonly styleId?: number;
  readonly isHidden: boolean;
}

export interface RowLayout {
  readonly heightPt?: number;
  readonly styleId?: number;
  readonly isHidden: boolean;
}

export interface Table {
  readonly name: string;
  readonly partName: string;
  /** With the header and the totals. */
  readonly area: Area;
  readonly columnNames: readonly string[];
  readonly headerRowCount: number;
  readonly totalsRowCount: number;
  readonly isFiltered: boolean;
}

export interface Rule {
  readonly kind: "conditional format" | "data validation";
  /** Such as `A1:A9 C1`. */
  readonly ranges: string;
  readonly formulas: readonly string[];
}

export interface Sheet {
  readonly name: string;
  readonly partName: string;
  readonly isHidden: boolean;
  readonly cells: Grid<Cell>;
  readonly columns: ColumnRun[];
  /** Only the rows that differ from the default. */
  readonly rows: Map<number, RowLayout>;
  readonly merges: Area[];
  readonly tables: Table[];
  rules: readonly Rule[];
  /** The first cell that scrolls. */
  frozenAt: Position;
  showsGridLines: boolean;
  /** Whether a filter is in force, on the sheet or on one of its tables. */
  isFiltered: boolean;
}

export interface DefinedName {
  readonly name: string;
  /** A formula without the `=`. Its relative references count from A1. */
  readonly text: string;
  /** The sheet that it belongs to, or null for the whole workbook. */
  readonly scope: Sheet | null;
}

export interface Workbook {
  readonly parts: Parts;
  /** The part that lists the sheets: nearly always `xl/workbook.xml`. */
  readonly partName: string;
  readonly date1904: boolean;
  /** Whether Excel is set to round each result to what its cell shows. */
  readonly roundsAsShown: boolean;
  /** Whether the file asks Excel to recompute it on opening. Libraries that save 0 for every formula do. */
  readonly asksToRecompute: boolean;
  /** Whether it may have been saved with some formulas still to be recomputed. */
  readonly isUnfinished: boolean;
  readonly sheets: readonly Sheet[];
  readonly names: readonly DefinedName[];
  /** Never empty. */
  readonly styles: readonly CellStyle[];
  /** The `cm` attribute that marks a formula as one that spills, if the file has any. */
  readonly spillMark: string | null;
}

export type SheetIdentity = Pick<Sheet, "name" | "partName" | "isHidden">;

export function emptySheet(identity: SheetIdentity, tables: Table[] = []): Sheet {
  return {
    ...identity,
    cells: new Grid(),
    columns: [],
    rows: new Map(),
    merges: [],
    tables,
    rules: [],
    frozenAt: { row: 0, column: 0 },
    showsGridLines: true,
    isFiltered: false,
  };
}

export function findSheet(workbook: Workbook, name: string): Sheet | undefined {
  const wanted = name.toLowerCase();
  return workbook.sheets.find((sheet) => sheet.name.toLowerCase() === wanted);
}

/** The style of a cell, or the one that it would take from its row or column if it were typed into. */
export function styleIdAt(sheet: Sheet, row: number, column: number): number {
  return (
    sheet.cells.get(row, column)?.styleId ??
    sheet.rows.get(row)?.styleId ??
    sheet.columns.find(({ first, last }) => column >= first && column <= last)?.styleId ??
    0
  );
}

export function numberFormatAt(workbook: Workbook, sheet: Sheet, row: number, column: number): string {
  return workbook.styles[styleIdAt(sheet, row, column)]?.numberFormat ?? "General";
}
