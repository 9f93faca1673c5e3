import { isoDate, isoOffset } from "../../engine/core/isoText";
import { wallTimeAt } from "../../engine/core/wallTime";
import type { ZoneRules } from "../../engine/core/zoneRules";
import { UTC_RULES } from "../../engine/core/zones";
import { Problem } from "../problem";

export interface Abbreviation {
  readonly name: string;
  readonly offsetMs: number;
}

/** A zone as a cell names it. An abbreviation stands for its region, but only while their offsets agree. */
export interface CellZone {
  readonly rules: ZoneRules;
  readonly abbreviation: Abbreviation | null;
}

/** No zone at all: every day has 24 hours. Recognise it by identity. */
export const FLOATING: CellZone = { rules: UTC_RULES, abbreviation: null };

export function cellZone(rules: ZoneRules): CellZone {
  return { rules, abbreviation: null };
}

/** Throws if the zone was named by an abbreviation that is wrong at `epochMs`, such as EST in July. */
export function confirmZone(zone: CellZone, epochMs: number): void {
  if (zone.abbreviation !== null) confirmAbbreviation(zone.rules, zone.abbreviation, epochMs);
}

function confirmAbbreviation(rules: ZoneRules, abbreviation: Abbreviation, epochMs: number): void {
  if (rules.offsetMsAt(epochMs) === abbreviation.offsetMs) return;
  const fixed = `UTC${isoOffset(abbreviation.offsetMs)}`;
  const actual = `${rules.abbreviationAt(epochMs)} (UTC${isoOffset(rules.offsetMsAt(epochMs))})`;
  const cause = `${abbreviation.name} is ${fixed}, but on ${isoDate(wallTimeAt(rules, epochMs))} ${rules.name} is on ${actual}`;
  const message = `${cause}. Write "${rules.name}" to follow its clocks, or "${fixed}" for the fixed offset.`;
  throw new Problem("wrong-abbreviation", message, { text: abbreviation.name, repairs: [rules.name, fixed] });
}
