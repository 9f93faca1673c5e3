import { isDateFormat } from "numfmt";
import { endOfSerials } from "../cells/dates/serial";
import { attempt, Problem } from "../cells/problem";
import { showCell } from "../cells/show";
import { boundedCache } from "../engine/core/boundedCache";
import { formatted } from "./evaluate/values";
import { CellError, type CellValue } from "./model";

const showsClockOrDate = boundedCache(
  (numberFormat: string) => isDateFormat(numberFormat) && !/\[[hms]+]/i.test(numberFormat),
);

/** Dates are shown year first and in full, whatever their format, so that no change is hidden. */
export function showValue(value: CellValue, numberFormat: string, date1904: boolean): string {
  if (value === null) return "";
  if (value instanceof CellError) return value.code;
  if (typeof value !== "number") return showCell(value, date1904);
  const isDate = value >= 0 && value < endOfSerials(date1904) && showsClockOrDate(numberFormat);
  const shown = attempt(() => showCell(isDate ? formatted(value, numberFormat) : value, date1904));
  return shown instanceof Problem ? String(value) : shown;
}
