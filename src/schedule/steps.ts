// What the schedule code tells a listener. A day is an epoch day, and `…Ms` with a zone is an instant.
import type { OffsetSource } from "../engine/core/zoneRules";

export type LinkType = "FS" | "SS" | "FF" | "SF";

/** A rule fell on a clock reading that is skipped or repeated, and took this instant for it. */
export type OddOccurrence = { kind: "oddOccurrence"; wallMs: number; instantMs: number };

export type ScheduleStep =
  | { kind: "testedDay"; epochDay: number; isInWeek: boolean; isHoliday: boolean; name: string | null }
  /** A modified rule went the other way, because `avoidedDay` is in another month. */
  | { kind: "turnedRound"; avoidedDay: number }
  /** A day that the week works, but that is off. A date given by itself has no name. */
  | { kind: "skippedHoliday"; epochDay: number; name: string | null }
  /** Further holidays in the span, which are not listed one by one. */
  | { kind: "skippedMoreHolidays"; count: number }
  /** `count` days from `firstDay` to `lastDay` are outside the working week. */
  | { kind: "skippedWeekends"; count: number; firstDay: number; lastDay: number }
  | { kind: "movedWorkdays"; count: number; fromDay: number; toDay: number }
  /** The working days from `firstDay` to `lastDay`, both included. Negative when counted backwards. */
  | { kind: "countedWorkdays"; count: number; firstDay: number; lastDay: number; countsStart: boolean }
  /** `fromMs` is outside working time. Work starts at the next opening, or backwards at the last closing. */
  | { kind: "waitedForOpening"; zone: OffsetSource; fromMs: number; toMs: number }
  /** `workedMs` of working time lie between the two instants. Negative when counted backwards. */
  | { kind: "worked"; zone: OffsetSource; workedMs: number; fromMs: number; toMs: number }
  /** The clocks changed during this day's working time. */
  | { kind: "changedShift"; epochDay: number; usualMs: number; actualMs: number }
  | {
      kind: "startedTask";
      id: string;
      zone: OffsetSource;
      startMs: number;
      finishMs: number;
      /** Working time. */
      durationMs: number;
      durationDays: number;
      slackDays: number;
      /** When its slack runs out. */
      latestFinishMs: number;
      /** What set the start. `lagMs` is working time. */
      cause: "planStart" | "notBefore" | { id: string; type: LinkType; lagMs: number };
    };
