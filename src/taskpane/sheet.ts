// All that the pane may ask of a spreadsheet. Excel and the sandbox each implement it.

/** Rows and columns count from 0. */
export interface CellAddress {
  readonly sheet: string;
  readonly row: number;
  readonly column: number;
}

export interface Area extends CellAddress {
  readonly rowCount: number;
  readonly columnCount: number;
}

export interface Selection {
  /** At least one. A whole column is not cut down: use `usedArea`. */
  readonly areas: readonly Area[];
  readonly activeCell: CellAddress;
}

/** An error such as `#VALUE!`. Functions take this shape as an input. */
export interface CellError {
  readonly type: "Error";
  readonly basicValue: string;
}

export interface SheetCell {
  /** Null for an empty cell. */
  readonly value: string | number | boolean | CellError | null;
  /** In English, with the `=`. Null for a constant, and for the cells that a formula spills into. */
  readonly formula: string | null;
  readonly numberFormat: string;
  /** Set where the read itself shows that a formula spills into the cell. Only `spillArea` rules that out. */
  readonly isSpilled?: true;
}

export interface CellEdit {
  readonly address: CellAddress;
  /** A string is stored as text whatever it looks like, and null empties the cell. */
  readonly content: string | number | boolean | null | { readonly formula: string };
  /** Left as it is if omitted. */
  readonly numberFormat?: string;
}

export interface DateSystem {
  readonly date1904: boolean;
  /** Excel gave no answer, so 1900 is assumed. */
  readonly isAssumed: boolean;
}

/** A refusal that the user can do something about. The message is fit to show. */
export class SheetError extends Error {
  constructor(
    readonly reason: "protected" | "editing" | "no-cells-selected" | "missing-sheet" | "failed",
    message: string,
  ) {
    super(message);
  }
}

/** Any method may reject with a SheetError. */
export interface Sheet {
  dateSystem(): Promise<DateSystem>;
  sheetNames(): Promise<string[]>;
  selection(): Promise<Selection>;
  /** Calls `listener` after the selection moves or cells change. Gives a function that stops it. */
  onChange(listener: () => void): () => void;
  /** The smallest area that holds all of the sheet's values and formulas, or null if it is empty. */
  usedArea(sheet: string): Promise<Area | null>;
  /** Ask for no more than about 10,000 cells at a time. */
  read(area: Area): Promise<SheetCell[][]>;
  /** The spill that holds the cell, with the formula at its top left; null if the cell is in none. */
  spillArea(cell: CellAddress): Promise<Area | null>;
  /** The cells that a defined name stands for, as seen from `sheet`; null if it is not a plain range. */
  namedArea(name: string, sheet: string): Promise<Area | null>;
  /** Writes these cells and no others. Writes nothing if any of their sheets is protected. */
  write(edits: readonly CellEdit[]): Promise<void>;
  select(cell: CellAddress): Promise<void>;
  recompute(): Promise<void>;
}

/** The refusals, in the same words on both sides. */
export const REFUSALS = {
  protectedSheet: (sheet: string) =>
    new SheetError(
      "protected",
      `The sheet "${sheet}" is protected, so nothing was changed. Unprotect it and try again.`,
    ),
  editing: () =>
    new SheetError("editing", "A cell is being edited. Press Enter or Esc in it, then try again."),
  noCellsSelected: () => new SheetError("no-cells-selected", "No cell is selected. Click a cell."),
  missingSheet: (sheet: string) =>
    new SheetError(
      "missing-sheet",
      `There is no sheet named "${sheet}". It may have been renamed or deleted.`,
    ),
  hiddenSheet: (sheet: string) =>
    new SheetError("failed", `The sheet "${sheet}" is hidden. Unhide it to see the cell.`),
};
