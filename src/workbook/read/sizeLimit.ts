import { groupDigits } from "../../cells/limits";
import { Refusal } from "../refusal";

export const MAX_CELL_COUNT = 5_000_000;
export const MAX_FORMULA_COUNT = 500_000;

function count(source: string, tag: RegExp): number {
  let total = 0;
  while (tag.test(source)) total++;
  return total;
}

function check(total: number, limit: number, what: string): void {
  if (total <= limit) return;
  throw new Refusal(
    `The workbook is too large: it has more than the limit of ${groupDigits(limit)} ${what}. Split it up.`,
  );
}

/** Counts tags before a sheet is parsed, so that a workbook that would not fit in memory is refused quickly. */
export class SizeLimit {
  private cellCount = 0;
  private formulaCount = 0;

  admit(sheetSource: string): void {
    check((this.cellCount += count(sheetSource, /<(?:\w+:)?c[\s>/]/g)), MAX_CELL_COUNT, "cells");
    check((this.formulaCount += count(sheetSource, /<(?:\w+:)?f[\s>/]/g)), MAX_FORMULA_COUNT, "formulas");
  }
}
