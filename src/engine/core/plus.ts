import { civilDateOf, daysInMonth, epochDayAt, epochDayInMonth, monthIndexOf } from "./civil";
import { type CoreStep, note, trace } from "./trace";
import { MS_PER_DAY, type Span } from "./units";
import { type Disambiguation, epochAtWallTime } from "./wallTime";
import type { OffsetSource } from "./zoneRules";

export interface PlusRules {
  readonly disambiguation: Disambiguation;
  /** A month's last day goes to a month's last day. */
  readonly keepsMonthEnd: boolean;
}

export const DEFAULT_PLUS_RULES: PlusRules = { disambiguation: "compatible", keepsMonthEnd: false };

function epochDayMonthsOn(epochDay: number, months: number, keepsMonthEnd: boolean): number {
  const date = civilDateOf(epochDay);
  const day = keepsMonthEnd && date.day === daysInMonth(date.year, date.month) ? 31 : date.day;
  return epochDayInMonth(monthIndexOf(date) + months, day);
}

/** The same day and time so many months on, with the day clamped to that month. */
export function addMonths(wallMs: number, months: number, keepsMonthEnd = false): number {
  if (months === 0) return wallMs;
  const epochDay = epochDayAt(wallMs);
  return wallMs + (epochDayMonthsOn(epochDay, months, keepsMonthEnd) - epochDay) * MS_PER_DAY;
}

/** The clock reading that the calendar part of `span` leads to. */
export function addCalendarPart(wallMs: number, span: Span, keepsMonthEnd: boolean): number {
  return addMonths(wallMs, span.months, keepsMonthEnd) + span.days * MS_PER_DAY;
}

function noteCalendarPart(
  zone: OffsetSource,
  span: Span,
  fromMs: number,
  wallMs: number,
  toMs: number,
): void {
  const { months, days } = span;
  if (months !== 0) {
    const fromWallMs = fromMs + zone.offsetMsAt(fromMs);
    const toWallMs = wallMs - days * MS_PER_DAY;
    const wantedDay = civilDateOf(epochDayAt(fromWallMs)).day;
    const keptMonthEnd = toWallMs !== addMonths(fromWallMs, months);
    note<CoreStep>({ kind: "addedMonths", months, wantedDay, keptMonthEnd, toWallMs });
  }
  if (days !== 0) note<CoreStep>({ kind: "addedDays", days, toWallMs: wallMs });
  note<CoreStep>({ kind: "landed", zone, fromMs, wallMs, toMs });
}

/** Months, then days, on the zone's clock; then elapsed time. NaN if `reject` refuses where the days land. */
export function addSpan(zone: OffsetSource, epochMs: number, span: Span, rules = DEFAULT_PLUS_RULES): number {
  let landedMs = epochMs;
  if (span.months !== 0 || span.days !== 0) {
    const offsetMs = zone.offsetMsAt(epochMs);
    const wallMs = addCalendarPart(epochMs + offsetMs, span, rules.keepsMonthEnd);
    landedMs = epochAtWallTime(zone, wallMs, rules.disambiguation, offsetMs);
    if (trace.listener) noteCalendarPart(zone, span, epochMs, wallMs, landedMs);
  }
  const toMs = landedMs + span.ms;
  if (trace.listener && span.ms !== 0) note<CoreStep>({ kind: "addedTime", zone, fromMs: landedMs, toMs });
  return toMs;
}
