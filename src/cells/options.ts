// The last argument of most functions: words and settings, such as "whole, text, locale=de".
import { boundedCache } from "../engine/core/boundedCache";
import type { Disambiguation } from "../engine/core/wallTime";
import { listWords, Problem, type ProblemDetails, quote } from "./problem";
import { type Cell, textOf } from "./values";

export interface ListItem {
  /** Trimmed, in lower case, and with no spaces around `=`. */
  readonly word: string;
  readonly place: ProblemDetails;
}

/** The parts of a list with commas or semicolons between them. */
export function listItems(text: string): ListItem[] {
  return Array.from(text.matchAll(/[^,;\s](?:[^,;]*[^,;\s])?/g), ({ 0: item, index }) => ({
    word: item
      .toLowerCase()
      .split("=")
      .map((side) => side.trim())
      .join("="),
    place: { text, start: index, end: index + item.length },
  }));
}

/** Words map to themselves. A setting maps its name, with the `=`, to its value. */
export type GivenOptions = ReadonlyMap<string, string>;

function conflict(first: string, second: string): Problem {
  return new Problem(
    "conflicting-options",
    `The options ${quote(first)} and ${quote(second)} contradict each other. Keep one.`,
  );
}

function parseOptions(text: string, allowed: readonly string[]): GivenOptions {
  const given = new Map<string, string>();
  for (const { word, place } of listItems(text)) {
    const name = word.slice(0, word.indexOf("=") + 1) || word;
    const value = name.endsWith("=") ? word.slice(name.length) : word;
    if (!allowed.includes(name) || value === "") {
      const choices = listWords(allowed.map((option) => option.replace("=", "=…")));
      throw new Problem("unknown-option", `${quote(word)} is not an option here. Use ${choices}.`, place);
    }
    if ((given.get(name) ?? value) !== value) throw conflict(name + given.get(name), word);
    given.set(name, value);
  }
  return given;
}

/** `allowed` names a setting with its `=`. `interpret` runs once for each distinct text. */
export function optionsReader<Options>(
  allowed: readonly string[],
  interpret: (given: GivenOptions) => Options,
): (cell: Cell) => Options {
  const defaults = interpret(new Map());
  const read = boundedCache((value: NonNullable<Cell>) =>
    interpret(parseOptions(textOf(value, "a list of options"), allowed)),
  );
  return (cell) => (cell === null ? defaults : read(cell));
}

/** The one of `words` that is given, if any. */
export function oneOf<Word extends string>(given: GivenOptions, words: readonly Word[]): Word | undefined {
  const [first, second] = words.filter((word) => given.has(word));
  if (second) throw conflict(first, second);
  return first;
}

export const DISAMBIGUATION_WORDS = ["earlier", "later", "reject"] as const;

export function disambiguationOf(given: GivenOptions): Disambiguation {
  return oneOf(given, DISAMBIGUATION_WORDS) ?? "compatible";
}

export const readDisambiguation = optionsReader(DISAMBIGUATION_WORDS, disambiguationOf);
