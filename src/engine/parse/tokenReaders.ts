// What each token of a format matches, and the value that it takes from the match.
import { MS_PER_MINUTE } from "../core/units";
import { eraNames, meridiemNames, listedWeekdayNames, wholeMonthNames } from "../text/names";
import { offsetMsOf } from "../text/offsetText";
import type { FormatToken } from "../text/pattern";
import { integerWriter, type TextLocale } from "../text/textLocale";
import { withCentury } from "./technicalFormats";

export interface TokenReader {
  /** A regular expression. */
  readonly source: string;
  /** Absent for literal text. */
  readonly read?: (text: string) => number | string;
  /** How many lengths its match can have. */
  readonly lengths: number;
  /** How many groups `source` captures. */
  readonly groups?: number;
}

/** The digits of a numbering system. */
interface Digits {
  readonly source: string;
  toLatin(text: string): string;
}

type Maker = (locale: TextLocale, digits: Digits) => TokenReader;

const LATIN_DIGITS: Digits = { source: "\\d", toLatin: (text) => text };
const SPACE = /[^\S\n\r]/g;

/** Any kind of space matches any other. */
const escape = (text: string): string =>
  text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&").replace(SPACE, SPACE.source);

function digitsOf(locale: TextLocale): Digits {
  if ((locale.numberingSystem ?? "latn") === "latn") return LATIN_DIGITS;
  const write = integerWriter(locale, 1);
  const digits = Array.from({ length: 10 }, (_, digit) => write(digit));
  const source = `(?:${digits.join("|")})`;
  const anyDigit = new RegExp(source, "g");
  return { source, toLatin: (text) => text.replace(anyDigit, (digit) => String(digits.indexOf(digit))) };
}

function number(least: number, most = least, valueOf: (latin: string) => number | string = Number): Maker {
  return (_, digits) => ({
    source: `${digits.source}{${least === most ? least : `${least},${most}`}}`,
    read: (text) => valueOf(digits.toLatin(text)),
    lengths: most - least + 1,
  });
}

const comparable = (name: string): string => name.replace(/\./g, "").replace(SPACE, " ").toUpperCase();

/** The points of an abbreviation may be left out. */
function oneOf(namesOf: (locale: TextLocale) => readonly string[], firstValue: number): Maker {
  return (locale) => {
    const names = namesOf(locale);
    const comparables = names.map(comparable);
    return {
      source: [...new Set(names)].map((name) => escape(name).replace(/\\\./g, "\\.?")).join("|"),
      read: (text) => comparables.indexOf(comparable(text)) + firstValue,
      lengths: 2,
    };
  };
}

function offset(colon: string): Maker {
  return (_, { source: digit, toLatin }) => ({
    source: `([+-]${digit}{1,2})(?:${colon}(${digit}{2}))?|[+-]${digit}{${colon ? "1,2" : 2}}(?:${colon}${digit}{2}){2}`,
    groups: 2,
    read(text) {
      const figures = toLatin(text.slice(1)).replace(/:/g, "");
      const pairs = (figures.length % 2 === 0 ? figures : `0${figures}`).match(/../g) ?? [];
      return offsetMsOf(text[0], pairs) / MS_PER_MINUTE;
    },
    lengths: 5,
  });
}

const shortYear = number(2, 4, (text) => withCentury(Number(text)));

const MAKERS = new Map<string, Maker>([
  ...["M", "L", "d", "H", "h", "m", "s", "q", "W"].flatMap((letter): [string, Maker][] => [
    [letter, number(1, 2)],
    [letter + letter, number(2)],
  ]),
  // Only a macro token gives a space that is not literal.
  [" ", () => ({ source: SPACE.source, read: String, lengths: 1 })],
  ...Object.entries<Maker>({
    G: oneOf((locale) => eraNames(locale, "short"), 0),
    GG: oneOf((locale) => eraNames(locale, "long"), 0),
    y: number(1, 6),
    yy: shortYear,
    yyyy: number(4),
    yyyyy: number(4, 6),
    yyyyyy: number(6),
    kk: shortYear,
    kkkk: number(4),
    MMM: oneOf((locale) => wholeMonthNames(locale, "short", "format"), 1),
    MMMM: oneOf((locale) => wholeMonthNames(locale, "long", "format"), 1),
    LLL: oneOf((locale) => wholeMonthNames(locale, "short", "standalone"), 1),
    LLLL: oneOf((locale) => wholeMonthNames(locale, "long", "standalone"), 1),
    o: number(1, 3),
    ooo: number(3),
    S: number(1, 3),
    SSS: number(3),
    u: number(1, 9, String),
    uu: number(1, 2, String),
    uuu: number(1),
    a: oneOf(meridiemNames, 0),
    E: number(1),
    c: number(1),
    EEE: oneOf((locale) => listedWeekdayNames(locale, "short", "standalone"), 1),
    EEEE: oneOf((locale) => listedWeekdayNames(locale, "long", "standalone"), 1),
    ccc: oneOf((locale) => listedWeekdayNames(locale, "short", "format"), 1),
    cccc: oneOf((locale) => listedWeekdayNames(locale, "long", "format"), 1),
    Z: offset(":"),
    ZZ: offset(":"),
    ZZZ: offset(""),
    z: () => ({ source: "[a-z_+,./-]{1,256}?", read: String, lengths: 256 }),
  }),
]);

/** A token that is not in the table matches itself. */
export function tokenReaders(tokens: readonly FormatToken[], locale: TextLocale): TokenReader[] {
  const digits = digitsOf(locale);
  return tokens.map(({ literal, val }) => {
    const make = literal ? undefined : MAKERS.get(val);
    return make ? make(locale, digits) : { source: escape(val), lengths: 1 };
  });
}
