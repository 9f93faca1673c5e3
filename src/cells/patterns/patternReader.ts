// Reads a value by a cell pattern.
import { civilDateOf, epochDayAt, ordinalOf } from "../../engine/core/civil";
import { weekDateOf } from "../../engine/core/weeks";
import { readDateValue } from "../dates/readDate";
import type { DateReading, ReadingHints } from "../dates/reading";
import { type DateParts, partAt, readingOfParts } from "../dates/text/parts";
import { plainText, Source } from "../dates/text/source";
import { vocabularyOf } from "../dates/text/vocabulary";
import { checkTextLength } from "../limits";
import { Problem, quote } from "../problem";
import type { Value } from "../values";
import {
  type Code,
  type CodeKind,
  isCode,
  isDateCode,
  parsePattern,
  type Piece,
  unusablePattern,
} from "./parsePattern";
import { isNumeric, joinedWidths, PatternMatch } from "./patternMatch";

export type ValueReader = (value: Value, hints: ReadingHints) => DateReading;

/** Throws unless the codes are enough for a date or a time of day. */
function checkReadable(pattern: string, codes: readonly Code[]): void {
  const find = (...kinds: CodeKind[]): Code | undefined => codes.find(({ kind }) => kinds.includes(kind));
  const refuse = (code: Code | undefined, explanation: string): void => {
    if (code) throw unusablePattern(pattern, `can't be used for reading: ${explanation}`, code);
  };
  refuse(
    codes.find(({ kind, token }) => token.length === 5 && (kind === "monthName" || kind === "weekdayName")),
    "one letter does not tell the month or the weekday. Use mmm or ddd.",
  );
  refuse(find("elapsed"), "a count in square brackets is a duration. Use DT.DURATION.");
  const hasDate = codes.some(isDateCode);
  if (!find("hour")) {
    refuse(hasDate ? find("minute", "second", "period") : find("period"), "it has no hour. Add hh.");
    if (!hasDate && !find("minute", "second"))
      refuse(codes[0], "it has no date and no time. Add their codes.");
  } else if (!find("minute")) refuse(find("second"), "it has seconds and no minutes. Add mm.");
  if (!find("second")) refuse(find("fraction"), "it has a fraction and no seconds. Add ss.");
  if (!hasDate) return;
  const day = find("day", "dayWithSuffix");
  const hasWholeDate = find("year") && ((day && find("month", "monthName")) || find("dayOfYear"));
  if (hasWholeDate || (find("weekYear") && find("week"))) return;
  refuse(find("week", "weekYear"), "a week goes with the week's own year. Write kkkk and WW.");
  if (!find("year")) {
    const message = `The pattern ${quote(pattern)} has no year, and none is assumed. Join the year to the text, and add yyyy.`;
    throw new Problem("missing-year", message, { text: pattern });
  }
  refuse(day, "it has a day and no month. Add mm, or mmm for a name.");
  refuse(find("weekday", "weekdayName", "hour"), "it has no day. Add dd.");
}

/** The parts that fix the date. A month, a quarter or a year alone stands for its first day. */
function leadingParts(parts: DateParts): DateParts {
  const { year, month, day, quarter, dayOfYear, weekYear, week } = parts;
  if (year && ((month && day) || dayOfYear)) return parts;
  if (weekYear && week) return { ...parts, year: weekYear, day: undefined, dayOfYear: undefined };
  if (!year) return parts;
  const firstMonth = quarter && quarter.value >= 1 && quarter.value <= 4 ? quarter.value * 3 - 2 : 1;
  return { ...parts, month: month ?? partAt(year, firstMonth), day: partAt(year, 1) };
}

/** Every other part must say the same as those that fixed the date. */
function checkAgreement(match: PatternMatch, source: Source, { wallMs }: DateReading): void {
  const { parts } = match;
  if (!parts.quarter && !parts.week && !parts.weekYear && !parts.dayOfYear) return;
  const epochDay = epochDayAt(wallMs) - (parts.hour?.value === 24 ? 1 : 0);
  const date = civilDateOf(epochDay);
  const { week, weekYear } = weekDateOf(epochDay);
  const actual = {
    ...date,
    week,
    weekYear,
    quarter: Math.ceil(date.month / 3),
    dayOfYear: ordinalOf(epochDay),
  };
  for (const [field, value] of Object.entries(actual)) {
    const part = parts[field as keyof typeof actual];
    if (!part || part.value === (part.end - part.start === 2 ? value % 100 : value) || part.value === value)
      continue;
    throw match.mismatch(`${quote(source.written(part))} does not agree with the rest of the date`, part);
  }
}

/**
 * A number is a date already, unless the pattern is all digits and the number is as long as it asks.
 * Excel has then dropped the zero in front.
 */
function digitsOfNumber(pieces: readonly Piece[]): (number: number) => string | undefined {
  const point = pieces.length > 2 && pieces[pieces.length - 2] === "." ? pieces.length - 2 : pieces.length;
  const [whole, [decimalCode]] = [pieces.slice(0, point), pieces.slice(point + 1)];
  if (!whole.every(isNumeric) || (decimalCode && !isNumeric(decimalCode))) return () => undefined;
  const decimals = isNumeric(decimalCode) ? joinedWidths(decimalCode)[1] : 0;
  const [fewest, most] = [0, 1].map((side) => whole.reduce((sum, code) => sum + joinedWidths(code)[side], 0));
  const shortest = whole.some(isDateCode) ? fewest - 1 : 1;
  return (number) => {
    const digits = number.toFixed(Math.min(decimals, 20));
    const length = Math.floor(number).toString().length;
    if (number < 1 || Number(digits) !== number || length < shortest || length > most) return undefined;
    return "0".repeat(Math.max(fewest - length, 0)) + digits;
  };
}

export function patternReader(pattern: string): ValueReader {
  const pieces = parsePattern(pattern).map((piece) => (isCode(piece) ? piece : plainText(piece)));
  checkReadable(pattern, pieces.filter(isCode));
  const digitsOf = digitsOfNumber(pieces);
  return (value, hints) => {
    const text = typeof value === "number" ? digitsOf(value) : value;
    if (typeof text !== "string") return readDateValue(value, hints);
    checkTextLength(text, "a date");
    const source = new Source(text);
    const match = new PatternMatch(source, pattern, pieces, vocabularyOf(hints.locale ?? ""));
    const reading = readingOfParts(source, leadingParts(match.run()), "pattern", hints);
    checkAgreement(match, source, reading);
    return reading;
  };
}
