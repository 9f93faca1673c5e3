import type { DateSystemWatch } from "./dateSystem";

export function showPane(container: HTMLElement, dateSystem: DateSystemWatch): void {
  void dateSystem;
  container.textContent = "DT Dates";
}
