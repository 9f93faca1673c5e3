import { checkTextLength } from "../../limits";
import { attempt, Problem } from "../../problem";
import { FLOATING } from "../../zones/zone";
import type { DateReading, FieldOrder, ReadingHints } from "../reading";
import { diagnose } from "./diagnose";
import { isDotted, isOrderOpen, possibleOrders, readScan } from "./fieldOrder";
import { readNumberText } from "./numberText";
import { readPlainIso } from "./readPlainIso";
import { scanText } from "./scanText";
import { Source } from "./source";

const NO_HINTS: ReadingHints = { date1904: false, zone: FLOATING };

function readByRules(text: string, hints: ReadingHints): DateReading {
  const source = new Source(text);
  return readNumberText(source, hints) ?? readScan(scanText(source, hints), hints);
}

function readOtherText(text: string, hints: ReadingHints): DateReading {
  const reading = attempt(() => readByRules(text, hints));
  if (!(reading instanceof Problem)) return reading;
  throw diagnose(reading, text, (other) => attempt(() => readByRules(other, hints)));
}

/** The one reader of date text that comes without a pattern. */
export function readDateText(text: string, hints: ReadingHints): DateReading {
  checkTextLength(text, "a date");
  const mayBeOtherCalendar = hints.locale !== undefined && !text.startsWith("20");
  return (mayBeOtherCalendar ? undefined : readPlainIso(text)) ?? readOtherText(text, hints);
}

export interface OpenOrder {
  /** The orders that give a date: none, "DMY", "MDY" or both. */
  readonly orders: readonly FieldOrder[];
  /** With dots, day first is taken for granted. */
  readonly isDotted: boolean;
}

/** Which orders can read a date such as 01/02/2024. Undefined for text that shows its order, or is no date. */
export function fieldOrdersOf(text: string, hints = NO_HINTS): OpenOrder | undefined {
  const scan = attempt(() => {
    checkTextLength(text, "a date");
    return scanText(new Source(text), hints);
  });
  if (scan instanceof Problem || !isOrderOpen(scan)) return undefined;
  return { orders: possibleOrders(scan, hints), isDotted: isDotted(scan) };
}
