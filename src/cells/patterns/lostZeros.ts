// Excel turns 010324 into the number 10324, which alone is a serial. Its column tells the two apart.
import { type InputRange, plainCell, type Value } from "../values";

export type ZeroRestorer = (value: Value, format: Value, column: number) => Value;

const FIELD_ORDER = /^\s*(DMY|MDY|YMD)\s*$/i;

const hasSixDigits = (cell: unknown): boolean => typeof cell === "number" && cell >= 1e5 && cell < 1e6;

/** Where an order is given, pads the shorter whole numbers of a column that also holds numbers of six digits. */
export function zeroRestorer(range: InputRange): ZeroRestorer {
  const holdsSixDigits: boolean[] = [];
  return (value, format, resultColumn) => {
    if (!Number.isInteger(value) || Number(value) >= 1e5 || !FIELD_ORDER.test(String(format))) return value;
    const column = range[0].length > 1 ? resultColumn : 0;
    holdsSixDigits[column] ??= range.some((row) => hasSixDigits(plainCell(row[column])));
    return holdsSixDigits[column] ? String(value).padStart(6, "0") : value;
  };
}
