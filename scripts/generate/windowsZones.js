const { mapTimezones } = require("cldr-core/supplemental/windowsZones.json").supplemental.windowsZones;
const currentZones = require("moment-timezone/data/meta/latest.json").zones;
const { links } = require("moment-timezone/data/packed/latest.json");

const pairs = links.map((link) => link.split("|"));

/** CLDR keeps names that IANA has since replaced, such as Asia/Calcutta. */
function currentName(name) {
  if (name in currentZones) return name;
  const [leader] = pairs.find((pair) => pair.includes(name)) ?? [];
  const sameRules = pairs.filter(([target]) => target === leader).flat();
  return (
    sameRules.find((other) => other in currentZones && other.split("/")[0] === name.split("/")[0]) ?? name
  );
}

module.exports = {
  file: "src/cells/zones/windowsZones.generated.ts",
  source: "cldr-core",
  constants: {
    WINDOWS_ZONES: [
      "readonly (readonly [windowsName: string, ianaName: string])[]",
      mapTimezones
        .map(({ mapZone }) => mapZone)
        .filter((zone) => zone._territory === "001")
        .map((zone) => [zone._other, currentName(zone._type)]),
    ],
  },
};
