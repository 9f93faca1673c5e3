// Lets the numeric core and the formatter work on any Zone.
import { MS_PER_MINUTE } from "../core/units";
import type { OffsetSource } from "../core/zoneRules";
import { quote } from "../errors";
import type { WritableZone } from "../text/zoneName";
import type { Zone } from "./zone";

const TABLE = Symbol("table");
const adapters = new WeakMap<Zone, WritableZone>();

interface Table {
  readonly rules: WritableZone;
  /** The method that the rules stand in for. A zone that has another, such as a test's mock, is asked itself. */
  readonly offset: Zone["offset"];
}

/** Lets a built-in zone's table be read directly. It stays out of comparisons and logs. */
export function attachRules(zone: Zone, rules: WritableZone, offset: Zone["offset"]): void {
  Object.defineProperty(zone, TABLE, { value: { rules, offset } });
}

export function minutesToMs(minutes: number): number {
  return Math.round(minutes * MS_PER_MINUTE);
}

/** NaN for what a JavaScript date cannot hold. */
export function offsetMinutesAt(rules: OffsetSource, epochMs: number): number {
  const readMs = new Date(epochMs).getTime();
  return Number.isNaN(readMs) ? NaN : rules.offsetMsAt(readMs) / MS_PER_MINUTE + 0;
}

export function readInstant(epochMs: number): number {
  const readMs = new Date(epochMs).getTime();
  if (!Number.isNaN(readMs)) return readMs;
  throw new RangeError(`Give the milliseconds since 1970, not ${quote(epochMs)}.`);
}

/** Asks the zone itself for each offset and name, also if it has a table. */
export function adapterOf(zone: Zone): WritableZone {
  return adapters.get(zone) ?? adapt(zone);
}

function adapt(zone: Zone): WritableZone {
  const adapter: WritableZone = {
    get name() {
      return zone.name;
    },
    offsetMsAt: (epochMs) => minutesToMs(zone.offset(epochMs)),
    nameAt: (epochMs, format, locale) => zone.offsetName(epochMs, { format, locale }),
    offsetTextAt: (epochMs, style) => zone.formatOffset(epochMs, style),
  };
  adapters.set(zone, adapter);
  return adapter;
}

export function rulesOf(zone: Zone & { [TABLE]?: Table }): WritableZone {
  const table = zone[TABLE];
  return table !== undefined && table.offset === zone.offset ? table.rules : adapterOf(zone);
}
