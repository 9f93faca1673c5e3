// Date text in a plain form for reading, with the way back to the positions in what the user gave.
import { boundedCache } from "../../../engine/core/boundedCache";
import { Problem, quote } from "../../problem";
import type { Reason } from "../../reasons";

/** A stretch of the plain text. */
export interface Place {
  readonly start: number;
  readonly end: number;
}

const PRINTABLE_ASCII = /^[ -~]*$/;
const DIGIT = /\p{Nd}/u;
const ACCENTS = /[\u0300-\u036f\u064b-\u0655]/g;
// Its syllables would come apart into their letters.
const HANGUL = /\p{sc=Hangul}/u;

const LOOK_ALIKES: readonly (readonly [RegExp, string])[] = [
  [/\p{Cf}|\p{Variation_Selector}/u, ""],
  [/[\s\p{Cc}\ufffc]/u, " "],
  [/[\p{Pd}−⁃]/u, "-"],
  [/[⁄∕]/, "/"],
  [/[∶꞉]/, ":"],
  [/[‘’′ʼ´`]/, "'"],
  [/[“”„«»]/, '"'],
  [/[、،·•⋅∙]/, ","],
  [/[。٫]/, "."],
  [/ı/, "i"],
  [/ς/, "σ"],
  [/ß/, "ss"],
];

/** Unicode keeps each script's digits in a run of ten, from zero up. */
function digitValue(codePoint: number): number {
  let zero = codePoint;
  while (DIGIT.test(String.fromCodePoint(zero - 1))) zero--;
  return (codePoint - zero) % 10;
}

const plainCharacter = boundedCache((character: string): string => {
  if (DIGIT.test(character)) return String(digitValue(character.codePointAt(0) as number));
  // A raised figure is a footnote mark, and must not join the number before it.
  if (/\p{No}/u.test(character)) return character;
  const lookAlike = LOOK_ALIKES.find(([pattern]) => pattern.test(character));
  if (lookAlike) return lookAlike[1];
  return HANGUL.test(character) ? character : character.normalize("NFKD").toLowerCase().replace(ACCENTS, "");
});

export class Source {
  /** In lower case, with ASCII digits and signs, and without accents and invisible marks. */
  readonly plain: string = "";
  /** Where in `text` each unit of `plain` comes from. Null if that is the same position. */
  private readonly origins: number[] | null = null;

  constructor(readonly text: string) {
    if (PRINTABLE_ASCII.test(text)) {
      this.plain = text.toLowerCase();
      return;
    }
    this.origins = [];
    let position = 0;
    for (const character of text) {
      this.plain += plainCharacter(character);
      while (this.origins.length < this.plain.length) this.origins.push(position);
      position += character.length;
    }
  }

  /** What a sticky expression matches at that position of the plain text. */
  matchAt(sticky: RegExp, position: number): RegExpExecArray | null {
    sticky.lastIndex = position;
    return sticky.exec(this.plain);
  }

  /** That place as the user wrote it. */
  written(place: Place): string {
    const { start, end } = this.inText(place);
    return this.text.slice(start, end);
  }

  /** The whole text, with something else in that place. */
  replaced(place: Place, replacement: string): string {
    const { start, end } = this.inText(place);
    return (this.text.slice(0, start) + replacement + this.text.slice(end)).trim();
  }

  /** `"…" is not a date: `, and then the explanation. */
  refusal(reason: Reason, explanation: string, place?: Place, repairs?: readonly string[]): Problem {
    return this.problem(reason, `${quote(this.text)} is not a date: ${explanation}`, place, repairs);
  }

  problem(reason: Reason, message: string, place?: Place, repairs?: readonly string[]): Problem {
    const { start, end } = place ? this.inText(place) : { start: 0, end: this.text.length };
    return new Problem(reason, message, { text: this.text, start, end, ...(repairs?.length && { repairs }) });
  }

  /** A problem that was found in one part alone, such as a zone's name, as a problem of the whole text. */
  located({ reason, message, details }: Problem, place: Place): Problem {
    const repairs = details.repairs?.map((repair) => this.replaced(place, repair));
    return this.problem(reason, message, place, repairs);
  }

  private inText(place: Place): Place {
    const { origins, text } = this;
    if (!origins) return place;
    const start = origins[place.start] ?? text.length;
    if (place.end <= place.start) return { start, end: start };
    const last = origins[place.end - 1];
    return { start, end: last + ((text.codePointAt(last) as number) > 0xffff ? 2 : 1) };
  }
}

export function plainText(text: string): string {
  return new Source(text).plain;
}

export function across(first: Place, last: Place): Place {
  return { start: Math.min(first.start, last.start), end: Math.max(first.end, last.end) };
}
