// Puts edits into one sheet of the grid.
import {
  CellValueType,
  type ICellData,
  type IMutationInfo,
  IUndoRedoService,
  ObjectMatrix,
} from "@univerjs/core";
import {
  SetRangeValuesCommand,
  SetRangeValuesMutation,
  SetRangeValuesUndoMutationFactory,
} from "@univerjs/sheets";
import type { CellEdit } from "../taskpane/sheet";
import type { Grid } from "./grid";

const CELLS_PER_PIECE = 5_000;

function contentData(content: CellEdit["content"]): ICellData {
  if (content === null) return {};
  if (typeof content === "object") return { f: content.formula };
  if (typeof content === "boolean") return { v: Number(content), t: CellValueType.BOOLEAN };
  return { v: content, t: typeof content === "number" ? CellValueType.NUMBER : CellValueType.FORCE_STRING };
}

function matrixOf(edits: readonly CellEdit[]): ObjectMatrix<ICellData> {
  const matrix = new ObjectMatrix<ICellData>();
  for (const { address, content, numberFormat } of edits) {
    const format = numberFormat === undefined ? {} : { s: { n: { pattern: numberFormat } } };
    const emptied = { v: null, t: null, f: null, si: null, p: null };
    matrix.setValue(address.row, address.column, { ...emptied, ...contentData(content), ...format });
  }
  return matrix;
}

/** Univer's command measures the height of every row, which takes most of its time. Its mutation does not. */
async function writeInPieces(
  { api, injector, cells: { unitId } }: Grid,
  subUnitId: string,
  edits: readonly CellEdit[],
): Promise<void> {
  const { id } = SetRangeValuesMutation;
  const undoMutations: IMutationInfo[] = [];
  const redoMutations: IMutationInfo[] = [];
  for (let done = 0; done < edits.length; done += CELLS_PER_PIECE) {
    const cellValue = matrixOf(edits.slice(done, done + CELLS_PER_PIECE)).getMatrix();
    const params = { unitId, subUnitId, cellValue };
    undoMutations.unshift({ id, params: injector.invoke(SetRangeValuesUndoMutationFactory, params) });
    redoMutations.push({ id, params });
    api.syncExecuteCommand(id, params);
    await new Promise((resolve) => setTimeout(resolve));
  }
  injector.get(IUndoRedoService).pushUndoRedo({ unitID: unitId, undoMutations, redoMutations });
}

/** Gives false if the grid refuses. Either way of writing is one step for the grid's own undo. */
export async function writeToGrid(
  grid: Grid,
  subUnitId: string,
  edits: readonly CellEdit[],
): Promise<boolean> {
  if (edits.length > CELLS_PER_PIECE) return writeInPieces(grid, subUnitId, edits).then(() => true);
  const matrix = matrixOf(edits);
  const params = {
    unitId: grid.cells.unitId,
    subUnitId,
    range: matrix.getStartEndScope(),
    value: matrix.getMatrix(),
  };
  return grid.api.syncExecuteCommand(SetRangeValuesCommand.id, params);
}
