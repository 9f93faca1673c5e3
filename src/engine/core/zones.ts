// Finds the rules of a zone by its IANA name, its fixed offset or the machine's setting.
import { boundedCache } from "./boundedCache";
import { isoOffset } from "./isoText";
import { unpackZone } from "./unpackZone";
import { PACKED_ZONES, ZONE_LINKS } from "./zoneData.generated";
import { ZoneRules } from "./zoneRules";

export { IANA_RELEASE } from "./zoneData.generated";

interface ZoneEntry {
  readonly name: string;
  readonly packed: string;
  rules?: ZoneRules;
}

const packedByName = new Map(PACKED_ZONES);
const entries = new Map<string, ZoneEntry>();
for (const [name, packed] of PACKED_ZONES) entries.set(name.toLowerCase(), { name, packed });
for (const [target, name] of ZONE_LINKS) {
  entries.set(name.toLowerCase(), { name, packed: packedByName.get(target) as string });
}

/** Every IANA name, old ones included, in alphabetical order. */
export function zoneNames(): string[] {
  return Array.from(entries.values(), (entry) => entry.name).sort();
}

/** The rules for an IANA name in any letter case. They keep that name, also if it is an alias. */
export function findZoneRules(name: string): ZoneRules | undefined {
  const entry = entries.get(name.toLowerCase());
  return entry && (entry.rules ??= new ZoneRules(entry.name, unpackZone(entry.packed)));
}

/** A zone that is always at one offset. It is named `UTC`, or by the offset: `+05:30`. */
export const fixedZoneRules = boundedCache((offsetMs: number): ZoneRules => {
  const name = offsetMs === 0 ? "UTC" : isoOffset(offsetMs);
  const periods = {
    endsMs: Float64Array.of(Infinity),
    offsetsMs: Int32Array.of(offsetMs),
    abbreviations: [name],
  };
  return new ZoneRules(name, periods);
});

export const UTC_RULES: ZoneRules = fixedZoneRules(0);

/** Only the name comes from the host. */
export function machineZoneName(): string {
  return new Intl.DateTimeFormat().resolvedOptions().timeZone;
}
