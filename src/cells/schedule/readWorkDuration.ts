// Durations of working time, in which a number is working days.
import type { UnitAmounts } from "../../engine/core/units";
import { workingMsOf, type WorkWeek } from "../../schedule/work/week";
import { cachedReader } from "../cachedReader";
import { durationOf } from "../durations/duration";
import { readDurationText } from "../durations/readDuration";
import { plainCharacters } from "../pasted";
import { Problem, quote } from "../problem";
import { type Cell, textOf, type Value } from "../values";

// "2 business days", "3 workdays", and the question mark that Microsoft Project puts after an estimate.
const WORK_WORDS = /(\d\s*|\ban?\s+)(?:business|working|work)[\s-]?(?=day|hour|week|minute)|([a-z])\?\s*$/gi;
const WORKDAY_UNITS = /(?<![a-z])(?:weekdays?|[bw]d)(?![a-z])/gi;

const readText = cachedReader((value): UnitAmounts | number => {
  const plain = plainCharacters(textOf(value, "a duration"));
  const read = readDurationText(plain.replace(WORK_WORDS, "$1$2").replace(WORKDAY_UNITS, "days"));
  // This refuses an amount that no date could take.
  durationOf(typeof read === "number" ? { days: read } : read);
  return read;
});

/** A number, also one that is stored as text, stays a number. */
export function readWorkDuration(cell: Cell): UnitAmounts | number {
  return typeof cell === "number" ? cell : cell === null ? 0 : readText(cell);
}

/** For a plan, where the fraction of a number is part of a working day. */
export function readWorkingMs(week: WorkWeek, cell: Cell): number {
  const read = readWorkDuration(cell);
  return workingMsOf(week, typeof read === "number" ? { days: read } : read);
}

/** For a sum with a date, where the fraction of a number could also be a time. */
export function readWorkAmounts(cell: Cell): UnitAmounts {
  const days = readWorkDuration(cell);
  if (typeof days !== "number") return days;
  // A count that a formula computed can be a hair off a whole number.
  if (Math.abs(days - Math.round(days)) < 1e-9) return { days: Math.round(days) };
  const readings = [`${Number(days.toFixed(6))} days`, `${Number((days * 24).toFixed(6))} hours`];
  const message = `${quote(cell as Value)} has two readings: working days with a fraction, or a time. Write ${readings.map(quote).join(" or ")}.`;
  throw new Problem("ambiguous-duration", message, { text: String(cell), repairs: readings });
}
