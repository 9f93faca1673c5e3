// What a recalculation did, in the order of the sheets and their rows.
import { cellName } from "../address";
import { isFormatted } from "../evaluate/values";
import type { Site } from "../formulas/references";
import { Grids } from "../grid";
import { CellError, type CellValue, numberFormatAt, type Sheet } from "../model";
import { showValue } from "../showValue";
import type { Recalculation } from "./recalculate";
import { carriedFormat } from "./spill";

export interface Address {
  readonly sheet: string;
  /** `B2`. */
  readonly cell: string;
}

export interface ReportedValue {
  /** An error is its code. */
  readonly value: number | string | boolean | null;
  readonly text: string;
  /** Present on an error: its explanation where there is one, or else its code. */
  readonly error?: string;
}

export interface Change extends Address {
  readonly before: ReportedValue;
  readonly after: ReportedValue;
}

export interface KeptValue extends Address {
  readonly reason: string;
  readonly isStale: boolean;
}

export interface Report {
  readonly recomputedCount: number;
  readonly inputs: Change[];
  readonly changes: Change[];
  readonly kept: KeptValue[];
}

/** The formats that values bring with them, for cells that have none. */
function ownFormats({
  workbook,
  inputs,
  placements,
  changes,
}: Recalculation): Grids<Sheet, string | undefined> {
  const formats = new Grids<Sheet, string | undefined>();
  for (const { sheet, row, column, numberFormat } of inputs) formats.of(sheet).set(row, column, numberFormat);
  for (const [owner, { area, values }] of placements) {
    const { sheet } = owner;
    if (!changes.has(sheet)) continue;
    values.forEach((cells, down) =>
      cells.forEach((value, across) => {
        const [row, column] = [area.top + down, area.left + across];
        const own = isFormatted(value) ? value.numberFormat : undefined;
        const format = carriedFormat(workbook, owner, { row, column }) ?? own;
        if (format) formats.of(sheet).set(row, column, format);
      }),
    );
  }
  return formats;
}

export function reportOf(recalculation: Recalculation): Report {
  const { workbook, inputs, changes, placements, kept } = recalculation;
  const inOrder = <Item extends Site>(sites: Item[]): Item[] =>
    sites.sort(
      (a, b) =>
        (a.sheet !== b.sheet && workbook.sheets.indexOf(a.sheet) - workbook.sheets.indexOf(b.sheet)) ||
        a.row - b.row ||
        a.column - b.column,
    );
  const addressOf = ({ sheet, row, column }: Site): Address => ({
    sheet: sheet.name,
    cell: cellName(row, column),
  });
  const formats = ownFormats(recalculation);

  function changeOf(site: Site & { value: CellValue }): Change {
    const { sheet, row, column } = site;
    const cellFormat = numberFormatAt(workbook, sheet, row, column);
    const format = (cellFormat === "General" && formats.get(sheet)?.get(row, column)) || cellFormat;
    const reported = (value: CellValue): ReportedValue =>
      value instanceof CellError
        ? { value: value.code, text: value.code, error: value.message ?? value.code }
        : { value, text: showValue(value, format, workbook.date1904) };
    const before = reported(sheet.cells.get(row, column)?.value ?? null);
    return { sheet: sheet.name, cell: cellName(row, column), before, after: reported(site.value) };
  }

  const inputCells = new Grids<Sheet, true>();
  for (const { sheet, row, column } of inputs) inputCells.of(sheet).set(row, column, true);
  const changed: (Site & { value: CellValue })[] = [];
  for (const [sheet, values] of changes) {
    values.forEach((value, row, column) => {
      if (!inputCells.get(sheet)?.get(row, column)) changed.push({ sheet, row, column, value });
    });
  }
  return {
    recomputedCount: placements.size,
    inputs: inputs.map(changeOf),
    changes: inOrder(changed).map(changeOf),
    kept: inOrder([...kept.keys()]).map((formula) => {
      const { reason, isStale } = kept.get(formula)!;
      return { ...addressOf(formula), reason: `It ${reason}.`, isStale };
    }),
  };
}
