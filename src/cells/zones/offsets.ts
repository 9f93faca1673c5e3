import { MS_PER_HOUR, MS_PER_MINUTE, MS_PER_SECOND } from "../../engine/core/units";
import { fixedZoneRules } from "../../engine/core/zones";
import { Problem, quote } from "../problem";
import { type CellZone, cellZone } from "./zone";

const MAX_OFFSET_MS = 18 * MS_PER_HOUR;
const PREFIX = String.raw`^(?:(?:UTC|GMT|Coordinated Universal Time) ?(?=[+-]))?([+-]?) ?`;
const CLOCK_OFFSET = new RegExp(String.raw`${PREFIX}(\d\d?):?([0-5]\d)(?::([0-5]\d))?$`, "i");
const HOURS_OFFSET = new RegExp(String.raw`${PREFIX}(\d\d?(?:[.,]\d+)?) ?(?:h|hrs?|hours?)?$`, "i");

function notAnOffset(value: string | number): Problem {
  const message = `${quote(value)} is not an offset from UTC. Use hours, such as -4 or 5.5, or text such as "UTC+05:30".`;
  return new Problem("unknown-zone", message, typeof value === "string" ? { text: value } : {});
}

function zoneAtOffset(offsetMs: number, value: string | number): CellZone {
  if (Math.abs(offsetMs) > MAX_OFFSET_MS) throw notAnOffset(value);
  return cellZone(fixedZoneRules(offsetMs + 0));
}

export function zoneOfHours(hours: number, value: string | number = hours): CellZone {
  // 5.30 is a slip for 5:30, and a number below 1 is a time that Excel has turned into part of a day.
  if (!Number.isInteger(hours * 4) || (hours !== 0 && Math.abs(hours) < 1)) throw notAnOffset(value);
  return zoneAtOffset(hours * MS_PER_HOUR, value);
}

/** `+05:30`, `-0800`, `GMT-8` or `5.5`, all east of UTC if positive. Undefined for other text. */
export function findOffsetZone(text: string): CellZone | undefined {
  // Some programs count an offset in minutes, so "-300" may be five hours or three.
  if (/^[+-][1-9]\d\d$/.test(text)) throw notAnOffset(text);
  if (/^(UTC|GMT) ?±?0+(:00)?$/i.test(text)) return zoneAtOffset(0, text);
  const clock = CLOCK_OFFSET.exec(text);
  if (clock?.[1]) {
    const [, sign, hours, minutes, seconds = "0"] = clock;
    const sizeMs = +hours * MS_PER_HOUR + +minutes * MS_PER_MINUTE + +seconds * MS_PER_SECOND;
    return zoneAtOffset(sign === "-" ? -sizeMs : sizeMs, text);
  }
  const hours = HOURS_OFFSET.exec(text);
  return hours ? zoneOfHours(Number(hours[1] + hours[2].replace(",", ".")), text) : undefined;
}
