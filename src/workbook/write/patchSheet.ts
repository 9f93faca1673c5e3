// Rewrites the cells of a sheet that change, and no other character of it.
import { type Area, areaAt, areaName, cellName, parseArea, spanOf } from "../address";
import type { Grid } from "../grid";
import { CellError, type CellValue } from "../model";
import { child, escapeText, type XmlElement, type XmlPart } from "../package/xml";
import { type PlacedCell, walkRows } from "../read/walkRows";
import { damaged } from "../refusal";
import { storedErrorCode } from "../storedValue";
import { amend, applySplices, type Attributes, insertion, replacement, type Splice, tag } from "./splice";

export interface FormulaEdit {
  readonly text: string;
  /** For an array formula. */
  readonly area?: Area;
  readonly spillMark?: string;
}

/** What is left out stays as it is. */
export interface CellEdit {
  value?: CellValue;
  /** The value is part of a formula's result. */
  isResult?: boolean;
  /** Null removes it. */
  formula?: FormulaEdit | null;
  styleId?: number;
}

export interface PatchedSheet {
  readonly source: string;
  readonly removesFormulas: boolean;
}

function valueXml(
  prefix: string,
  value: CellValue,
  isResult = false,
): [type: string | undefined, xml: string] {
  const stored = (text: string): string => `<${prefix}v>${text}</${prefix}v>`;
  if (value === null) return [undefined, ""];
  if (typeof value === "number") return [undefined, stored(String(value))];
  if (typeof value === "boolean") return ["b", stored(value ? "1" : "0")];
  if (value instanceof CellError) return ["e", stored(storedErrorCode(value))];
  const space = /^\s|\s$|\n/.test(value) ? "preserve" : undefined;
  if (isResult)
    return [
      "str",
      space ? tag(`${prefix}v`, { "xml:space": space }, escapeText(value)) : stored(escapeText(value)),
    ];
  // An inline string leaves the shared strings as they are.
  return ["inlineStr", tag(`${prefix}is`, {}, tag(`${prefix}t`, { "xml:space": space }, escapeText(value)))];
}

class SheetPatch {
  readonly splices: Splice[] = [];
  removesFormulas = false;

  constructor(private readonly source: string) {}

  cellXml(prefix: string, address: string, edit: CellEdit, element?: XmlElement): string {
    const xmlOf = (...names: string[]): string =>
      (element?.children ?? [])
        .map(({ name, start, end }) => (names.includes(name) ? this.source.slice(start, end) : ""))
        .join("");
    const attributes: Record<string, Attributes[string]> = { r: address, ...element?.attributes };
    let [formula, value] = [xmlOf("f"), xmlOf("v", "is")];
    if (edit.styleId !== undefined) attributes.s = edit.styleId || undefined;
    if (edit.value !== undefined) {
      [attributes.t, value] = valueXml(prefix, edit.value, edit.isResult);
      // It points at a rich value, which holds the old result.
      attributes.vm = undefined;
    }
    if (edit.formula === null) {
      this.removesFormulas ||= formula !== "";
      [formula, attributes.cm] = ["", undefined];
    } else if (edit.formula) {
      const { text, area, spillMark } = edit.formula;
      const shape = { t: area && "array", ref: area && areaName(area), si: undefined };
      formula = tag(`${prefix}f`, { ...child(element, "f")?.attributes, ...shape }, escapeText(text));
      attributes.cm ??= spillMark;
    }
    return tag(`${prefix}c`, attributes, formula + value + xmlOf("extLst"));
  }

  patchRow(row: number, element: XmlElement, cells: PlacedCell[], edits: Map<number, CellEdit>): void {
    const { prefix } = element;
    for (const { column, element: cell } of cells) {
      const edit = edits.get(column);
      if (edit) this.splices.push(replacement(cell, this.cellXml(prefix, cellName(row, column), edit, cell)));
      edits.delete(column);
    }
    if (edits.size === 0) return;
    let addition = "";
    let next = 0;
    for (const [column, edit] of edits) {
      while (next < cells.length && cells[next].column < column) next++;
      const xml = this.cellXml(prefix, cellName(row, column), edit);
      if (cells.length === 0) addition += xml;
      else
        this.splices.push(
          insertion(next < cells.length ? cells[next].element.start : cells[next - 1].element.end, xml),
        );
    }
    this.splices.push(...amend(element, { spans: undefined }, addition));
  }

  rowXml(prefix: string, row: number, edits: Map<number, CellEdit>): string {
    const cells = [...edits].map(([column, edit]) => this.cellXml(prefix, cellName(row, column), edit));
    return tag(`${prefix}row`, { r: row + 1 }, cells.join(""));
  }
}

/** `patchRest` may change what stands outside the rows. */
export function patchSheet(
  part: XmlPart,
  edits: Grid<CellEdit>,
  patchRest: (root: XmlElement) => Splice[],
): PatchedSheet {
  const editsByRow = new Map<number, Map<number, CellEdit>>();
  let edited: Area | undefined;
  edits.forEach((edit, row, column) => {
    if (!editsByRow.has(row)) editsByRow.set(row, new Map());
    editsByRow.get(row)!.set(column, edit);
    edited = spanOf(edited ?? areaAt({ row, column }), areaAt({ row, column }));
  });

  const patch = new SheetPatch(part.source);
  const rowStarts: { row: number; start: number }[] = [];
  const root = walkRows(part, (row, element, cells) => {
    rowStarts.push({ row, start: element.start });
    if (editsByRow.has(row)) patch.patchRow(row, element, cells, editsByRow.get(row)!);
    editsByRow.delete(row);
  });

  const sheetData = child(root, "sheetData");
  if (!sheetData) throw damaged(`${part.name} has no place for cells`);
  let lastRows = "";
  let next = 0;
  for (const [row, rowEdits] of [...editsByRow].sort(([a], [b]) => a - b)) {
    while (next < rowStarts.length && rowStarts[next].row < row) next++;
    const xml = patch.rowXml(sheetData.prefix, row, rowEdits);
    if (next < rowStarts.length) patch.splices.push(insertion(rowStarts[next].start, xml));
    else lastRows += xml;
  }
  if (lastRows) patch.splices.push(...amend(sheetData, {}, lastRows));

  // Some readers stop at the stated dimension.
  const dimension = child(root, "dimension");
  const stated = parseArea(dimension?.attributes.ref ?? "");
  const ref = stated && edited && areaName(spanOf(stated, edited));
  if (ref && ref !== areaName(stated)) patch.splices.push(...amend(dimension!, { ref }));
  const source = applySplices(part.source, patch.splices.concat(patchRest(root)));
  return { source, removesFormulas: patch.removesFormulas };
}
