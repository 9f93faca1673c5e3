// What a check gives: for each kind of trouble in each column, the cells and the ways to repair them.
import type { ProblemDetails } from "../../cells/problem";
import type { Host } from "../../cells/values";
import type { CellZone } from "../../cells/zones/zone";
import type { Block } from "../formula/operand";
import type { Resolver, StoredValue } from "../formula/references";
import type { Pacer } from "./pacer";

export type FindingKind =
  "swapped" | "impossible" | "formula-error" | "two-way" | "clock-change" | "mixed-offsets" | "text-date";

export interface StoredCell {
  readonly value: StoredValue;
  readonly formula: string | null;
  readonly numberFormat: string;
}

/** What a check asks of a workbook. The pane's `Sheet` fits it. */
export interface CheckedBook extends Resolver {
  read(block: Block): Promise<readonly (readonly StoredCell[])[]>;
}

export interface CheckContext {
  readonly book: CheckedBook;
  readonly host: Host;
  /** The zone that the sheet's times are in, or FLOATING if none was chosen. */
  readonly zone: CellZone;
  readonly pacer: Pacer;
}

export interface ColumnCell extends StoredCell {
  readonly row: number;
}

export interface Finding {
  readonly cell: ColumnCell;
  /** Worked out only for the findings that are shown. */
  readonly describe: () => string | Promise<string>;
  readonly mark?: ProblemDetails;
}

/** A real date in place of what a cell holds. */
export interface Mend {
  readonly cell: ColumnCell;
  readonly wallMs: number;
}

export interface Repair {
  readonly label: string;
  readonly mends: readonly Mend[];
}

/** What one rule finds in one column. */
export interface Verdict {
  readonly kind: FindingKind;
  readonly note?: string;
  /** What to make sure of before any of the repairs. */
  readonly warnings?: readonly string[];
  readonly findings: readonly Finding[];
  /** Alternatives, of which the user may choose one. */
  readonly repairs: readonly Repair[];
}

export interface FindingGroup extends Verdict {
  readonly sheet: string;
  readonly column: number;
  readonly heading?: string;
  /** The format of the column's real dates, if it has any. */
  readonly dateFormat?: string;
}
