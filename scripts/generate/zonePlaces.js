// What the pane's zone search knows of each zone, besides its rules.
const namedZones = require("@vvo/tzdb/raw-time-zones.json");
const { zones: zonesOfCountries } = require("moment-timezone/data/meta/latest.json");
const { zones: packedZones } = require("moment-timezone/data/packed/latest.json");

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

module.exports = {
  file: "src/taskpane/zones/places.generated.ts",
  source: "@vvo/tzdb (cities and countries from GeoNames, CC BY 4.0) and moment-timezone",
  constants: {
    PLACES: [
      "readonly (readonly [zone: string, countryCode: string, country: string, cities: string[], timeNames: string[], population: number])[]",
      Object.values(zonesOfCountries).map(placeOf),
    ],
  },
};
