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
export const NUMBER_WORDS = "one two three four five six seven eight nine ten eleven twelve".split(" ");
// Not "2/3 days" or "3/4 days", which may be "2 or 3".
const FRACTION = String.raw`(?:(?:\d+ )?1/[24]|(?:\d+ ?)?[¼½¾])(?= *\p{L})`;
const IN_WORDS = `(?:half an?|an?|${NUMBER_WORDS.join("|")})(?= )`;
const NUMBER = String.raw`${FRACTION}|(?:\d+(?:[.,]\d+)*|[.,]\d+)(?:e[+-]\d+)?|${IN_WORDS}`;
const UNIT_WORD = String.raw`(?:-| *)(\p{L}+)(?:\(s\)|\.(?!\d)|:(?=\d+\p{L}))?`;
const PART = new RegExp(
  String.raw`([+-]?) *(?:(${CLOCK})(?: *h(?:rs?|ours?)?\b)?|(${NUMBER})(?:${UNIT_WORD})?)`,
  "iuy",
);
const HOUR_AND_MINUTES = /(?:^|[ +-])\d+h[0-5]\d *$/i;
const KIND_OF_DAYS = /\b(business|working|work|calendar) ?(?:day|hour|week|month)/i;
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
  const kind = KIND_OF_DAYS.exec(plain)?.[1];
  if (kind) {
    const message = `${quote(text)} is not a duration here. Leave ${quote(kind)} out: DT.PLUS counts every day, and DT.WORKPLUS only working time.`;
    throw new Problem("unreadable-duration", message, { text });
  }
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
    const endsHour = word === "" && plain.slice(end).trim() === "" && HOUR_AND_MINUTES.test(plain);
    parts.push({
      sign: sign as Part["sign"],
      digits: clock ?? number,
      word: endsHour ? "min" : word,
      place: { text, start, end },
    });
    // A comma straight after a unit separates; elsewhere before a digit it is a decimal comma.
    start = skipSeparators(plain, plain[end] === "," ? end + 1 : end);
  } while (start < plain.length);
  return parts;
}
