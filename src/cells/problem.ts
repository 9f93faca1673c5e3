import type { Reason } from "./reasons";

/** Excel cuts off longer messages. */
const MAX_MESSAGE_LENGTH = 255;
const MAX_QUOTE_LENGTH = 60;

export interface ProblemDetails {
  /** The text that was being read. The offending part is `text.slice(start, end)`: by default, all of it. */
  readonly text?: string;
  readonly start?: number;
  readonly end?: number;
  /** Replacements for the whole text that would be read. A single one means that the repair is clear. */
  readonly repairs?: readonly string[];
  /** An error that came in and passes through, such as `#N/A`. */
  readonly errorCode?: string;
}

function shorten(text: string, maxLength: number): string {
  // Half of a surrogate pair is not valid text in a workbook.
  return text.length <= maxLength ? text : `${text.slice(0, maxLength - 1).replace(/[\ud800-\udbff]$/, "")}…`;
}

/**
 * Why a cell has no answer. It is thrown while a cell is computed, and then stands in that cell.
 * It is not an Error, since a column can hold a million and a stack trace is slow to capture.
 */
export class Problem {
  /** What was read, why it fails, and what to do. */
  readonly message: string;

  constructor(
    readonly reason: Reason,
    message: string,
    readonly details: ProblemDetails = {},
  ) {
    this.message = shorten(message, MAX_MESSAGE_LENGTH);
  }

  get errorCode(): string {
    return this.details.errorCode ?? "#VALUE!";
  }
}

/** Gives what `work` returns, or the Problem that it throws. */
export function attempt<Value>(work: () => Value): Value | Problem {
  try {
    return work();
  } catch (thrown) {
    return asProblem(thrown);
  }
}

export function asProblem(thrown: unknown): Problem {
  if (thrown instanceof Problem) return thrown;
  throw thrown;
}

/** A user's value for a message, short enough to leave room for the cause and the remedy. */
export function quote(value: string | number | boolean): string {
  if (typeof value === "string") return `"${shorten(value.trim(), MAX_QUOTE_LENGTH)}"`;
  return typeof value === "boolean" ? String(value).toUpperCase() : String(value);
}

/** `a, b or c`. */
export function listWords(words: readonly string[], conjunction = "or"): string {
  return words.length < 2
    ? words.join("")
    : `${words.slice(0, -1).join(", ")} ${conjunction} ${words[words.length - 1]}`;
}
