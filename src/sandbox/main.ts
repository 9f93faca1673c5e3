// The sandbox's page: a grid, and the task pane beside it.
import type { IWorkbookData } from "@univerjs/core";
import { mountPane } from "../taskpane/mount";
import { createGrid, type Grid } from "./grid";
import { GridSheet } from "./gridSheet";
import { welcomeBook } from "./welcomeBook";

let shown: { grid: Grid; sheet: GridSheet } | undefined;

function emptied(id: string): HTMLElement {
  const container = document.createElement("div");
  document.getElementById(id)?.replaceChildren(container);
  return container;
}

async function showBook(book: Partial<IWorkbookData>): Promise<void> {
  shown?.grid.dispose();
  const grid = createGrid(emptied("grid"), book);
  const sheet = new GridSheet(grid);
  shown = { grid, sheet };
  await grid.calculation.whenDone();
  mountPane(emptied("pane"), sheet);
  // The grid is a canvas, so the browser tests reach its cells through this.
  Object.assign(window, { sandbox: { ...shown, showBook } });
}

void showBook(welcomeBook());
