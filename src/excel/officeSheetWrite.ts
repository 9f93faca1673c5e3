// Writes cells in runs down a column, so that no cell between two edits is touched.
import { type CellAddress, type CellEdit, REFUSALS, SheetError } from "../taskpane/sheet";
import { rangeOf } from "./officeSheetRead";
import { runInExcel, sheetErrorOf } from "./officeSheetRun";

// Excel on the web refuses a request of 5 MB. A character can take three bytes, or more once escaped.
const MAX_REQUEST_CHARACTERS = 750_000;
const CHARACTERS_PER_RUN = 600;
// Office.js takes a longer one apart by itself, with further calls for each piece.
const MAX_RUN_LENGTH = 1_000;

const TEXT_FORMAT = "@";

type Entry = string | number | boolean;

interface Run extends CellAddress {
  readonly entries: [Entry][];
  /** Null leaves a cell's format as it is. */
  readonly numberFormats: [string | null][];
}

/** Excel reads what it is given as if it were typed. An apostrophe keeps it text, and "" empties the cell. */
function entryOf(content: CellEdit["content"]): Entry {
  if (content === null) return "";
  if (typeof content === "string") return `'${content}`;
  return typeof content === "object" ? content.formula : content;
}

function byColumn({ address: first }: CellEdit, { address: second }: CellEdit): number {
  if (first.sheet !== second.sheet) return first.sheet < second.sheet ? -1 : 1;
  return first.column - second.column || first.row - second.row;
}

function continues(run: Run, { sheet, row, column }: CellAddress): boolean {
  if (run.entries.length === MAX_RUN_LENGTH) return false;
  return run.sheet === sheet && run.column === column && run.row + run.entries.length === row;
}

function requestsOf(edits: readonly CellEdit[], withHiddenRows: ReadonlySet<string>): Run[][] {
  const requests: Run[][] = [];
  let characterCount = Infinity;
  for (const { address, content, numberFormat = null } of [...edits].sort(byColumn)) {
    if (characterCount > MAX_REQUEST_CHARACTERS) {
      requests.push([]);
      characterCount = 0;
    }
    const runs = requests[requests.length - 1];
    // Excel is known to misplace a list of values that is written across rows that a filter hides.
    if (
      runs.length === 0 ||
      withHiddenRows.has(address.sheet) ||
      !continues(runs[runs.length - 1], address)
    ) {
      runs.push({ ...address, entries: [], numberFormats: [] });
      characterCount += CHARACTERS_PER_RUN;
    }
    const entry = entryOf(content);
    runs[runs.length - 1].entries.push([entry]);
    runs[runs.length - 1].numberFormats.push([numberFormat]);
    characterCount += JSON.stringify([[entry], [numberFormat]]).length;
  }
  return requests;
}

function send(context: Excel.RequestContext, runs: readonly Run[]): Promise<void> {
  for (const run of runs) {
    const range = rangeOf(context, { ...run, rowCount: run.entries.length, columnCount: 1 });
    // The format goes first, since a cell that is still in the Text format would keep a formula as text.
    const isText = ([format]: [string | null]): boolean => format === TEXT_FORMAT;
    if (run.numberFormats.some(([format]) => format !== null))
      range.numberFormat = run.numberFormats.map((format) => (isText(format) ? ["General"] : format));
    range.formulas = run.entries;
    // For the same reason the Text format itself goes last: Undo may put a formula or a number back under it.
    if (run.numberFormats.some(isText)) range.numberFormat = run.numberFormats;
  }
  return context.sync();
}

async function checkWritable(context: Excel.RequestContext, names: readonly string[]): Promise<void> {
  const sheets = names.map((name) =>
    context.workbook.worksheets.getItemOrNullObject(name).load("protection/protected"),
  );
  await context.sync();
  sheets.forEach((sheet, index) => {
    if (sheet.isNullObject) throw REFUSALS.missingSheet(names[index]);
    if (sheet.protection.protected) throw REFUSALS.protectedSheet(names[index]);
  });
}

/** The sheets on which a row is hidden between the first edit and the last. */
async function sheetsWithHiddenRows(
  context: Excel.RequestContext,
  names: readonly string[],
  edits: readonly CellEdit[],
): Promise<Set<string>> {
  const stretches = names.map((sheet) => {
    const rows = edits.flatMap(({ address }) => (address.sheet === sheet ? address.row : []));
    const row = rows.reduce((first, each) => Math.min(first, each));
    const rowCount = rows.reduce((last, each) => Math.max(last, each)) - row + 1;
    return rangeOf(context, { sheet, row, rowCount, column: 0, columnCount: 1 }).load("rowHidden");
  });
  await context.sync();
  // It is null if only some are.
  return new Set(names.filter((_, index) => stretches[index].rowHidden !== false));
}

export async function writeEdits(edits: readonly CellEdit[]): Promise<void> {
  if (edits.length === 0) return;
  const names = [...new Set(edits.map(({ address }) => address.sheet))];
  const rest = await runInExcel(async (context) => {
    await checkWritable(context, names);
    const [first, ...others] = requestsOf(edits, await sheetsWithHiddenRows(context, names, edits));
    await send(context, first);
    return others;
  });
  try {
    // Once begun, the change waits for a user who starts to edit a cell, and is not left half made.
    for (const runs of rest) await Excel.run({ delayForCellEdit: true }, (context) => send(context, runs));
  } catch (thrown) {
    throw new SheetError("failed", `Only some of the cells were changed. ${sheetErrorOf(thrown).message}`);
  }
}
