// The text of an ISO 8601 interval.
import { scanIso } from "../text/scanIso";

/** The two sides of the slash. A slash in a zone's name does not count. */
export function splitIsoInterval(text: string): string[] {
  const sides = [""];
  for (const piece of text.split("/")) {
    const side = sides[sides.length - 1];
    const isInZoneName = side.length < 1_000 && side.lastIndexOf("[") > side.lastIndexOf("]");
    if (isInZoneName) sides[sides.length - 1] += `/${piece}`;
    else if (sides.push(piece) > 3) break;
  }
  return sides.slice(1, 3);
}

function splitClock(time: string): [clock: string, zone: string] {
  const zoneAt = time.search(/[^\d:.,]|$/);
  return [time.slice(0, zoneAt), time.slice(zoneAt)];
}

function splitAtT(text: string): [date: string, time?: string] {
  const at = text.search(/[Tt[]/);
  return at < 0 || text[at] === "[" ? [text] : [text.slice(0, at), text.slice(at + 1)];
}

/**
 * The end may leave out the larger fields that it shares with the start, and then shares its zone too:
 * `2024-03-01/15`, `2024-03-01T09:00+01:00/17:00`. Any other end comes back as it is.
 */
export function completeEnd(start: string, end: string): string {
  if ((scanIso(start)?.form ?? "time") === "time") return end;
  const [startDate, startTime = ""] = splitAtT(start);
  const [startClock, startZone] = splitClock(startTime);
  let [endDate, endTime] = splitAtT(end);
  if (endTime === undefined) {
    const [clock, zone] = splitClock(end);
    const isLikeStartClock = clock !== "" && clock.length === startClock.length && !/^-\d\d(-|$)/.test(zone);
    if (clock.includes(":") || isLikeStartClock) [endDate, endTime] = ["", end];
  }

  const shared = startDate.slice(0, Math.max(0, startDate.length - endDate.length));
  const endsAtField = endDate === "" || !startDate.includes("-", 1) || /[-W]$/.test(shared);
  if (shared.length < 4 || !endsAtField) return end;
  const [endClock, endZone] = splitClock(endTime ?? (startZone && "00"));
  const completed = shared + endDate + (endClock + endZone && `T${endClock}${endZone || startZone}`);
  const scan = scanIso(completed);
  // After a basic date, four digits that are no month and day are a year.
  return scan && (scan.month <= 12 || !scanIso(end)) ? completed : end;
}
