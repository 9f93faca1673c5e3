import { isoDate, shortIsoTime } from "../../engine/core/isoText";
import { wallTimeAt } from "../../engine/core/wallTime";
import { Problem } from "../problem";
import { type CellZone, FLOATING } from "../zones/zone";

/** How a result that derives from the moment is written. */
export type MomentStyle = "date" | "timeOfDay" | "zonedText";

/** A date argument once it is read. A floating one is held as if it were in UTC, and a time of day on 1970-01-01. */
export interface Moment {
  readonly epochMs: number;
  readonly zone: CellZone;
  readonly style: MomentStyle;
}

export function wallMsOf({ zone, epochMs }: Moment): number {
  return wallTimeAt(zone.rules, epochMs);
}

/** A clock reading for messages: `2024-03-10 02:30`. */
export function showWallTime(wallMs: number): string {
  return `${isoDate(wallMs)} ${shortIsoTime(wallMs)}`;
}

export function showMoment(moment: Moment): string {
  return moment.style === "timeOfDay" ? shortIsoTime(wallMsOf(moment)) : showWallTime(wallMsOf(moment));
}

/** `need` completes "…, and ___ needs a date": "this format", "a weekday". */
export function requireDate(moment: Moment, need: string): void {
  if (moment.style === "timeOfDay") throw needsDate(moment, need);
}

function needsDate(moment: Moment, need: string): Problem {
  return new Problem(
    "needs-date",
    `${showMoment(moment)} is only a time of day, and ${need} needs a date. Add a date to it.`,
  );
}

/** `need` completes "…, and ___ depends on one": "its offset", "Unix time". */
export function requireZone(moment: Moment, need: string): void {
  if (moment.zone === FLOATING) throw needsZone(moment, need);
}

function needsZone(moment: Moment, need: string): Problem {
  const message = `${showMoment(moment)} has no zone, and ${need} depends on one. Give a zone, such as "UTC" or "Europe/Paris".`;
  return new Problem("needs-zone", message);
}

/** Throws unless the two lie on one time line: both dates or both times, and both floating or neither. */
export function requireComparable(first: Moment, second: Moment): void {
  if ((first.style === "timeOfDay") !== (second.style === "timeOfDay")) {
    requireDate(first.style === "timeOfDay" ? first : second, "comparing it with a date");
  }
  if ((first.zone === FLOATING) !== (second.zone === FLOATING)) {
    requireZone(first.zone === FLOATING ? first : second, "comparing it with a time that has an offset");
  }
}
