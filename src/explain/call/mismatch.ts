// Whether a cell shows what its formula gives now.
import { Problem, quote } from "../../cells/problem";
import type { Host } from "../../cells/values";
import { shownErrorCode } from "../../functions/dtCalls";
import { plainItem } from "../formula/excelRules";
import type { Item } from "../formula/operand";
import type { StoredValue } from "../formula/references";
import { describeResult } from "./explainCall";

export interface Mismatch {
  readonly message: string;
  readonly mayRecompute: boolean;
}

// A tenth of a millisecond, in days.
const TOLERANCE = 1e-9;

const STILL_BUSY = { message: "The cell is still being computed.", mayRecompute: false };

const EXCEL_STATES: Readonly<Record<string, Mismatch | undefined>> = {
  "#BUSY!": STILL_BUSY,
  "#GETTING_DATA": STILL_BUSY,
  "#SPILL!": {
    message:
      "The cell shows #SPILL!, because the result has no room. Clear the cells below it and to its right, and keep it out of tables.",
    mayRecompute: false,
  },
  "#NAME?": {
    message:
      "The cell shows #NAME?, so the formula was not recognised when it was last computed. Recompute, or else enter it again.",
    mayRecompute: true,
  },
};

function agree(stored: StoredValue, item: Item): boolean {
  const value = plainItem(item);
  if (value instanceof Problem) {
    // A DT function passes on an error such as #REF! as #VALUE!.
    const code = typeof stored === "object" && stored?.basicValue;
    return code === value.errorCode || code === shownErrorCode(value);
  }
  if (typeof value === "number" && typeof stored === "number")
    return Math.abs(value - stored) <= TOLERANCE * Math.max(1, Math.abs(value) / 1e5);
  return (value ?? "") === (stored ?? "") || (value === null && stored === 0);
}

function describeStored(stored: StoredValue, item: Item, host: Host): string {
  if (stored === null || stored === "") return "nothing";
  if (typeof stored === "object") return stored.basicValue;
  const isDate =
    typeof stored === "number" &&
    stored > 60 &&
    stored < 2e6 &&
    typeof item === "object" &&
    item !== null &&
    !(item instanceof Problem);
  return isDate ? describeResult({ ...item, basicValue: stored }, host) : quote(stored);
}

export function mismatchOf(stored: StoredValue, item: Item, host: Host): Mismatch | undefined {
  if (agree(stored, item)) return undefined;
  const state = typeof stored === "object" && stored !== null ? EXCEL_STATES[stored.basicValue] : undefined;
  const message = `The cell is out of date: it holds ${describeStored(stored, item, host)}, but its formula now gives the result shown here.`;
  return state ?? { message, mayRecompute: true };
}
