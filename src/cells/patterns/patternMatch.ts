// Walks a text along a pattern, from left to right and without going back.
import { type DateParts, emptyParts, millisecondsOf } from "../dates/text/parts";
import { type Place, Source } from "../dates/text/source";
import type { Vocabulary, Word } from "../dates/text/vocabulary";
import { offsetAt, takeZoneNameAt } from "../dates/text/zoneParts";
import { type Problem, quote } from "../problem";
import { type Code, type CodeKind, isCode, type Piece } from "./parsePattern";

/** The most digits that each code takes. */
const WIDTHS: Partial<Record<CodeKind, number>> = {
  year: 4,
  weekYear: 4,
  month: 2,
  day: 2,
  dayWithSuffix: 2,
  weekday: 1,
  hour: 2,
  minute: 2,
  second: 2,
  fraction: 12,
  week: 2,
  quarter: 2,
  dayOfYear: 3,
};

const FIELD_OF_NAME = { monthName: "month", weekdayName: "weekday", era: "era", period: "period" } as const;

const DIGITS = /\d*/y;
const DAY_SUFFIX = /(?:st|nd|rd|th|er|e|o|°)(?!\p{L})/uy;
const NUMBERED_MONTH = /(\d\d?)[月월]/y;
const NEXT_TOKEN = /\d+|[\p{L}\p{M}]+|[^]?/uy;
const MAX_NAME_LENGTH = 24;

type NumberField = Exclude<keyof DateParts, "period" | "offset" | "abbreviation" | "region" | "isZonedText">;

export const isNumeric = (piece: Piece | undefined): piece is Code =>
  piece !== undefined && isCode(piece) && piece.kind in WIDTHS;

/** The fewest and the most digits that a code takes where no separator shows its end. */
export function joinedWidths({ kind, token }: Code): readonly [number, number] {
  if (kind === "dayWithSuffix") return [1, 2];
  return [
    token.length,
    token.length > 1 || kind === "fraction" || kind === "quarter" ? token.length : (WIDTHS[kind] as number),
  ];
}

export class PatternMatch {
  readonly parts = emptyParts();
  private position = 0;

  /** The literal text in `pieces` is plain, as the source's is. */
  constructor(
    private readonly source: Source,
    private readonly pattern: string,
    private readonly pieces: readonly Piece[],
    private readonly vocabulary: Vocabulary,
  ) {}

  run(): DateParts {
    const { pieces, source } = this;
    for (let index = 0; index < pieces.length; index++) {
      const piece = pieces[index];
      this.skipSpaces();
      if (!isCode(piece)) this.takeLiteral(piece);
      else if (piece.kind in WIDTHS) this.takeNumber(piece, index);
      else if (piece.kind in FIELD_OF_NAME) this.takeName(piece, index);
      else this.takeZone(piece);
    }
    this.skipSpaces();
    if (this.position === source.plain.length) return this.parts;
    const rest = { start: this.position, end: source.plain.trimEnd().length };
    throw this.mismatch(`${quote(source.written(rest))} is left over`, rest);
  }

  mismatch(cause: string, place: Place): Problem {
    const message = `${quote(this.source.text)} does not follow ${quote(this.pattern)}: ${cause}. Correct the text or the pattern.`;
    return this.source.problem("pattern-mismatch", message, place);
  }

  private expected(piece: Piece): Problem {
    const { source, position } = this;
    const place = {
      start: position,
      end: position + (source.matchAt(NEXT_TOKEN, position)?.[0].length ?? 0),
    };
    const wanted = quote(isCode(piece) ? this.pattern.slice(piece.start, piece.end) : piece);
    if (place.end === position) return this.mismatch(`it ends before ${wanted}`, { start: 0, end: position });
    return this.mismatch(`${quote(source.written(place))} stands where ${wanted} belongs`, place);
  }

  private skipSpaces(): void {
    while (this.source.plain[this.position] === " ") this.position++;
  }

  private keep(field: NumberField, end: number, value: number): void {
    const part = { start: this.position, end, value };
    const earlier = this.parts[field];
    if (earlier && earlier.value !== value)
      throw this.mismatch(
        `${quote(this.source.written(part))} contradicts ${quote(this.source.written(earlier))}`,
        part,
      );
    this.parts[field] ??= part;
    this.position = end;
  }

  private takeLiteral(literal: string): void {
    for (const character of literal) {
      this.skipSpaces();
      if (character === " ") continue;
      if (!this.source.plain.startsWith(character, this.position)) throw this.expected(literal);
      this.position += character.length;
    }
  }

  /** How many of the digits here are this code's. NaN if they can be shared out in more ways than one, or in none. */
  private widthOf(code: Code, index: number, available: number): number {
    const { pieces } = this;
    let [fewest, most, next] = [0, 0, index + 1];
    for (
      let piece = pieces[next];
      code.kind !== "dayWithSuffix" && isNumeric(piece);
      piece = pieces[++next]
    ) {
      const widths = joinedWidths(piece);
      fewest += widths[0];
      most += widths[1];
    }
    const after = pieces[next];
    const digits = available - (typeof after === "string" ? after.search(/\D|$/) : 0);
    if (most === 0) return digits <= (WIDTHS[code.kind] as number) ? digits : NaN;
    const [ownFewest, ownMost] = joinedWidths(code);
    // A fraction at the end of the run takes what there is.
    if ((pieces[next - 1] as Code).kind === "fraction" && digits > ownMost + most) return ownMost;
    const width = Math.max(ownFewest, digits - most);
    return width === Math.min(ownMost, digits - fewest) ? width : NaN;
  }

  private takeNumber(code: Code, index: number): void {
    const { source, position } = this;
    const digits = (source.matchAt(DIGITS, position) as RegExpExecArray)[0];
    const width = this.widthOf(code, index, digits.length);
    const isYear = code.kind === "year" || code.kind === "weekYear";
    const needsEvenWidth = isYear && !this.pieces.some((piece) => isCode(piece) && piece.kind === "era");
    if (!(width > 0) || (needsEvenWidth && width % 2 === 1)) throw this.expected(code);
    const own = digits.slice(0, width);
    if (code.kind === "fraction") return this.keep("millisecond", position + width, millisecondsOf(own));
    this.keep(
      code.kind === "dayWithSuffix" ? "day" : (code.kind as NumberField),
      position + width,
      Number(own),
    );
    if (code.kind !== "dayWithSuffix") return;
    this.position += source.matchAt(DAY_SUFFIX, this.position)?.[0].length ?? 0;
    this.skipAbbreviationDot(index);
  }

  /** The name here. It may be joined to the letters that follow, as in `15MarT10`. */
  private nameHere(field: (typeof FIELD_OF_NAME)[keyof typeof FIELD_OF_NAME]): Word | undefined {
    const { source, position, vocabulary } = this;
    const whole = vocabulary.wordAt(source, position);
    if (!whole || whole.meaning[field] !== undefined) return whole;
    for (let end = Math.min(whole.end - 1, position + MAX_NAME_LENGTH); end > position; end--) {
      const word = vocabulary.wordAt(new Source(source.plain.slice(position, end)), 0);
      if (word?.meaning[field]) return { end: position + word.end, meaning: word.meaning };
    }
    return undefined;
  }

  private takeName(code: Code, index: number): void {
    const field = FIELD_OF_NAME[code.kind as keyof typeof FIELD_OF_NAME];
    const word = this.nameHere(field);
    const numbered = !word && field === "month" && this.source.matchAt(NUMBERED_MONTH, this.position);
    if (numbered) return this.keep("month", this.position + numbered[0].length, Number(numbered[1]));
    const value = word?.meaning[field];
    // A weekday that can't be told from another, such as Slovak "st", is passed over.
    if (!word || !(value || (field === "weekday" && Number.isNaN(value)))) throw this.expected(code);
    if (typeof value === "object") this.parts.period = { start: this.position, end: word.end, hours: value };
    else if (value) this.keep(field as NumberField, word.end, value);
    this.position = word.end;
    this.skipAbbreviationDot(index);
  }

  /** The dot of "janv." belongs to the name, unless the pattern needs it. */
  private skipAbbreviationDot(index: number): void {
    const { plain } = this.source;
    const next = this.pieces[index + 1];
    const isNeeded = typeof next === "string" && next[0] === "." && plain[this.position + 1] !== ".";
    if (plain[this.position] === "." && !isNeeded) this.position++;
  }

  private takeZone(code: Code): void {
    const { source, position, parts } = this;
    const offset = offsetAt(source, position);
    if (offset && parts.offset && offset.offsetMs !== parts.offset.offsetMs)
      throw this.mismatch(
        `${quote(source.written(offset))} contradicts ${quote(source.written(parts.offset))}`,
        offset,
      );
    parts.offset ??= offset;
    const end = offset?.end ?? takeZoneNameAt(source, position, parts);
    if (end === undefined) throw this.expected(code);
    this.position = end;
  }
}
