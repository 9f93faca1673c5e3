export type ScheduleReason =
  | "unreadable-date"
  | "unknown-zone"
  | "unknown-unit"
  | "needs-zone"
  | "end-before-start"
  | "out-of-range"
  | "too-many-results"
  | "unreadable-week"
  | "no-working-time"
  | "unusable-duration"
  | "unknown-roll-rule"
  | "unknown-region"
  | "no-holiday-data"
  | "too-many-holidays"
  | "load-failed"
  | "unusable-count"
  | "unreadable-rule"
  | "endless-rule"
  | "never-occurs"
  | "repeated-id"
  | "unknown-predecessor"
  | "circular-plan"
  | "blocked-task";

/** The text that was being read, and the part of it that is at fault. */
export interface TextPlace {
  readonly text?: string;
  readonly start?: number;
  readonly end?: number;
}

/** Input that has no answer. `reason` is a stable code, and the message says what to do. */
export class ScheduleError extends Error {
  override readonly name = "ScheduleError";

  constructor(
    readonly reason: ScheduleReason,
    message: string,
    readonly place: TextPlace = {},
  ) {
    super(message);
  }
}

const MAX_QUOTE_LENGTH = 40;

/** A user's text for a message, short enough to leave room for the cause. */
export function quoted(text: string): string {
  const characters = Array.from(text.trim().slice(0, 4 * MAX_QUOTE_LENGTH));
  return `"${characters.slice(0, MAX_QUOTE_LENGTH).join("")}${characters.length > MAX_QUOTE_LENGTH ? "…" : ""}"`;
}
