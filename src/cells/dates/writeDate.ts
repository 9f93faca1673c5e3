import { msOfDay } from "../../engine/core/civil";
import { isoDate, isoDateTime, isoOffset } from "../../engine/core/isoText";
import { MAX_EPOCH_MS, MS_PER_DAY, MS_PER_MINUTE, MS_PER_SECOND } from "../../engine/core/units";
import { wallTimeAt } from "../../engine/core/wallTime";
import type { ZoneRules } from "../../engine/core/zoneRules";
import { Problem } from "../problem";
import type { Host, ResultCell } from "../values";
import { type CellZone, confirmZone } from "../zones/zone";
import type { MomentStyle } from "./moment";
import { serialOfWallMs } from "./serial";

// From the coarsest to the finest. Year first reads the same in every country.
const DATE_FORMATS = ["yyyy-mm-dd", "yyyy-mm-dd hh:mm", "yyyy-mm-dd hh:mm:ss", "yyyy-mm-dd hh:mm:ss.000"];
const TIME_FORMATS = ["hh:mm", "hh:mm", "hh:mm:ss", "hh:mm:ss.000"];

function precisionOf(timeMs: number): number {
  if (timeMs % MS_PER_MINUTE === 0) return timeMs === 0 ? 0 : 1;
  return timeMs % MS_PER_SECOND === 0 ? 2 : 3;
}

function numberCell(host: Host, basicValue: number, numberFormat: string): ResultCell {
  return host.formatsNumbers ? { type: "FormattedNumber", basicValue, numberFormat } : basicValue;
}

const RANGE_MS = MAX_EPOCH_MS - MS_PER_DAY;
const OUT_OF_RANGE = new Problem(
  "out-of-range",
  "The date is out of range: it is more than 270,000 years away. Check the duration.",
);

export function checkInRange(epochMs: number): void {
  if (!(Math.abs(epochMs) <= RANGE_MS)) throw OUT_OF_RANGE;
}

/** ISO text, without the time if it is midnight. */
export function plainIsoText(wallMs: number): string {
  return msOfDay(wallMs) === 0 ? isoDate(wallMs) : isoDateTime(wallMs);
}

/** RFC 9557 text: `2024-11-03T01:30:00-05:00[America/New_York]`. */
export function zonedText(rules: ZoneRules, epochMs: number): string {
  const offsetMs = rules.offsetMsAt(epochMs);
  return `${isoDateTime(epochMs + offsetMs)}${isoOffset(offsetMs)}[${rules.name}]`;
}

/** A serial number, or ISO text outside Excel's range. */
export function writeWallTime(host: Host, wallMs: number): ResultCell {
  const serial = serialOfWallMs(wallMs, host.date1904);
  if (!Number.isNaN(serial)) return numberCell(host, serial, DATE_FORMATS[precisionOf(msOfDay(wallMs))]);
  checkInRange(wallMs);
  return plainIsoText(wallMs);
}

function writeTimeOfDay(host: Host, timeMs: number): ResultCell {
  return numberCell(host, timeMs / MS_PER_DAY, TIME_FORMATS[precisionOf(timeMs)]);
}

/** The one writer behind every date result. */
export function writeDate(host: Host, epochMs: number, zone: CellZone, style: MomentStyle): ResultCell {
  checkInRange(epochMs);
  confirmZone(zone, epochMs);
  if (style === "zonedText") return zonedText(zone.rules, epochMs);
  const wallMs = wallTimeAt(zone.rules, epochMs);
  return style === "date" ? writeWallTime(host, wallMs) : writeTimeOfDay(host, msOfDay(wallMs));
}
