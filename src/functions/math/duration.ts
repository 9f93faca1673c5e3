import type { Call } from "../../cells/broadcast";
import { wholePart } from "../../cells/durations/duration";
import { readDuration } from "../../cells/durations/readDuration";
import { optionsReader } from "../../cells/options";
import { Problem } from "../../cells/problem";
import { remark } from "../../cells/steps";
import { singular } from "../../cells/units";
import type { Cell, ResultCell } from "../../cells/values";
import { isoTime } from "../../engine/core/isoText";
import {
  amountsInMs,
  CASUAL_MATRIX,
  type ConversionMatrix,
  LONGTERM_MATRIX,
  normalizeAmounts,
  shiftUnits,
} from "../../engine/core/shiftUnits";
import { trace } from "../../engine/core/trace";
import {
  MS_PER_HOUR,
  MS_PER_SECOND,
  type Unit,
  UNIT,
  type UnitAmounts,
  UNITS,
} from "../../engine/core/units";
import { cellFunction } from "../declaration";
import { optionsParameter } from "../parameters";
import {
  MEASURE_HELP,
  MEASURE_WORDS,
  measureColumns,
  measureOptionsOf,
  unitsOrDays,
  unitsParameter,
  writeMeasure,
} from "./measure";

const readOptions = optionsReader([...MEASURE_WORDS, "clock", "longterm"], (given) => ({
  measure: measureOptionsOf(given),
  matrix: given.has("longterm") ? LONGTERM_MATRIX : CASUAL_MATRIX,
}));

function clockText(totalMs: number, isWhole: boolean): string {
  const exactMs = Math.round(Math.abs(totalMs));
  const sizeMs = isWhole ? exactMs - (exactMs % MS_PER_SECOND) : exactMs;
  const sign = totalMs < 0 && sizeMs > 0 ? "-" : "";
  return sign + Math.floor(sizeMs / MS_PER_HOUR) + isoTime(sizeMs % MS_PER_HOUR).slice("00".length);
}

/** Says which lengths were assumed, wherever the conversion crosses from months to days, or from days to hours. */
function remarkOnLengths(units: readonly Unit[], matrix: ConversionMatrix): void {
  const used = UNITS.filter((unit) => units.includes(unit));
  const hasTime = used.some((unit) => unit.ms !== 0);
  if (hasTime || used.some((unit) => unit.days !== 0)) {
    for (const unit of used.filter(({ months }) => months !== 0)) {
      const { days, weeks } = matrix[unit.name];
      const inWeeks = used.includes(UNIT.weeks) ? `, or ${Number(weeks.toFixed(6))} weeks each` : "";
      remark(`With no date to count from, ${days}-day ${singular(unit)}s were assumed${inWeeks}.`);
    }
  }
  if (hasTime && used.some((unit) => unit.ms === 0)) remark("24-hour days were assumed.");
}

const unitsOf = (amounts: UnitAmounts): Unit[] => UNITS.filter(({ name }) => amounts[name] !== undefined);

const RELATIVE_NOISE = 1e-14;

/** A double holds 0.7 days as a little less, which must not come out as 16 hours, 47 minutes and 59.99… seconds. */
function amountsIn(amounts: UnitAmounts, units: readonly Unit[], matrix: ConversionMatrix): UnitAmounts {
  const names = units.map(({ name }) => name);
  const shifted = shiftUnits(amounts, names, matrix);
  const smallest = names[names.length - 1];
  const count = shifted[smallest] ?? 0;
  const restMs = amountsInMs({ [smallest]: count - Math.round(count) }, matrix);
  const isNoise = restMs !== 0 && Math.abs(restMs / amountsInMs(amounts, matrix)) < RELATIVE_NOISE;
  return isNoise ? normalizeAmounts({ ...shifted, [smallest]: Math.round(count) }, matrix) : shifted;
}

function duration(
  _call: Call,
  durationCell: Cell,
  unitsCell: Cell,
  options: Cell,
): ResultCell | ResultCell[] {
  const { measure, matrix } = readOptions(options);
  const { amounts } = readDuration(durationCell);
  const ownUnits = unitsOf(amounts);
  if (measure.form === "clock") {
    if (unitsCell !== null)
      throw new Problem("conflicting-options", 'The option "clock" has its own units. Leave "units" blank.');
    if (trace.listener) remarkOnLengths([...ownUnits, UNIT.hours], matrix);
    return clockText(amountsInMs(amounts, matrix), measure.isWhole);
  }
  const keepsOwn = unitsCell === null && measure.form !== "numbers" && ownUnits.length > 0;
  const units = keepsOwn ? ownUnits : unitsOrDays(unitsCell);
  if (trace.listener && !keepsOwn) remarkOnLengths([...ownUnits, ...units], matrix);
  const shifted = keepsOwn ? amounts : amountsIn(amounts, units, matrix);
  const counts = units.map(({ name }) => shifted[name] || 0);
  if (measure.isWhole) counts[counts.length - 1] = wholePart(counts[counts.length - 1]) + 0;
  return writeMeasure(units, counts, measure);
}

export const DURATION = cellFunction({
  name: "DURATION",
  category: "Math",
  description:
    "Converts a duration to other units. With no date to count from, a month is 30 days and a year 365.",
  notes: [
    "A month is also 4 weeks, and a year 52. With `longterm`, they have their average lengths: a year is 365.2425 days.",
    "With no units, `iso` and `text` keep the duration's own. `clock` gives hours, minutes and seconds.",
  ],
  parameters: [
    {
      name: "duration",
      description: 'Such as "3 days 6 hours", "36:30", "P1M" or a number of days.',
      kind: "duration",
    },
    unitsParameter("Days by default."),
    optionsParameter(`${MEASURE_HELP}. "clock" gives 1:30:00. "longterm" uses average months and years.`),
  ],
  examples: [
    { formula: '=DT.DURATION("3 days 6 hours", "minutes")', shows: "4680" },
    { formula: '=DT.DURATION("1 year", "days", "longterm")', shows: "365.2425" },
    { formula: '=DT.DURATION("-90 minutes", , "clock")', shows: "-1:30:00" },
  ],
  columnCount: ([, units, options]) => measureColumns(units, readOptions(options).measure),
  compute: duration,
});
