import { attempt, Problem } from "../../cells/problem";
import { showCell } from "../../cells/show";
import { endOfSerials } from "../../cells/dates/serial";
import { showsDate } from "../../explain/check/numberFormat";
import type { SheetCell } from "../sheet";

/** A cell's value in few characters. A date is written year first, whatever its format. */
export function showValue({ value, numberFormat }: SheetCell, date1904: boolean): string {
  if (value === null) return "";
  if (typeof value === "object") return value.basicValue;
  const isTime = typeof value === "number" && value < 1 && /^h+:mm/i.test(numberFormat);
  if (typeof value === "number" && value >= 0 && value < endOfSerials(date1904)) {
    if (isTime || showsDate(numberFormat)) {
      const shown = attempt(() =>
        showCell({ type: "FormattedNumber", basicValue: value, numberFormat }, date1904),
      );
      if (!(shown instanceof Problem)) return shown;
    }
  }
  return showCell(value, date1904);
}
