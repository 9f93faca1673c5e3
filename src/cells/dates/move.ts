import { addCalendarPart, addSpan, DEFAULT_PLUS_RULES } from "../../engine/core/plus";
import { type CoreStep, note, trace } from "../../engine/core/trace";
import type { Span } from "../../engine/core/units";
import { type Disambiguation, epochAtWallTime } from "../../engine/core/wallTime";
import { rejectedTime } from "./clockChange";
import { type Moment, wallMsOf } from "./moment";
import { checkInRange } from "./writeDate";

function refuseLanding(moment: Moment, span: Span, keepsMonthEnd: boolean): never {
  const wallMs = addCalendarPart(wallMsOf(moment), span, keepsMonthEnd);
  checkInRange(wallMs);
  throw rejectedTime(moment.zone.rules, wallMs);
}

/** The instant `span` after `moment`, on its zone's clock. Throws where `addSpan` has no answer. */
export function epochAfter(moment: Moment, span: Span, rules = DEFAULT_PLUS_RULES): number {
  const epochMs = addSpan(moment.zone.rules, moment.epochMs, span, rules);
  if (Number.isNaN(epochMs)) refuseLanding(moment, span, rules.keepsMonthEnd);
  checkInRange(epochMs);
  return epochMs;
}

/** The instant at which `moment`'s zone shows another clock reading. A repeated one keeps its offset if it can. */
export function epochOnClockOf(moment: Moment, wallMs: number, disambiguation: Disambiguation): number {
  const { rules } = moment.zone;
  const toMs = epochAtWallTime(rules, wallMs, disambiguation, rules.offsetMsAt(moment.epochMs));
  if (Number.isNaN(toMs)) throw rejectedTime(rules, wallMs);
  if (trace.listener) note<CoreStep>({ kind: "landed", zone: rules, fromMs: moment.epochMs, wallMs, toMs });
  return toMs;
}
