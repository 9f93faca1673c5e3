import type { FindingKind } from "../../explain/check/findings";

/** The kinds that give wrong answers without a sign come first. */
export const KINDS: Readonly<Record<FindingKind, { title: string; summary: string }>> = {
  swapped: {
    title: "Day and month swapped",
    summary: "An import seems to have read these the wrong way round.",
  },
  impossible: {
    title: "Impossible dates",
    summary: "They look like dates, but name no real day or time.",
  },
  "formula-error": {
    title: "Errors in DT formulas",
    summary: "Why each one fails, and what to do.",
  },
  "two-way": {
    title: "Dates with two readings",
    summary: "Only you know whether the day or the month is first.",
  },
  "clock-change": {
    title: "Skipped or repeated times",
    summary: "The clocks change then in the chosen zone.",
  },
  "mixed-offsets": {
    title: "Mixed offsets",
    summary: "Times on different clocks don’t sort or compare.",
  },
  "text-date": {
    title: "Dates stored as text",
    summary: "Excel can’t sort, filter or group them as dates.",
  },
};
