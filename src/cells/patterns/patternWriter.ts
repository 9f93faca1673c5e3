// Writes a moment by a cell pattern, through the engine's tokens.
import { msOfDay } from "../../engine/core/civil";
import { MS_PER_DAY, MS_PER_HOUR, MS_PER_MINUTE, MS_PER_SECOND } from "../../engine/core/units";
import { wallTimeAt } from "../../engine/core/wallTime";
import { compileFormat, type DateWriter, Field, type FormatPiece } from "../../engine/text/compileFormat";
import { wholeMonthNames } from "../../engine/text/names";
import { offsetText } from "../../engine/text/offsetText";
import {
  asksForOtherCalendar,
  integerWriter,
  isGregorian,
  isPlainEnglish,
  textLocale,
  type TextLocale,
} from "../../engine/text/textLocale";
import { type Moment, requireDate, requireZone } from "../dates/moment";
import { serialOfWallMs } from "../dates/serial";
import { Problem } from "../problem";
import type { Host } from "../values";
import {
  type Code,
  isCode,
  isDateCode,
  isZoneCode,
  parsePattern,
  type Piece,
  unusablePattern,
} from "./parsePattern";

export type MomentWriter = (moment: Moment, host: Host) => string | number;

const NAME_LENGTHS = ["short", "long", "narrow"] as const;
const ELAPSED_UNITS_MS: Readonly<Record<string, number>> = {
  h: MS_PER_HOUR,
  m: MS_PER_MINUTE,
  s: MS_PER_SECOND,
};
const DOT_AFTER_DAY = /^(bs|cs|da|de|et|fi|hr|hu|is|lv|nb|nn|no|sk|sl|sr|tr)\b/;

/** Hosts differ in which of these they write, and Excel's look-ups tell them from a plain space. */
export const withPlainSpaces = (text: string): string => text.replace(/[\u00a0\u2009\u202f]/g, " ");

const token = (val: string): FormatPiece => ({ literal: false, val });

function daySuffix(day: number, { locale }: TextLocale): string {
  if (/^en\b/.test(locale)) return (Math.floor(day / 10) !== 1 && ["th", "st", "nd", "rd"][day % 10]) || "th";
  if (/^fr\b/.test(locale)) return day === 1 ? "er" : "";
  return DOT_AFTER_DAY.test(locale) ? "." : "";
}

/** Beside a day, a month has the form that it takes in a date: `15 марта`, but `март 2024`. */
function monthName({ token: letters }: Code, hasDay: boolean, locale: TextLocale): FormatPiece {
  const isInDate = hasDay && letters[0] === "M";
  if (!isGregorian(locale)) return token((isInDate ? "M" : "L").repeat(letters.length));
  const length = NAME_LENGTHS[letters.length - 3];
  const context = isInDate ? "format" : "standalone";
  // Czech puts a number in a short date, and Lithuanian also has one for the short month alone.
  const names =
    [wholeMonthNames(locale, length, context), wholeMonthNames(locale, length, "standalone")].find(([name]) =>
      /\p{L}/u.test(name),
    ) ?? wholeMonthNames(locale, length === "narrow" ? length : "long", context);
  return { field: Field.Month, write: (month) => names[month - 1] };
}

function pieceOfCode(code: Code, has: (kind: Code["kind"]) => boolean, locale: TextLocale): FormatPiece {
  const { length } = code.token;
  switch (code.kind) {
    case "monthName":
      return monthName(code, has("day") || has("dayWithSuffix"), locale);
    case "dayWithSuffix": {
      const writeDay = compileFormat([token("d")], locale);
      return (epochMs, zone) => {
        const day = writeDay(epochMs, zone);
        return day + daySuffix(Number(day), locale);
      };
    }
    case "hour":
      return token(has("period") ? code.token.toLowerCase() : code.token);
    case "period":
      return length === 1
        ? token("a")
        : { field: Field.Hour, write: (hour) => code.token[hour < 12 ? 0 : 2] };
    case "fraction": {
      const write = integerWriter(locale, Math.min(length, 3));
      const zeros = integerWriter(locale, 1)(0).repeat(Math.max(length - 3, 0));
      return {
        field: Field.Millisecond,
        write: (ms) => write(Math.floor(ms / 10 ** Math.max(3 - length, 0))) + zeros,
      };
    }
    case "offset":
      return length > 1 ? token(code.token) : writeOffsetOrZ;
    case "year": {
      if (!has("era") || asksForOtherCalendar(locale)) break;
      const write = integerWriter(locale, length);
      return {
        field: Field.Year,
        write: (year) => write((year > 0 ? year : 1 - year) % (length === 2 ? 100 : Infinity)),
      };
    }
  }
  return token(code.token);
}

const writeOffsetOrZ: DateWriter = (epochMs, zone) => {
  const offsetMs = zone.offsetMsAt(epochMs);
  return offsetMs === 0 ? "Z" : offsetText(offsetMs, "short");
};

/** Excel rounds to the second, or to the last decimal that the pattern shows, and cuts off the rest. */
function roundingStepMs(codes: readonly Code[]): number {
  const decimals = Math.max(0, ...codes.map((code) => (code.kind === "fraction" ? code.token.length : 0)));
  return 10 ** Math.max(3 - decimals, 0);
}

function elapsedMs(moment: Moment, epochMs: number, host: Host): number {
  const wallMs = wallTimeAt(moment.zone.rules, epochMs);
  if (moment.style === "timeOfDay") return wallMs === MS_PER_DAY ? wallMs : msOfDay(wallMs);
  const serial = serialOfWallMs(wallMs, host.date1904);
  if (!Number.isNaN(serial)) return Math.round(serial * MS_PER_DAY);
  throw new Problem(
    "unusable-pattern",
    "A code such as [h] counts from Excel's day 0, and this date is outside Excel's range. Use DT.DIFF.",
  );
}

export function patternWriter(pattern: string, tag: string): MomentWriter {
  const pieces = parsePattern(pattern);
  const codes = pieces.filter(isCode);
  const asked = textLocale(tag);
  // Codes count in the Gregorian calendar unless another is asked for, so Persian must not name its own months.
  const locale = tag.includes("-ca-") || isGregorian(asked) ? asked : textLocale(tag, null, "gregory");
  const has = (kind: Code["kind"]): boolean => codes.some((code) => code.kind === kind);
  const compile = (some: readonly Piece[]): DateWriter =>
    compileFormat(
      some.map((piece) =>
        isCode(piece) ? pieceOfCode(piece, has, locale) : { literal: true, val: withPlainSpaces(piece) },
      ),
      locale,
    );

  const [elapsed, secondElapsed] = codes.filter(({ kind }) => kind === "elapsed");
  if (secondElapsed)
    throw unusablePattern(pattern, "has two codes in square brackets. Keep the first.", secondElapsed);
  const write = compile(elapsed ? pieces.slice(0, pieces.indexOf(elapsed)) : pieces);
  const writeAfterElapsed = elapsed && compile(pieces.slice(pieces.indexOf(elapsed) + 1));
  const needsDate = codes.some(isDateCode);
  const needsZone = codes.some(isZoneCode);
  const mayHaveOddSpaces = !isPlainEnglish(locale);
  const stepMs = roundingStepMs(codes);

  return (moment, host) => {
    if (needsDate) requireDate(moment, "this format");
    if (needsZone) requireZone(moment, "the offset or zone in this format");
    const epochMs = Math.floor(moment.epochMs / stepMs + 0.5) * stepMs;
    let text = write(epochMs, moment.zone.rules);
    if (elapsed) {
      const count = Math.floor(elapsedMs(moment, epochMs, host) / ELAPSED_UNITS_MS[elapsed.token[0]]);
      text +=
        String(count).padStart(elapsed.token.length, "0") + writeAfterElapsed(epochMs, moment.zone.rules);
    }
    return mayHaveOddSpaces ? withPlainSpaces(text) : text;
  };
}
