import { areaAt, cellName, MAX_COLUMNS, parseArea, type Position, quoteSheetName } from "../address";
import { formulaMover } from "../formulas/tokens";
import { emptySheet, type Formula, type Sheet, type SheetIdentity, type Table } from "../model";
import type { Parts } from "../package/parts";
import { child, childrenOf, isTrue, numberOf, parseXml, unescapeText, type XmlElement } from "../package/xml";
import { damaged } from "../refusal";
import { readRules } from "./readRules";
import { readValue, type ValueContext } from "./readValue";
import type { SizeLimit } from "./sizeLimit";
import { type PlacedCell, walkRows } from "./walkRows";

export interface SheetContext extends ValueContext {
  readonly parts: Parts;
  readonly size: SizeLimit;
}

function readFormula({ element, row, column }: PlacedCell): Formula | undefined {
  const stored = child(element, "f");
  if (!stored) return undefined;
  const { t: type, ref = "", si } = stored.attributes;
  const text = unescapeText(stored.text).replace(/^\s*=/, "");
  const ownCell = areaAt({ row, column });
  if (type === "shared" && si !== undefined) return { text, kind: "plain", area: ownCell, sharedId: si };
  if (text === "" && type !== "dataTable") return undefined;
  if (type !== "array" && type !== "dataTable") return { text, kind: "plain", area: ownCell };
  const stated = parseArea(ref);
  const area = stated?.top === row && stated.left === column ? stated : ownCell;
  if (type === "dataTable") return { text, kind: type, area };
  return { text, kind: Number(element.attributes.cm) > 0 ? "dynamic" : "array", area };
}

/** Gives each cell of a group the text of the one that stores it, moved to its own place. */
function expandSharedFormulas(sheet: Sheet): void {
  const origins = new Map<string, Position & { move: ReturnType<typeof formulaMover> }>();
  sheet.cells.forEach(({ formula }, row, column) => {
    if (formula?.sharedId !== undefined && formula.text !== "")
      origins.set(formula.sharedId, { row, column, move: formulaMover(formula.text) });
  });
  sheet.cells.forEach((cell, row, column) => {
    const { formula } = cell;
    const origin = formula?.sharedId !== undefined && formula.text === "" && origins.get(formula.sharedId);
    if (!origin) return;
    const text = origin.move(row - origin.row, column - origin.column);
    sheet.cells.set(row, column, { ...cell, formula: { ...formula, text } });
  });
}

const hasFilter = (root: XmlElement): boolean => !!child(child(root, "autoFilter"), "filterColumn");

function readTable(parts: Parts, partName: string): Table {
  const root = parseXml(parts.read(partName));
  const { displayName, name = "", ref = "", headerRowCount, totalsRowCount } = root.attributes;
  const area = parseArea(ref);
  if (!area) throw damaged(`the table ${name} has no range`);
  const columns = childrenOf(child(root, "tableColumns"), "tableColumn");
  return {
    name: displayName ?? name,
    partName,
    area,
    columnNames: columns.map(({ attributes }) => unescapeText(attributes.name ?? "")),
    headerRowCount: numberOf(headerRowCount) ?? 1,
    totalsRowCount: numberOf(totalsRowCount) ?? 0,
    isFiltered: hasFilter(root),
  };
}

function readLayout(sheet: Sheet, root: XmlElement): void {
  for (const { attributes } of childrenOf(root, "cols").flatMap((run) => childrenOf(run, "col"))) {
    sheet.columns.push({
      first: (numberOf(attributes.min) ?? 1) - 1,
      last: Math.min(numberOf(attributes.max) ?? 1, MAX_COLUMNS) - 1,
      widthCharacters: numberOf(attributes.width),
      styleId: numberOf(attributes.style),
      isHidden: isTrue(attributes.hidden),
    });
  }
  for (const { attributes } of childrenOf(child(root, "mergeCells"), "mergeCell")) {
    const area = parseArea(attributes.ref ?? "");
    if (area) sheet.merges.push(area);
  }
  sheet.isFiltered = hasFilter(root) || sheet.tables.some((table) => table.isFiltered);
  const view = child(child(root, "sheetViews"), "sheetView");
  sheet.showsGridLines = isTrue(view?.attributes.showGridLines ?? "1");
  const { state, xSplit, ySplit } = child(view, "pane")?.attributes ?? {};
  if (state?.startsWith("frozen"))
    sheet.frozenAt = { row: numberOf(ySplit) ?? 0, column: numberOf(xSplit) ?? 0 };
}

export function readSheet(context: SheetContext, identity: SheetIdentity): Sheet {
  const { parts } = context;
  const tables = parts
    .relationshipsOf(identity.partName)
    .filter(({ type, partName }) => type === "table" && parts.has(partName))
    .map(({ partName }) => readTable(parts, partName));
  const sheet = emptySheet(identity, tables);
  const part = parts.read(sheet.partName);
  context.size.admit(part.source);
  const root = walkRows(part, (row, { attributes }, cells) => {
    const isHidden = isTrue(attributes.hidden);
    const heightPt = isTrue(attributes.customHeight) ? numberOf(attributes.ht) : undefined;
    const rowStyleId = isTrue(attributes.customFormat) ? numberOf(attributes.s) : undefined;
    if (isHidden || heightPt !== undefined || rowStyleId !== undefined)
      sheet.rows.set(row, { isHidden, heightPt, styleId: rowStyleId });
    for (const placed of cells) {
      const { element, column } = placed;
      const value = readValue(element, context);
      if (value === undefined)
        throw damaged(
          `${quoteSheetName(sheet.name)}!${cellName(row, column)} has a value that doesn't fit its type`,
        );
      const styleId = numberOf(element.attributes.s) ?? 0;
      const isRich = element.attributes.vm !== undefined;
      sheet.cells.set(row, column, { value, styleId, formula: readFormula(placed), isRich });
    }
  });
  expandSharedFormulas(sheet);
  readLayout(sheet, root);
  sheet.rules = readRules(root);
  return sheet;
}
