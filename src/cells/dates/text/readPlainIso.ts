// The fast path. It takes only sound `yyyy-mm-dd[Thh:mm…]` text, and leaves every doubt and every error to the rules.
import { daysInMonth, epochDayOf } from "../../../engine/core/civil";
import { MS_PER_DAY, MS_PER_HOUR, MS_PER_MINUTE, MS_PER_SECOND } from "../../../engine/core/units";
import { scanIso } from "../../../engine/text/scanIso";
import { Problem } from "../../problem";
import type { DateReading } from "../reading";
import { MAX_OFFSET_MS, mayEndRange, zoneInBrackets } from "./zoneParts";

const DATE_LENGTH = "yyyy-mm-dd".length;

/** `Z`, `+05:30` or `+0530` before `end`, with minutes that exist. */
function endsInUsualOffset(text: string, end: number, offsetMs: number): boolean {
  if (text[end - 1] === "Z") return true;
  const sign = text[end - (text[end - 3] === ":" ? 6 : 5)];
  return (sign === "+" || sign === "-") && text[end - 2] < "6" && Math.abs(offsetMs) <= MAX_OFFSET_MS;
}

export function readPlainIso(text: string): DateReading | undefined {
  const { length } = text;
  const hasTime = length > DATE_LENGTH;
  if (length < DATE_LENGTH || text[4] !== "-" || text[7] !== "-") return undefined;
  if (hasTime && (length < 16 || text[13] !== ":")) return undefined;
  const scan = scanIso(text, true);
  if (scan === undefined || scan.form !== "calendar") return undefined;
  const { year, month, day, hour, minute, second, offsetMs, zoneName } = scan;
  if (month < 1 || month > 12 || day < 1 || (day > 28 && day > daysInMonth(year, month))) return undefined;
  if (hour > 23 || minute > 59 || second > 59) return undefined;
  if (hasTime && scan.precision !== "minute" && text[16] !== ":") return undefined;
  const hasOffset = !Number.isNaN(offsetMs);
  const offsetEnd = zoneName === undefined ? length : length - zoneName.length - 2;
  if (hasOffset && !endsInUsualOffset(text, offsetEnd, offsetMs)) return undefined;
  let zone = null;
  if (zoneName !== undefined) {
    zone = zoneInBrackets(zoneName);
    // Before a zone, Z and -00:00 are not the offset 0.
    if (zone === null || zone instanceof Problem || (offsetMs === 0 && text[offsetEnd - 6] !== "+"))
      return undefined;
  }
  const timeMs = hour * MS_PER_HOUR + minute * MS_PER_MINUTE + second * MS_PER_SECOND + scan.millisecond;
  if (text[DATE_LENGTH] === " " && scan.precision === "minute" && mayEndRange(timeMs, offsetMs))
    return undefined;
  const wallMs = epochDayOf(year, month, day) * MS_PER_DAY + timeMs;
  return {
    form: "iso",
    wallMs,
    hasDate: true,
    hasTime,
    offsetMs: hasOffset ? offsetMs : null,
    zone,
    isZonedText: zone !== null,
  };
}
