import { Zone } from "./zone";

/** What stands for something that is no zone at all. */
export class InvalidZone extends Zone {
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

  override get isValid(): boolean {
    return false;
  }

  override offsetName(): null {
    return null;
  }

  override formatOffset(): string {
    return "";
  }

  override offset(): number {
    return NaN;
  }

  override equals(): boolean {
    return false;
  }
}
