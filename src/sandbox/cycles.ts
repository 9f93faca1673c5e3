import { cellName, quoteSheetName } from "../workbook/address";
import type { Grid } from "./grid";
import { showWarnings } from "./notice";

const SUMMARY = "Formulas that depend on their own results, so their values mean nothing";

/** Univer gives a circular formula a value without a word. */
export function warnOfCycles({ workbook, calculation }: Grid): void {
  let shown: string | undefined;
  calculation.onDone(async () => {
    // Univer notes them just after the calculation ends.
    await Promise.resolve();
    const lines = workbook.getCircularReferences().flatMap(({ sheetId, row, column }) => {
      const sheet = workbook.getSheetBySheetId(sheetId);
      return sheet ? [`${quoteSheetName(sheet.getSheetName())}!${cellName(row, column)}`] : [];
    });
    // A warning that was dismissed comes back only with news.
    if (shown !== lines.join()) showWarnings("cycle", [{ summary: SUMMARY, lines }]);
    shown = lines.join();
  });
}
