// Reads durations in words, short units and clocks.
import { distance } from "fastest-levenshtein";
import { type Unit, UNIT, type UnitAmounts, UNITS } from "../../engine/core/units";
import { Problem, quote } from "../problem";
import { findUnit, singular } from "../units";
import { NUMBER_WORDS, type Part, splitParts, unreadableDuration } from "./parts";

/** Each replacement, in place of `part`, leaves only one reading. */
function twoReadings({ place }: Part, cause: string, replacements: readonly [string, string]): Problem {
  const { text, start, end } = place;
  const repairs = replacements.map((replacement) => text.slice(0, start) + replacement + text.slice(end));
  const message = `${quote(text)} has two readings: ${cause}. Write ${replacements.map(quote).join(" or ")}.`;
  return new Problem("ambiguous-duration", message, { ...place, repairs });
}

const written = ({ place }: Part): string => place.text.slice(place.start, place.end);
const isClock = (part: Part): boolean => part.digits.includes(":");

const FRACTIONS: Readonly<Record<string, number>> = {
  "1/4": 0.25,
  "¼": 0.25,
  "1/2": 0.5,
  "½": 0.5,
  "¾": 0.75,
};

const isInWords = ({ digits }: Part): boolean => /^[a-z]/i.test(digits);

function amountOf(part: Part): number {
  const { digits } = part;
  if (isInWords(part))
    return /^half/i.test(digits) ? 0.5 : NUMBER_WORDS.indexOf(digits.toLowerCase()) + 1 || 1;
  const fraction = /^(.*?)(1\/.|[¼½¾])$/.exec(digits);
  if (fraction) return Number(fraction[1]) + FRACTIONS[fraction[2]];
  if (/^[1-9]\d{0,2},\d{3}$/.test(digits)) {
    const readings = [digits.replace(",", ""), String(Number(digits.replace(",", ".")))];
    const [thousands, decimal] = readings.map((number) => `${part.sign}${number} ${part.word}`.trim());
    throw twoReadings(part, "the comma may mark thousands or decimals", [thousands, decimal]);
  }
  if (/^\d*[.,]?\d+(e.*)?$/i.test(digits)) return Number(digits.replace(",", "."));
  if (/^\d{1,3}(,\d{3})+(\.\d+)?$/.test(digits)) return Number(digits.replace(/,/g, ""));
  if (/^\d{1,3}(\.\d{3})+(,\d+)?$/.test(digits)) return Number(digits.replace(/\./g, "").replace(",", "."));
  throw unreadableDuration(`${quote(digits)} is not a number`, part.place);
}

/** A word that is one letter away from one unit's name, and no other, has a clear repair. */
function unknownUnit({ word, place: { text, start: partStart, end: partEnd } }: Part): Problem {
  const start = Math.max(partStart, text.lastIndexOf(word, partEnd - word.length));
  const end = text.startsWith(word, start) ? start + word.length : partEnd;
  const ending = /s$/i.test(word) ? "s" : "";
  const names = UNITS.map((unit) => singular(unit) + ending).filter(
    (name) => distance(name, word.toLowerCase()) === 1,
  );
  const isClear = names.length === 1 && word.length > 3 && text.startsWith(word, start);
  const repairs = isClear ? [text.slice(0, start) + names[0] + text.slice(end)] : [];
  return unreadableDuration(`${quote(word)} is not a unit`, { text, start, end, repairs });
}

function unitOf(parts: readonly Part[], index: number): Unit {
  const part = parts[index];
  const unitAt = (position: number): Unit | undefined => findUnit(parts[position]?.word.toLowerCase() ?? "");
  if (part.word.toLowerCase() !== "m") {
    const unit = unitAt(index);
    if (unit === UNIT.quarters && index > 0 && isInWords(part))
      throw unreadableDuration(`${quote(written(part))} may be a fraction, or part of a year`, part.place);
    if (unit) return unit;
    throw part.word ? unknownUnit(part) : unreadableDuration(`${part.digits} has no unit`, part.place);
  }
  const [previous, next] = [unitAt(index - 1), unitAt(index + 1)];
  const isMonths = previous === UNIT.years || next === UNIT.years || Boolean(next?.days);
  // In "1h 30m 2d", each neighbour says something else.
  if (isMonths ? previous === UNIT.hours : part.word === "M" && parts.length === 1) {
    const amount = part.sign + part.digits;
    throw twoReadings(part, `${part.word} may be months or minutes`, [
      `${amount} months`,
      `${amount} minutes`,
    ]);
  }
  return isMonths ? UNIT.months : UNIT.minutes;
}

/** `36:30`, `1:30:15.5`, or with days first as .NET and Oracle write them: `1.02:30:00`, `1 02:30:00`. */
function clockAmounts({ digits, place }: Part): [Unit, number][] {
  const [head, minutes, seconds] = digits.split(":");
  const [hours, days] = head.split(/[. ]/).reverse();
  if (![minutes, seconds ?? "00"].every((field) => /^[0-5]\d(?!\d)/.test(field)) || (days && !seconds)) {
    throw unreadableDuration("a clock has two digits, up to 59, for its minutes and its seconds", place);
  }
  const fields: [Unit, string | undefined][] = [
    [UNIT.days, days],
    [UNIT.hours, hours],
    [UNIT.minutes, minutes],
    [UNIT.seconds, seconds],
  ];
  return fields.flatMap(([unit, field]) =>
    field === undefined ? [] : [[unit, Number(field.replace(",", "."))]],
  );
}

/** A leading minus covers the whole text, unless later parts have signs of their own. */
function signsOf(parts: readonly Part[], plain: string): number[] {
  const hasLaterSigns = parts.slice(1).some((part) => part.sign !== "");
  return parts.map((part, index) => {
    const before = parts[index - 1];
    const isPythons = isClock(part) && index === 1 && plain[before.place.end] === ",";
    if (part.sign === "" && before?.sign === "-" && (hasLaterSigns || isPythons)) {
      throw twoReadings(part, `the minus may or may not cover ${quote(written(part))}`, [
        `-${written(part)}`,
        `+${written(part)}`,
      ]);
    }
    return (hasLaterSigns ? part : parts[0]).sign === "-" ? -1 : 1;
  });
}

/** A number alone, stored as text, comes back as that number. */
export function readDurationWords(text: string, plain: string): UnitAmounts | number {
  const parts = splitParts(text, plain);
  const signs = signsOf(parts, plain);
  if (parts.length === 1 && parts[0].word === "" && /^[\d.,][^:]*$/.test(parts[0].digits))
    return signs[0] * amountOf(parts[0]);
  const amounts: UnitAmounts = {};
  parts.forEach((part, index) => {
    const partAmounts: [Unit, number][] = isClock(part)
      ? clockAmounts(part)
      : [[unitOf(parts, index), amountOf(part)]];
    for (const [{ name }, amount] of partAmounts) {
      if (name in amounts) throw unreadableDuration(`it gives ${name} twice`, part.place);
      amounts[name] = signs[index] * amount + 0;
    }
  });
  return amounts;
}
