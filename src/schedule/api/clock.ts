// The package's dates are ISO 8601 text, which every date library reads and writes.
import { daysInMonth, epochDayOf, msOfDay } from "../../engine/core/civil";
import { isoDate, isoDateTime, isoOffset } from "../../engine/core/isoText";
import { MS_PER_DAY, MS_PER_SECOND } from "../../engine/core/units";
import { epochAtWallTime, wallTimeAt } from "../../engine/core/wallTime";
import type { ZoneRules } from "../../engine/core/zoneRules";
import { findZoneRules, UTC_RULES } from "../../engine/core/zones";
import { scanIso } from "../../engine/text/scanIso";
import { quoted, ScheduleError } from "../error";

/** `offsetMs` is NaN if the text has none. */
export function parseIsoDate(text: string): { wallMs: number; offsetMs: number } {
  const scan = typeof text === "string" ? scanIso(text, true) : undefined;
  if (scan?.form === "calendar" && scan.precision !== "year" && scan.precision !== "month") {
    const { year, month, day, hour, minute, second, millisecond, offsetMs, zoneName } = scan;
    const exists = day >= 1 && day <= daysInMonth(year, month) && hour < 24 && minute < 60 && second < 60;
    const hasSoundOffset = Number.isNaN(offsetMs) ? zoneName === undefined : Math.abs(offsetMs) < MS_PER_DAY;
    const timeMs = (hour * 3600 + minute * 60 + second) * MS_PER_SECOND + millisecond;
    if (exists && hasSoundOffset)
      return { wallMs: epochDayOf(year, month, day) * MS_PER_DAY + timeMs, offsetMs };
  }
  const message = `${quoted(String(text))} is not a date. Give text such as "2024-03-15", "2024-03-15T09:00" or "2024-03-15T09:00Z".`;
  throw new ScheduleError("unreadable-date", message);
}

/** Reads and writes dates in one zone, or with no zone as floating dates. */
export class Clock {
  readonly rules: ZoneRules;
  readonly isFloating: boolean;

  constructor(zone: string | undefined) {
    const rules = zone === undefined ? UTC_RULES : findZoneRules(zone);
    if (!rules)
      throw new ScheduleError(
        "unknown-zone",
        `${quoted(zone as string)} is not an IANA zone, such as "Europe/Paris".`,
      );
    this.rules = rules;
    this.isFloating = zone === undefined;
  }

  read(text: string): number {
    const { wallMs, offsetMs } = parseIsoDate(text);
    if (Number.isNaN(offsetMs)) return epochAtWallTime(this.rules, wallMs);
    if (!this.isFloating) return wallMs - offsetMs;
    throw new ScheduleError(
      "needs-zone",
      `${quoted(text)} has an offset, so the option "zone" must say whose clock to use.`,
    );
  }

  /** The clock reading that the text stands for, even if the zone skips it. */
  readWallTime(text: string): number {
    const { wallMs, offsetMs } = parseIsoDate(text);
    return Number.isNaN(offsetMs) ? wallMs : wallTimeAt(this.rules, this.read(text));
  }

  write(epochMs: number): string {
    if (this.isFloating) return msOfDay(epochMs) === 0 ? isoDate(epochMs) : isoDateTime(epochMs);
    const offsetMs = this.rules.offsetMsAt(epochMs);
    return isoDateTime(epochMs + offsetMs) + isoOffset(offsetMs);
  }
}
