// What the references in a formula point at.
import { parseA1Ref, parseStructRef } from "@borgar/fx/xlsx";
import { type Area, areaAt, areaName, cellName, holds, MAX_COLUMNS, MAX_ROWS, parseArea } from "../address";
import { type Position, quoteSheetName } from "../address";
import { CellError, type DefinedName, findSheet, type Sheet, type Table, type Workbook } from "../model";

export class Reference {
  constructor(
    readonly sheet: Sheet,
    readonly area: Area,
  ) {}

  toString(): string {
    return `${quoteSheetName(this.sheet.name)}!${areaName(this.area)}`;
  }
}

/** The cell that a formula stands in. */
export interface Site extends Position {
  readonly sheet: Sheet;
}

export const siteName = ({ sheet, row, column }: Site): string =>
  `${quoteSheetName(sheet.name)}!${cellName(row, column)}`;

/** Why a formula can't be evaluated as Excel would. The reason completes "It …". */
export class Obstacle {
  constructor(readonly reason: string) {}
}

export const REF_ERROR = new CellError("#REF!");
export const VALUE_ERROR = new CellError("#VALUE!");

const EXTERNAL = new Obstacle("refers to another workbook");

/** Files number the workbooks that they link to from 1. */
const isExternal = (workbookName = ""): boolean => workbookName !== "" && workbookName !== "0";

const sameName = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

/** `Jan:Mar!A1` gives one reference for each sheet. */
export function resolveRange(
  workbook: Workbook,
  site: Site,
  text: string,
): Reference[] | CellError | Obstacle {
  const ownArea = text.includes("!") ? null : parseArea(text);
  if (ownArea) return [new Reference(site.sheet, ownArea)];
  const span = /^([^'![:]+:[^'!:]+)!(.+)$/.exec(text);
  const parsed = parseA1Ref(span ? `'${span[1]}'!${span[2]}` : text);
  if (!parsed || !("range" in parsed)) return REF_ERROR;
  if (isExternal(parsed.workbookName)) return EXTERNAL;
  const { top, left, bottom, right, trim } = parsed.range;
  if (trim) return new Obstacle("uses a trimmed reference");
  const area = {
    top: top ?? 0,
    left: left ?? 0,
    bottom: bottom ?? MAX_ROWS - 1,
    right: right ?? MAX_COLUMNS - 1,
  };
  if (!parsed.sheetName) return [new Reference(site.sheet, area)];
  const ends = parsed.sheetName.split(":").map((name) => workbook.sheets.indexOf(findSheet(workbook, name)!));
  if (ends.includes(-1)) return REF_ERROR;
  const sheets = workbook.sheets.slice(Math.min(...ends), Math.max(...ends) + 1);
  return sheets.map((sheet) => new Reference(sheet, area));
}

const nameIndexes = new WeakMap<Workbook, Map<string, DefinedName[]>>();

/** Every definition of a name, whatever its scope. */
export function definitionsOf(workbook: Workbook, name: string): DefinedName[] {
  let index = nameIndexes.get(workbook);
  if (!index) {
    nameIndexes.set(workbook, (index = new Map()));
    for (const each of workbook.names)
      index.set(each.name.toLowerCase(), [...(index.get(each.name.toLowerCase()) ?? []), each]);
  }
  return index.get(name.toLowerCase()) ?? [];
}

/** A sheet's own name hides the workbook's. */
export function resolveName(
  workbook: Workbook,
  sheet: Sheet,
  text: string,
): DefinedName | Obstacle | undefined {
  const parsed = text.includes("!") ? parseA1Ref(text) : { name: text, workbookName: "", sheetName: "" };
  if (!parsed || !("name" in parsed)) return undefined;
  if (isExternal(parsed.workbookName)) return EXTERNAL;
  const scope = parsed.sheetName ? findSheet(workbook, parsed.sheetName) : parsed.workbookName ? null : sheet;
  const definitions = definitionsOf(workbook, parsed.name);
  return definitions.find((each) => each.scope === scope) ?? definitions.find((each) => each.scope === null);
}

function sectionRows(table: Table, section: string, row: number): [number, number] {
  const { top, bottom } = table.area;
  const [first, last] = [top + table.headerRowCount, bottom - table.totalsRowCount];
  if (section === "all") return [top, bottom];
  if (section === "headers") return [top, first - 1];
  if (section === "totals") return [last + 1, bottom];
  return section === "this row" ? [Math.max(row, first), Math.min(row, last)] : [first, last];
}

/** Reads `Tasks[[#This Row],[Start]]`, `[@Start]` and a table's bare name. Undefined if there is no such table. */
export function resolveTable(
  workbook: Workbook,
  site: Site,
  text: string,
): Reference | CellError | Obstacle | undefined {
  const parsed = parseStructRef(text.endsWith("]") ? text : `${text}[]`);
  if (!parsed) return undefined;
  if (isExternal(parsed.workbookName)) return EXTERNAL;
  const isWanted = (sheet: Sheet, { name, area }: Table): boolean =>
    parsed.table ? sameName(name, parsed.table) : sheet === site.sheet && holds(area, site.row, site.column);
  for (const sheet of workbook.sheets) {
    const table = sheet.tables.find((each) => isWanted(sheet, each));
    if (!table) continue;
    const sections = parsed.sections?.length ? parsed.sections : ["data"];
    const rows = sections.map((section) => sectionRows(table, section, site.row)).filter(([a, b]) => a <= b);
    if (rows.length === 0) return sections.includes("this row") ? VALUE_ERROR : REF_ERROR;
    const named = (parsed.columns ?? []).map((name) =>
      table.columnNames.findIndex((each) => sameName(each, name)),
    );
    if (named.includes(-1)) return new Obstacle(`refers to a column that the table ${table.name} lacks`);
    const { left, right } = table.area;
    return new Reference(sheet, {
      top: Math.min(...rows.flat()),
      bottom: Math.max(...rows.flat()),
      left: named.length > 0 ? left + Math.min(...named) : left,
      right: named.length > 0 ? left + Math.max(...named) : right,
    });
  }
  return undefined;
}

/** Excel's `@`: the cell of a range that is in line with the formula. */
export function intersectAt(site: Site, { sheet, area }: Reference): Reference | CellError {
  const row = area.top === area.bottom ? area.top : site.row;
  const column = area.left === area.right ? area.left : site.column;
  return holds(area, row, column) ? new Reference(sheet, areaAt({ row, column })) : VALUE_ERROR;
}
