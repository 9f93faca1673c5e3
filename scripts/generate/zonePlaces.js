// What the pane's zone search knows of each zone, besides its rules.
const namedZones = require("@vvo/tzdb/raw-time-zones.json");
const { distance } = require("fastest-levenshtein");
const { zones: zonesOfCountries } = require("moment-timezone/data/meta/latest.json");
const { zones: packedZones, links } = require("moment-timezone/data/packed/latest.json");

const populations = new Map(
  packedZones.map((line) => line.split("|")).map((fields) => [fields[0], Number(fields[5] ?? 0)]),
);
const countryNames = new Map(namedZones.map((zone) => [zone.countryCode, zone.countryName]));

function placeOf({ name, countries }) {
  const named = namedZones.find((zone) => zone.name === name);
  const code = named?.countryCode ?? countries[0];
  const group = named ?? namedZones.find((zone) => zone.group.includes(name));
  const cities = named?.mainCities.filter(Boolean) ?? [];
  const abbreviations = [group?.abbreviation, group?.dstAbbreviation].filter((word) => /^[A-Z]+$/.test(word));
  const timeNames = group ? [group.alternativeName, ...abbreviations] : [];
  return [name, code, countryNames.get(code) ?? "", cities, timeNames, populations.get(name) ?? 0];
}

const places = Object.values(zonesOfCountries).map(placeOf);
const linkTargets = new Map(links.map((line) => line.split("|").reverse()));
const rulesOf = (name) => linkTargets.get(name) ?? name;
const cityOf = (name) => name.split("/").pop();
const MAX_RESPELLING_EDITS = 2;

/** The place that a name such as Asia/Calcutta or Japan stands for. It has the very same rules. */
function currentNameOf(oldName) {
  const twins = places
    .filter(([name]) => rulesOf(name) === rulesOf(oldName))
    .sort((first, second) => second[5] - first[5]);
  const isNamesake = ([name, , country]) =>
    country === oldName || distance(cityOf(name), cityOf(oldName)) <= MAX_RESPELLING_EDITS;
  return (twins.find(isNamesake) ?? twins[0])?.[0];
}

const currentNames = [...new Set([...linkTargets].flat())]
  .filter((name) => !(name in zonesOfCountries))
  .map((name) => [name, currentNameOf(name)])
  .filter(([, current]) => current);

module.exports = {
  file: "src/taskpane/zones/places.generated.ts",
  source: "@vvo/tzdb (cities and countries from GeoNames, CC BY 4.0) and moment-timezone",
  constants: {
    PLACES: [
      "readonly (readonly [zone: string, countryCode: string, country: string, cities: string[], timeNames: string[], population: number])[]",
      places,
    ],
    CURRENT_NAMES: ["readonly (readonly [oldName: string, zone: string])[]", currentNames],
  },
};
