// An .xlsx file as the grid takes it. This is loaded when the first file is opened.
import type { IWorkbookData } from "@univerjs/core";
import { groupDigits } from "../cells/limits";
import type { Workbook } from "../workbook/model";
import { readWorkbook } from "../workbook/readWorkbook";
import { Refusal } from "../workbook/refusal";
import { toUniverWorkbook } from "../workbook/univer/toUniverWorkbook";
import { changedWarning, keptWarning } from "./bookWarnings";
import type { GridCells } from "./cells";
import type { Warning } from "./notice";

export interface OpenedBook {
  readonly data: Partial<IWorkbookData>;
  /** To be asked once the grid has computed the workbook. */
  warnings(cells: GridCells): Warning[];
}

// The grid works on the page's one thread, so a larger workbook would freeze the tab for minutes.
const LIMITS = { megabytes: 10, cells: 500_000, formulas: 50_000 };

function checkLimit(unit: keyof typeof LIMITS, count: number): void {
  if (count <= LIMITS[unit]) return;
  const [has, limit] = [Math.ceil(count), LIMITS[unit]].map(groupDigits);
  throw new Refusal(
    `It has ${has} ${unit}, and the sandbox's limit is ${limit}. Open it in Excel, or use dt-excel recalc.`,
  );
}

function checkContents({ sheets }: Workbook): void {
  if (sheets.every(({ isHidden }) => isHidden)) throw new Refusal("It has no visible sheet of cells.");
  let [cellCount, formulaCount] = [0, 0];
  for (const { cells } of sheets) {
    cells.forEach(({ formula }) => {
      cellCount++;
      if (formula) formulaCount++;
    });
  }
  checkLimit("cells", cellCount);
  checkLimit("formulas", formulaCount);
}

/** Rejects with a Refusal, whose message is for the user. */
export async function readBook(file: Blob, name: string): Promise<OpenedBook> {
  checkLimit("megabytes", file.size / 1e6);
  const workbook = readWorkbook(new Uint8Array(await file.arrayBuffer()));
  checkContents(workbook);
  const { data, keptFormulas } = toUniverWorkbook(workbook, name);
  return {
    data,
    warnings: (cells) => [keptWarning(keptFormulas), changedWarning(workbook, cells)],
  };
}
