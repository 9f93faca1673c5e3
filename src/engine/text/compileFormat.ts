// Turns a format into a function, so that writing a date is arithmetic and a few table look-ups.
import { civilDateOf, epochDayAt, weekdayOf } from "../core/civil";
import { MS_PER_DAY, MS_PER_HOUR, MS_PER_MINUTE, MS_PER_SECOND } from "../core/units";
import { Field, type FieldWriter, tokenWriter } from "./formatTokens";
import type { DateWriter } from "./localeText";
import { type FormatToken, splitPattern } from "./pattern";
import { EN_US, type TextLocale } from "./textLocale";

export { Field, type FieldWriter } from "./formatTokens";
export type { DateWriter } from "./localeText";
export type { FormatToken } from "./pattern";

/** A token, a literal, or the caller's own writer for what the token table lacks. */
export type FormatPiece = FormatToken | FieldWriter | DateWriter;

interface Step {
  readonly writer: FieldWriter | DateWriter;
  /** The literal text up to the next token. */
  suffix: string;
  /** For each value of a field met so far, the character codes of its text with the suffix. */
  readonly tabledCodes: number[][];
}

const FIRST_TABLED_YEAR = 1800;
const TABLE_SIZE = 1000;
// A call's arguments go on the stack.
const MAX_ARGUMENTS = 10_000;

// Reading an enum's member costs a look-up each time.
const { Year, Month, Day, Weekday, Hour, Minute, Second } = Field;

function codesOf(text: string): number[] {
  const codes: number[] = [];
  for (let index = 0; index < text.length; index++) codes.push(text.charCodeAt(index));
  return codes;
}

function textOf(codes: number[]): string {
  if (codes.length <= MAX_ARGUMENTS) return String.fromCharCode.apply(null, codes);
  return codes.map((code) => String.fromCharCode(code)).join("");
}

function copyCodes(from: readonly number[], to: number[], at: number): number {
  for (let index = 0; index < from.length; index++) to[at + index] = from[index];
  return at + from.length;
}

/** A token that is not in the table is written as it stands. */
export function compileFormat(pieces: readonly FormatPiece[], locale: TextLocale = EN_US): DateWriter {
  let prefix = "";
  const steps: Step[] = [];
  for (const piece of pieces) {
    const writer = !("val" in piece)
      ? piece
      : (!piece.literal && tokenWriter(piece.val, locale)) || piece.val;
    if (typeof writer !== "string") steps.push({ writer, suffix: "", tabledCodes: [] });
    else if (steps.length > 0) steps[steps.length - 1].suffix += writer;
    else prefix += writer;
  }

  // Joining strings would leave a tree of them in each cell, for the garbage collector to carry around.
  const codes = codesOf(prefix);
  const prefixLength = prefix.length;

  return (epochMs, zone) => {
    const wallMs = Math.trunc(epochMs + zone.offsetMsAt(epochMs));
    const epochDay = epochDayAt(wallMs);
    const ms = (wallMs - epochDay * MS_PER_DAY) | 0;
    const { year, month, day } = civilDateOf(epochDay);
    let length = prefixLength;
    for (let index = 0; index < steps.length; index++) {
      const { writer, suffix, tabledCodes } = steps[index];
      if (typeof writer === "function") {
        length = copyCodes(codesOf(writer(epochMs, zone) + suffix), codes, length);
        continue;
      }
      const { field } = writer;
      let value: number;
      if (field === Year) value = year | 0;
      else if (field === Month) value = month;
      else if (field === Day) value = day;
      else if (field === Hour) value = (ms / MS_PER_HOUR) | 0;
      else if (field === Minute) value = ((ms / MS_PER_MINUTE) | 0) % 60;
      else if (field === Second) value = ((ms / MS_PER_SECOND) | 0) % 60;
      else value = field === Weekday ? weekdayOf(epochDay) | 0 : ms % MS_PER_SECOND;
      const slot = field === Year ? value - FIRST_TABLED_YEAR : value;
      const isTabled = slot >= 0 && slot < TABLE_SIZE;
      const fieldCodes = isTabled
        ? (tabledCodes[slot] ??= codesOf(writer.write(value) + suffix))
        : codesOf(writer.write(value) + suffix);
      length = copyCodes(fieldCodes, codes, length);
    }
    if (codes.length !== length) codes.length = length;
    return textOf(codes);
  };
}

/** Compiles a pattern in the engine's own tokens, such as `yyyy-MM-dd 'at' HH:mm`. Keep the result. */
export function compilePattern(pattern: string, locale: TextLocale = EN_US): DateWriter {
  return compileFormat(splitPattern(pattern), locale);
}
