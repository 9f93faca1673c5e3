import { type Area, MAX_COLUMNS, MAX_ROWS } from "./address";

const WHOLE_SHEET: Area = { top: 0, left: 0, bottom: MAX_ROWS - 1, right: MAX_COLUMNS - 1 };

/** A sparse table. Walking an area costs what it holds, however large the area is. */
export class Grid<Item> {
  private readonly columns: (Map<number, Item> | undefined)[] = [];
  /** No row from this one on has ever held an item. */
  rowCount = 0;

  get columnCount(): number {
    return this.columns.length;
  }

  get(row: number, column: number): Item | undefined {
    return this.columns[column]?.get(row);
  }

  set(row: number, column: number, item: Item): void {
    (this.columns[column] ??= new Map()).set(row, item);
    if (row >= this.rowCount) this.rowCount = row + 1;
  }

  delete(row: number, column: number): void {
    this.columns[column]?.delete(row);
  }

  /** Column by column. Within a column there is no order. */
  forEach(visit: (item: Item, row: number, column: number) => void, area = WHOLE_SHEET): void {
    this.find((item, row, column) => void visit(item, row, column), area);
  }

  /** The first item in the area that is wanted, in the order of `forEach`. */
  find(
    isWanted: (item: Item, row: number, column: number) => boolean | undefined,
    area = WHOLE_SHEET,
  ): Item | undefined {
    const { top, bottom } = area;
    const right = Math.min(area.right, this.columns.length - 1);
    for (let column = area.left; column <= right; column++) {
      const items = this.columns[column];
      if (!items) continue;
      if (items.size < bottom - top) {
        for (const [row, item] of items)
          if (row >= top && row <= bottom && isWanted(item, row, column)) return item;
        continue;
      }
      for (let row = top; row <= bottom; row++) {
        const item = items.get(row);
        if (item !== undefined && isWanted(item, row, column)) return item;
      }
    }
    return undefined;
  }
}

/** A grid for each sheet, made when it is first asked for. */
export class Grids<Owner, Item> extends Map<Owner, Grid<Item>> {
  of(owner: Owner): Grid<Item> {
    let grid = this.get(owner);
    if (!grid) this.set(owner, (grid = new Grid()));
    return grid;
  }
}
