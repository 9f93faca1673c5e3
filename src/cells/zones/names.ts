// Finds IANA zones by the names that people use for them.
import { distance } from "fastest-levenshtein";
import { findZoneRules, zoneNames } from "../../engine/core/zones";
import type { ZoneRules } from "../../engine/core/zoneRules";
import { OTHER_NAMES } from "./places";
import { WINDOWS_ZONES } from "./windowsZones.generated";

/** A name without its case, accents and punctuation: `St. John's` and `St_Johns` are the same. */
export function nameKey(name: string): string {
  return name
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\p{M}'’.]/gu, "")
    .replace(/&/g, " and ")
    .replace(/[^\p{L}\p{N}+]+/gu, " ")
    .trim();
}

// The last parts of these old names are no places: "US/Pacific", "Australia/North".
const NO_CITY = /^(Etc|US|Canada|Brazil|Chile|Mexico)\/|^Australia\/(North|South|West|ACT|LHI)$|\/Center$/;

export const rulesNamed = (ianaName: string): ZoneRules => findZoneRules(ianaName) as ZoneRules;

function indexNames(): Map<string, string[]> {
  const index = new Map<string, string[]>();
  const add = (name: string, ianaName: string): unknown =>
    index.set(nameKey(name), [...(index.get(nameKey(name)) ?? []), ianaName]);
  for (const [windowsName, ianaName] of WINDOWS_ZONES) {
    if (windowsName.startsWith("UTC")) continue;
    add(windowsName, ianaName);
    if (windowsName.includes("Standard")) add(windowsName.replace("Standard", "Daylight"), ianaName);
  }
  const cities = new Map<string, string>();
  for (const ianaName of zoneNames().filter((name) => name.includes("/") && !name.startsWith("Etc/"))) {
    add(ianaName, ianaName);
    const city = ianaName.slice(ianaName.lastIndexOf("/") + 1);
    // Names that end in the same city are one zone, and the longer one is the current one.
    if (!NO_CITY.test(ianaName) && ianaName.length > (cities.get(city)?.length ?? 0))
      cities.set(city, ianaName);
  }
  for (const [city, ianaName] of cities) add(city, ianaName);
  for (const [ianaName, names] of Object.entries(OTHER_NAMES)) {
    for (const name of names.split("; ")) add(name, ianaName);
  }
  return index;
}

let index: Map<string, string[]> | undefined;

/** The IANA names that a city, a Windows name or an everyday name can stand for. */
export function zonesCalled(name: string): readonly string[] {
  return (index ??= indexNames()).get(nameKey(name)) ?? [];
}

const windowsZones = new Set(WINDOWS_ZONES.map(([, ianaName]) => ianaName));

/** Whether this is the zone that one of Windows's names stands for. */
export function isWindowsZone(ianaName: string): boolean {
  return windowsZones.has(ianaName);
}

const MAX_COMPARED_LENGTH = 50;

const sortedLetters = (key: string): string => [...key].sort().join("");

/** The IANA name whose own spelling, or other name, is nearest to `name`. */
export function nearestZoneName(name: string): { ianaName: string; isClose: boolean } {
  // "Asia/Mumbai" and "Paris, Texas" hold a known name, which is a better hint than a like spelling.
  const [held] = name.split(/[/,(]/).reverse().flatMap(zonesCalled);
  if (held && !/^(Atlantic|Pacific)\//i.test(name)) return { ianaName: held, isClose: false };
  const key = nameKey(name).slice(0, MAX_COMPARED_LENGTH);
  let nearest = { ianaName: "UTC", knownKey: "utc", edits: distance(key, "utc") };
  for (const [knownKey, [ianaName]] of (index ??= indexNames())) {
    if (Math.abs(knownKey.length - key.length) >= nearest.edits) continue;
    const edits = distance(key, knownKey);
    if (edits < nearest.edits) nearest = { ianaName, knownKey, edits };
  }
  // What many names share says nothing: "Gulf Standard Time" is not close to "Cuba Standard Time".
  const ownLength = nameKey(name.replace(/^.*\/|standard|daylight|time/gi, "")).length;
  // Two swapped letters are one slip, though they count as two edits.
  const slips = nearest.edits - (sortedLetters(key) === sortedLetters(nearest.knownKey) ? 1 : 0);
  return { ianaName: nearest.ianaName, isClose: slips <= ownLength / 4 };
}
