// Lets the code that computes an answer say what it did. Nothing is noted unless someone listens,
// so callers check `trace.listener` before they build a step.
import type { Unit } from "./units";
import type { OffsetSource } from "./zoneRules";

export interface Step {
  readonly kind: string;
}

export type CoreStep =
  /** `wantedDay` is the day of the month before clamping. `keptMonthEnd` says that it was sent to the last. */
  | { kind: "addedMonths"; months: number; wantedDay: number; keptMonthEnd: boolean; toWallMs: number }
  | { kind: "addedDays"; days: number; toWallMs: number }
  /** Calendar math went from the instant `fromMs` to the clock reading `wallMs`, which is the instant `toMs`. */
  | { kind: "landed"; zone: OffsetSource; fromMs: number; wallMs: number; toMs: number }
  | { kind: "addedTime"; zone: OffsetSource; fromMs: number; toMs: number }
  | { kind: "counted"; zone: OffsetSource; unit: Unit; count: number; fromMs: number; toMs: number }
  /** `leftMs` remained, and the next whole `unit` is `unitMs` long. */
  | { kind: "leftOver"; unit: Unit; leftMs: number; unitMs: number; isKept: boolean };

export const trace: { listener: ((step: Step) => void) | null } = { listener: null };

/** Each layer names its own union of steps: `note<CoreStep>({ … })`. */
export function note<LayerStep extends Step>(step: LayerStep): void {
  trace.listener?.(step);
}

/** Runs synchronous `work` and hands each of its steps to `listener`. With null, they go unheard. */
export function withListener<Value>(listener: ((step: Step) => void) | null, work: () => Value): Value {
  const outer = trace.listener;
  trace.listener = listener;
  try {
    return work();
  } finally {
    trace.listener = outer;
  }
}
