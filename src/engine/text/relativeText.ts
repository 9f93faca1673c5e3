// "in 3 days", "2 hours ago".
import { difference } from "../core/diff";
import { UNIT, type UnitName } from "../core/units";
import type { OffsetSource } from "../core/zoneRules";
import { relativeTimeFormat } from "./intl";
import { EN_US, isAmericanEnglish, type TextLocale } from "./textLocale";

export const RELATIVE_UNITS: readonly UnitName[] = ["years", "months", "days", "hours", "minutes", "seconds"];

const ABBREVIATIONS: Partial<Record<UnitName, string>> = {
  years: "yr.",
  quarters: "qtr.",
  months: "mo.",
  weeks: "wk.",
  hours: "hr.",
  minutes: "min.",
  seconds: "sec.",
};

export function hostHasRelativeTime(): boolean {
  return Boolean(Intl.RelativeTimeFormat);
}

function inEnglish(
  count: number,
  unit: UnitName,
  { numeric, style = "long" }: Intl.RelativeTimeFormatOptions,
): string {
  const singular = unit.slice(0, -1);
  if (numeric === "auto" && UNIT[unit].ms === 0 && [-1, 0, 1].includes(count)) {
    if (unit === "days") return ["yesterday", "today", "tomorrow"][count + 1];
    return `${["last", "this", "next"][count + 1]} ${singular}`;
  }
  const size = Math.abs(count);
  const amount = `${size} ${(style !== "long" && ABBREVIATIONS[unit]) || (size === 1 ? singular : unit)}`;
  return count < 0 || Object.is(count, -0) ? `${amount} ago` : `in ${amount}`;
}

/** A negative count, -0 included, is in the past. It is in English if the host cannot word it. */
export function relativeCountText(
  count: number,
  unit: UnitName,
  locale: TextLocale,
  options: Intl.RelativeTimeFormatOptions = {},
): string {
  if (isAmericanEnglish(locale) || !hostHasRelativeTime()) return inEnglish(count, unit, options);
  return relativeTimeFormat(locale.intl, options).format(count, unit as Intl.RelativeTimeFormatUnit);
}

/** The first of `units` that measures at least one, with its count. Failing that, a signed zero of the last. */
export function largestWholeUnit(
  units: readonly UnitName[],
  measure: (unit: UnitName) => number,
  isPast: boolean,
): [count: number, unit: UnitName] {
  for (const unit of units) {
    const count = measure(unit);
    if (Math.abs(count) >= 1) return [count, unit];
  }
  return [isPast ? -0 : 0, units[units.length - 1]];
}

/** `epochMs` as seen from `baseMs`, in whole years, months, days, hours, minutes or seconds. */
export function relativeText(zone: OffsetSource, epochMs: number, baseMs: number, locale = EN_US): string {
  const measure = (unit: UnitName): number => difference(zone, baseMs, epochMs, [UNIT[unit]], true)[0];
  return relativeCountText(...largestWholeUnit(RELATIVE_UNITS, measure, epochMs < baseMs), locale);
}
