// The strip of news above the grid. A file's names and formulas are put there as text, never as markup.
import type { KeptFormula } from "../workbook/univer/toUniverWorkbook";

const MAX_LISTED_FORMULAS = 100;

function element(tag: string, ...children: (string | Node)[]): HTMLElement {
  const created = document.createElement(tag);
  created.append(...children);
  return created;
}

function show(kind: "progress" | "warning" | "error", ...children: (string | Node)[]): void {
  document.getElementById("notice")!.dataset.kind = kind;
  document.getElementById("news")!.replaceChildren(...children);
}

export function clearNotice(): void {
  delete document.getElementById("notice")!.dataset.kind;
  document.getElementById("news")!.replaceChildren();
}

export const showProgress = (text: string): void => show("progress", text);
export const showError = (text: string): void => show("error", text);

export function showKeptFormulas(formulas: readonly KeptFormula[]): void {
  if (formulas.length === 0) return clearNotice();
  const summary =
    formulas.length === 1
      ? "The sandbox can't compute 1 formula. It shows its saved value, which won't follow your edits."
      : `The sandbox can't compute ${formulas.length.toLocaleString("en-US")} formulas. They show their saved values, which won't follow your edits.`;
  const items = formulas
    .slice(0, MAX_LISTED_FORMULAS)
    .map(({ address, formula, reason }) => element("li", `${address} ${reason}: `, element("code", formula)));
  if (formulas.length > items.length)
    items.push(element("li", `And ${formulas.length - items.length} more.`));
  show("warning", element("details", element("summary", summary), element("ul", ...items)));
}
