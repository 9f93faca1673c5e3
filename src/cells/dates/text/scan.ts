// Date text as tokens, and what the rules have made of them so far.
import type { FieldOrder } from "../reading";
import { emptyParts, type Part } from "./parts";
import type { Source } from "./source";
import { NO_MEANING, type Vocabulary } from "./vocabulary";
import type { DateRole, Meaning } from "./words";

export interface Token extends Part {
  readonly kind: "number" | "word" | "sign" | "none";
  readonly text: string;
  /** How many digits a number has. 0 for other tokens. */
  readonly digits: number;
  /** No space stands before it. */
  readonly isJoined: boolean;
  readonly meaning: Meaning;
}

/** A number or a month's name that belongs to the calendar date. */
export interface DateItem extends Part {
  /** 0 for a word. */
  readonly digits: number;
  /** Known from a name, a unit or its length. Otherwise its position decides. */
  readonly role: DateRole | undefined;
  /** The dash, slash or dot before it, or "". */
  readonly separator: string;
  readonly isJoined: boolean;
}

export const isUnknownWord = ({ kind, meaning }: Token): boolean => kind === "word" && meaning === NO_MEANING;

const isDigitAt = (text: string, index: number): boolean => text[index] >= "0" && text[index] <= "9";

function tokenize(source: Source, vocabulary: Vocabulary): Token[] {
  const { plain } = source;
  const tokens: Token[] = [];
  for (let start = 0, end = 1; start < plain.length; start = end++) {
    if (plain[start] === " ") continue;
    const isDigit = isDigitAt(plain, start);
    const mayBeWord = plain[start] >= "a" || (isDigit && vocabulary.hasNumberedNames);
    const word = mayBeWord ? vocabulary.wordAt(source, start) : undefined;
    const kind = word ? "word" : isDigit ? "number" : "sign";
    if (word) end = word.end;
    else while (isDigit && isDigitAt(plain, end)) end++;
    const text = plain.slice(start, end);
    const digits = kind === "number" ? text.length : 0;
    const isJoined = start > 0 && plain[start - 1] !== " ";
    const meaning = word?.meaning ?? NO_MEANING;
    tokens.push({ start, end, value: digits ? Number(text) : NaN, kind, text, digits, isJoined, meaning });
  }
  return tokens;
}

export class Scan {
  readonly tokens: readonly Token[];
  readonly parts = emptyParts();
  readonly items: DateItem[] = [];
  index = 0;
  /** The dash, slash or dot since the last field. */
  separator = "";
  /** A word or sign that promises more, until that comes. */
  pending: Token | undefined;
  /** A word such as "at" or "T" has said that the time comes next. */
  timeLead: Token | undefined;
  readonly openBrackets: Token[] = [];
  private readonly none: Token;

  constructor(
    readonly source: Source,
    vocabulary: Vocabulary,
    /** The order that was asked for. */
    readonly order: FieldOrder | undefined,
  ) {
    this.tokens = tokenize(source, vocabulary);
    const end = source.plain.length;
    this.none = {
      start: end,
      end,
      value: NaN,
      kind: "none",
      text: "",
      digits: 0,
      isJoined: false,
      meaning: NO_MEANING,
    };
  }

  get hasDate(): boolean {
    return this.items.length === 3 || this.parts.year !== undefined;
  }

  peek(ahead = 0): Token {
    const index = this.index + ahead;
    return index >= 0 && index < this.tokens.length ? this.tokens[index] : this.none;
  }

  /** The number that follows one of `signs`, with no space on either side. */
  joinedNumber(ahead: number, signs: string): Token | undefined {
    const sign = this.peek(ahead);
    const number = this.peek(ahead + 1);
    const isJoined = sign.kind === "sign" && sign.isJoined && number.isJoined;
    return isJoined && number.digits > 0 && signs.includes(sign.text) ? number : undefined;
  }

  /** Moves past tokens that held a field. */
  take(count: number): true {
    this.index += count;
    this.separator = "";
    this.pending = this.timeLead = undefined;
    return true;
  }

  takeUpTo(position: number): true {
    while (this.peek().start < position) this.index++;
    return this.take(0);
  }
}

/** Some of a number's digits, as a number in its own place. */
export function digitsOf(token: Token, from: number, to: number): Part {
  return { start: token.start + from, end: token.start + to, value: Number(token.text.slice(from, to)) };
}
