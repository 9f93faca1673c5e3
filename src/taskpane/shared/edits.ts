// Planning, applying and undoing a change to cells. Each step reads the cells afresh, and leaves alone
// any that someone has changed since the step before.
import type { ResultCell } from "../../cells/values";
import type { Problem } from "../../cells/problem";
import { type Area, type CellAddress, type CellEdit, type Sheet, type SheetCell, SheetError } from "../sheet";
import { cellName } from "./address";
import { countOf, messageOf } from "./messages";

export const MAX_CELLS_PER_READ = 10_000;

// Asking about a spill costs a round trip for each cell. Larger changes rule spills out as they scan.
const MAX_SPILL_PROBES = 50;

export interface ProposedEdit extends CellEdit {
  /** For a repair: the constant that it mends. The cell is left alone if it holds anything else, or a formula. */
  readonly mends?: SheetCell["value"];
}

export interface PlannedEdit {
  readonly edit: CellEdit;
  readonly before: SheetCell;
}

export interface Plan {
  readonly edits: readonly PlannedEdit[];
  /** Cells that no longer hold what the repair was made for. */
  readonly staleCount: number;
  /** Cells that show part of a formula's spill, which a write would break. */
  readonly spilledCount: number;
}

export interface AppliedEdit extends PlannedEdit {
  readonly after: SheetCell;
}

/** A change that was made only in part. That part can be undone. */
export class PartialChange extends Error {
  constructor(
    message: string,
    readonly edits: readonly AppliedEdit[],
  ) {
    super(message);
  }
}

/** The edit that puts a function's result in a cell, with its date format. */
export function editOfResult(address: CellAddress, result: Exclude<ResultCell, Problem>): CellEdit {
  return typeof result === "object"
    ? { address, content: result.basicValue, numberFormat: result.numberFormat }
    : { address, content: result };
}

export async function readColumn(sheet: Sheet, area: Area): Promise<SheetCell[]> {
  const cells: SheetCell[] = [];
  for (let done = 0; done < area.rowCount; done += MAX_CELLS_PER_READ) {
    const rowCount = Math.min(MAX_CELLS_PER_READ, area.rowCount - done);
    const rows = await sheet.read({ ...area, row: area.row + done, rowCount, columnCount: 1 });
    for (const [cell] of rows) cells.push(cell);
  }
  return cells;
}

/** Reads scattered cells, a stretch of a column at a time. */
export async function readCells(sheet: Sheet, addresses: readonly CellAddress[]): Promise<SheetCell[]> {
  const stretches = new Map<string, number[]>();
  addresses.forEach(({ sheet: name, row, column }, index) => {
    const key = `${column} ${Math.floor(row / MAX_CELLS_PER_READ)} ${name}`;
    if (!stretches.get(key)?.push(index)) stretches.set(key, [index]);
  });
  const cells = new Array<SheetCell>(addresses.length);
  for (const indexes of stretches.values()) {
    const rows = indexes.map((index) => addresses[index].row);
    const row = Math.min(...rows);
    const rowCount = Math.max(...rows) - row + 1;
    const read = await sheet.read({ ...addresses[indexes[0]], row, rowCount, columnCount: 1 });
    indexes.forEach((index, position) => (cells[index] = read[rows[position] - row][0]));
  }
  return cells;
}

/** What the cell will hold, as far as that is known before it is computed. */
export function cellAfter({ edit: { content, numberFormat }, before }: PlannedEdit): SheetCell {
  const isFormula = typeof content === "object" && content !== null;
  return {
    value: isFormula ? null : content,
    formula: isFormula ? content.formula : null,
    numberFormat: numberFormat ?? before.numberFormat,
  };
}

function contentOf({ value, formula }: SheetCell): CellEdit["content"] {
  if (formula !== null) return { formula };
  // The only way to write an error is as a formula.
  return typeof value === "object" && value !== null ? { formula: `=${value.basicValue}` } : value;
}

function haveSameContent(first: SheetCell, second: SheetCell): boolean {
  if (first.formula !== null || second.formula !== null) return first.formula === second.formula;
  return first.value === second.value || JSON.stringify(first.value) === JSON.stringify(second.value);
}

export function isEmpty({ value, formula }: SheetCell): boolean {
  return value === null && formula === null;
}

const addressesOf = (edits: readonly PlannedEdit[]): CellAddress[] => edits.map(({ edit }) => edit.address);

/** Drops the edits that would change nothing, and those that are not safe. */
export async function planEdits(sheet: Sheet, proposed: readonly ProposedEdit[]): Promise<Plan> {
  const cells = await readCells(
    sheet,
    proposed.map(({ address }) => address),
  );
  const edits: PlannedEdit[] = [];
  let staleCount = 0;
  let spilledCount = 0;
  for (const [index, { mends, ...wanted }] of proposed.entries()) {
    const before = cells[index];
    // A cell in the Text format would keep a formula or a number as text.
    const leavesText =
      before.numberFormat === "@" && typeof wanted.content !== "string" && wanted.content !== null;
    const edit = leavesText ? { ...wanted, numberFormat: wanted.numberFormat ?? "General" } : wanted;
    const after = cellAfter({ edit, before });
    if (haveSameContent(before, after) && before.numberFormat === after.numberFormat) continue;
    const maySpill = proposed.length <= MAX_SPILL_PROBES && before.formula === null;
    if (mends !== undefined && !haveSameContent(before, { ...before, value: mends, formula: null }))
      staleCount++;
    else if (before.isSpilled || (maySpill && (await sheet.spillArea(edit.address)))) spilledCount++;
    else edits.push({ edit, before });
  }
  return { edits, staleCount, spilledCount };
}

const hasChanged = ({ before, after }: AppliedEdit): boolean =>
  !haveSameContent(before, after) || before.numberFormat !== after.numberFormat;

/** Whether a new constant was written and the old content is still there. */
function wasIgnored(applied: AppliedEdit): boolean {
  const { edit, before, after } = applied;
  return (
    typeof edit.content !== "object" &&
    haveSameContent(before, after) &&
    !haveSameContent(before, cellAfter(applied))
  );
}

/** Gives the edits that were made: those whose cells are still as the preview showed them. */
export async function applyEdits(sheet: Sheet, planned: readonly PlannedEdit[]): Promise<AppliedEdit[]> {
  const current = await readCells(sheet, addressesOf(planned));
  const safe = planned.flatMap(({ edit, before }, index) =>
    haveSameContent(before, current[index]) ? [{ edit, before: current[index] }] : [],
  );
  if (safe.length === 0) return [];
  const readBack = async (): Promise<AppliedEdit[]> => {
    // The sheet may respell a formula or a format. If it can't say now, the change must still be undoable.
    const stored = await readCells(sheet, addressesOf(safe)).catch(() => safe.map(cellAfter));
    return safe.map((edit, index) => ({ ...edit, after: stored[index] }));
  };
  try {
    await sheet.write(safe.map(({ edit }) => edit));
  } catch (thrown) {
    // The other refusals come before any cell is written. Excel keeps what it wrote before a failure.
    const mayBePartial = !(thrown instanceof SheetError) || thrown.reason === "failed";
    const made = mayBePartial ? (await readBack()).filter(hasChanged) : [];
    throw made.length === 0 ? thrown : new PartialChange(messageOf(thrown), made);
  }
  const applied = await readBack();
  const ignored = applied.filter(wasIgnored);
  if (ignored.length === 0) return applied;
  const which = `${countOf(ignored.length, "cell")}, starting at ${cellName(ignored[0].edit.address)}`;
  throw new PartialChange(
    `The sheet did not take the new value in ${which}. Look for merged cells.`,
    applied.filter(hasChanged),
  );
}

/** An empty cell that only got a format, to be ready for a formula's spill. */
const isFormatOnly = ({ edit, before }: AppliedEdit): boolean => edit.content === null && isEmpty(before);

async function restore(sheet: Sheet, applied: readonly AppliedEdit[]): Promise<number> {
  const current = await readCells(sheet, addressesOf(applied));
  const edits = applied.flatMap((each, index): CellEdit[] => {
    const { edit, before, after } = each;
    if (!haveSameContent(isFormatOnly(each) ? before : after, current[index])) return [];
    // A formula's result can bring its own format, some time after the write.
    const hasNewFormat = after.formula === null && after.numberFormat !== current[index].numberFormat;
    const numberFormat = hasNewFormat && !isFormatOnly(each) ? undefined : before.numberFormat;
    return [{ address: edit.address, content: contentOf(before), numberFormat }];
  });
  if (edits.length > 0) await sheet.write(edits);
  return edits.length;
}

/** Puts back values, formulas and formats, and gives the number of cells that were restored. */
export async function undoEdits(sheet: Sheet, applied: readonly AppliedEdit[]): Promise<number> {
  const withContent = applied.filter((each) => !isFormatOnly(each));
  const contentCount = await restore(sheet, withContent);
  // The cells of a spill are empty again only once its formula has gone.
  return contentCount + (await restore(sheet, applied.filter(isFormatOnly)));
}
