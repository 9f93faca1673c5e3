// The strip of notices above the grid. A file's names and formulas are put there as text, never as markup.
import { groupDigits } from "../cells/limits";

const MAX_LISTED_CELLS = 100;

export interface Warning {
  readonly summary: string;
  /** A line for each cell. With none, there is nothing to warn of. */
  readonly lines: readonly string[];
}

function element(tag: string, ...children: (string | Node)[]): HTMLElement {
  const created = document.createElement(tag);
  created.append(...children);
  return created;
}

const fill = (id: string, ...children: Node[]): void =>
  document.getElementById(id)!.replaceChildren(...children);

export function showStatus(kind: "progress" | "error", text: string): void {
  fill("status", Object.assign(element("div", text), { className: kind }));
}

export const clearStatus = (): void => fill("status");

function disclosure({ summary, lines }: Warning): HTMLElement {
  const listed = lines.slice(0, MAX_LISTED_CELLS);
  if (lines.length > listed.length) listed.push(`And ${groupDigits(lines.length - listed.length)} more.`);
  const list = element("ul", ...listed.map((line) => element("li", line)));
  // The list scrolls, so the keyboard must reach it.
  list.tabIndex = 0;
  return element("details", element("summary", `${summary} (${groupDigits(lines.length)})`), list);
}

/** Replaces the earlier warnings on that topic. */
export function showWarnings(topic: "failure" | "file" | "cycle", warnings: readonly Warning[]): void {
  fill(`${topic}-warnings`, ...warnings.filter(({ lines }) => lines.length > 0).map(disclosure));
}

export function dismissNotices(): void {
  for (const notice of document.getElementById("news")!.children) notice.replaceChildren();
}
