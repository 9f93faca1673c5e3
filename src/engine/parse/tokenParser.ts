import { localeCache } from "../caches";
import { boundedCache } from "../core/boundedCache";
import type { DateObjectUnits, FieldName } from "../dateTime/fieldNames";
import { ConflictingSpecificationError, Invalid, InvalidArgumentError, quote } from "../errors";
import { isSameLocale, type Locale, localeOf, type LocaleOptions } from "../locale";
import type { FormatToken } from "../text/pattern";
import { unparsable } from "../validity";
import { FixedOffsetZone } from "../zones/fixedOffsetZone";
import { IANAZone } from "../zones/ianaZone";
import { minutesToMs } from "../zones/rulesOf";
import type { Zone } from "../zones/zone";
import { expandMacros } from "./macros";
import type { ParsedDate } from "./technicalFormats";
import { type TokenReader, tokenReaders } from "./tokenReaders";

/** The value of each token, under its first letter. */
type Matches = Partial<Record<string, number | string>>;

export interface ExplainedFormat {
  input: string;
  tokens: FormatToken[];
  regex?: RegExp;
  rawMatches?: RegExpMatchArray | null;
  matches?: Matches;
  result?: DateObjectUnits;
  zone?: Zone | null;
  /** The offset in the text, in minutes. */
  specificOffset?: number;
  /** Why the format itself cannot be used. */
  invalidReason?: string;
}

const FIELD_OF_LETTER: Partial<Record<string, FieldName>> = {
  y: "year",
  q: "quarter",
  M: "month",
  L: "month",
  d: "day",
  o: "ordinal",
  k: "weekYear",
  W: "weekNumber",
  E: "weekday",
  c: "weekday",
  H: "hour",
  h: "hour",
  m: "minute",
  s: "second",
  S: "millisecond",
};

// The time to compile a regular expression grows faster than its length.
const MOST_CHARACTERS = 500;
const MOST_TOKENS = 500;
const MOST_SPLITS = 1_000_000;

/** In how many ways a text might be shared among the tokens. The regular expression may try them all. */
function countSplits(tokens: readonly FormatToken[], readers: readonly TokenReader[]): number {
  const isText = (index: number): boolean => !readers[index].read || tokens[index].val === " ";
  return readers.reduce((splits, { lengths }, index) => {
    const separator = tokens[index].val === "z" ? /^\s/ : /^\P{N}/u;
    const isFenced =
      index === tokens.length - 1 || (isText(index + 1) && separator.test(tokens[index + 1].val));
    return isFenced ? splits : splits * lengths;
  }, 1);
}

/** Applies the tokens that only change another's value. */
function combine(matches: Matches): void {
  const { q, h, a, G, y, u } = matches;
  if (a !== undefined && matches.H !== undefined) {
    throw new ConflictingSpecificationError(
      "H counts to 24, so it takes no AM or PM. Use h with a, or drop the a.",
    );
  }
  if (q !== undefined) matches.M = Number(q) * 3 - 2;
  if (a === 1 && Number(h) < 12) matches.h = Number(h) + 12;
  if (a === 0 && h === 12) matches.h = 0;
  if (G === 0 && y) matches.y = -y;
  if (u !== undefined) matches.S = Number(String(u).slice(0, 3).padEnd(3, "0"));
}

/** A format, made ready to read many texts. */
export class TokenParser {
  readonly tokens: readonly FormatToken[];
  /** Absent if the format is refused. */
  readonly regex?: RegExp;
  private readonly readers: readonly TokenReader[];

  constructor(
    readonly locale: Locale,
    readonly format: string,
  ) {
    const isShort = !(format.length > MOST_CHARACTERS);
    this.tokens = isShort ? expandMacros(format, locale) : [];
    this.readers = tokenReaders(this.tokens.slice(0, MOST_TOKENS), locale);
    if (
      isShort &&
      this.tokens.length <= MOST_TOKENS &&
      countSplits(this.tokens, this.readers) <= MOST_SPLITS
    ) {
      this.regex = new RegExp(`^${this.readers.map(({ source }) => `(${source})`).join("")}$`, "i");
    }
  }

  get isValid(): boolean {
    return this.regex !== undefined;
  }

  get invalidReason(): string | null {
    return this.regex
      ? null
      : "The format is too long, or has too many tokens of varying length with nothing between.";
  }

  explainFromTokens(input: string): ExplainedFormat {
    const { regex } = this;
    const tokens = this.tokens.map((token) => ({ ...token }));
    if (!regex) return { input, tokens, invalidReason: String(this.invalidReason) };
    const rawMatches = input.match(regex);
    const matches: Matches = {};
    let group = 1;
    for (const [index, { read, groups = 0 }] of this.readers.entries()) {
      if (rawMatches && read) matches[tokens[index].val[0]] = read(rawMatches[group]);
      group += 1 + groups;
    }
    combine(matches);

    const result: DateObjectUnits = {};
    for (const [letter, value] of Object.entries(matches)) {
      const field = FIELD_OF_LETTER[letter];
      if (field) result[field] = Number(value);
    }
    const specificOffset = matches.Z as number | undefined;
    const fixedZone = specificOffset === undefined ? null : FixedOffsetZone.instance(specificOffset);
    const zone = matches.z === undefined ? fixedZone : IANAZone.create(String(matches.z));
    return { input, tokens, regex, rawMatches, matches, result, zone, specificOffset };
  }

  parse(text: string): ParsedDate | Invalid {
    const {
      result = {},
      matches,
      zone = null,
      specificOffset = NaN,
      invalidReason,
    } = this.explainFromTokens(text);
    if (invalidReason) return new Invalid("unparsable", `${invalidReason} Shorten it, or add separators.`);
    if (!zone && Object.keys(result).length === 0)
      return unparsable(text, `the format ${quote(this.format)} says`);
    if (matches?.a === 0 && Number(matches.h) > 12) {
      return new Invalid(
        "unit out of range",
        `The hour ${matches.h} is not in the morning. Use an hour up to 12, or drop the AM.`,
      );
    }
    return { fields: result, zone, offsetMs: minutesToMs(specificOffset) };
  }
}

const parsers = localeCache((locale: Locale) =>
  boundedCache((format: string) => new TokenParser(locale, format), 200),
);

const parsingLocale = ({ locale, numberingSystem }: LocaleOptions): Locale =>
  localeOf({ locale, numberingSystem }, "english");

export function parserFor(format: string, options: LocaleOptions): TokenParser {
  return parsers.get(parsingLocale(options))(format);
}

export function checkParserLocale({ locale }: TokenParser, options: LocaleOptions): void {
  const wanted = parsingLocale(options);
  if (isSameLocale(wanted, locale)) return;
  throw new InvalidArgumentError(
    `This parser reads ${locale.intl}, not ${wanted.intl}. Pass the options that built it.`,
  );
}
