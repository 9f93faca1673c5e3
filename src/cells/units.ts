import { boundedCache } from "../engine/core/boundedCache";
import { type Unit, UNIT, type UnitName, UNITS } from "../engine/core/units";
import { listWords, Problem, type ProblemDetails, quote } from "./problem";
import { textOf, type Value } from "./values";

const SHORT_NAMES: Record<UnitName, string> = {
  years: "y yr yrs",
  quarters: "q qtr qtrs",
  months: "mo mos mon mons mth mths",
  weeks: "w wk wks",
  days: "d dy dys",
  hours: "h hr hrs",
  minutes: "min mins",
  seconds: "s sec secs",
  milliseconds: "ms msec msecs milli millis",
};

export const singular = (unit: Unit): string => unit.name.slice(0, -1);

const unitsByWord = new Map(
  UNITS.flatMap((unit) =>
    [unit.name, singular(unit), ...SHORT_NAMES[unit.name].split(" ")].map((word) => [word, unit]),
  ),
);

/** `word` is in lower case. A lone `m` is not a unit. */
export function findUnit(word: string): Unit | undefined {
  return unitsByWord.get(word);
}

function unitNamed(word: string, place: ProblemDetails): Unit {
  const unit = findUnit(word.toLowerCase());
  if (unit) return unit;
  if (word.toLowerCase() === "m") {
    throw new Problem(
      "ambiguous-unit",
      `${quote(word)} may be months or minutes. Write "months" or "minutes".`,
      place,
    );
  }
  throw new Problem(
    "unknown-unit",
    `${quote(word)} is not a unit. Use ${listWords(Object.keys(UNIT))}.`,
    place,
  );
}

/** One or more units, largest first, whatever order they were given in. */
export const readUnits = boundedCache((value: Value): readonly Unit[] => {
  const text = textOf(value, "a unit");
  const words = Array.from(text.matchAll(/[^\s,;]+/g)).filter(([word]) => word.toLowerCase() !== "and");
  const units = words.map(({ 0: word, index }) =>
    unitNamed(word, { text, start: index, end: index + word.length }),
  );
  return units.length > 0 ? UNITS.filter((unit) => units.includes(unit)) : [unitNamed(text, { text })];
});

export function readUnit(value: Value): Unit {
  const units = readUnits(value);
  if (units.length === 1) return units[0];
  throw new Problem("unknown-unit", `${quote(value)} names several units. Give one.`, {
    text: String(value),
  });
}
