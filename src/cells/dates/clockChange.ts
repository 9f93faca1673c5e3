import { isoOffset } from "../../engine/core/isoText";
import { candidatesAtWallTime, wallTimeAt } from "../../engine/core/wallTime";
import type { ZoneRules } from "../../engine/core/zoneRules";
import { Problem } from "../problem";
import { showWallTime } from "./moment";

/** Why `reject` refuses a skipped or repeated time. */
export function rejectedTime(rules: ZoneRules, wallMs: number): Problem {
  const { kind, earlierMs, laterMs } = candidatesAtWallTime(rules, wallMs);
  const isGap = kind === "gap";
  const show = (epochMs: number): string =>
    isGap ? showWallTime(wallTimeAt(rules, epochMs)) : `UTC${isoOffset(rules.offsetMsAt(epochMs))}`;
  const cause = isGap
    ? `does not exist in ${rules.name}: the clocks skip it`
    : `happens twice in ${rules.name}: the clocks go back`;
  const remedy = `Use the option "earlier" for ${show(earlierMs)} or "later" for ${show(laterMs)}.`;
  return new Problem(isGap ? "skipped-time" : "repeated-time", `${showWallTime(wallMs)} ${cause}. ${remedy}`);
}
