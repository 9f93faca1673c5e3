import { createElement } from "react";
import { createRoot, type Root } from "react-dom/client";
import { Pane } from "./Pane";
import type { Sheet } from "./sheet";

export interface PaneOptions {
  /** Office's theme, where the host has one. Otherwise the pane follows the browser's. */
  readonly isDark?: boolean;
}

const roots = new WeakMap<HTMLElement, Root>();

/**
 * Shows the pane in `container`, in place of what is there. Call it again to change the theme.
 * Gives a function that removes the pane for good.
 */
export function mountPane(container: HTMLElement, sheet: Sheet, options: PaneOptions = {}): () => void {
  const root = roots.get(container) ?? createRoot(container);
  roots.set(container, root);
  root.render(createElement(Pane, { sheet, isDark: options.isDark }));
  return () => root.unmount();
}
