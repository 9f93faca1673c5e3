const { version, zones, links } = require("moment-timezone/data/packed/latest.json");

const fieldsOf = (line) => line.split("|");

// Zones under the same yearly rules have the same steps from about 2030 to the table's end in 2499.
const ENDING_STEPS = 940;
const endings = [];

function packedZone([name, abbreviations, offsets, kinds, ends]) {
  const steps = ends.split(" ");
  if (steps.length <= ENDING_STEPS) return [name, [abbreviations, offsets, kinds, ends].join("|")];
  const ending = steps.splice(-ENDING_STEPS).join(" ");
  if (!endings.includes(ending)) endings.push(ending);
  return [name, [abbreviations, offsets, kinds, steps.join(" "), endings.indexOf(ending)].join("|")];
}

module.exports = {
  file: "src/engine/core/zoneData.generated.ts",
  source: "moment-timezone",
  constants: {
    IANA_RELEASE: ["string", version],
    PACKED_ZONES: [
      "readonly (readonly [name: string, packed: string])[]",
      zones.map(fieldsOf).map(packedZone),
    ],
    SHARED_ENDINGS: ["readonly string[]", endings],
    ZONE_LINKS: ["readonly (readonly [target: string, alias: string])[]", links.map(fieldsOf)],
  },
};
