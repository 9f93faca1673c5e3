import type { ColumnCell, StoredCell } from "./findings";
import { showsDate } from "./numberFormat";

const MAX_DATE_LENGTH = 120;
const HAS_DIGIT = /[\d０-９]/;

/** The cells of a column that the rules look at, collected as the sheet is read. */
export class Column {
  /** The first filled cell, which may be a heading. */
  top?: ColumnCell;
  /** Numbers in a date format. */
  readonly dates: ColumnCell[] = [];
  /** Short texts with a digit in them. */
  readonly texts: ColumnCell[] = [];
  readonly errors: ColumnCell[] = [];
  otherNumberCount = 0;

  constructor(
    readonly sheet: string,
    readonly index: number,
  ) {}

  add(row: number, stored: StoredCell): void {
    const { value, formula, numberFormat } = stored;
    if (value === null || value === "") return;
    if (!this.top || row < this.top.row) this.top = { row, ...stored };
    this.listFor(stored)?.push({ row, value, formula, numberFormat });
  }

  /** Several selected areas can come in any order. */
  sort(): void {
    for (const cells of [this.dates, this.texts, this.errors]) cells.sort(byRow);
  }

  private listFor({ value, numberFormat }: StoredCell): ColumnCell[] | undefined {
    if (typeof value === "object") return this.errors;
    if (typeof value === "string")
      return value.length <= MAX_DATE_LENGTH && HAS_DIGIT.test(value) ? this.texts : undefined;
    if (typeof value !== "number" || value === 0) return undefined;
    if (showsDate(numberFormat)) return this.dates;
    this.otherNumberCount++;
    return undefined;
  }
}

export const byRow = (first: { row: number }, second: { row: number }): number => first.row - second.row;
