// The changes that the Convert tab proposes.
import { dateCell } from "../../cells/argumentCells";
import { readDateValue } from "../../cells/dates/readDate";
import { attempt, Problem } from "../../cells/problem";
import { showCell } from "../../cells/show";
import type { Host, ResultCell } from "../../cells/values";
import { readZone } from "../../cells/zones/readZone";
import type { Arrival, ConversionRequest } from "../../explain/conversion";
import { placeName } from "../../explain/conversionWords";
import { callFunction } from "../../functions/call";
import { CONVERT } from "../../functions/zones/convert";
import { areaName, areaOfCell, cellName, columnName, intersection } from "../shared/address";
import type { Change } from "../shared/ChangeFlow";
import { editOfResult, isEmpty, readColumn } from "../shared/edits";
import { countOf } from "../shared/messages";
import { type Area, type CellAddress, type CellEdit, type Sheet, type SheetCell, SheetError } from "../sheet";
import { convertFormula, referenceTo, textLiteral } from "./formulas";

export type InsertKind = "value" | "formula";

type Answer = Exclude<ResultCell, Problem>;

const SHEET_COLUMN_COUNT = 16_384;

const refusal = (message: string): SheetError => new SheetError("failed", message);

/** A converted time at midnight is still a time, and a column reads best in one format. */
function sharedFormat(results: readonly ResultCell[]): string | undefined {
  let finest: string | undefined;
  for (const result of results) {
    if (typeof result !== "object" || result instanceof Problem) continue;
    const format = result.numberFormat.includes(":") ? result.numberFormat : `${result.numberFormat} hh:mm`;
    if (format.length > (finest?.length ?? 0)) finest = format;
  }
  return finest;
}

function editOf(address: CellAddress, result: Answer, numberFormat: string | undefined): CellEdit {
  const keepsOwn = typeof result !== "object" || result.basicValue < 1 || !numberFormat;
  return editOfResult(address, keepsOwn ? result : { ...result, numberFormat });
}

/** The nearest column on the right that is empty beside all of these rows. */
async function freeColumnBeside(sheet: Sheet, area: Area): Promise<number> {
  const used = await sheet.usedArea(area.sheet);
  for (let column = area.column + 1; column < SHEET_COLUMN_COUNT; column++) {
    const beside = intersection({ ...area, column }, used);
    if (!beside) return column;
    // One filled cell at the top is the quick answer for most columns.
    const [top] = await readColumn(sheet, { ...beside, rowCount: 1 });
    if (isEmpty(top) && (await readColumn(sheet, beside)).every(isEmpty)) return column;
  }
  throw refusal("There is no free column to the right of the selection.");
}

/** Puts one result in the selected cell, or beside it if the date came from there. */
export async function insertResult(
  sheet: Sheet,
  kind: InsertKind,
  { date, from, choice }: ConversionRequest,
  { target, result }: Arrival,
  origin?: CellAddress,
): Promise<Change> {
  const { activeCell } = await sheet.selection();
  const isOrigin = origin && intersection(areaOfCell(origin), areaOfCell(activeCell));
  const address = isOrigin ? { ...activeCell, column: await freeColumnBeside(sheet, isOrigin) } : activeCell;
  const note = isOrigin
    ? `${cellName(activeCell)} holds the date itself, so the result goes beside it.`
    : undefined;
  const title = `Insert the ${kind} for ${placeName(target)}`;
  const numberFormat = sharedFormat([result]);
  if (kind === "value") return { title, note, edits: [editOf(address, result, numberFormat)] };
  const argument = origin ? referenceTo(areaOfCell(origin), address.sheet) : textLiteral(String(date));
  const formula = convertFormula(argument, from, target, choice);
  return { title, note, edits: [{ address, content: { formula }, numberFormat }] };
}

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

function problemNote(results: readonly ResultCell[], dates: Area, outcome: string): string {
  const count = results.filter((result) => result instanceof Problem).length;
  if (count === 0) return "";
  const index = results.findIndex((result) => result instanceof Problem);
  const first = `${cellName({ ...dates, row: dates.row + index })}: ${(results[index] as Problem).message}`;
  return `${countOf(count, "cell")} can’t be converted${outcome}. ${first}`;
}

function clockChangeNote(strictResults: readonly ResultCell[], dates: Area): string {
  const rows = strictResults.flatMap((result, index) =>
    result instanceof Problem && /^(skipped|repeated)-time$/.test(result.reason) ? index : [],
  );
  if (rows.length === 0) return "";
  const which = `${countOf(rows.length, "time")}, first in ${cellName({ ...dates, row: dates.row + rows[0] })}`;
  return `The clocks skip or repeat ${which}. A skipped time moves forward, and a repeated one counts as the earlier.`;
}

/** Converts the selected column into the nearest free one. */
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
  const values = cells.slice(headingCount).map(({ value }) => [value]);
  const convert = async (options: string | null): Promise<ResultCell[]> =>
    (await callFunction(CONVERT, host, [values, from, to, options])).map(([result]) => result);
  const results = await convert(null);
  const sampleIndex = results.findIndex((result) => result !== "" && !(result instanceof Problem));
  if (sampleIndex < 0) throw refusal(problemNote(results, dates, "") || "The selected cells hold no dates.");

  const column = await freeColumnBeside(sheet, area);
  const addressAt = (index: number): CellAddress => ({ sheet: area.sheet, row: dates.row + index, column });
  const numberFormat = sharedFormat(results);
  const formula = convertFormula(areaName(dates), from, to);
  const edits: CellEdit[] =
    kind === "formula"
      ? [{ address: addressAt(0), content: { formula }, numberFormat }]
      : results.flatMap((result, index) =>
          result === "" || result instanceof Problem ? [] : editOf(addressAt(index), result, numberFormat),
        );
  if (headingCount > 0)
    edits.unshift({ address: addressAt(-1), content: `${cells[0].value} (${placeName(to)})` });

  const sample = `${cellName({ ...dates, row: dates.row + sampleIndex })} becomes ${showCell(results[sampleIndex], host.date1904)}`;
  const fills =
    kind === "formula" ? ` One formula fills ${countOf(dates.rowCount, "row")}, and ${sample}.` : "";
  return {
    title: `Convert ${areaName(dates)} to ${placeName(to)}`,
    note: `The times are taken to be in ${placeName(from)}. Column ${columnName(column)} is the nearest free one.${fills}`,
    warnings: [
      problemNote(results, dates, kind === "formula" ? ", and will show an error" : ", and will be left out"),
      clockChangeNote(await convert("reject"), dates),
    ].filter(Boolean),
    edits,
  };
}
