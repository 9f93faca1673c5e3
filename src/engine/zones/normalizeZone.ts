import { boundedCache } from "../core/boundedCache";
import { defaults } from "../defaults";
import { Invalid, quote } from "../errors";
import { FixedOffsetZone } from "./fixedOffsetZone";
import { IANAZone } from "./ianaZone";
import { InvalidZone } from "./invalidZone";
import { refreshMachineZone, SystemZone } from "./systemZone";
import { Zone } from "./zone";

/** A zone, its name, `UTC+3`, `system`, `default`, or minutes east of UTC. Nothing means the default zone. */
export type ZoneLike = Zone | string | number | null | undefined;

const meaningOf = boundedCache((text: string): Zone | "default" | "system" | "iana" => {
  const word = text.toLowerCase();
  if (word === "default") return word;
  if (word === "system" || word === "local") return "system";
  return word === "gmt" ? FixedOffsetZone.utcInstance : (FixedOffsetZone.parseSpecifier(word) ?? "iana");
});

function systemZone(): Zone {
  refreshMachineZone();
  return SystemZone.instance;
}

export function defaultZone(): Zone {
  return normalizeZone(defaults.zone, systemZone);
}

export function normalizeZone(given: unknown, fallback: () => Zone = defaultZone): Zone {
  if (typeof given === "string") {
    const meaning = meaningOf(given);
    if (meaning === "iana") return IANAZone.create(given);
    if (meaning === "system") return systemZone();
    return meaning === "default" ? fallback() : meaning;
  }
  if (given == null) return fallback();
  if (typeof given === "number") return FixedOffsetZone.instance(given);
  const actsAsZone = given instanceof Zone || typeof (given as Zone).offset === "function";
  return actsAsZone ? (given as Zone) : new InvalidZone(given);
}

export function unsupportedZone(zone: Zone): Invalid {
  const advice = 'Use an IANA name such as "Europe/Paris", or an offset such as "UTC+2".';
  return new Invalid("unsupported zone", `No zone goes by ${quote(zone.name)}. ${advice}`);
}
