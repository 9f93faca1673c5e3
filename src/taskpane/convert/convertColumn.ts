// Converts the selected column into a free one.
import { dateCell } from "../../cells/argumentCells";
import { readDateValue } from "../../cells/dates/readDate";
import { attempt, Problem } from "../../cells/problem";
import { showCell } from "../../cells/show";
import type { Host, ResultCell } from "../../cells/values";
import { readZone } from "../../cells/zones/readZone";
import { placeName } from "../../explain/conversionWords";
import { callFunction } from "../../functions/call";
import { CONVERT } from "../../functions/zones/convert";
import { areaName, columnName, intersection } from "../shared/address";
import type { Change } from "../shared/ChangeFlow";
import { isEmpty, readColumn } from "../shared/edits";
import { countOf } from "../shared/messages";
import { showValue } from "../shared/showContent";
import type { Area, CellAddress, CellEdit, Sheet, SheetCell } from "../sheet";
import { clockChangeNote, doubtNotes, problemNote } from "./columnWarnings";
import { convertFormula } from "./formulas";
import { editOf, freeColumnBeside, type InsertKind, refusal, sharedFormat } from "./insertions";

/** The selected cells of one column, without the empty ones above and below. */
async function selectedColumn(sheet: Sheet): Promise<{ area: Area; cells: SheetCell[] }> {
  const { areas } = await sheet.selection();
  if (areas.length > 1 || areas[0].columnCount > 1) {
    const what =
      areas.length > 1 ? countOf(areas.length, "separate range") : countOf(areas[0].columnCount, "column");
    throw refusal(`The selection has ${what}. Select the dates in one column, and try again.`);
  }
  const used = intersection(areas[0], await sheet.usedArea(areas[0].sheet));
  const cells = used ? await readColumn(sheet, used) : [];
  const first = cells.findIndex((cell) => !isEmpty(cell));
  if (!used || first < 0)
    throw refusal("The selected cells are empty. Select a column of dates, and try again.");
  const end = cells.findLastIndex((cell) => !isEmpty(cell)) + 1;
  return { area: { ...used, row: used.row + first, rowCount: end - first }, cells: cells.slice(first, end) };
}

function isHeading({ value }: SheetCell, host: Host, from: string): boolean {
  if (typeof value !== "string" || dateCell(value) === null || /\d\D+\d/.test(value)) return false;
  return (
    attempt(() => readDateValue(value, { date1904: host.date1904, zone: readZone(from) })) instanceof Problem
  );
}

export async function convertColumn(
  sheet: Sheet,
  host: Host,
  kind: InsertKind,
  from: string,
  to: string,
): Promise<Change> {
  const { area, cells } = await selectedColumn(sheet);
  const headingCount = cells.length > 1 && isHeading(cells[0], host, from) ? 1 : 0;
  const dates = { ...area, row: area.row + headingCount, rowCount: area.rowCount - headingCount };
  const dateCells = cells.slice(headingCount);
  const values = dateCells.map(({ value }) => [value]);
  const convert = async (options: string | null): Promise<ResultCell[]> =>
    (await callFunction(CONVERT, host, [values, from, to, options])).map(([result]) => result);
  const results = await convert(null);
  if (results.every((result) => result === "" || result instanceof Problem))
    throw refusal(problemNote(results, dates, "") || "The selected cells hold no dates.");

  // A column with a heading of its own is not free, even if it is empty beside these rows.
  const { row, rowCount } = (await sheet.usedArea(area.sheet)) ?? area;
  const column = await freeColumnBeside(sheet, { ...area, row, rowCount });
  const addressAt = (index: number): CellAddress => ({ sheet: area.sheet, row: dates.row + index, column });
  const numberFormat = sharedFormat(results);
  const formula = convertFormula(areaName(dates), from, to);
  const edits = results.flatMap((result, index): CellEdit | [] => {
    const address = addressAt(index);
    // Before Microsoft 365 a result brings no format, and a spill does not take its formula's.
    if (kind === "formula") return { address, content: index === 0 ? { formula } : null, numberFormat };
    return result === "" || result instanceof Problem ? [] : editOf(address, result, numberFormat);
  });
  const heading = `${cells[0].value} (${placeName(to)})`;
  if (headingCount > 0) edits.unshift({ address: addressAt(-1), content: heading });

  const fills =
    kind === "formula" ? ` One formula fills it, which Excel allows only outside a table: ${formula}` : "";
  return {
    title: `Convert ${areaName(dates)} to ${placeName(to)}`,
    note: `Column ${columnName(column)} is the nearest free one.${fills}`,
    warnings: [
      problemNote(results, dates, kind === "formula" ? ", and will show an error" : ", and will be left out"),
      clockChangeNote(await convert("reject"), dates),
      ...(await doubtNotes(dateCells, results, dates, host, from)),
    ].filter(Boolean),
    edits,
    comparison: {
      headings: [`From ${placeName(from)}`, `To ${placeName(to)}`],
      textsAt: (address) => [
        showValue(cells[address.row - area.row], host.date1904),
        address.row < dates.row ? heading : showCell(results[address.row - dates.row], host.date1904),
      ],
    },
  };
}
