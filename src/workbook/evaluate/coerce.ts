// Excel's conversions between numbers, text and truth values.
import { parseDate, parseNumber, parseTime } from "numfmt";
import { quote } from "../../cells/problem";
import { Obstacle, VALUE_ERROR } from "../formulas/references";
import { CellError } from "../model";
import { plainValue, type Scalar } from "./values";

const DAYS_FROM_1900_TO_1904 = 1462;
const REGIONAL_TEXT = /^\s*(\d{1,2}([/-]|\.(?=\d+\.))\d{1,2}(?!\d)|[-+]?\d+,\d+\s*$)/;

/** Excel reads `01/02/2024` and `1,500` by the settings of the machine, which a file doesn't record. */
export function refuseRegionalText(text: string): void {
  if (REGIONAL_TEXT.test(text))
    throw new Obstacle(`reads the text ${quote(text)} as a date or a number, which depends on the region`);
}

function numberOfText(text: string, date1904: boolean): number | CellError {
  refuseRegionalText(text);
  const number = parseNumber(text.trim()) ?? parseTime(text.trim());
  if (number) return number.value;
  const date = parseDate(text.trim());
  if (date && !/\d{4}/.test(text))
    throw new Obstacle(`reads the text ${quote(text)} as a date without a full year`);
  return date ? date.value - (date1904 ? DAYS_FROM_1900_TO_1904 : 0) : VALUE_ERROR;
}

export function toNumber(scalar: Scalar, date1904: boolean): number | CellError {
  const value = plainValue(scalar);
  if (typeof value === "string") return numberOfText(value, date1904);
  return value instanceof CellError ? value : Number(value);
}

/** Excel shows and compares 15 digits. */
export const toExcelPrecision = (value: number): number =>
  Number.isInteger(value) && Math.abs(value) < 1e15 ? value : Number(value.toPrecision(15));

export function toText(scalar: Scalar): string | CellError {
  const value = plainValue(scalar);
  if (typeof value === "number") return String(toExcelPrecision(value)).toUpperCase();
  return typeof value === "boolean" ? String(value).toUpperCase() : (value ?? "");
}

export function toTruth(scalar: Scalar): boolean | CellError {
  const value = plainValue(scalar);
  if (typeof value === "string") return /^(true|false)$/i.test(value) ? /^t/i.test(value) : VALUE_ERROR;
  return value instanceof CellError ? value : Boolean(value);
}
