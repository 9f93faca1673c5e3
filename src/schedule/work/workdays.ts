// Whole working days: a week and its holidays. Days are epoch days.
import { civilDateOf } from "../../engine/core/civil";
import { note, trace } from "../../engine/core/trace";
import { ScheduleError } from "../error";
import type { DaysOff } from "../holidays/daysOff";
import { countBelow } from "../sorted";
import type { ScheduleStep } from "../steps";
import type { RollRule } from "./rollRule";
import { Tally } from "./tally";
import { shiftOn, type WorkWeek } from "./week";

const MAX_NOTED_HOLIDAYS = 12;

// A zone's clock changes are listed one by one, so there must be an end to them.
const MAX_EPOCH_DAY = 20_000 * 365;

export function checkWorkRange(epochDay: number): void {
  if (Math.abs(epochDay) <= MAX_EPOCH_DAY) return;
  const message = "The date is out of range: working time reaches 20,000 years. Check the duration.";
  throw new ScheduleError("out-of-range", message);
}

export class Workdays {
  private tallied: { days: Float64Array; tally: Tally } | undefined;

  constructor(
    readonly week: WorkWeek,
    readonly daysOff: DaysOff,
  ) {}

  has(epochDay: number): boolean {
    this.daysOff.cover(epochDay, epochDay);
    const isInWeek = shiftOn(this.week, epochDay).length > 0;
    const isHoliday = isInWeek && this.daysOff.has(epochDay);
    if (trace.listener)
      note<ScheduleStep>({
        kind: "testedDay",
        epochDay,
        isInWeek,
        isHoliday,
        name: this.daysOff.nameOf(epochDay),
      });
    return isInWeek && !isHoliday;
  }

  /** As Excel's WORKDAY. */
  plus(fromDay: number, count: number): number {
    if (count === 0) return fromDay;
    const toDay = this.reach(fromDay, count);
    if (trace.listener) {
      this.noteSkipped(Math.min(fromDay + 1, toDay), Math.max(fromDay - 1, toDay));
      note<ScheduleStep>({ kind: "movedWorkdays", count, fromDay, toDay });
    }
    return toDay;
  }

  /** Undoes `plus`, so `startDay` itself doesn't count. With `countsStart` it does, as in NETWORKDAYS. */
  between(startDay: number, endDay: number, countsStart: boolean): number {
    const sign = endDay < startDay ? -1 : 1;
    if (startDay === endDay && !countsStart) return 0;
    const nearDay = countsStart ? startDay : startDay + sign;
    const firstDay = Math.min(nearDay, endDay);
    const lastDay = Math.max(nearDay, endDay);
    this.daysOff.cover(firstDay, lastDay);
    const tally = this.tally();
    // Adding zero turns a negative zero into a plain one.
    const count = sign * (tally.before(lastDay + 1) - tally.before(firstDay)) + 0;
    if (trace.listener) {
      this.noteSkipped(firstDay, lastDay);
      note<ScheduleStep>({ kind: "countedWorkdays", count, firstDay, lastDay, countsStart });
    }
    return count;
  }

  /** A modified rule turns round rather than leave the month. */
  roll(epochDay: number, rule: RollRule): number {
    if (this.has(epochDay)) return epochDay;
    const direction = rule.endsWith("following") ? 1 : -1;
    const turns =
      rule.startsWith("modified") &&
      civilDateOf(this.reach(epochDay, direction)).month !== civilDateOf(epochDay).month;
    if (trace.listener && turns)
      note<ScheduleStep>({ kind: "turnedRound", avoidedDay: this.reach(epochDay, direction) });
    return this.plus(epochDay, turns ? -direction : direction);
  }

  noteSkipped(firstDay: number, lastDay: number): void {
    const { week, daysOff } = this;
    const usual = this.tallyOf(new Float64Array(0));
    const count = lastDay + 1 - firstDay - (usual.before(lastDay + 1) - usual.before(firstDay));
    if (count > 0) note<ScheduleStep>({ kind: "skippedWeekends", count, firstDay, lastDay });
    const holidays = daysOff.days
      .subarray(countBelow(daysOff.days, firstDay), countBelow(daysOff.days, lastDay + 1))
      .filter((day) => shiftOn(week, day).length > 0);
    for (const epochDay of holidays.subarray(0, MAX_NOTED_HOLIDAYS))
      note<ScheduleStep>({ kind: "skippedHoliday", epochDay, name: daysOff.nameOf(epochDay) });
    if (holidays.length > MAX_NOTED_HOLIDAYS)
      note<ScheduleStep>({ kind: "skippedMoreHolidays", count: holidays.length - MAX_NOTED_HOLIDAYS });
  }

  // Holidays that are not known yet can only push the answer further, so no year is looked up in vain.
  private reach(fromDay: number, count: number): number {
    for (;;) {
      const tally = this.tally();
      const toDay = tally.dayOf(
        count > 0 ? tally.before(fromDay + 1) + count - 1 : tally.before(fromDay) + count,
      );
      checkWorkRange(toDay);
      if (this.daysOff.cover(Math.min(fromDay + 1, toDay), Math.max(fromDay - 1, toDay))) return toDay;
    }
  }

  private tally(): Tally {
    const { days } = this.daysOff;
    if (this.tallied?.days !== days) this.tallied = { days, tally: this.tallyOf(days) };
    return this.tallied.tally;
  }

  private tallyOf(holidays: Float64Array): Tally {
    return new Tally(this.week.dayLengthsMs.map(Math.sign), holidays, () => 0);
  }
}
