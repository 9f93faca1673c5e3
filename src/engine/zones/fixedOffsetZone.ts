import { boundedCache } from "../core/boundedCache";
import { MS_PER_DAY, MS_PER_MINUTE } from "../core/units";
import { fixedZoneRules } from "../core/zones";
import { offsetMsOf, type OffsetStyle, offsetText } from "../text/offsetText";
import { attachRules, minutesToMs } from "./rulesOf";
import { Zone, type ZoneOffsetOptions } from "./zone";

const SPECIFIER = /^utc(?:([+-])(\d\d?)(?::(\d\d)(?::(\d\d))?)?)?$/i;

const zoneAt = boundedCache((minutes: number) => new FixedOffsetZone(minutes));

/** A zone whose offset never changes, such as `UTC+5:30`. */
export class FixedOffsetZone extends Zone<true> {
  /** Minutes east of UTC. */
  readonly fixed: number;

  static get utcInstance(): FixedOffsetZone {
    return UTC;
  }

  static instance(offsetMinutes: number): FixedOffsetZone {
    return offsetMinutes === 0 ? UTC : zoneAt(offsetMinutes);
  }

  /** Reads `UTC`, `UTC+6` or `UTC-3:30`. Anything else gives null. */
  static parseSpecifier(text: string): FixedOffsetZone | null {
    const match = text ? text.match(SPECIFIER) : null;
    return match && FixedOffsetZone.instance(offsetMsOf(match[1], match.slice(2)) / MS_PER_MINUTE);
  }

  constructor(offsetMinutes: number) {
    super();
    this.fixed = offsetMinutes;
    const offsetMs = minutesToMs(offsetMinutes);
    if (new.target === FixedOffsetZone && Math.abs(offsetMs) < MS_PER_DAY)
      attachRules(this, fixedZoneRules(offsetMs), OWN_OFFSET);
  }

  override get type(): string {
    return "fixed";
  }

  override get name(): string {
    return this.fixed === 0 ? "UTC" : `UTC${offsetText(minutesToMs(this.fixed), "narrow")}`;
  }

  /** The signs of the Etc zones count westwards. */
  override get ianaName(): string {
    return this.fixed === 0 ? "Etc/UTC" : `Etc/GMT${offsetText(minutesToMs(-this.fixed), "narrow")}`;
  }

  override get isUniversal(): boolean {
    return true;
  }

  override get isValid(): true {
    return true;
  }

  override offsetName(epochMs?: number, options?: ZoneOffsetOptions): string;
  override offsetName(): string {
    return this.name;
  }

  override formatOffset(_epochMs: number, format: OffsetStyle): string {
    return offsetText(minutesToMs(this.fixed), format);
  }

  override offset(epochMs?: number): number;
  override offset(): number {
    return this.fixed;
  }

  override equals(other: Zone): boolean {
    return other.type === "fixed" && (other as FixedOffsetZone).fixed === this.fixed;
  }
}

const OWN_OFFSET = FixedOffsetZone.prototype.offset;
const UTC = new FixedOffsetZone(0);
