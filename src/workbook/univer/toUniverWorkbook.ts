// A workbook as Univer's grid takes it.
import {
  BooleanNumber,
  CellValueType,
  DateSystem,
  HorizontalAlign,
  LocaleType,
  WrapStrategy,
} from "@univerjs/core";
import type { ICellData, IRange, IStyleData, IWorkbookData, IWorksheetData } from "@univerjs/core";
import { ALL_IMPLEMENTED_FUNCTIONS } from "@univerjs/engine-formula";
import { type Area, areaName, isOneCell, MAX_COLUMNS, MAX_ROWS } from "../address";
import { type Obstacle, siteName } from "../formulas/references";
import type { StoredFormula } from "../formulas/storedFormula";
import { obstacleOfCall } from "../formulas/unfaithful";
import { CellError, type CellStyle, type CellValue, type Sheet, type Workbook } from "../model";
import { listFormulaCells } from "../recalc/formulaCell";
import { findCycles } from "../recalc/order";
import { univerFormula } from "./univerFormula";

/** A formula that the grid shows as its saved value. */
export interface KeptFormula {
  /** `'My plan'!B2`. */
  readonly address: string;
  readonly formula: string;
  /** Completes "It …": "refers to another workbook". */
  readonly reason: string;
}

export interface UniverWorkbook {
  readonly data: IWorkbookData;
  readonly keptFormulas: KeptFormula[];
}

// Univer blocks a spill at the sheet's last row.
const SPARE_ROWS = 2000;
const SPARE_COLUMNS = 26;
const PIXELS_PER_CHARACTER = 7.5;
const PIXELS_PER_POINT = 4 / 3;

const ALIGNMENTS: Record<string, HorizontalAlign | undefined> = {
  left: HorizontalAlign.LEFT,
  center: HorizontalAlign.CENTER,
  right: HorizontalAlign.RIGHT,
};

const implemented = new Set<string>([...ALL_IMPLEMENTED_FUNCTIONS.map(([, name]) => String(name)), "NEGATE"]);
const flag = (isSet: boolean | undefined): BooleanNumber =>
  isSet ? BooleanNumber.TRUE : BooleanNumber.FALSE;
const styleKey = (styleId: number | undefined): string | undefined => (styleId ? `s${styleId}` : undefined);

function univerStyle(style: CellStyle): IStyleData {
  return {
    ...(style.numberFormat !== "General" && { n: { pattern: style.numberFormat } }),
    ...(style.isBold && { bl: BooleanNumber.TRUE }),
    ...(style.isItalic && { it: BooleanNumber.TRUE }),
    ...(style.fontSizePt && { fs: style.fontSizePt }),
    ...(style.color && { cl: { rgb: style.color } }),
    ...(style.fill && { bg: { rgb: style.fill } }),
    ...(style.alignment && { ht: ALIGNMENTS[style.alignment] }),
    ...(style.wraps && { tb: WrapStrategy.WRAP }),
  };
}

function univerValue(value: CellValue): ICellData {
  if (value === null) return {};
  if (typeof value === "number") return { v: value, t: CellValueType.NUMBER };
  if (typeof value === "boolean") return { v: Number(value), t: CellValueType.BOOLEAN };
  return { v: value instanceof CellError ? value.code : value, t: CellValueType.STRING };
}

function univerRange({ top, left, bottom, right }: Area): IRange {
  return { startRow: top, startColumn: left, endRow: bottom, endColumn: right };
}

function layoutOf(sheet: Sheet): Partial<IWorksheetData> {
  const columnCount = Math.min(MAX_COLUMNS, sheet.cells.columnCount + SPARE_COLUMNS);
  const columnData: IWorksheetData["columnData"] = {};
  for (const { first, last, widthCharacters, isHidden, styleId } of sheet.columns) {
    const w = widthCharacters && Math.round(widthCharacters * PIXELS_PER_CHARACTER);
    for (let column = Math.max(0, first); column <= Math.min(last, columnCount - 1); column++)
      columnData[column] = { w, hd: flag(isHidden), s: styleKey(styleId) };
  }
  const rowData: IWorksheetData["rowData"] = {};
  for (const [row, { heightPt, isHidden, styleId }] of sheet.rows) {
    const height = heightPt && { h: Math.round(heightPt * PIXELS_PER_POINT), ia: BooleanNumber.FALSE };
    rowData[row] = { ...(height || {}), hd: flag(isHidden), s: styleKey(styleId) };
  }
  const { row, column } = sheet.frozenAt;
  return {
    name: sheet.name,
    hidden: flag(sheet.isHidden),
    showGridlines: flag(sheet.showsGridLines),
    rowCount: Math.min(MAX_ROWS, sheet.cells.rowCount + SPARE_ROWS),
    columnCount,
    columnData,
    rowData,
    mergeData: sheet.merges.map(univerRange),
    freeze: { xSplit: column, ySplit: row, startRow: row || -1, startColumn: column || -1 },
  };
}

function whyKept({ obstacle, functionNames, hasImplicitReference }: StoredFormula): string | undefined {
  if (obstacle) return obstacle.reason;
  if (hasImplicitReference || functionNames.includes("SINGLE"))
    return "takes the cell of a range that is in line with it, which the grid can't do";
  const obstacleOf = (name: string): Obstacle | undefined =>
    obstacleOfCall(name, (each) => implemented.has(each));
  return functionNames.map(obstacleOf).find(Boolean)?.reason;
}

/** Formulas that Univer can't evaluate as Excel does become their saved values, and are listed. */
export function toUniverWorkbook(workbook: Workbook, name: string): UniverWorkbook {
  const idOf = (sheet: Sheet): string => `sheet${workbook.sheets.indexOf(sheet) + 1}`;
  const cellsOf = new Map<Sheet, Record<number, Record<number, ICellData>>>();
  for (const sheet of workbook.sheets) {
    const cells: Record<number, Record<number, ICellData>> = {};
    sheet.cells.forEach(({ value, styleId }, row, column) => {
      (cells[row] ??= {})[column] = { ...univerValue(value), s: styleKey(styleId) };
    });
    cellsOf.set(sheet, cells);
  }

  const formulas = listFormulaCells(workbook);
  const cyclic = findCycles(formulas);
  const keptFormulas: KeptFormula[] = [];
  for (const formula of formulas) {
    const { sheet, row, column, area, compiled } = formula;
    const text = `=${univerFormula(workbook, formula, formula.formula.text)}`;
    const reason = whyKept(compiled) ?? (cyclic.has(formula) ? "is part of a circular reference" : undefined);
    if (reason) {
      keptFormulas.push({ address: siteName(formula), formula: text, reason });
      continue;
    }
    const cells = cellsOf.get(sheet)!;
    const isFixed = compiled.kind === "array" && !isOneCell(area);
    const anchor = { ...cells[row][column], f: text, ...(isFixed && { ref: areaName(area) }) };
    // The saved values of a spill would block it.
    sheet.cells.forEach(({ styleId }, r, c) => (cells[r][c] = { s: styleKey(styleId) }), area);
    cells[row][column] = anchor;
  }

  const names = workbook.names
    .filter((defined) => !defined.name.startsWith("_xl"))
    .map(({ name, text, scope }, index) => {
      const formula = univerFormula(
        workbook,
        { sheet: scope ?? workbook.sheets[0], row: 0, column: 0 },
        text,
      );
      const localSheetId = scope ? idOf(scope) : "AllDefaultWorkbook";
      const formulaOrRefString = /^('.+'|[^!(]+)![$\w:]+$/.test(formula) ? formula : `=${formula}`;
      return [`name${index}`, { id: `name${index}`, name, formulaOrRefString, localSheetId }];
    });
  const data: IWorkbookData = {
    id: "workbook",
    name,
    appVersion: "",
    locale: LocaleType.EN_US,
    dateSystem: workbook.date1904 ? DateSystem.Date1904 : DateSystem.Date1900,
    styles: Object.fromEntries(workbook.styles.map((style, styleId) => [`s${styleId}`, univerStyle(style)])),
    sheetOrder: workbook.sheets.map(idOf),
    sheets: Object.fromEntries(
      workbook.sheets.map((sheet) => [
        idOf(sheet),
        { ...layoutOf(sheet), id: idOf(sheet), cellData: cellsOf.get(sheet) },
      ]),
    ),
    resources: [{ name: "SHEET_DEFINED_NAME_PLUGIN", data: JSON.stringify(Object.fromEntries(names)) }],
  };
  return { data, keptFormulas };
}
