// Finds zones by city, country, Windows name, abbreviation or offset, best first.
import { attempt, Problem } from "../../cells/problem";
import { nameKey, nearestZoneName } from "../../cells/zones/names";
import { OTHER_NAMES } from "../../cells/zones/places";
import { findZoneNamed } from "../../cells/zones/readZone";
import { WINDOWS_ZONES } from "../../cells/zones/windowsZones.generated";
import { findZoneRules } from "../../engine/core/zones";
import { placeName } from "../../explain/conversionWords";
import { CURRENT_NAMES, PLACES } from "./places.generated";

export interface ZoneMatch {
  /** As a formula would name it: `Asia/Kolkata`, `UTC+05:30`. */
  readonly zone: string;
  /** The name that matched, if that is neither the zone's city nor its country: `Mumbai`. */
  readonly alias?: string;
}

interface Place {
  readonly zone: string;
  readonly country: string;
  /** The zone's own city comes first. */
  readonly names: readonly { readonly name: string; readonly key: string }[];
  readonly allWords: string;
}

const MAX_MATCHES = 40;
const MAX_QUERY_LENGTH = 120;

const OTHER_COUNTRY_NAMES: Readonly<Record<string, string>> = {
  AE: "UAE",
  CI: "Côte d'Ivoire",
  CZ: "Czech Republic",
  GB: "UK; Great Britain; England; Scotland; Wales; Northern Ireland",
  NL: "Netherlands; Holland",
  TR: "Turkey; Türkiye",
  US: "US; USA; United States of America",
};

function listPlaces(): Map<string, Place> {
  const byPopulation = [...PLACES].sort((first, second) => second[5] - first[5]);
  const places = byPopulation.map(([zone, countryCode, country, cities, timeNames]): Place => {
    const windowsNames = WINDOWS_ZONES.filter((entry) => entry[1] === zone).map(([name]) => name);
    const otherNames = [OTHER_COUNTRY_NAMES[countryCode], OTHER_NAMES[zone]].flatMap(
      (list) => list?.split("; ") ?? [],
    );
    const names = [
      placeName(zone),
      country,
      ...cities,
      ...otherNames,
      ...windowsNames,
      ...timeNames,
      zone,
    ].map((name) => ({ name, key: nameKey(name) }));
    return { zone, country, names, allWords: names.map(({ key }) => ` ${key}`).join("") };
  });
  return new Map(places.map((place) => [place.zone, place]));
}

let knownPlaces: Map<string, Place> | undefined;
const placesByZone = (): Map<string, Place> => (knownPlaces ??= listPlaces());

export function countryOf(zone: string): string | undefined {
  return placesByZone().get(zone)?.country;
}

const currentNames = new Map(CURRENT_NAMES);

/** The name that a formula should use for these rules. Browsers still report old ones, such as Asia/Calcutta. */
export function zoneArgument(rulesName: string): string {
  return /^[+-]/.test(rulesName) ? `UTC${rulesName}` : (currentNames.get(rulesName) ?? rulesName);
}

/** What a formula would make of the query. An offset also gives the places that have it at `epochMs`. */
function zonesAsRead(query: string, epochMs: number): string[] {
  const read = attempt(() => findZoneNamed(query));
  if (read instanceof Problem)
    return read.reason === "ambiguous-zone" ? (read.details.repairs ?? []).map(zoneArgument) : [];
  if (!read) return [];
  const isOffset = read.rules.isFixed && /\d/.test(query);
  const offsetMs = read.rules.offsetMsAt(epochMs);
  const hasOffset = (zone: string): boolean => findZoneRules(zone)?.offsetMsAt(epochMs) === offsetMs;
  return [zoneArgument(read.rules.name), ...(isOffset ? [...placesByZone().keys()].filter(hasOffset) : [])];
}

function matchPlace(
  { zone, names, allWords }: Place,
  key: string,
): (ZoneMatch & { rank: number }) | undefined {
  const tests = [
    (nameKey: string) => nameKey === key,
    (nameKey: string) => nameKey.startsWith(key),
    (nameKey: string) => nameKey.includes(` ${key}`),
  ];
  for (const [closeness, test] of tests.entries()) {
    const index = names.findIndex((name) => test(name.key));
    if (index < 0) continue;
    const alias = index < 2 || names[index].name === zone ? undefined : names[index].name;
    return { zone, alias, rank: closeness * 2 + (index < 2 ? 0 : 1) };
  }
  const hasAllWords = key.split(" ").every((word) => allWords.includes(` ${word}`));
  return hasAllWords ? { zone, rank: tests.length * 2 } : undefined;
}

export function searchZones(typed: string, epochMs: number): ZoneMatch[] {
  const query = typed.trim().slice(0, MAX_QUERY_LENGTH);
  const key = nameKey(query);
  if (key === "") return [];
  const named = [...placesByZone().values()]
    .flatMap((place) => matchPlace(place, key) ?? [])
    .sort((first, second) => first.rank - second.rank);
  const zones = new Set([...zonesAsRead(query, epochMs), ...named.map(({ zone }) => zone)]);
  if ("utc".startsWith(key)) zones.add("UTC");
  if (zones.size === 0) {
    const { ianaName, isClose } = nearestZoneName(query);
    if (isClose) zones.add(zoneArgument(ianaName));
  }
  return [...zones]
    .slice(0, MAX_MATCHES)
    .map((zone) => ({ zone, alias: named.find((match) => match.zone === zone)?.alias }));
}
