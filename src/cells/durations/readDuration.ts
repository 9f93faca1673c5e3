// The one reader behind every duration argument.
import { MS_PER_DAY, type UnitAmounts, UNITS } from "../../engine/core/units";
import { scanIsoDuration } from "../../engine/text/scanIsoDuration";
import { cachedReader } from "../cachedReader";
import { plainCharacters } from "../pasted";
import { Problem, quote } from "../problem";
import { type Cell, textOf, type Value } from "../values";
import { type CellDuration, durationOf, ZERO_DURATION } from "./duration";
import { readDurationWords } from "./readWords";

const TIME_UNITS = UNITS.filter((unit) => unit.ms !== 0);

/** As in Excel: whole calendar days, then elapsed time. */
function amountsOfDays(days: number): UnitAmounts {
  const totalMs = Math.sign(days) * Math.round(Math.abs(days) * MS_PER_DAY);
  let leftMs = totalMs % MS_PER_DAY;
  const amounts: UnitAmounts = totalMs === leftMs ? {} : { days: (totalMs - leftMs) / MS_PER_DAY };
  for (const { name, ms } of TIME_UNITS) {
    if (Math.abs(leftMs) >= ms) amounts[name] = Math.trunc(leftMs / ms);
    leftMs %= ms;
  }
  return amounts;
}

/** A number that is stored as text comes back as that number. */
export function readDurationText(text: string): UnitAmounts | number {
  const plain = plainCharacters(text);
  if (!/^ *[+-]?P[\dT+-]/i.test(plain)) return readDurationWords(text, plain);
  const amounts = scanIsoDuration(plain.trim(), true);
  if (amounts && Object.keys(amounts).length > 0) return amounts;
  const message = `${quote(text)} is not an ISO duration. Put the units in order, with a T before the time, as in "P1Y2M3DT4H5M".`;
  throw new Problem("unreadable-duration", message, { text });
}

const readDurationValue = cachedReader((value: Value): CellDuration => {
  const read = typeof value === "number" ? value : readDurationText(textOf(value, "a duration"));
  return durationOf(typeof read === "number" ? amountsOfDays(read) : read);
});

/** A blank is zero. */
export function readDuration(cell: Cell): CellDuration {
  return cell === null ? ZERO_DURATION : readDurationValue(cell);
}
