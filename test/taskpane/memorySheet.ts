// A Sheet in memory that computes nothing, for tests that need no browser. The home sheet is named Plan.
import { REFUSALS } from "../../src/taskpane/sheet";
import { blockOf } from "../explain/workbook";

export const DATE_FORMAT = "dd/mm/yyyy";

/** Excel's number for a date from March 1900 on, by the host's own arithmetic. */
export const serialOf = (iso: string): number =>
  Date.parse(iso.length > 10 ? `${iso}Z` : iso) / 864e5 + 25569;

/** A real date. */
export const date = (iso: string) => ({
  value: serialOf(iso),
  numberFormat: iso.length > 10 ? `${DATE_FORMAT} hh:mm` : DATE_FORMAT,
});

export const error = (basicValue: string) => ({ type: "Error", basicValue });

const EMPTY = { value: null, formula: null, numberFormat: "General" };

const holds = (area, { sheet, row, column }) =>
  area.sheet === sheet &&
  row >= area.row &&
  row - area.row < area.rowCount &&
  column >= area.column &&
  column - area.column < area.columnCount;

/** `columns` is such as `{ A1: ["Due", date("2024-01-31"), { formula: "=1", value: 1 }] }`: each runs downwards. */
export function memorySheet(columns: Record<string, unknown[]>, spills: string[] = []) {
  const cells = new Map();
  const keyOf = ({ sheet, row, column }) => `${sheet} ${row} ${column}`;
  const cellAt = (address) => cells.get(keyOf(address))?.cell ?? EMPTY;
  const store = (address, cell) => cells.set(keyOf(address), { address, cell: { ...EMPTY, ...cell } });

  const sheet: any = {
    reads: [],
    written: [],
    isProtected: false,
    selected: ["A1"],
    /** As the user would, behind the pane's back. */
    set(reference, contents) {
      const { sheet, row, column } = blockOf(reference);
      contents.forEach((content, down) =>
        store(
          { sheet, row: row + down, column },
          content && typeof content === "object" ? content : { value: content },
        ),
      );
    },
    cell: (reference) => cellAt(blockOf(reference)),
    async selection() {
      const areas = sheet.selected.map(blockOf);
      return { areas, activeCell: { sheet: areas[0].sheet, row: areas[0].row, column: areas[0].column } };
    },
    async usedArea(name) {
      let [rowCount, columnCount] = [0, 0];
      for (const { address, cell } of cells.values()) {
        if (address.sheet !== name || cell.value === null) continue;
        rowCount = Math.max(rowCount, address.row + 1);
        columnCount = Math.max(columnCount, address.column + 1);
      }
      return rowCount === 0 ? null : { sheet: name, row: 0, column: 0, rowCount, columnCount };
    },
    async read(area) {
      sheet.reads.push(area);
      return Array.from({ length: area.rowCount }, (_, down) =>
        Array.from({ length: area.columnCount }, (_, across) =>
          cellAt({ sheet: area.sheet, row: area.row + down, column: area.column + across }),
        ),
      );
    },
    spillArea: async (cell) => spillAreas.find((area) => holds(area, cell)) ?? null,
    namedArea: async () => null,
    async write(edits) {
      if (sheet.isProtected) throw REFUSALS.protectedSheet("Plan");
      for (const { address, content, numberFormat = cellAt(address).numberFormat } of edits) {
        sheet.written.push(address);
        store(address, { ...(content?.formula ? content : { value: content }), numberFormat });
      }
    },
  };
  const spillAreas = spills.map(blockOf);
  for (const [reference, contents] of Object.entries(columns)) sheet.set(reference, contents);
  return sheet;
}
