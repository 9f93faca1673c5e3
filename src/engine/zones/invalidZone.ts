import type { OffsetStyle } from "../text/offsetText";
import { Zone, type ZoneOffsetOptions } from "./zone";

/** What stands for something that is no zone at all. */
export class InvalidZone extends Zone<false> {
  constructor(readonly zoneName?: unknown) {
    super();
  }

  override get type(): string {
    return "invalid";
  }

  override get name(): string {
    return this.zoneName as string;
  }

  override get isUniversal(): boolean {
    return false;
  }

  override get isValid(): false {
    return false;
  }

  override offsetName(epochMs?: number, options?: ZoneOffsetOptions): null;
  override offsetName(): null {
    return null;
  }

  override formatOffset(epochMs?: number, format?: OffsetStyle): string;
  override formatOffset(): string {
    return "";
  }

  override offset(epochMs?: number): number;
  override offset(): number {
    return NaN;
  }

  override equals(other?: Zone): boolean;
  override equals(): boolean {
    return false;
  }
}
