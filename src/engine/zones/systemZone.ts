import { findZoneRules, machineZoneName } from "../core/zones";
import { dateTimeFormat, partOf, resetIntlCaches } from "../text/intl";
import { type OffsetStyle, offsetText } from "../text/offsetText";
import { ianaZoneNameAt, type WritableZone } from "../text/zoneName";
import { attachRules, minutesToMs, offsetMinutesAt, readInstant } from "./rulesOf";
import { Zone, type ZoneOffsetOptions } from "./zone";

// Asking for the zone's name takes some 50 µs. These two show in nanoseconds that it has changed.
const WINTER = new Date(Date.UTC(2020, 0));
const SUMMER = new Date(Date.UTC(2020, 6));

let machine: { name: string; rules: ReturnType<typeof findZoneRules>; fingerprint: number } | undefined;

export function forgetMachineZone(): void {
  machine = undefined;
}

/** Looks again if the machine has moved to other offsets since the last time. */
export function refreshMachineZone(): NonNullable<typeof machine> {
  const fingerprint = WINTER.getTimezoneOffset() * 10_000 + SUMMER.getTimezoneOffset();
  if (machine?.fingerprint !== fingerprint) {
    if (machine) resetIntlCaches();
    const name = machineZoneName();
    machine = { name, rules: findZoneRules(String(name)), fingerprint };
  }
  return machine;
}

// A machine set to a zone that IANA does not name has only its own offsets to go by.
const MACHINE_RULES: WritableZone & Required<Pick<WritableZone, "nameAt">> = {
  get name() {
    return refreshMachineZone().name;
  },
  offsetMsAt(epochMs) {
    const { rules } = machine ?? refreshMachineZone();
    return rules ? rules.offsetMsAt(epochMs) : minutesToMs(-new Date(epochMs).getTimezoneOffset());
  },
  nameAt(epochMs, style, tag) {
    const { rules } = refreshMachineZone();
    if (rules) return ianaZoneNameAt(rules, epochMs, style, tag);
    return partOf(dateTimeFormat(tag, { timeZoneName: style }), epochMs, "timeZoneName") ?? null;
  },
};

/** The zone that the machine is set to. The machine gives its name, and the bundled rules its offsets. */
export class SystemZone extends Zone<true> {
  static get instance(): SystemZone {
    return INSTANCE;
  }

  constructor() {
    super();
    if (new.target === SystemZone) attachRules(this, MACHINE_RULES, OWN_OFFSET);
  }

  override get type(): string {
    return "system";
  }

  override get name(): string {
    return MACHINE_RULES.name;
  }

  override get isUniversal(): boolean {
    return false;
  }

  override get isValid(): true {
    return true;
  }

  override offsetName(epochMs: number, { format, locale }: ZoneOffsetOptions): string | null {
    const readMs = readInstant(epochMs);
    return format ? MACHINE_RULES.nameAt(readMs, format, locale ?? undefined) : null;
  }

  override formatOffset(epochMs: number, format: OffsetStyle): string {
    return offsetText(minutesToMs(this.offset(epochMs)), format);
  }

  override offset(epochMs: number): number {
    refreshMachineZone();
    return offsetMinutesAt(MACHINE_RULES, epochMs);
  }

  override equals(other: Zone): boolean {
    return other.type === "system";
  }
}

const OWN_OFFSET = SystemZone.prototype.offset;
const INSTANCE = new SystemZone();
