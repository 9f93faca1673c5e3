// Puts the results of a conversion in cells.
import { Problem } from "../../cells/problem";
import type { ResultCell } from "../../cells/values";
import type { Arrival, ConversionRequest } from "../../explain/conversion";
import { placeName } from "../../explain/conversionWords";
import { areaOfCell, cellName, intersection } from "../shared/address";
import type { Change } from "../shared/ChangeFlow";
import { editOfResult, isEmpty, readColumn } from "../shared/edits";
import { type Area, type CellAddress, type CellEdit, type Sheet, SheetError } from "../sheet";
import { convertFormula, referenceTo, textLiteral } from "./formulas";

export type InsertKind = "value" | "formula";

type Answer = Exclude<ResultCell, Problem>;

const SHEET_COLUMN_COUNT = 16_384;

export const refusal = (message: string): SheetError => new SheetError("failed", message);

/** A converted time at midnight is still a time, and a column reads best in one format. */
export function sharedFormat(results: readonly ResultCell[]): string | undefined {
  let finest: string | undefined;
  for (const result of results) {
    if (typeof result !== "object" || result instanceof Problem) continue;
    const format = result.numberFormat.includes(":") ? result.numberFormat : `${result.numberFormat} hh:mm`;
    if (format.length > (finest?.length ?? 0)) finest = format;
  }
  return finest;
}

export function editOf(address: CellAddress, result: Answer, numberFormat: string | undefined): CellEdit {
  const keepsOwn = typeof result !== "object" || result.basicValue < 1 || !numberFormat;
  return editOfResult(address, keepsOwn ? result : { ...result, numberFormat });
}

/** The nearest column on the right that is empty beside all of these rows. */
export async function freeColumnBeside(sheet: Sheet, area: Area): Promise<number> {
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
