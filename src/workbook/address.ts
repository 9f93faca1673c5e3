// Rows and columns count from 0.
export const MAX_ROWS = 1_048_576;
export const MAX_COLUMNS = 16_384;

export interface Position {
  readonly row: number;
  readonly column: number;
}

/** Both ends are included. */
export interface Area {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

export function areaAt({ row, column }: Position, height = 1, width = 1): Area {
  return { top: row, left: column, bottom: row + height - 1, right: column + width - 1 };
}

export const heightOf = (area: Area): number => area.bottom - area.top + 1;
export const widthOf = (area: Area): number => area.right - area.left + 1;
export const isOneCell = (area: Area): boolean => area.top === area.bottom && area.left === area.right;

export function isSameArea(a: Area, b: Area): boolean {
  return a.top === b.top && a.left === b.left && a.bottom === b.bottom && a.right === b.right;
}

export function holds(area: Area, row: number, column: number): boolean {
  return row >= area.top && row <= area.bottom && column >= area.left && column <= area.right;
}

export function overlaps(a: Area, b: Area): boolean {
  return a.top <= b.bottom && b.top <= a.bottom && a.left <= b.right && b.left <= a.right;
}

/** The smallest area that holds both. */
export function spanOf(a: Area, b: Area): Area {
  return {
    top: Math.min(a.top, b.top),
    left: Math.min(a.left, b.left),
    bottom: Math.max(a.bottom, b.bottom),
    right: Math.max(a.right, b.right),
  };
}

export function columnLetters(column: number): string {
  return (
    (column < 26 ? "" : columnLetters(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26))
  );
}

export function columnOfLetters(letters: string): number {
  let count = 0;
  for (let index = 0; index < letters.length; index++) count = count * 26 + (letters.charCodeAt(index) & 31);
  return count - 1;
}

/** Reads `B2` or `$b$2`. Null for anything else, and for a cell beyond the sheet's edge. */
export function parsePosition(text: string): Position | null {
  const match = /^\$?([a-z]{1,3})\$?(\d{1,7})$/i.exec(text);
  if (!match) return null;
  const row = Number(match[2]) - 1;
  const column = columnOfLetters(match[1]);
  return row >= 0 && row < MAX_ROWS && column < MAX_COLUMNS ? { row, column } : null;
}

/** Reads `B2` or `B2:C5`. */
export function parseArea(text: string): Area | null {
  const [first, last = first] = text.split(":").map(parsePosition);
  return first && last ? spanOf(areaAt(first), areaAt(last)) : null;
}

export function cellName(row: number, column: number): string {
  return `${columnLetters(column)}${row + 1}`;
}

export function areaName(area: Area): string {
  const first = cellName(area.top, area.left);
  return isOneCell(area) ? first : `${first}:${cellName(area.bottom, area.right)}`;
}

/** A sheet's name as a formula writes it. One that could be a cell, as `C` and `R2` can in R1C1 style, is quoted. */
export function quoteSheetName(name: string): string {
  const readsAsOther = parsePosition(name) || /^((r\d*)?(c\d*)?|true|false)$/i.test(name);
  const isPlain = /^[\p{L}_][\p{L}\d_.]*$/u.test(name) && !readsAsOther;
  return isPlain ? name : `'${name.replaceAll("'", "''")}'`;
}
