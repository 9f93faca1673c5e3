import { Problem, quote } from "./problem";

export const MAX_TEXT_LENGTH = 1_000;
export const MAX_GENERATED_ROWS = 1_048_576;
export const MAX_RESULT_CELLS = 5_000_000;

export const groupDigits = (count: number): string => count.toLocaleString("en-US");

/** `what` completes "too long for …": "a date", "a zone". */
export function checkTextLength(text: string, what: string): void {
  if (text.length <= MAX_TEXT_LENGTH) return;
  const sizes = `it has ${groupDigits(text.length)} characters, and the limit is ${groupDigits(MAX_TEXT_LENGTH)}`;
  const message = `${quote(text.slice(0, MAX_TEXT_LENGTH))} is too long for ${what}: ${sizes}.`;
  throw new Problem("text-too-long", message, { text, start: MAX_TEXT_LENGTH });
}

export function checkGeneratedRows(rowCount: number): void {
  if (rowCount <= MAX_GENERATED_ROWS) return;
  const message = `The result would pass the limit of ${groupDigits(MAX_GENERATED_ROWS)} rows. Use a shorter span or a longer step.`;
  throw new Problem("too-many-results", message);
}

export function checkResultCells(cellCount: number): void {
  if (cellCount <= MAX_RESULT_CELLS) return;
  const sizes = `${groupDigits(cellCount)} cells, and the limit is ${groupDigits(MAX_RESULT_CELLS)}`;
  throw new Problem("too-many-results", `The result would have ${sizes}. Use smaller ranges.`);
}
