// A Problem as the pane shows it: where it lies in a value, and what would mend it.
import { ownZoneOf, placeReading, readDateValue } from "../../cells/dates/readDate";
import type { DateReading } from "../../cells/dates/reading";
import { writeWallTime } from "../../cells/dates/writeDate";
import { describeDay, describeWallTime } from "../../cells/describe";
import { attempt, Problem } from "../../cells/problem";
import { REMEDIES } from "../../cells/reasons";
import type { FormattedNumber, Host } from "../../cells/values";
import { FLOATING } from "../../cells/zones/zone";

export interface Mark {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

export interface Fault {
  readonly message: string;
  /** Left out where the message itself says what to do. Backticks mark code. */
  readonly remedy?: string;
  readonly mark?: Mark;
}

export interface Repair {
  /** For a button: "Use Friday 1 March 2024". */
  readonly label: string;
  readonly content: string | FormattedNumber;
}

/** Where the text that was being read starts in `value`, of which it may be only a part. Else -1. */
function startOfSubject({ details: { text } }: Problem, value: unknown): number {
  if (!text || typeof value !== "string") return -1;
  return value.includes(text) ? value.lastIndexOf(text) : value.toUpperCase().lastIndexOf(text);
}

export function liesIn(problem: Problem, value: unknown): boolean {
  return startOfSubject(problem, value) >= 0;
}

export function faultOf(problem: Problem, value?: unknown): Fault {
  const { message, reason, details } = problem;
  // "February 2023 has 28 days" needs no advice, and a second sentence is advice already.
  const saysEnough = reason.startsWith("impossible") || /[.?] [A-Z]/.test(message.replace(/"[^"]*"/g, ""));
  const remedy = saysEnough ? undefined : REMEDIES[reason];
  if (details.text === undefined) return { message, remedy };
  const shift = Math.max(0, startOfSubject(problem, value));
  const text = liesIn(problem, value) ? (value as string) : details.text;
  const { start = 0, end = details.text.length } = details;
  return { message, remedy, mark: { text, start: start + shift, end: end + shift } };
}

/** Replacements for the whole of `value`. */
export function textRepairs(problem: Problem, value: unknown): Repair[] {
  const { text = "", repairs = [] } = problem.details;
  const start = startOfSubject(problem, value);
  if (start < 0) return [];
  return repairs.map((repair) => {
    const content = (value as string).slice(0, start) + repair + (value as string).slice(start + text.length);
    return { label: `Use ${content}`, content };
  });
}

export function describeWhen({ wallMs, hasTime }: DateReading): string {
  return hasTime ? describeWallTime(wallMs) : describeDay(wallMs);
}

/** The number that Excel would hold, unless that would lose an offset or Excel has none for the date. */
export function realDateOf(reading: DateReading, host: Host): FormattedNumber | undefined {
  if (!reading.hasDate || ownZoneOf(reading) !== FLOATING) return undefined;
  const cell = attempt(() => writeWallTime({ ...host, formatsNumbers: true }, reading.wallMs));
  return typeof cell === "object" && !(cell instanceof Problem) ? cell : undefined;
}

/** The repairs that do give a date, as real dates where they can be. */
export function dateRepairs(problem: Problem, value: unknown, host: Host): Repair[] {
  return textRepairs(problem, value).flatMap((repair) => {
    const text = repair.content as string;
    const reading = attempt(() => readDateValue(text, { date1904: host.date1904, zone: FLOATING }));
    if (reading instanceof Problem) return [];
    if (attempt(() => placeReading(text, reading, FLOATING, "compatible")) instanceof Problem) return [];
    const content = realDateOf(reading, host);
    return content ? { label: `Use ${describeWhen(reading)}`, content } : repair;
  });
}
