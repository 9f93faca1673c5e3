import { epochDayOf } from "../../engine/core/civil";
import { MS_PER_DAY, MS_PER_HOUR } from "../../engine/core/units";
import type { ZoneRules } from "../../engine/core/zoneRules";
import { findZoneRules, UTC_RULES } from "../../engine/core/zones";
import { listWords, Problem } from "../problem";
import { type CellZone, cellZone, FLOATING } from "./zone";

// Each region with its abbreviations and their offsets in hours.
const REGIONS: Readonly<Record<string, Readonly<Record<string, number>>>> = {
  "America/St_Johns": { NST: -3.5, NDT: -2.5 },
  "America/Halifax": { AST: -4, ADT: -3 },
  "America/New_York": { EST: -5, EDT: -4 },
  "America/Chicago": { CST: -6, CDT: -5 },
  "America/Denver": { MST: -7, MDT: -6 },
  "America/Los_Angeles": { PST: -8, PDT: -7 },
  "America/Anchorage": { AKST: -9, AKDT: -8 },
  "America/Adak": { HDT: -9 },
  "Pacific/Honolulu": { HST: -10 },
  "America/Sao_Paulo": { BRT: -3, BRST: -2 },
  "America/Argentina/Buenos_Aires": { ART: -3 },
  "America/Santiago": { CLT: -4, CLST: -3 },
  "America/Bogota": { COT: -5 },
  "Europe/London": { BST: 1 },
  "Europe/Lisbon": { WET: 0, WEST: 1 },
  "Europe/Brussels": { CET: 1, CEST: 2 },
  "Europe/Berlin": { MEZ: 1, MESZ: 2 },
  "Europe/Athens": { EET: 2, EEST: 3 },
  "Europe/Moscow": { MSK: 3 },
  "Europe/Istanbul": { TRT: 3 },
  "Africa/Lagos": { WAT: 1 },
  "Africa/Maputo": { CAT: 2 },
  "Africa/Johannesburg": { SAST: 2 },
  "Africa/Nairobi": { EAT: 3 },
  "Asia/Riyadh": { AST: 3 },
  "Asia/Dubai": { GST: 4 },
  "Asia/Karachi": { PKT: 5 },
  "Asia/Kolkata": { IST: 5.5 },
  "Asia/Jerusalem": { IST: 2, IDT: 3 },
  "Europe/Dublin": { IST: 1 },
  "Asia/Kathmandu": { NPT: 5.75 },
  "Asia/Bangkok": { ICT: 7 },
  "Asia/Jakarta": { WIB: 7 },
  "Asia/Makassar": { WITA: 8 },
  "Asia/Jayapura": { WIT: 9 },
  "Asia/Shanghai": { CST: 8 },
  "America/Havana": { CST: -5 },
  "Asia/Hong_Kong": { HKT: 8 },
  "Asia/Singapore": { SGT: 8 },
  "Asia/Kuala_Lumpur": { MYT: 8 },
  "Asia/Manila": { PHT: 8 },
  "Asia/Tokyo": { JST: 9 },
  "Asia/Seoul": { KST: 9 },
  "Australia/Perth": { AWST: 8 },
  "Australia/Adelaide": { ACST: 9.5, ACDT: 10.5 },
  "Australia/Sydney": { AEST: 10, AEDT: 11 },
  "Pacific/Auckland": { NZST: 12, NZDT: 13 },
};

interface Meaning {
  readonly region: string;
  readonly offsetMs: number;
}

const meanings = new Map<string, Meaning[]>();
for (const [region, offsets] of Object.entries(REGIONS)) {
  for (const [name, hours] of Object.entries(offsets)) {
    meanings.set(name, [...(meanings.get(name) ?? []), { region, offsetMs: hours * MS_PER_HOUR }]);
  }
}

const UTC_NAMES = new Set(["UTC", "GMT", "UT", "Z"]);
const UTC = cellZone(UTC_RULES);

// A winter and a summer under the rules now in force. The year is fixed so that answers don't depend on today.
const SAMPLES_MS = [1, 7].map((month) => epochDayOf(2030, month, 15) * MS_PER_DAY);

function usesAbbreviation(rules: ZoneRules, name: string, { region, offsetMs }: Meaning): boolean {
  return (
    rules.name === region ||
    SAMPLES_MS.some((ms) => rules.abbreviationAt(ms) === name && rules.offsetMsAt(ms) === offsetMs)
  );
}

/**
 * The zone for an abbreviation in any case. `hint` is the `zone` argument: if it uses the abbreviation
 * itself, it is the region (MST in Phoenix), and it settles one that several countries share.
 */
export function findAbbreviation(word: string, hint: CellZone = FLOATING): CellZone | undefined {
  const name = word.toUpperCase();
  if (UTC_NAMES.has(name)) return UTC;
  const candidates = meanings.get(name);
  if (!candidates) return undefined;
  const hinted = candidates.find((meaning) => usesAbbreviation(hint.rules, name, meaning));
  if (hinted) return { rules: hint.rules, abbreviation: { name, offsetMs: hinted.offsetMs } };
  if (candidates.length > 1)
    throw ambiguousZone(
      word,
      candidates.map(({ region }) => region),
    );
  const [{ region, offsetMs }] = candidates;
  return { rules: findZoneRules(region) as ZoneRules, abbreviation: { name, offsetMs } };
}

export function ambiguousZone(text: string, zoneNames: readonly string[]): Problem {
  const message = `"${text}" belongs to several places: ${listWords(zoneNames)}. Use the name of the one that you mean.`;
  return new Problem("ambiguous-zone", message, { text, repairs: zoneNames });
}
