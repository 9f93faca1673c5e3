// A cell that a formula spills into looks like a constant, and asking about each would take too long.
import type { Block } from "../formula/operand";
import type { CheckContext, ColumnCell, StoredCell } from "./findings";

const coversRow = ({ row, rowCount }: Block, asked: number): boolean =>
  asked >= row && asked < row + rowCount;

/** Finds the spills on one sheet, by asking only where one can start. */
export class Spills {
  /** For each row in which a run of formulas begins or ends, the leftmost column in which one does. */
  private readonly edges = new Map<number, number>();
  private readonly runEnds = new Map<number, number>();

  constructor(
    private readonly sheet: string,
    private readonly context: CheckContext,
  ) {}

  /** A formula that spills down is the last of its run, and those that spill across come in whole runs. */
  notice(row: number, column: number, { formula }: StoredCell): void {
    const runEnd = this.runEnds.get(column);
    if (formula === null) {
      if (runEnd === row - 1) this.addEdge(runEnd, column);
      return;
    }
    if (runEnd !== row - 1) this.addEdge(row, column);
    this.runEnds.set(column, row);
  }

  /** The spill that holds each of these cells of a column, for those that are in one. They come in row order. */
  async holding(column: number, cells: readonly ColumnCell[]): Promise<Map<ColumnCell, Block>> {
    for (const [runColumn, row] of this.runEnds) this.addEdge(row, runColumn);
    const edgeRows = [...this.edges].flatMap(([row, leftmost]) => (leftmost <= column ? row : []));
    edgeRows.sort((first, second) => second - first);
    const constants = cells.filter(({ formula }) => formula === null);
    const ask = async ({ row }: ColumnCell): Promise<Block | null> => {
      await this.context.pacer.breathe();
      return this.context.book.spillArea({ sheet: this.sheet, row, column });
    };
    // The two ends are asked in any case, since a formula can lie outside what was read.
    const lastSpill = constants.length > 1 ? await ask(constants[constants.length - 1]) : null;
    const held = new Map<ColumnCell, Block>();
    let spill: Block | null = null;
    for (const [index, cell] of constants.entries()) {
      let mayStart = index === 0 || spill !== null;
      for (; edgeRows[edgeRows.length - 1] <= cell.row; edgeRows.pop()) mayStart = true;
      if (lastSpill && coversRow(lastSpill, cell.row)) spill = lastSpill;
      else if (mayStart && !(spill && coversRow(spill, cell.row))) spill = await ask(cell);
      if (spill) held.set(cell, spill);
    }
    return held;
  }

  private addEdge(row: number, column: number): void {
    this.edges.set(row, Math.min(column, this.edges.get(row) ?? column));
  }
}
