import { addCalendarPart, addSpan, DEFAULT_PLUS_RULES } from "../../engine/core/plus";
import type { Span } from "../../engine/core/units";
import { rejectedTime } from "./clockChange";
import { type Moment, wallMsOf } from "./moment";
import { checkInRange } from "./writeDate";

/** The instant `span` after `moment`, on its zone's clock. Throws where `addSpan` has no answer. */
export function epochAfter(moment: Moment, span: Span, rules = DEFAULT_PLUS_RULES): number {
  const epochMs = addSpan(moment.zone.rules, moment.epochMs, span, rules);
  if (Number.isNaN(epochMs)) {
    const wallMs = addCalendarPart(wallMsOf(moment), span, rules.keepsMonthEnd);
    checkInRange(wallMs);
    throw rejectedTime(moment.zone.rules, wallMs);
  }
  checkInRange(epochMs);
  return epochMs;
}
