const { version, zones, links } = require("moment-timezone/data/packed/latest.json");

const fieldsOf = (line) => line.split("|");

module.exports = {
  file: "src/engine/core/zoneData.generated.ts",
  source: "moment-timezone",
  constants: {
    IANA_RELEASE: ["string", version],
    PACKED_ZONES: [
      "readonly (readonly [name: string, packed: string])[]",
      zones.map(fieldsOf).map(([name, ...fields]) => [name, fields.slice(0, 4).join("|")]),
    ],
    ZONE_LINKS: ["readonly (readonly [target: string, alias: string])[]", links.map(fieldsOf)],
  },
};
