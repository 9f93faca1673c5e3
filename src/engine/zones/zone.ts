/* eslint-disable @typescript-eslint/no-unused-vars -- the parameters are for subclasses */
import { ZoneIsAbstractError } from "../errors";
import type { OffsetStyle } from "../text/offsetText";
import type { ZoneNameStyle } from "../text/zoneName";
import type { DefaultValidity, Either } from "../validityTypes";

export interface ZoneOffsetOptions {
  format?: ZoneNameStyle;
  locale?: string | null;
}

export type ZoneMaybeValid = Either<Zone<true>, Zone<false>>;

/** What every zone offers. Extend it to define your own. */
export class Zone<IsValid extends boolean = DefaultValidity> {
  get type(): string {
    throw new ZoneIsAbstractError();
  }

  get name(): string {
    throw new ZoneIsAbstractError();
  }

  /** The name that goes in the square brackets of ISO text. */
  get ianaName(): string {
    return this.name;
  }

  /** True if the offset is the same all the time. */
  get isUniversal(): boolean {
    throw new ZoneIsAbstractError();
  }

  get isValid(): IsValid {
    throw new ZoneIsAbstractError();
  }

  /** Such as `EST` or `Eastern Standard Time`. */
  offsetName(epochMs: number, options: ZoneOffsetOptions): string | null {
    throw new ZoneIsAbstractError();
  }

  formatOffset(epochMs: number, format: OffsetStyle): string {
    throw new ZoneIsAbstractError();
  }

  /** Minutes east of UTC. */
  offset(epochMs: number): number {
    throw new ZoneIsAbstractError();
  }

  equals(other: Zone): boolean {
    throw new ZoneIsAbstractError();
  }
}
