import { readDurationUnit } from "../amounts";
import type { UnitName } from "../core/units";
import type { DurationUnit } from "../duration/durationFields";
import { quote } from "../errors";
import { changeLocale, type LocaleOptions } from "../locale";
import { largestWholeUnit, RELATIVE_UNITS, relativeCountText } from "../text/relativeText";
import type { DateTimeMath } from "./dateTimeMath";

export interface ToRelativeCalendarOptions extends LocaleOptions {
  /** What to count from. Now by default. */
  base?: DateTimeMath;
  unit?: DurationUnit;
  style?: Intl.RelativeTimeFormatStyle;
}

export interface ToRelativeOptions extends Omit<ToRelativeCalendarOptions, "unit"> {
  /** Of several units, the first that fits is used. */
  unit?: DurationUnit | readonly DurationUnit[];
  /** False keeps two decimals. */
  round?: boolean;
  rounding?: "trunc" | "expand" | "round" | "floor" | "ceil";
  /** Milliseconds added to the distance, so that nearly a day can count as one. */
  padding?: number;
}

const ROUNDINGS = new Map(
  Object.entries({
    trunc: Math.trunc,
    expand: (value: number) => (value > 0 ? Math.ceil(value) : Math.floor(value)),
    round: Math.round,
    floor: Math.floor,
    ceil: Math.ceil,
  }),
);

/** Measured from the earlier of the two, so that "ago" and "in" agree on every distance. */
function distance(date: DateTimeMath, base: DateTimeMath, unit: UnitName): number {
  return date < base ? -base.diff(date, unit)[unit] : date.diff(base, unit)[unit];
}

function countAndUnit(
  unit: ToRelativeOptions["unit"],
  usualUnits: readonly UnitName[],
  measure: (unit: UnitName) => number,
  isPast: boolean,
): [number, UnitName] {
  if (!unit || Array.isArray(unit))
    return largestWholeUnit(unit ? unit.map(readDurationUnit) : usualUnits, measure, isPast);
  const name = readDurationUnit(unit as string);
  return [measure(name), name];
}

function worded(
  count: number,
  unit: UnitName,
  date: DateTimeMath,
  options: Omit<ToRelativeCalendarOptions, "unit">,
  numeric: Intl.RelativeTimeFormatNumeric,
): string {
  const { style = "long" } = options;
  // As an option, the digits win over any that the locale's tag names.
  const wording = { numeric, style, numberingSystem: options.numberingSystem ?? undefined };
  return relativeCountText(count, unit, changeLocale(date.loc, options, "system"), wording);
}

/** By the time that passes: `in 2 days`. */
export function elapsedText(date: DateTimeMath, base: DateTimeMath, options: ToRelativeOptions): string {
  const { round = true, rounding = "trunc", padding } = options;
  const roundWhole = ROUNDINGS.get(rounding);
  if (!roundWhole)
    throw new RangeError(`rounding is one of ${[...ROUNDINGS.keys()].join(", ")}, not ${quote(rounding)}.`);
  const end = padding ? date.plus(date < base ? -padding : padding) : date;
  const [count, unit] = countAndUnit(
    options.unit,
    RELATIVE_UNITS,
    (name) => distance(end, base, name),
    end < base,
  );
  const scale = round ? 1 : 100;
  return worded(roundWhole(count * scale) / scale, unit, date, options, "always");
}

/** By the calendar's boundaries that lie between: `tomorrow`. */
export function calendarText(
  date: DateTimeMath,
  base: DateTimeMath,
  options: ToRelativeCalendarOptions,
): string {
  function measure(unit: UnitName): number {
    if (date.hasSame(base, unit)) return 0;
    const count = distance(date.startOf(unit), base.startOf(unit), unit);
    // A day that starts late, after a skipped midnight, is still a whole day.
    return date.zone.equals(base.zone) ? Math.round(count) : count;
  }
  const [count, unit] = countAndUnit(options.unit, ["years", "months", "days"], measure, date < base);
  return worded(Math.round(count), unit, date, options, "auto");
}
