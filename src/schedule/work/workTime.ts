// Working time in a zone. It is elapsed time, so a shift across a clock change is longer or shorter.
import { epochDayAt, weekdayOf } from "../../engine/core/civil";
import { note, trace } from "../../engine/core/trace";
import { MS_PER_DAY, UNIT, type UnitAmounts, type UnitName } from "../../engine/core/units";
import { epochAtWallTime, firstEpochAtWallTime, wallTimeAt } from "../../engine/core/wallTime";
import type { ZoneRules } from "../../engine/core/zoneRules";
import { ScheduleError } from "../error";
import { sortedSet } from "../sorted";
import type { ScheduleStep } from "../steps";
import type { RollRule } from "./rollRule";
import { Tally } from "./tally";
import { shiftOn, workdaysAndTimeOf } from "./week";
import { checkWorkRange, type Workdays } from "./workdays";

const MAX_NOTED_CLOCK_CHANGES = 4;
const MIN_SCANNED_DAYS = 400;

export class WorkTime {
  /** The days between `scannedFrom` and `scannedTo` whose shifts a clock change makes longer or shorter. */
  private changedDays: number[] = [];
  private scannedFrom = Infinity;
  private scannedTo = -Infinity;
  private tallied: { holidays: Float64Array; tally: Tally } | undefined;

  constructor(
    readonly workdays: Workdays,
    readonly zone: ZoneRules,
  ) {}

  dayAt(epochMs: number): number {
    return epochDayAt(wallTimeAt(this.zone, epochMs));
  }

  /** The time of day is kept. */
  roll(epochMs: number, rule: RollRule): number {
    return this.onDay(epochMs, this.workdays.roll(this.dayAt(epochMs), rule));
  }

  /** The same time of day on another day. */
  private onDay(epochMs: number, epochDay: number): number {
    const days = epochDay - this.dayAt(epochMs);
    if (days === 0) return epochMs;
    const offsetMs = this.zone.offsetMsAt(epochMs);
    return epochAtWallTime(this.zone, epochMs + offsetMs + days * MS_PER_DAY, "compatible", offsetMs);
  }

  /** Whole working days first, which keep the time of day. Then the rest uses up working time. */
  plus(epochMs: number, amounts: UnitAmounts): number {
    const { days, ms } = workdaysAndTimeOf(this.workdays.week, amounts);
    const fromMs = this.onDay(epochMs, this.workdays.plus(this.dayAt(epochMs), days));
    if (ms === 0) return fromMs;
    const toMs = ms > 0 ? this.finishAfter(fromMs, ms) : this.startAfter(fromMs, ms);
    if (trace.listener) {
      const edgeMs = ms > 0 ? this.startAfter(fromMs, 0) : this.finishAfter(fromMs, 0);
      if (edgeMs !== fromMs)
        note<ScheduleStep>({ kind: "waitedForOpening", zone: this.zone, fromMs, toMs: edgeMs });
      this.noteWork(fromMs, toMs, ms);
    }
    return toMs;
  }

  /** When work goes on, once `workedMs` of it have passed since `fromMs`. At closing time, that is the next opening. */
  startAfter(fromMs: number, workedMs: number): number {
    for (;;) {
      const tally = this.tally();
      const total = this.totalAt(tally, fromMs) + workedMs;
      const day = tally.dayOf(total);
      const fromDay = this.dayAt(fromMs);
      if (this.cover(fromDay, day)) return this.instantInShift(day, total - tally.before(day));
    }
  }

  /** When `workedMs` of work since `fromMs` are done. At closing time, that is the closing. */
  finishAfter(fromMs: number, workedMs: number): number {
    return this.startAfter(fromMs, workedMs - 1) + 1;
  }

  /** The working time between two instants, negative if they are the wrong way round. */
  between(fromMs: number, toMs: number): number {
    this.cover(this.dayAt(fromMs), this.dayAt(toMs));
    const tally = this.tally();
    return this.totalAt(tally, toMs) - this.totalAt(tally, fromMs);
  }

  /** Whole working days, or working time in a shorter unit. `isInclusive` takes in the whole of the last day. */
  difference(startMs: number, endMs: number, unit: UnitName, isInclusive: boolean): number {
    const startDay = this.dayAt(startMs);
    const endDay = this.dayAt(endMs);
    if (unit === "days") return this.workdays.between(startDay, endDay, isInclusive);
    if (!UNIT[unit]?.ms)
      throw new ScheduleError(
        "unknown-unit",
        `Working time is not counted in ${unit}. Use days, hours, minutes or seconds.`,
      );
    const fromMs = isInclusive && endDay < startDay ? this.instantOn(startDay, MS_PER_DAY) : startMs;
    const toMs = isInclusive && endDay >= startDay ? this.instantOn(endDay, MS_PER_DAY) : endMs;
    const workedMs = this.between(fromMs, toMs);
    if (trace.listener) this.noteWork(fromMs, toMs, workedMs);
    return workedMs / UNIT[unit].ms;
  }

  private noteWork(fromMs: number, toMs: number, workedMs: number): void {
    const firstDay = this.dayAt(Math.min(fromMs, toMs));
    const lastDay = this.dayAt(Math.max(fromMs, toMs) - 1);
    if (firstDay <= lastDay) this.workdays.noteSkipped(firstDay, lastDay);
    const isWorked = (day: number): boolean =>
      day >= firstDay - 1 &&
      day <= lastDay &&
      !this.workdays.daysOff.has(day) &&
      this.workedInShift(day, fromMs) !== this.workedInShift(day, toMs);
    for (const epochDay of this.changedDays.filter(isWorked).slice(0, MAX_NOTED_CLOCK_CHANGES)) {
      const actualMs = this.workedInShift(epochDay, Infinity);
      note<ScheduleStep>({ kind: "changedShift", epochDay, usualMs: this.usualMs(epochDay), actualMs });
    }
    note<ScheduleStep>({ kind: "worked", zone: this.zone, workedMs, fromMs, toMs });
  }

  private usualMs(epochDay: number): number {
    return this.workdays.week.dayLengthsMs[weekdayOf(epochDay) - 1];
  }

  // A period opens or closes when the clocks first reach its time, which keeps the periods in order.
  private instantOn(epochDay: number, timeMs: number): number {
    const wallMs = epochDay * MS_PER_DAY + timeMs;
    const epochMs = epochAtWallTime(this.zone, wallMs, "reject");
    return Number.isNaN(epochMs) ? firstEpochAtWallTime(this.zone, wallMs) : epochMs;
  }

  private workedInShift(epochDay: number, untilMs: number): number {
    let workedMs = 0;
    for (const { startMs, endMs } of shiftOn(this.workdays.week, epochDay)) {
      const opensMs = this.instantOn(epochDay, startMs);
      if (untilMs <= opensMs) break;
      workedMs += Math.min(untilMs, this.instantOn(epochDay, endMs)) - opensMs;
    }
    return workedMs;
  }

  private instantInShift(epochDay: number, workedMs: number): number {
    let instantMs = NaN;
    for (const { startMs, endMs } of shiftOn(this.workdays.week, epochDay)) {
      instantMs = this.instantOn(epochDay, startMs) + workedMs;
      workedMs = instantMs - this.instantOn(epochDay, endMs);
      if (workedMs < 0) break;
    }
    return instantMs;
  }

  private totalAt(tally: Tally, epochMs: number): number {
    const { week, daysOff } = this.workdays;
    const today = this.dayAt(epochMs);
    const firstDay = week.hasNightShift ? today - 1 : today;
    let total = tally.before(firstDay);
    // Tomorrow's shift can have begun, where the clocks go back across midnight.
    for (let day = firstDay; day <= today + 1; day++) {
      const workedMs = this.workedInShift(day, epochMs);
      if (workedMs > 0 && !daysOff.has(day)) total += workedMs;
    }
    return total;
  }

  /** Learns the holidays and clock changes between two days. True if they were all known already. */
  private cover(oneDay: number, otherDay: number): boolean {
    const firstDay = Math.min(oneDay, otherDay) - (this.workdays.week.hasNightShift ? 1 : 0);
    const lastDay = Math.max(oneDay, otherDay);
    checkWorkRange(firstDay);
    checkWorkRange(lastDay);
    const knewHolidays = this.workdays.daysOff.cover(firstDay, lastDay);
    if (this.zone.isFixed || (firstDay >= this.scannedFrom && lastDay <= this.scannedTo)) return knewHolidays;
    this.scanClockChanges(Math.min(firstDay, this.scannedFrom), Math.max(lastDay, this.scannedTo));
    return false;
  }

  private scanClockChanges(firstDay: number, lastDay: number): void {
    // The margin grows with the span, so that a column of rising dates causes few scans.
    const marginDays = MIN_SCANNED_DAYS + ((lastDay - firstDay) >> 2);
    this.scannedFrom = firstDay - marginDays;
    this.scannedTo = lastDay + marginDays;
    this.changedDays = [];
    this.tallied = undefined;
    let changeMs = this.zone.nextTransition((this.scannedFrom - 3) * MS_PER_DAY);
    while (changeMs !== undefined && changeMs < (this.scannedTo + 3) * MS_PER_DAY) {
      const changeDay = epochDayAt(changeMs);
      for (let day = changeDay - 2; day <= changeDay + 1; day++) {
        if (this.workedInShift(day, Infinity) !== this.usualMs(day)) this.changedDays.push(day);
      }
      changeMs = this.zone.nextTransition(changeMs);
    }
  }

  private tally(): Tally {
    const { week, daysOff } = this.workdays;
    const holidays = daysOff.days;
    if (this.tallied?.holidays !== holidays) {
      const oddDays =
        this.changedDays.length === 0 ? holidays : sortedSet([...holidays, ...this.changedDays]);
      const lengthMsOn = (day: number): number => (daysOff.has(day) ? 0 : this.workedInShift(day, Infinity));
      this.tallied = { holidays, tally: new Tally(week.dayLengthsMs, oddDays, lengthMsOn) };
    }
    return this.tallied.tally;
  }
}
