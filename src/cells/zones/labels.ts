// The labels of zone menus, such as Outlook's "(UTC+01:00) Amsterdam, Berlin, Bern, Rome, Stockholm, Vienna".
import { epochDayOf } from "../../engine/core/civil";
import { MS_PER_DAY } from "../../engine/core/units";
import type { ZoneRules } from "../../engine/core/zoneRules";
import { findZoneRules } from "../../engine/core/zones";
import { isWindowsZone, rulesNamed, zonesCalled } from "./names";
import { findOffsetZone } from "./offsets";
import { type CellZone, cellZone } from "./zone";

// A label's offset may be a summer one, or one from before the zone's last reform.
const SAMPLES_MS = Array.from(
  { length: 60 },
  (_, half) => epochDayOf(2030 - (half >> 1), half % 2 ? 1 : 7, 15) * MS_PER_DAY,
);
const CURRENT_SAMPLES_MS = SAMPLES_MS.slice(0, 2);

const WINDOWS_REMARK = / (- Old|- New|\(RTZ \d+\))$/i;

function zonesOfPlace(place: string): ZoneRules[] {
  const rules = findZoneRules(place.trim());
  return rules ? [rules] : zonesCalled(place).map(rulesNamed);
}

/** The zones that the label names, for each of its places. */
function zonesOfPlaces(fullLabel: string): ZoneRules[][] {
  const label = fullLabel.replace(WINDOWS_REMARK, "").replace("&amp;", "&");
  // The places of a retired label may have parted since.
  const whole = zonesCalled(label);
  if (whole.length > 0) return [whole.map(rulesNamed)];
  // Salesforce ends with the IANA name in brackets, and Google with the city after a dash.
  const ianaName = /\(([\w+-]+(?:\/[\w+-]+)+)\)$/.exec(label)?.[1];
  const places = ianaName ?? label.slice(label.includes(" - ") ? label.lastIndexOf(" - ") + 3 : 0);
  return places.split(/[,;]/).map(zonesOfPlace);
}

export const keepSameClock = (first: ZoneRules, second: ZoneRules): boolean =>
  CURRENT_SAMPLES_MS.every((ms) => first.offsetMsAt(ms) === second.offsetMsAt(ms));

/** Windows's own zone for the label comes first: its places differ in their history. */
function choose(candidates: readonly ZoneRules[]): CellZone | undefined {
  const rules = candidates.find(({ name }) => isWindowsZone(name)) ?? candidates[0];
  return rules && cellZone(rules);
}

export function findLabelledZone(text: string): CellZone | undefined {
  const [, offsetText, label] = /^\((?:UTC|GMT)([^)]*)\) ?(.*)$/i.exec(text) ?? [];
  if (offsetText === undefined) {
    // With no offset to check, every place must be known and agree: "Paris, Texas" is not Paris.
    const places = zonesOfPlaces(text);
    const agree = (zones: ZoneRules[]): boolean =>
      zones.length === 1 && keepSameClock(zones[0], places[0][0]);
    return places.every(agree) ? choose(places.flat()) : undefined;
  }
  const fixed = findOffsetZone(offsetText.trim() || "0");
  if (!fixed || /^((Coordinated Universal Time|UTC|GMT)([+-]\d\d)?)?$/i.test(label)) return fixed;
  const offsetMs = fixed.rules.offsetMsAt(0);
  const fitting = (samplesMs: readonly number[]): ZoneRules[] =>
    zonesOfPlaces(label)
      .flat()
      .filter((rules) => samplesMs.some((ms) => rules.offsetMsAt(ms) === offsetMs));
  return choose(fitting(CURRENT_SAMPLES_MS)) ?? choose(fitting(SAMPLES_MS));
}
