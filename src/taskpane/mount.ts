import type { Sheet } from "./sheet";

export interface PaneOptions {
  /** Office's theme, where the host has one. Otherwise the pane follows the browser's. */
  readonly isDark?: boolean;
}

/** Shows the pane in `container`, in place of what is there. */
export function mountPane(container: HTMLElement, sheet: Sheet, options: PaneOptions = {}): void {
  void sheet;
  void options;
  container.textContent = "DT Dates";
}
