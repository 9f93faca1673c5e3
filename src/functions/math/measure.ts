// What DIFF, DURATION and INTERVAL share: their units, their options, and the forms of their results.
import { type Moment, requireComparable } from "../../cells/dates/moment";
import { readLocale } from "../../cells/locale";
import { type GivenOptions, oneOf } from "../../cells/options";
import type { Parameter } from "../../cells/parameters";
import { readUnits } from "../../cells/units";
import type { Cell, ResultCell } from "../../cells/values";
import { difference } from "../../engine/core/diff";
import { withoutZeros } from "../../engine/core/shiftUnits";
import { type Unit, UNIT, type UnitAmounts } from "../../engine/core/units";
import { humanDurationText, isoDurationText } from "../../engine/text/durationText";
import { type TextLocale, textLocale } from "../../engine/text/textLocale";

export interface MeasureOptions {
  readonly isWhole: boolean;
  readonly form: "numbers" | "iso" | "text" | "clock";
  readonly locale: TextLocale;
}

export const MEASURE_WORDS = ["whole", "iso", "text", "locale="];
export const MEASURE_HELP =
  '"whole" drops the fraction. "iso" gives P1M2D. "text" gives words, in "locale=de" if you like';

export function unitsParameter(ifOmitted: string): Parameter {
  return {
    name: "units",
    description: `One unit, or several such as "years, months, days". ${ifOmitted}`,
    kind: "units",
    optional: true,
  };
}

export function measureOptionsOf(given: GivenOptions): MeasureOptions {
  return {
    isWhole: given.has("whole"),
    form: oneOf(given, ["iso", "text", "clock"]) ?? "numbers",
    locale: textLocale(readLocale(given.get("locale=") ?? null)),
  };
}

const DAYS: readonly Unit[] = [UNIT.days];

export function unitsOrDays(cell: Cell): readonly Unit[] {
  return cell === null ? DAYS : readUnits(cell);
}

export function measureColumns(units: Cell, { form }: MeasureOptions): number {
  return form === "numbers" ? unitsOrDays(units).length : 1;
}

/** One minus for the whole, where every part has it. */
function isoText(amounts: UnitAmounts): string {
  const isNegative = Object.values(amounts).every((amount) => amount <= 0);
  const text = isoDurationText(amounts);
  return isNegative && text.includes("-") ? `-${text.replace(/-/g, "")}` : text;
}

export function writeMeasure(
  units: readonly Unit[],
  counts: number[],
  { form, locale }: MeasureOptions,
): ResultCell | ResultCell[] {
  if (form === "numbers") return counts;
  const amounts = withoutZeros(Object.fromEntries(units.map((unit, index) => [unit.name, counts[index]])));
  if (form === "iso") return isoText(amounts);
  const shown = counts.some(Boolean) ? amounts : { [units[units.length - 1].name]: 0 };
  // "1,500 days" would have two readings as a duration.
  return humanDurationText(shown, locale, { useGrouping: false }).replace(/\s/g, " ");
}

/** Calendar units are counted on the start's clock. */
export function measureBetween(
  start: Moment,
  end: Moment,
  units: readonly Unit[],
  options: MeasureOptions,
): ResultCell | ResultCell[] {
  requireComparable(start, end);
  return writeMeasure(
    units,
    difference(start.zone.rules, start.epochMs, end.epochMs, units, options.isWhole),
    options,
  );
}
