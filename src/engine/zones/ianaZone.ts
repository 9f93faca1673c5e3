import { resettableCache } from "../caches";
import type { ZoneRules } from "../core/zoneRules";
import { findZoneRules } from "../core/zones";
import { type OffsetStyle, offsetText } from "../text/offsetText";
import { ianaZoneNameAt } from "../text/zoneName";
import { attachRules, minutesToMs, offsetMinutesAt, readInstant } from "./rulesOf";
import { Zone, type ZoneOffsetOptions } from "./zone";
import type { DefaultValidity } from "../validityTypes";

const zonesByName = resettableCache((name: string) => new IANAZone(name));
const rulesByName = resettableCache((name: string) => findZoneRules(String(name)) ?? null);

function knownRules(name: string): ZoneRules {
  const rules = rulesByName.get(name);
  if (rules) return rules;
  throw new RangeError(`There is no zone named "${name}". Check isValid before using a zone.`);
}

/** A zone of the bundled IANA release, such as `America/New_York`. */
export class IANAZone<IsValid extends boolean = DefaultValidity> extends Zone<IsValid> {
  readonly zoneName: string;
  readonly valid: boolean;

  /** The same object each time for one name. */
  static create(name: string): IANAZone {
    return zonesByName.get(name);
  }

  static resetCache(): void {
    zonesByName.reset();
  }

  /** An older spelling of `isValidZone`. */
  static isValidSpecifier(name: string): boolean {
    return IANAZone.isValidZone(name);
  }

  static isValidZone(name: string): boolean {
    return rulesByName.get(name) !== null;
  }

  constructor(name: string) {
    super();
    const rules = rulesByName.get(name);
    this.zoneName = name;
    this.valid = rules !== null;
    if (rules && new.target === IANAZone) attachRules(this, rules, OWN_OFFSET);
  }

  override get type(): string {
    return "iana";
  }

  override get name(): string {
    return this.zoneName;
  }

  override get isUniversal(): boolean {
    return false;
  }

  override get isValid(): IsValid {
    return this.valid as IsValid;
  }

  override offsetName(epochMs: number, { format, locale }: ZoneOffsetOptions): string | null {
    const rules = knownRules(this.zoneName);
    const readMs = readInstant(epochMs);
    return format ? ianaZoneNameAt(rules, readMs, format, locale ?? undefined) : null;
  }

  override formatOffset(epochMs: number, format: OffsetStyle): string {
    return offsetText(minutesToMs(this.offset(epochMs)), format);
  }

  override offset(epochMs: number): number {
    return this.valid ? offsetMinutesAt(knownRules(this.zoneName), epochMs) : NaN;
  }

  override equals(other: Zone): boolean {
    return other.type === "iana" && other.name === this.name;
  }
}

const OWN_OFFSET = IANAZone.prototype.offset;
