// Looks up the words of date text: the common ones, and those of the locale if one is given.
import { boundedCache } from "../../../engine/core/boundedCache";
import type { FieldOrder } from "../reading";
import { calendarOf, localeWords, orderOf } from "./localeWords";
import { plainText, type Source } from "./source";
import { commonWords, type Meaning } from "./words";

// These scripts put no spaces between words.
const UNSPACED = /[\p{sc=Han}\p{sc=Hangul}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;
// The "th" of 15thMarch is a word by itself.
const LETTERS = /(?:st|nd|rd|th)(?=jan|feb|ma[ry]|apr|ju[nl]|aug|sep|oct|nov|dec)|[\p{L}\p{M}]+/uy;
const ONLY_LETTERS = /^[\p{L}\p{M}]+$/u;
const INNER_BREAKS = /[ .-]+/g;

// These languages have more endings for a month or a weekday than Intl shows.
const DECLINING_LANGUAGES = /^(be|bs|cs|el|et|eu|fi|hr|hu|hy|ka|kk|lt|lv|pl|ru|sk|sl|sr|sv|tr|uk)\b/;
const MAX_ENDING_LENGTH = 4;
const MIN_ABBREVIATION_LENGTH = 3;

export const NO_MEANING: Meaning = {};

export interface Word {
  readonly end: number;
  readonly meaning: Meaning;
}

const keyOf = (word: string): string => word.replace(INNER_BREAKS, "");

function phrasePattern(phrase: string): string {
  const body = phrase.replace(/[\\^$*+?()[\]{}|/]/g, "\\$&").replace(INNER_BREAKS, "[ .-]{0,3}");
  if (/\d$/.test(phrase)) return `${body}(?!\\d)`;
  return UNSPACED.test(phrase) ? body : `${body}(?![\\p{L}\\p{M}])`;
}

function sharedLength(first: string, second: string): number {
  let length = 0;
  while (length < first.length && first[length] === second[length]) length++;
  return length;
}

/** The meaning that all of them have, if they agree. */
function agreed(meanings: readonly Meaning[]): Meaning | undefined {
  const [first] = meanings;
  return meanings.every(({ month, weekday }) => month === first.month && weekday === first.weekday)
    ? first
    : undefined;
}

export class Vocabulary {
  readonly order: FieldOrder | undefined;
  readonly calendar: string;
  /** A name starts with a digit, as Mongolian's months do. */
  readonly hasNumberedNames: boolean;
  private readonly meanings = new Map<string, Meaning>();
  /** The names of months and weekdays, which may be cut short or declined. */
  private readonly names: [string, Meaning][] = [];
  /** Words that a run of letters would not find: "a.m.", "tháng 3", 午後. */
  private readonly phrases: RegExp;
  private readonly declines: boolean;
  private readonly meaningOfUnlisted = boundedCache((word: string) => this.nearestName(word) ?? NO_MEANING);

  constructor(locale: string) {
    this.order = locale ? orderOf(locale) : undefined;
    this.calendar = locale ? calendarOf(locale) : "gregory";
    this.declines = DECLINING_LANGUAGES.test(locale);
    const spellings = [...this.learn(commonWords()), ...this.learn(locale ? localeWords(locale) : [])];
    const phrases = [...new Set(spellings)].filter((word) => !ONLY_LETTERS.test(word) || UNSPACED.test(word));
    phrases.sort((first, second) => second.length - first.length);
    this.hasNumberedNames = phrases.some((phrase) => /^\d/.test(phrase));
    this.phrases = new RegExp(phrases.map(phrasePattern).join("|"), "uy");
  }

  /** The word that starts at that position, if one does. */
  wordAt(source: Source, start: number): Word | undefined {
    const phrase = source.matchAt(this.phrases, start)?.[0];
    const word = phrase ?? source.matchAt(LETTERS, start)?.[0];
    if (word === undefined) return undefined;
    const meaning = this.meanings.get(phrase ? keyOf(phrase) : word) ?? this.meaningOfUnlisted(word);
    return { end: start + word.length, meaning };
  }

  /** A later list wins over an earlier one. Gives the plain spellings. */
  private learn(words: readonly (readonly [string, Meaning])[]): string[] {
    const learnt = new Map<string, Meaning>();
    const spellings: string[] = [];
    for (const [word, meaning] of words) {
      const spelling = plainText(word).replace(/^[ .]+|[ .]+$/g, "");
      if (spelling === "") continue;
      const key = keyOf(spelling);
      const known = learnt.get(key) ?? NO_MEANING;
      const merged = { ...known, ...meaning };
      // Without their accents, two names can be the same. NaN marks a name that tells nothing.
      if (known.month !== undefined && known.month !== merged.month) merged.month = NaN;
      if (known.weekday !== undefined && known.weekday !== merged.weekday) merged.weekday = NaN;
      if (Number.isNaN(merged.weekday)) merged.filler = "anywhere";
      learnt.set(key, merged);
      spellings.push(spelling);
      if (meaning.month || meaning.weekday) this.names.push([key, meaning]);
    }
    for (const [key, meaning] of learnt) {
      const earlier = this.meanings.get(key) ?? NO_MEANING;
      this.meanings.set(key, {
        month: meaning.month ?? earlier.month,
        // A locale's own little word is not an English "Mo" or "Su".
        weekday: meaning.weekday ?? (meaning.filler && key.length === 2 ? undefined : earlier.weekday),
        day: earlier.day ?? meaning.day,
        // In Welsh, "am" is "at".
        period: key === "am" && meaning.filler ? meaning.period : (earlier.period ?? meaning.period),
        unit: earlier.unit ?? meaning.unit,
        era: earlier.era ?? meaning.era,
        filler: earlier.filler ?? meaning.filler,
      });
    }
    return spellings;
  }

  private nearestName(word: string): Meaning | undefined {
    if (word.length < MIN_ABBREVIATION_LENGTH) return undefined;
    const longer = this.names.filter(([name]) => name.startsWith(word));
    if (longer.length > 0 || !this.declines) return agreed(longer.map(([, meaning]) => meaning));
    let best: Meaning[] = [];
    let bestLength = 0;
    for (const [name, meaning] of this.names) {
      const length = sharedLength(name, word);
      const hasStem = name.length > 3 ? length >= Math.max(3, name.length - 2) : length + 1 === word.length;
      // Three letters are shared by too many words: "Maria" is no form of "marca".
      const longestEnding = length > 3 ? MAX_ENDING_LENGTH : 1;
      if (!hasStem || word.length - length > longestEnding || length < bestLength) continue;
      best = length > bestLength ? [meaning] : [...best, meaning];
      bestLength = length;
    }
    return agreed(best);
  }
}

/** For no locale, give "". */
export const vocabularyOf = boundedCache((locale: string) => new Vocabulary(locale), 200);
