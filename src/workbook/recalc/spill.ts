// Where a formula's result goes.
import {
  type Area,
  areaAt,
  areaName,
  cellName,
  heightOf,
  holds,
  isOneCell,
  overlaps,
  widthOf,
} from "../address";
import { MAX_COLUMNS, MAX_ROWS, type Position } from "../address";
import type { CellSource } from "../evaluate/scope";
import { isSingle, makeMatrix, type Matrix, plainValue, stretchedAt } from "../evaluate/values";
import { Reference } from "../formulas/references";
import { CellError, numberFormatAt, type Workbook } from "../model";
import { isSameValue } from "../storedValue";
import type { Cells } from "./cells";
import type { FormulaCell } from "./formulaCell";

export interface Placement {
  readonly area: Area;
  /** As large as the area, and without blanks. */
  readonly values: Matrix;
  readonly isBlocked?: boolean;
  /** A value that is in the way, and that may belong to another spill. */
  readonly blocker?: Reference;
}

function blocked(owner: FormulaCell, area: Area, cause: string, blocker?: Reference): Placement {
  const size = area.bottom < MAX_ROWS && area.right < MAX_COLUMNS ? areaName(area) : "more room";
  const error = new CellError("#SPILL!", `The result needs ${size}, but ${cause}.`);
  return { area: areaAt(owner), values: [[error]], isBlocked: true, blocker };
}

function blockage(cells: CellSource, owner: FormulaCell, area: Area): Placement | undefined {
  const { sheet } = owner;
  if (area.bottom >= MAX_ROWS || area.right >= MAX_COLUMNS)
    return blocked(owner, area, "the sheet ends first");
  const table = sheet.tables.find((each) => overlaps(each.area, area));
  if (table) return blocked(owner, area, `nothing can spill in the table ${table.name}`);
  const merge = sheet.merges.find((each) => overlaps(each, area));
  if (merge) return blocked(owner, area, `${areaName(merge)} is merged`);
  for (let row = area.top; row <= area.bottom; row++) {
    for (let column = area.left; column <= area.right; column++) {
      const formula = sheet.cells.get(row, column)?.formula;
      if (formula === owner.formula) continue;
      if (formula) return blocked(owner, area, `${cellName(row, column)} holds a formula`);
      if (holds(owner.formula.area, row, column) || cells.valueAt(sheet, row, column) === null) continue;
      const blocker = new Reference(sheet, areaAt({ row, column }));
      return blocked(owner, area, `${cellName(row, column)} is not empty`, blocker);
    }
  }
  return undefined;
}

export function placeResult(cells: CellSource, owner: FormulaCell, result: Matrix): Placement {
  const spills = owner.compiled.kind === "dynamic";
  const area = spills ? areaAt(owner, result.length, result[0].length) : owner.formula.area;
  const obstruction = spills && !isSingle(result) && blockage(cells, owner, area);
  if (obstruction) return obstruction;
  const values = makeMatrix(
    heightOf(area),
    widthOf(area),
    (row, column) => stretchedAt(result, row, column) ?? 0,
  );
  return { area, values };
}

/** A spill that grows carries on in the format of its last row. Undefined for any other cell, and for no format. */
export function carriedFormat(
  workbook: Workbook,
  { sheet, formula: { area } }: FormulaCell,
  { row, column }: Position,
): string | undefined {
  if (row <= area.bottom || column > area.right) return undefined;
  const format = numberFormatAt(workbook, sheet, area.bottom, column);
  return format === "General" ? undefined : format;
}

export function isAsSaved({ sheet, formula }: FormulaCell, { area, values }: Placement): boolean {
  if (area.bottom !== formula.area.bottom || area.right !== formula.area.right) return false;
  return values.every((cells, row) =>
    cells.every((value, column) =>
      isSameValue(plainValue(value), sheet.cells.get(area.top + row, area.left + column)?.value ?? null),
    ),
  );
}

export function applyPlacement(
  cells: Cells,
  owner: FormulaCell,
  { area, values, isBlocked }: Placement,
): void {
  const { sheet, formula } = owner;
  if (!isOneCell(formula.area)) {
    sheet.cells.forEach((cell, row, column) => {
      if (!cell.formula && !holds(area, row, column)) cells.set(sheet, row, column, null);
    }, formula.area);
  }
  values.forEach((line, row) =>
    line.forEach((value, column) => cells.set(sheet, area.top + row, area.left + column, plainValue(value))),
  );
  cells.spills.of(sheet).set(owner.row, owner.column, isBlocked ? null : area);
}
