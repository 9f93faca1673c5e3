// Cuts duration text such as "-1 day, 2h 30m" into its parts.
import { Problem, type ProblemDetails, quote } from "../problem";

export interface Part {
  readonly sign: "" | "+" | "-";
  /** The number before a unit, or the whole of a clock such as `36:30`. */
  readonly digits: string;
  /** As written. Empty for a clock, and for a number with no unit. */
  readonly word: string;
  readonly place: Required<Pick<ProblemDetails, "text" | "start" | "end">>;
}

const CLOCK = String.raw`(?:\d+[. ])?\d+:\d+(?::\d+(?:[.,]\d+)?)?`;
const NUMBER = String.raw`(?:\d+(?:[.,]\d+)*|[.,]\d+)(?:e[+-]\d+)?|an?(?= )`;
const PART = new RegExp(
  String.raw`([+-]?) *(?:(${CLOCK})|(${NUMBER}) *(?:(\p{L}+)(?:\(s\)|\.(?!\d))?)?)`,
  "iuy",
);
const SEPARATOR = /(?:[ ;&]|,(?!\d)|and\b)*/iy;

export function unreadableDuration(cause: string, place: Part["place"] & ProblemDetails): Problem {
  const message = `${quote(place.text)} is not a duration: ${cause}. Write it like "1 month 2 days", "1h 30m" or "36:30".`;
  return new Problem("unreadable-duration", message, place);
}

function skipSeparators(plain: string, position: number): number {
  SEPARATOR.lastIndex = position;
  SEPARATOR.test(plain);
  return SEPARATOR.lastIndex;
}

/** `plain` is `text` with plain characters. */
export function splitParts(text: string, plain: string): Part[] {
  const parts: Part[] = [];
  let start = skipSeparators(plain, 0);
  do {
    PART.lastIndex = start;
    const match = PART.exec(plain);
    if (!match) {
      const stray = /^(?:\p{L}+|.?)/u.exec(plain.slice(start))?.[0] ?? "";
      const cause = parts.length === 0 ? "it does not start with a number" : `${quote(stray)} is left over`;
      throw unreadableDuration(cause, { text, start, end: start + stray.length });
    }
    const [whole, sign, clock, number, word = ""] = match;
    const end = start + whole.trimEnd().length;
    parts.push({ sign: sign as Part["sign"], digits: clock ?? number, word, place: { text, start, end } });
    // A comma straight after a unit separates; elsewhere before a digit it is a decimal comma.
    start = skipSeparators(plain, plain[end] === "," ? end + 1 : end);
  } while (start < plain.length);
  return parts;
}
