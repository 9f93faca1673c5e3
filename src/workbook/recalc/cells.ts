// The values of a workbook while it is recomputed: those that were saved, under those that have changed.
import { groupDigits, MAX_RESULT_CELLS } from "../../cells/limits";
import { type Area, heightOf, isOneCell, MAX_COLUMNS, MAX_ROWS, widthOf } from "../address";
import type { CellSource } from "../evaluate/scope";
import { makeMatrix, type Matrix, type Value } from "../evaluate/values";
import { Obstacle, Reference, type Site, siteName } from "../formulas/references";
import { Grids } from "../grid";
import type { CellValue, Sheet, Workbook } from "../model";
import { isSameValue } from "../storedValue";

const MAX_RANGE_CELLS = 4 * MAX_RESULT_CELLS;
const MAX_CACHED_CELLS = 2_000_000;

/** Thrown when a formula reads a cell whose own formula has yet to be computed. */
export class NotReady {
  constructor(readonly site: Site) {}
}

/** Formulas run after those that they read, so a range that has been read never changes, and is cached. */
export class Cells implements CellSource {
  /** Only the values that differ from the saved ones. */
  readonly changes = new Grids<Sheet, CellValue>();
  /** Under each formula's cell, the area that it fills now. Null if its spill is blocked. */
  readonly spills = new Grids<Sheet, Area | null>();
  /** Under each cell whose saved value is out of date, the formula that could not be recomputed. */
  readonly stale = new Grids<Sheet, Site>();
  readonly pending = new Grids<Sheet, Site>();
  private readonly cache = new Map<string, Value>();
  private cachedCellCount = 0;
  /** For the whole workbook, so that whole columns of different sheets are cut to the same height. */
  private rowCount = 0;
  private columnCount = 0;

  constructor(readonly workbook: Workbook) {
    for (const { cells } of workbook.sheets) this.extend(cells.rowCount, cells.columnCount);
  }

  valueAt(sheet: Sheet, row: number, column: number): CellValue {
    const changed = this.changes.get(sheet)?.get(row, column);
    return changed !== undefined ? changed : (sheet.cells.get(row, column)?.value ?? null);
  }

  set(sheet: Sheet, row: number, column: number, value: CellValue): void {
    if (isSameValue(value, sheet.cells.get(row, column)?.value ?? null))
      this.changes.get(sheet)?.delete(row, column);
    else this.changes.of(sheet).set(row, column, value);
    this.extend(row + 1, column + 1);
  }

  usedPart(reference: Reference): Reference {
    const { top, left, bottom, right } = reference.area;
    if (bottom < MAX_ROWS - 1 && right < MAX_COLUMNS - 1) return reference;
    return new Reference(reference.sheet, {
      top,
      left,
      bottom: bottom < MAX_ROWS - 1 ? bottom : Math.min(bottom, Math.max(top, this.rowCount)),
      right: right < MAX_COLUMNS - 1 ? right : Math.min(right, Math.max(left, this.columnCount)),
    });
  }

  read(reference: Reference): Matrix {
    const used = this.usedPart(reference);
    if (isOneCell(used.area)) return this.readAfresh(used);
    return this.remember(String(used), () => this.readAfresh(used)) as Matrix;
  }

  spillOf(anchor: Reference): Reference | undefined {
    this.requireSound(anchor);
    return this.filledFrom(anchor);
  }

  /** The cells that the formula at `anchor` fills, as far as is known. */
  filledFrom({ sheet, area }: Reference): Reference | undefined {
    const formula = isOneCell(area) && sheet.cells.get(area.top, area.left)?.formula;
    if (!formula) return undefined;
    const spill = this.spills.get(sheet)?.get(area.top, area.left);
    return spill === null ? undefined : new Reference(sheet, spill ?? formula.area);
  }

  remember(key: string, compute: () => Value): Value {
    let value = this.cache.get(key);
    if (value !== undefined) return value;
    value = compute();
    if (this.cachedCellCount > MAX_CACHED_CELLS) {
      this.cache.clear();
      this.cachedCellCount = 0;
    }
    this.cachedCellCount += Array.isArray(value) ? value.length * value[0].length : 1;
    this.cache.set(key, value);
    return value;
  }

  /** Whether any of these cells differs from what was saved, or ought to. */
  hasChanged({ sheet, area }: Reference): boolean {
    return [this.changes, this.stale].some((grids) => grids.get(sheet)?.find(() => true, area) !== undefined);
  }

  private extend(rowCount: number, columnCount: number): void {
    this.rowCount = Math.max(this.rowCount, rowCount);
    this.columnCount = Math.max(this.columnCount, columnCount);
  }

  private requireSound({ sheet, area }: Reference): void {
    const awaited = this.pending.get(sheet)?.find(() => true, area);
    if (awaited) throw new NotReady(awaited);
    const stale = this.stale.get(sheet)?.find(() => true, area);
    if (stale) throw new Obstacle(`depends on ${siteName(stale)}, which is stale`);
  }

  private readAfresh(reference: Reference): Matrix {
    const { sheet, area } = reference;
    const [height, width] = [heightOf(area), widthOf(area)];
    if (height * width > MAX_RANGE_CELLS)
      throw new Obstacle(
        `reads ${reference}, which is past the limit of ${groupDigits(MAX_RANGE_CELLS)} cells`,
      );
    this.requireSound(reference);
    return makeMatrix(height, width, (row, column) =>
      this.valueAt(sheet, area.top + row, area.left + column),
    );
  }
}
