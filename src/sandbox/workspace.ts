// The grid and the pane, which are made anew for each workbook.
import { IUndoRedoService, type IWorkbookData } from "@univerjs/core";
import { mountPane } from "../taskpane/mount";
import { warnOfCycles } from "./cycles";
import { createGrid, type Grid } from "./grid";
import { GridSheet } from "./gridSheet";
import { showWarnings } from "./notice";

let grid: Grid | undefined;
let unmountPane: (() => void) | undefined;

function emptied(id: string): HTMLElement {
  const container = document.createElement("div");
  document.getElementById(id)?.replaceChildren(container);
  return container;
}

export function hasEdits(): boolean {
  return Boolean(grid?.injector.get(IUndoRedoService).pitchTopUndoElement());
}

/** Resolves once the workbook is computed and the pane is beside it. */
export async function showBook(book: Partial<IWorkbookData>): Promise<Grid> {
  unmountPane?.();
  grid?.dispose();
  showWarnings("file", []);
  // If the new grid fails, neither may be disposed of again.
  grid = unmountPane = undefined;
  grid = createGrid(emptied("grid"), book);
  document.title = book.name ? `${book.name} – DT Dates sandbox` : "DT Dates sandbox";
  warnOfCycles(grid);
  await grid.calculation.whenDone();
  const sheet = new GridSheet(grid);
  unmountPane = mountPane(emptied("pane"), sheet);
  // The grid is a canvas, so the browser tests reach its cells through this.
  const show = async (other: Partial<IWorkbookData>): Promise<void> => void (await showBook(other));
  Object.assign(window, { sandbox: { grid, sheet, showBook: show } });
  return grid;
}

export const isBookShown = (): boolean => unmountPane !== undefined;
