import { writeWallTime } from "../../cells/dates/writeDate";
import type { FormattedNumber, Host } from "../../cells/values";
import type { FindingGroup, Repair } from "../../explain/check/findings";
import { showsDay, showsSeconds, showsTime } from "../../explain/check/numberFormat";
import type { ProposedEdit } from "../shared/edits";
import type { SheetCell } from "../sheet";

/** A cell keeps its own date format, or takes its column's, unless that would hide a part of the date. */
export function editsOfRepair(
  { sheet, column, dateFormat }: FindingGroup,
  { mends }: Repair,
  host: Host,
): ProposedEdit[] {
  const results = mends.map(({ wallMs }) => writeWallTime(host, wallMs) as FormattedNumber);
  const finest = results.reduce(
    (best, { numberFormat = "" }) => (numberFormat.length > best.length ? numberFormat : best),
    "",
  );
  const suits = (format?: string): boolean =>
    format !== undefined &&
    [showsDay, showsTime, showsSeconds].every((shows) => shows(format) || !shows(finest));
  return mends.flatMap(({ cell }, index) => {
    if (typeof results[index] === "string") return [];
    const staysNumber = typeof cell.value === "number";
    return {
      address: { sheet, row: cell.row, column },
      content: results[index].basicValue,
      numberFormat: staysNumber ? undefined : ([cell.numberFormat, dateFormat].find(suits) ?? finest),
      mends: cell.value as SheetCell["value"],
    };
  });
}
