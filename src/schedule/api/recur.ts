import { ScheduleError } from "../error";
import { finish } from "../job";
import { recurrenceLibrary } from "../libraries";
import { findOccurrences } from "../recurrence/occurrences";
import { parseRule } from "../recurrence/rule";
import { Clock } from "./clock";

export interface RecurOptions {
  readonly count?: number;
  /** It is included. */
  readonly end?: string;
  /** An IANA name. The rule runs on its wall clock. */
  readonly zone?: string;
}

/** The occurrences of an RFC 5545 rule. `start` is among them only if it fits the rule. */
export async function recur(
  start: string,
  rule: string,
  { count, end, zone }: RecurOptions = {},
): Promise<string[]> {
  if (count !== undefined && !(Number.isInteger(count) && count >= 1))
    throw new ScheduleError("unusable-count", `${count} is not a count. Give a whole number from 1.`);
  const clock = new Clock(zone);
  await recurrenceLibrary.load();
  const job = findOccurrences({
    rule: parseRule(rule),
    zone: clock.isFloating ? null : clock.rules,
    startMs: clock.read(start),
    startWallMs: clock.readWallTime(start),
    count: count ?? Infinity,
    endMs: end === undefined ? Infinity : clock.read(end),
    disambiguation: "compatible",
  });
  return finish(job).instantsMs.map((epochMs) => clock.write(epochMs));
}
