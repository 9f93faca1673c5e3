// Runs a call again, and listens to the steps behind one cell of its result.
import type { CellStep } from "../../cells/steps";
import type { Host, ResultRange } from "../../cells/values";
import { type Step, trace, withListener } from "../../engine/core/trace";
import { callFunction } from "../../functions/call";
import type { DtFunction } from "../../functions/declaration";
import type { Items, Place } from "../formula/operand";

export interface HeardSteps {
  readonly steps: readonly Step[];
  /** Hearing them all would have taken too long. */
  readonly isCutShort: boolean;
}

export interface Hearing {
  readonly dtFunction: DtFunction;
  readonly host: Host;
  readonly inputs: readonly (Items | null)[];
  /** Null for the steps of the call as a whole. */
  readonly place: Place | null;
  readonly keeps: (step: Step) => boolean;
}

// A call can't pause while it is heard, so the pane waits for it.
const MAX_LISTENING_MS = 700;
const STEPS_BETWEEN_CLOCK_CHECKS = 256;
const MAX_STEPS = 200;
const MAX_CELLS_BEFORE = 2_000;
const MAX_WHOLE_ROWS = 20_000;

/** Thrown between two cells to end the call. `callFunction` turns it into a result that nobody reads. */
const ENOUGH = new Error("The steps have been heard.");

function listen({ dtFunction, host, inputs, place, keeps }: Hearing): HeardSteps {
  // A plan tells its steps when its work is done, so stopping then would save nothing.
  const endMs = dtFunction.name === "SCHEDULE" ? Infinity : Date.now() + MAX_LISTENING_MS;
  const steps: Step[] = [];
  // What comes before the first cell holds for them all.
  let isWanted = true;
  let isCutShort = false;
  let count = 0;
  function listener(step: Step): void {
    isCutShort ||= ++count % STEPS_BETWEEN_CLOCK_CHECKS === 0 && Date.now() > endMs;
    if (place && step.kind === "cell") {
      const { row, column } = step as Extract<CellStep, { kind: "cell" }>;
      if (isCutShort || row > place.row || (row === place.row && column > place.column)) throw ENOUGH;
      isWanted = row === place.row && column === place.column;
    } else if (isWanted && keeps(step)) {
      if (steps.length < MAX_STEPS) steps.push(step);
      else isCutShort = true;
    }
    // Unheard, the call can do the rest of its work in slices.
    if (isCutShort && !place) trace.listener = null;
  }
  void withListener(listener, () => callFunction(dtFunction, host, inputs));
  return { steps, isCutShort };
}

/** `result` is what the call gave before, which also loaded any library that it needs. */
export function hearSteps(hearing: Hearing, result: ResultRange): HeardSteps {
  const { dtFunction, host, inputs, place } = hearing;
  if (!place) return result.length <= MAX_WHOLE_ROWS ? listen(hearing) : { steps: [], isCutShort: true };
  if (place.row * result[0].length <= MAX_CELLS_BEFORE) return listen(hearing);

  // Far down a long spill, the row alone is quicker. It will do unless the other rows bear on it.
  const spills = (items: Items | null, index: number): items is Items =>
    items?.length === result.length && dtFunction.parameters[index]?.kind !== "holidays";
  if (!inputs.some(spills)) return listen(hearing);
  const rowInputs = inputs.map((items, index) => (spills(items, index) ? [items[place.row]] : items));
  const alone = callFunction(dtFunction, host, rowInputs);
  const isSame = JSON.stringify(alone) === JSON.stringify([result[place.row]]);
  return listen(isSame ? { ...hearing, inputs: rowInputs, place: { ...place, row: 0 } } : hearing);
}
