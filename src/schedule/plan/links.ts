// Reads predecessors as Microsoft Project writes them: "A, B", "3SS+1d", "7FS-50%".
import { quoted, ScheduleError } from "../error";
import { nameKey } from "../nameKey";
import type { LinkType } from "../steps";

export interface Link {
  /** The predecessor's place in the list of tasks. */
  readonly from: number;
  readonly type: LinkType;
  /** Working time, of either sign. */
  readonly lagMs: number;
}

export interface LinkContext {
  /** Each task's place, by `nameKey`. */
  readonly places: ReadonlyMap<string, number>;
  /** The working time that a lag's text, without its sign, stands for. */
  lagMsOf(text: string, from: number): number;
}

const MAX_LINK_LENGTH = 1_000;
const LAG_WITH_COMMA = /([+\-−–] ?\d+),(\d{1,2} ?(?:%|[a-z]+))(?= *(?:[,;\n]|$))/gi;
// Nobody writes a lag of zero, so this comma can't be the one before an id.
const FRACTION_WITH_COMMA = /([+\-−–] ?0),(?=\d)/g;
const NO_PREDECESSOR = /^\s*(?:[-−–—]+|none)\s*$/i;
const MAX_NAMED_ITEMS = 5;
const TYPE_AT_END = /(?:fs|ss|ff|sf)$/;

// An id may itself end in "SS" or hold a hyphen, so the reading with the longest id wins.
function linkOf(item: string, context: LinkContext): Link | undefined {
  const { places } = context;
  const whole = places.get(nameKey(item));
  if (whole !== undefined) return { from: whole, type: "FS", lagMs: 0 };
  if (item.length > MAX_LINK_LENGTH) return undefined;
  for (let end = item.length; end > 0; end--) {
    const hasLag = end < item.length;
    if (hasLag && !"+-−–".includes(item[end])) continue;
    const head = nameKey(item.slice(0, end));
    const lag = item.slice(end + 1).trim();
    // A second sign, as in "-1d-2h", could add to the first or undo it.
    if (hasLag && !/^(?:[\d.]|pt?\d)[^+\-−–]*$/i.test(lag)) continue;
    let type = "FS";
    // "A-1" is more likely an id that is missing than A with a day's lead.
    let from = hasLag && (item[end] === "+" || /[a-z%]/i.test(lag)) ? places.get(head) : undefined;
    if (from === undefined && TYPE_AT_END.test(head)) {
      from = places.get(head.slice(0, -2).trim());
      type = head.slice(-2).toUpperCase();
    }
    if (from === undefined) continue;
    const lagMs = hasLag ? context.lagMsOf(lag, from) * (item[end] === "+" ? 1 : -1) : 0;
    return { from, type: type as LinkType, lagMs };
  }
  return undefined;
}

/** A comma parts the items, unless it is the decimal comma of a lag, as in "3FS+1,5d". */
function itemsOf(text: string, { places }: LinkContext): string[] {
  if (!/[,;\n]/.test(text) || places.has(nameKey(text))) return [text];
  const withPoints = text.replace(LAG_WITH_COMMA, (all, whole: string, rest: string) =>
    places.has(nameKey(rest)) || TYPE_AT_END.test(nameKey(rest)) ? all : `${whole}.${rest}`,
  );
  // The sign may also be the hyphen of an id, as in "T-0,1".
  const pointUnlessId = (all: string, whole: string, index: number): string => {
    const item = withPoints
      .slice(Math.max(0, index - MAX_LINK_LENGTH), index + whole.length)
      .split(/[,;\n]/)
      .pop();
    return places.has(nameKey(item as string)) ? all : `${whole}.`;
  };
  return withPoints.replace(FRACTION_WITH_COMMA, pointUnlessId).split(/[,;\n]/);
}

function unknownPredecessors(id: string, text: string, items: readonly string[]): ScheduleError {
  const more = items.length > MAX_NAMED_ITEMS ? ` and ${items.length - MAX_NAMED_ITEMS} more` : "";
  const named = items.slice(0, MAX_NAMED_ITEMS).map(quoted).join(", ") + more;
  const cause =
    items.length === 1
      ? `predecessor ${named}, and no task has that id`
      : `predecessors ${named}, and no tasks have those ids`;
  const start = Math.max(0, text.indexOf(items[0]));
  const message = `Task ${quoted(id)} has the ${cause}. Write ids as in "A, B" or "3SS+1d".`;
  return new ScheduleError("unknown-predecessor", message, { text, start, end: start + items[0].length });
}

export function parseLinks(id: string, text: string, context: LinkContext): Link[] {
  const links: Link[] = [];
  const unknown: string[] = [];
  for (const part of itemsOf(text, context)) {
    const item = part.trim();
    if (item === "") continue;
    const link = linkOf(item, context);
    if (link) links.push(link);
    else unknown.push(item);
  }
  if (unknown.length > 0 && !NO_PREDECESSOR.test(text)) throw unknownPredecessors(id, text, unknown);
  return links;
}
