// The pane's view of an Excel workbook. It uses nothing newer than ExcelApi 1.12.
import {
  type Area,
  type CellAddress,
  type CellEdit,
  type DateSystem,
  REFUSALS,
  type Selection,
  type Sheet,
  type SheetCell,
} from "../taskpane/sheet";
import { rangeOf, readArea } from "./officeSheetRead";
import { runInExcel } from "./officeSheetRun";
import { writeEdits } from "./officeSheetWrite";

const POSITION = ["rowIndex", "columnIndex", "rowCount", "columnCount"];
const PLACE = [...POSITION, "worksheet/name"];
const LISTEN_AGAIN_MS = 5_000;

function areaOf(range: Excel.Range, sheet = range.worksheet.name): Area {
  const { rowIndex, columnIndex, rowCount, columnCount } = range;
  return { sheet, row: rowIndex, column: columnIndex, rowCount, columnCount };
}

function cellOf(context: Excel.RequestContext, cell: CellAddress): Excel.Range {
  return rangeOf(context, { ...cell, rowCount: 1, columnCount: 1 });
}

export class OfficeSheet implements Sheet {
  private readonly listeners = new Set<() => void>();
  private isListening = false;

  constructor(readonly dateSystem: () => Promise<DateSystem>) {}

  sheetNames(): Promise<string[]> {
    return runInExcel(async (context) => {
      const sheets = context.workbook.worksheets.load("items/name");
      await context.sync();
      return sheets.items.map(({ name }) => name);
    });
  }

  selection(): Promise<Selection> {
    return runInExcel(async (context) => {
      const ranges = context.workbook.getSelectedRanges().areas.load(POSITION);
      const active = context.workbook.getActiveCell().load(PLACE);
      await context.sync();
      const { sheet, row, column } = areaOf(active);
      return { areas: ranges.items.map((range) => areaOf(range, sheet)), activeCell: { sheet, row, column } };
    });
  }

  onChange(listener: () => void): () => void {
    if (!this.isListening) void this.listen();
    this.isListening = true;
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  usedArea(sheet: string): Promise<Area | null> {
    return runInExcel(async (context) => {
      const used = context.workbook.worksheets.getItem(sheet).getUsedRangeOrNullObject(true).load(PLACE);
      await context.sync();
      return used.isNullObject ? null : areaOf(used);
    }, sheet);
  }

  read(area: Area): Promise<SheetCell[][]> {
    return readArea(area);
  }

  spillArea(cell: CellAddress): Promise<Area | null> {
    return runInExcel(async (context) => {
      const range = cellOf(context, cell);
      let spill = range.getSpillingToRangeOrNullObject().load(PLACE);
      const parent = range.getSpillParentOrNullObject();
      await context.sync();
      if (spill.isNullObject && !parent.isNullObject) {
        spill = parent.getSpillingToRangeOrNullObject().load(PLACE);
        await context.sync();
      }
      return spill.isNullObject || spill.rowCount * spill.columnCount === 1 ? null : areaOf(spill);
    }, cell.sheet);
  }

  namedArea(name: string, sheet: string): Promise<Area | null> {
    return runInExcel(async (context) => {
      const scopes = [context.workbook.worksheets.getItem(sheet), context.workbook];
      const candidates = scopes.map(({ names }) => names.getItemOrNullObject(name).load("type"));
      await context.sync();
      const named = candidates.find(({ isNullObject }) => !isNullObject);
      if (named?.type !== "Range") return null;
      const range = named.getRangeOrNullObject().load(PLACE);
      await context.sync();
      return range.isNullObject ? null : areaOf(range);
    }, sheet);
  }

  write(edits: readonly CellEdit[]): Promise<void> {
    return writeEdits(edits);
  }

  select(cell: CellAddress): Promise<void> {
    return runInExcel(async (context) => {
      const worksheet = context.workbook.worksheets.getItem(cell.sheet).load("visibility");
      await context.sync();
      if (worksheet.visibility !== "Visible") throw REFUSALS.hiddenSheet(cell.sheet);
      worksheet.activate();
      cellOf(context, cell).select();
      await context.sync();
    }, cell.sheet);
  }

  recompute(): Promise<void> {
    return runInExcel((context) => {
      context.workbook.application.calculate("Full");
      return context.sync();
    });
  }

  /** Excel is asked once, and its events go to whoever listens at the time. */
  private async listen(): Promise<void> {
    const notify = async (): Promise<void> => this.listeners.forEach((listener) => listener());
    try {
      await Excel.run({ delayForCellEdit: true }, (context) => {
        const { workbook } = context;
        workbook.onSelectionChanged.add(notify);
        workbook.worksheets.onActivated.add(notify);
        workbook.worksheets.onChanged.add(notify);
        // A custom function's result arrives after the edit that caused it.
        workbook.worksheets.onCalculated.add(notify);
        return context.sync();
      });
    } catch {
      setTimeout(() => void this.listen(), LISTEN_AGAIN_MS);
    }
  }
}
