import type { Call } from "../../cells/broadcast";
import { cachedReader } from "../../cells/cachedReader";
import type { Parameter } from "../../cells/parameters";
import { attempt, Problem } from "../../cells/problem";
import { stackRows } from "../../cells/stackRows";
import { type Cell, type ResultRange, textOf } from "../../cells/values";
import { nameKey } from "../../cells/zones/names";
import { findZoneArgument, unknownZone } from "../../cells/zones/readZone";
import { findZoneRules, zoneNames } from "../../engine/core/zones";
import type { DtFunction } from "../declaration";

const parameters: readonly Parameter[] = [
  {
    name: "search",
    description: 'Part of a name, such as "york" or "europe". All zones by default.',
    kind: "other",
    optional: true,
  },
];

// Unlike in a city's name, a minus counts in "Etc/GMT-8".
const searchKey = (text: string): string => nameKey(text.replace(/-(?=\d)/g, " minus"));

let searchKeys: [name: string, key: string][] | undefined;

const matchingNames = cachedReader((value): readonly string[] => {
  const text = textOf(value, "a zone's name");
  const wanted = searchKey(text);
  searchKeys ??= zoneNames().map((name) => [name, searchKey(name)]);
  const names = searchKeys.filter(([, key]) => wanted !== "" && key.includes(wanted)).map(([name]) => name);
  if (names.length > 0) return names;
  const zone = attempt(() => findZoneArgument(text));
  if (zone instanceof Problem && zone.reason === "ambiguous-zone") return zone.details.repairs as string[];
  if (zone && !(zone instanceof Problem) && findZoneRules(zone.rules.name)) return [zone.rules.name];
  throw unknownZone(text);
});

function zones(_call: Call, search: Cell): ResultRange {
  return (search === null ? zoneNames() : matchingNames(search)).map((name) => [name]);
}

export const ZONES: DtFunction = {
  name: "ZONES",
  category: "Zones",
  description:
    "Lists the IANA zone names that hold some text, or the zone that a city or a Windows name stands for.",
  notes: ["If nothing matches, the error suggests the nearest name."],
  parameters,
  examples: [
    { formula: '=DT.ZONES("auckland")', shows: "Pacific/Auckland" },
    { formula: '=DT.ZONES("W. Europe Standard Time")', shows: "Europe/Berlin" },
  ],
  run: (host, args) => stackRows(parameters, zones, host, args),
};
