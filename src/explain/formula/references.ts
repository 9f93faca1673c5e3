// From a reference in a formula to the values of its cells.
import { MAX_COLS, MAX_ROWS, parseA1Ref, type RangeA1, type ReferenceIdentifier } from "@borgar/fx";
import { groupDigits } from "../../cells/limits";
import { errorInput } from "../../cells/values";
import { type Address, type Block, type Item, type Operand, Unknown } from "./operand";

export type StoredValue = string | number | boolean | null | { readonly basicValue: string };

export interface StoredCell {
  readonly value: StoredValue;
  readonly formula: string | null;
  readonly numberFormat: string;
}

/** What the evaluator asks of a workbook. The pane's `Sheet` fits it. */
export interface Resolver {
  usedArea(sheet: string): Promise<Block | null>;
  read(block: Block): Promise<readonly (readonly StoredCell[])[]>;
  spillArea(cell: Address): Promise<Block | null>;
  namedArea(name: string, sheet: string): Promise<Block | null>;
}

const CELLS_PER_READ = 10_000;
const MAX_REFERENCE_CELLS = 2_000_000;
const ROW_COUNT = MAX_ROWS + 1;
const COLUMN_COUNT = MAX_COLS + 1;

export function storedItem(value: StoredValue): Item {
  return typeof value === "object" && value !== null ? errorInput(value.basicValue) : value;
}

function blockOfRange(sheet: string, { top, left, bottom, right }: RangeA1): Block {
  const row = top ?? 0;
  const column = left ?? 0;
  const rowCount = (bottom ?? MAX_ROWS) - row + 1;
  return { sheet, row, column, rowCount, columnCount: (right ?? MAX_COLS) - column + 1 };
}

async function locate(node: ReferenceIdentifier, home: string, resolver: Resolver): Promise<Block | string> {
  if (node.kind === "table") return "a reference to a table";
  const isSpill = node.value.endsWith("#");
  const reference = parseA1Ref(isSpill ? node.value.slice(0, -1) : node.value);
  const [sheet = home, ...more] = reference?.context ?? [];
  if (!reference || more.length > 0) return "a reference to another workbook";
  if (sheet.includes(":")) return "a reference to several sheets";
  if ("range" in reference && reference.range.trim) return "a trimmed reference";
  const block =
    "name" in reference
      ? await resolver.namedArea(reference.name, sheet)
      : blockOfRange(sheet, reference.range);
  if (!block) return "a name that does not stand for plain cells";
  if (!isSpill) return block;
  const spill = await resolver.spillArea(block);
  if (!spill) return { ...block, rowCount: 1, columnCount: 1 };
  return spill.row === block.row && spill.column === block.column ? spill : "not the first cell of a spill";
}

/** Reads in pieces, and only as far as `usedRows` and `usedColumns`: the rest is empty. */
export async function readItems(
  resolver: Resolver,
  block: Block,
  usedRows: number,
  usedColumns: number,
  signal?: AbortSignal,
): Promise<Item[][]> {
  const emptyRow = new Array<Item>(block.columnCount).fill(null);
  const rows = new Array<Item[]>(block.rowCount).fill(emptyRow);
  const columnCount = Math.min(block.columnCount, usedColumns);
  const rowsToRead = columnCount > 0 ? Math.min(block.rowCount, usedRows) : 0;
  const rowsPerRead = Math.max(1, Math.floor(CELLS_PER_READ / columnCount));
  for (let done = 0; done < rowsToRead; done += rowsPerRead) {
    if (signal?.aborted) throw signal.reason;
    const rowCount = Math.min(rowsPerRead, rowsToRead - done);
    const piece = await resolver.read({ ...block, row: block.row + done, rowCount, columnCount });
    piece.forEach((cells, index) => {
      rows[done + index] = emptyRow.map((_, column) => storedItem(cells[column]?.value ?? null));
    });
  }
  return rows;
}

export async function readReference(
  node: ReferenceIdentifier,
  homeSheet: string,
  resolver: Resolver,
  signal?: AbortSignal,
): Promise<Operand> {
  const source = node.value;
  const whole = await locate(node, homeSheet, resolver);
  if (typeof whole === "string") return { source, parts: [], value: new Unknown(source, whole) };

  const used =
    whole.rowCount * whole.columnCount > CELLS_PER_READ ? await resolver.usedArea(whole.sheet) : whole;
  const usedRows = used ? used.row + used.rowCount - whole.row : 0;
  const usedColumns = used ? used.column + used.columnCount - whole.column : 0;
  const isWholeColumn = whole.rowCount === ROW_COUNT;
  // A whole column stays a range, even if only its first cell is used.
  const block = {
    ...whole,
    rowCount: isWholeColumn ? Math.max(2, usedRows) : whole.rowCount,
    columnCount: whole.columnCount === COLUMN_COUNT ? Math.max(2, usedColumns) : whole.columnCount,
  };
  const value =
    block.rowCount * block.columnCount > MAX_REFERENCE_CELLS
      ? new Unknown(source, `a range of more than ${groupDigits(MAX_REFERENCE_CELLS)} cells`)
      : await readItems(resolver, block, usedRows, usedColumns, signal);
  return { source, parts: [], value, block, isWholeColumn };
}
