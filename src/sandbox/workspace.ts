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

/** A throw in one of Univer's own functions ends its calculation, and shows only as an unhandled rejection. */
export function warnOfFailure({ reason }: PromiseRejectionEvent): void {
  if (!grid?.calculation.abandon()) return;
  const summary = "The grid failed while computing, so its results may be out of date. Reload the page";
  showWarnings("failure", [{ summary, lines: [String(reason)] }]);
}

export function hasEdits(): boolean {
  return Boolean(grid?.injector.get(IUndoRedoService).pitchTopUndoElement());
}

/** Resolves once the workbook is computed and the pane is beside it. */
export async function showBook(book: Partial<IWorkbookData>): Promise<Grid> {
  unmountPane?.();
  grid?.dispose();
  showWarnings("file", []);
  showWarnings("failure", []);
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
