// Reads the areas in pieces, a sheet at a time, and checks each column.
import { groupDigits } from "../../cells/limits";
import { Problem } from "../../cells/problem";
import type { Block } from "../formula/operand";
import { checkColumn } from "./checkColumn";
import { Column } from "./column";
import type { CheckContext, FindingGroup } from "./findings";
import { FormulaErrors } from "./formulaErrors";
import { Pacer } from "./pacer";
import { Spills } from "./spills";

const CELLS_PER_READ = 10_000;
const MAX_CHECKED_CELLS = 5_000_000;

export interface ScanSettings extends Omit<CheckContext, "pacer"> {
  readonly signal?: AbortSignal;
  /** From 0 to 1. */
  readonly onProgress?: (share: number) => void;
}

export interface Report {
  readonly filledCount: number;
  readonly groups: readonly FindingGroup[];
}

const sizeOf = (areas: readonly Block[]): number =>
  areas.reduce((sum, { rowCount, columnCount }) => sum + rowCount * columnCount, 0);

const holds = (area: Block, row: number, column: number): boolean =>
  row >= area.row &&
  row < area.row + area.rowCount &&
  column >= area.column &&
  column < area.column + area.columnCount;

function* piecesOf(area: Block): Generator<Block> {
  const width = Math.min(area.columnCount, CELLS_PER_READ);
  const height = Math.floor(CELLS_PER_READ / width);
  for (let down = 0; down < area.rowCount; down += height) {
    for (let across = 0; across < area.columnCount; across += width) {
      const size = {
        rowCount: Math.min(height, area.rowCount - down),
        columnCount: Math.min(width, area.columnCount - across),
      };
      yield { sheet: area.sheet, row: area.row + down, column: area.column + across, ...size };
    }
  }
}

/** `advance` hears of each cell twice: when it is read, and when its column is checked. */
async function scanSheet(
  areas: readonly Block[],
  context: CheckContext,
  advance: (cellCount: number) => void,
): Promise<Report> {
  const [{ sheet }] = areas;
  const columns: Column[] = [];
  const spills = new Spills(sheet, context);
  let filledCount = 0;
  for (const [index, area] of areas.entries()) {
    const earlierAreas = areas.slice(0, index);
    for (const piece of piecesOf(area)) {
      await context.pacer.breathe();
      (await context.book.read(piece)).forEach((cells, down) =>
        cells.forEach((cell, across) => {
          const row = piece.row + down;
          const column = piece.column + across;
          if (earlierAreas.some((earlier) => holds(earlier, row, column))) return;
          spills.notice(row, column, cell);
          if (cell.value === null) return;
          filledCount++;
          (columns[column] ??= new Column(sheet, column)).add(row, cell);
        }),
      );
      advance(sizeOf([piece]));
    }
  }
  const formulaErrors = new FormulaErrors(sheet, context);
  const filledColumns = columns.filter(Boolean);
  const groups: FindingGroup[] = [];
  for (const column of filledColumns) {
    groups.push(...(await checkColumn(column, spills, formulaErrors, context)));
    advance(sizeOf(areas) / filledColumns.length);
  }
  return { filledCount, groups };
}

/** Rejects with the signal's reason once that is aborted, and with a Problem if the areas are too large. */
export async function scanAreas(
  areas: readonly Block[],
  { signal, onProgress, ...settings }: ScanSettings,
): Promise<Report> {
  const cellCount = sizeOf(areas);
  if (cellCount > MAX_CHECKED_CELLS) {
    const sizes = `${groupDigits(cellCount)} cells, and the limit is ${groupDigits(MAX_CHECKED_CELLS)}`;
    throw new Problem(
      "too-many-results",
      `That would be ${sizes}. Select the columns that hold dates, and check the selection.`,
    );
  }
  const context = { ...settings, pacer: new Pacer(signal) };
  let doneCount = 0;
  const advance = (count: number): void => onProgress?.(Math.min(1, (doneCount += count) / (2 * cellCount)));
  const reports: Report[] = [];
  for (const sheet of new Set(areas.map((area) => area.sheet))) {
    reports.push(
      await scanSheet(
        areas.filter((area) => area.sheet === sheet),
        context,
        advance,
      ),
    );
  }
  await context.pacer.breathe();
  return {
    filledCount: reports.reduce((sum, report) => sum + report.filledCount, 0),
    groups: reports.flatMap((report) => report.groups),
  };
}
