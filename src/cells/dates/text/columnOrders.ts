// What the cells of a column that have one reading say about those that have two.
import { isSliceSpent, pause } from "../../pace";
import { type InputRange, plainCell } from "../../values";
import type { FieldOrder, ReadingHints } from "../reading";
import { fieldOrdersOf } from "./readDateText";

export type ColumnOrder = Pick<ReadingHints, "columnOrder" | "dottedOrder">;

const DAY_FIRST = 1;
const MONTH_FIRST = 2;
const DOTTED_SHIFT = 2;
const CELLS_BETWEEN_CLOCK_CHECKS = 1024;

const ORDER_OF_EVIDENCE: readonly (FieldOrder | undefined)[] = [undefined, "DMY", "MDY", undefined];

// These two spare most cells a second reading. They only rule cells out: the reader itself rules one in.
const BARE_NUMBERS = /^(\d\d?)([/.-])(\d\d?)\2\d\d[\d :.,apm+-]*$/i;
const SHOWS_ITS_ORDER = /^\W?\d{4}|(?:^|[^a-z/])(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)/i;

const evidenceFor = (order: number, isDotted: boolean): number =>
  order | (isDotted ? order << DOTTED_SHIFT : 0);

function mayAddTo(evidence: number, text: string): boolean {
  if (text[4] === "-" && text[7] === "-" && text[2] >= "0" && text[1] >= "0") return false;
  const match = BARE_NUMBERS.exec(text);
  if (!match) return !SHOWS_ITS_ORDER.test(text);
  const order = Number(match[1]) > 12 ? DAY_FIRST : Number(match[3]) > 12 ? MONTH_FIRST : 0;
  return (evidenceFor(order, match[2] === ".") & ~evidence) !== 0;
}

function evidenceIn(text: string): number {
  const open = fieldOrdersOf(text);
  if (open?.orders.length !== 1) return 0;
  return evidenceFor(open.orders[0] === "DMY" ? DAY_FIRST : MONTH_FIRST, open.isDotted);
}

/** One for each column. Gives a promise only if the range is long enough to be looked at in slices. */
export function columnOrders(range: InputRange): ColumnOrder[] | Promise<ColumnOrder[]> {
  const evidence = new Uint8Array(range[0].length);
  const lookFrom = (firstRow: number): ColumnOrder[] | Promise<ColumnOrder[]> => {
    for (let row = firstRow, unchecked = 0; row < range.length; row++) {
      for (let column = 0; column < evidence.length; column++) {
        const text = plainCell(range[row][column]);
        if (typeof text === "string" && mayAddTo(evidence[column], text))
          evidence[column] |= evidenceIn(text);
      }
      if ((unchecked += evidence.length) < CELLS_BETWEEN_CLOCK_CHECKS) continue;
      unchecked = 0;
      if (isSliceSpent()) return pause().then(() => lookFrom(row + 1));
    }
    return Array.from(evidence, (found) => ({
      columnOrder: ORDER_OF_EVIDENCE[found & (DAY_FIRST | MONTH_FIRST)],
      dottedOrder: ORDER_OF_EVIDENCE[found >> DOTTED_SHIFT],
    }));
  };
  return lookFrom(0);
}
