// Seeded choices. A Maker writes a piece of JavaScript, so that a failing case can be pasted into Node.
export type Maker = () => string;

let state = 1;

export function seed(value: number): void {
  state = value;
}

/** From 0 up to but not including 1. */
export function random(): number {
  state = (Math.imul(state, 1_664_525) + 1_013_904_223) | 0;
  const mixed = Math.imul(state ^ (state >>> 15), 0x2c1b3c6d);
  return ((mixed ^ (mixed >>> 13)) >>> 0) / 2 ** 32;
}

export const between = (least: number, most: number): number =>
  least + Math.floor(random() * (most - least + 1));
export const pick = <Item>(items: readonly Item[]): Item => items[between(0, items.length - 1)];
export const make = (maker: Maker | string): string => (typeof maker === "string" ? maker : maker());

export const either =
  (...makers: (Maker | string)[]): Maker =>
  () =>
    make(pick(makers));
export const integer =
  (least: number, most: number): Maker =>
  () =>
    String(between(least, most));
export const quoted =
  (maker: Maker): Maker =>
  () =>
    JSON.stringify(maker());
export const word = (words: string): Maker => quoted(either(...words.split(" ")));
export const flag = either("true", "false");

/** A template whose gaps are filled afresh each time. */
export const code =
  (texts: TemplateStringsArray, ...gaps: (Maker | string)[]): Maker =>
  () =>
    texts.reduce((all, text, index) => all + make(gaps[index - 1]) + text);

export const several =
  (maker: Maker, least: number, most: number, separator = ", "): Maker =>
  () =>
    Array.from({ length: between(least, most) }, maker).join(separator);

/** An object literal in which each key stands with the given chance. */
export const record =
  (makers: Record<string, Maker | string>, chance = 0.4): Maker =>
  () => {
    const kept = Object.entries(makers).filter(() => random() < chance);
    return `{ ${kept.map(([key, maker]) => `${key}: ${make(maker)}`).join(", ")} }`;
  };

/** Now and then, drops, doubles or replaces a character. */
export const damaged =
  (maker: Maker, chance = 0.25): Maker =>
  () => {
    const text = maker();
    if (random() >= chance) return text;
    const at = between(0, text.length);
    const stray = pick([..."0159-+:.,TtZzWP/[] x"]);
    return text.slice(0, at) + pick(["", stray, stray + text.charAt(at)]) + text.slice(at + 1);
  };
