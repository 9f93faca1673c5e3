// What the preview of a column's conversion warns of. Each gives empty text if there is nothing to say.
import { columnOrders } from "../../cells/dates/text/columnOrders";
import { Problem } from "../../cells/problem";
import type { Host, ResultCell } from "../../cells/values";
import { readZone } from "../../cells/zones/readZone";
import { showsDate, showsTime } from "../../explain/check/numberFormat";
import { readCell, type ReadCell } from "../../explain/check/readColumn";
import { maybeSwapped } from "../../explain/check/swapped";
import { hasShortYear, SHORT_YEAR_WARNING } from "../../explain/shortYear";
import { cellName } from "../shared/address";
import { countOf, withoutFormulaAdvice } from "../shared/messages";
import type { Area, SheetCell } from "../sheet";

const nameAt = (dates: Area, index: number): string => cellName({ ...dates, row: dates.row + index });

const namesAt = (dates: Area, indexes: readonly number[]): string =>
  nameAt(dates, indexes[0]) + (indexes.length > 1 ? ` and ${countOf(indexes.length - 1, "other cell")}` : "");

export function problemNote(results: readonly ResultCell[], dates: Area, outcome: string): string {
  const count = results.filter((result) => result instanceof Problem).length;
  if (count === 0) return "";
  const index = results.findIndex((result) => result instanceof Problem);
  const { reason, message } = results[index] as Problem;
  const cause =
    reason === "ambiguous-date" ? `${withoutFormulaAdvice(message)} The Check tab lets you choose.` : message;
  return `${countOf(count, "cell")} can’t be converted${outcome}. ${nameAt(dates, index)}: ${cause}`;
}

export function clockChangeNote(strictResults: readonly ResultCell[], dates: Area): string {
  const rows = strictResults.flatMap((result, index) =>
    result instanceof Problem && /^(skipped|repeated)-time$/.test(result.reason) ? index : [],
  );
  if (rows.length === 0) return "";
  return `The clocks skip or repeat the time in ${namesAt(dates, rows)}. A skipped time moves forward, and a repeated one counts as the earlier.`;
}

/** Points out cells that convert without an error, but perhaps not as they were meant. */
export async function doubtNotes(
  cells: readonly SheetCell[],
  results: readonly ResultCell[],
  dates: Area,
  host: Host,
  from: string,
): Promise<string[]> {
  const [orders] = await columnOrders(cells.map(({ value }) => [value]));
  const hints = { date1904: host.date1904, zone: readZone(from), ...orders };
  const read = cells.flatMap((cell, row) => {
    if (results[row] === "" || results[row] instanceof Problem) return [];
    const outcome = readCell({ ...cell, row }, hints);
    return "reading" in outcome && outcome.reading.hasDate ? outcome : [];
  });
  const numbers = read.filter(
    ({ cell, reading }) => typeof cell.value === "number" && reading.form === "serial",
  );
  const texts = read.filter(({ cell }) => typeof cell.value === "string");
  const note = (found: readonly ReadCell[], words: (which: string) => string): string =>
    found.length === 0
      ? ""
      : words(
          namesAt(
            dates,
            found.map(({ row }) => row),
          ),
        );
  return [
    note(
      maybeSwapped(numbers, texts),
      (which) => `Day and month may be swapped in ${which}. Look at the column in the Check tab first.`,
    ),
    note(
      numbers.filter(({ cell }) => !showsDate(cell.numberFormat)),
      (which) => `In ${which}, the number is not formatted as a date. Check that it is one.`,
    ),
    note(
      read.filter(({ cell, reading }) => !reading.hasTime && !showsTime(cell.numberFormat)),
      (which) =>
        `There is no time in ${which}, so it counts as midnight. In a zone further west, that is the day before.`,
    ),
    texts.some(({ cell, reading }) => hasShortYear(cell.value, reading)) ? SHORT_YEAR_WARNING : "",
  ];
}
