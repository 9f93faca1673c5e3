// An .xlsx file as the grid takes it. This is loaded when the first file is opened.
import type { Workbook } from "../workbook/model";
import { readWorkbook } from "../workbook/readWorkbook";
import { Refusal } from "../workbook/refusal";
import { toUniverWorkbook, type UniverWorkbook } from "../workbook/univer/toUniverWorkbook";

// The grid works on the page's one thread, so a larger workbook would freeze the tab for minutes.
const LIMITS = { megabytes: 10, cells: 500_000, formulas: 50_000 };

function checkLimit(unit: keyof typeof LIMITS, count: number): void {
  if (count <= LIMITS[unit]) return;
  const [has, limit] = [Math.ceil(count), LIMITS[unit]].map((number) => number.toLocaleString("en-US"));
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
export async function readBook(file: Blob, name: string): Promise<UniverWorkbook> {
  checkLimit("megabytes", file.size / 1e6);
  const workbook = readWorkbook(new Uint8Array(await file.arrayBuffer()));
  checkContents(workbook);
  return toUniverWorkbook(workbook, name);
}
