import { epochDayAt } from "../../engine/core/civil";
import { isoDate } from "../../engine/core/isoText";
import { MS_PER_DAY, type UnitAmounts, type UnitName, UNITS } from "../../engine/core/units";
import { quoted, ScheduleError } from "../error";
import { DaysOff } from "../holidays/daysOff";
import { finish } from "../job";
import { findRegion } from "../holidays/region";
import { holidayLibrary } from "../libraries";
import type { PlanTask } from "../plan/network";
import { planTasks } from "../plan/plan";
import { parseWeek } from "../work/parseWeek";
import { parseRollRule, type RollRule } from "../work/rollRule";
import { workingMsOf } from "../work/week";
import { Workdays } from "../work/workdays";
import { WorkTime } from "../work/workTime";
import { Clock, parseIsoDate } from "./clock";

export interface CalendarOptions {
  /** `"Mon-Fri 09:00-17:00"` by default. */
  readonly week?: string;
  /** Dates, and region codes such as `"US"` or `"DE-BY"`. */
  readonly holidays?: readonly string[];
  /** An IANA name. Without one, every day has 24 hours. */
  readonly zone?: string;
}

/** Working time. A number is days. */
export type WorkDuration =
  | number
  | { readonly [Unit in "weeks" | "days" | "hours" | "minutes" | "seconds" | "milliseconds"]?: number };

export interface DiffOptions {
  readonly unit?: "days" | "hours" | "minutes" | "seconds" | "milliseconds";
  /** Counts both the first and the last day. */
  readonly inclusive?: boolean;
}

export interface Task {
  readonly id: string | number;
  readonly duration: WorkDuration;
  /** As in Microsoft Project: `"A, B"`, `"3SS+1d"`. A lag is in `w`, `d`, `h`, `min` or `%`. */
  readonly predecessors?: string;
  readonly notBefore?: string;
}

export type ScheduledTask = { readonly id: string | number } & (
  | {
      readonly start: string;
      readonly finish: string;
      readonly slackDays: number;
      readonly isCritical: boolean;
      readonly error?: undefined;
    }
  | { readonly error: ScheduleError }
);

export interface WorkCalendar {
  isWorkday(date: string): boolean;
  /** Whole days keep the time of day. The rest then uses up working time. */
  plus(date: string, duration: WorkDuration): string;
  /** In working days by default. */
  diff(start: string, end: string, options?: DiffOptions): number;
  /** `"following"` by default. */
  roll(date: string, rule?: RollRule): string;
  /** A result for each task, in the same order. */
  schedule(tasks: readonly Task[], start: string): ScheduledTask[];
}

const UNIT_NAMES = new Set<string>(UNITS.map(({ name }) => name));
const LAG_UNITS: Readonly<Record<string, UnitName>> = { w: "weeks", d: "days", h: "hours", min: "minutes" };

function amountsOf(duration: WorkDuration): UnitAmounts {
  const amounts = typeof duration === "object" && duration !== null ? duration : { days: duration };
  const isSound = ([name, amount]: [string, unknown]): boolean =>
    UNIT_NAMES.has(name) && (amount === undefined || Number.isFinite(amount));
  if (Object.entries(amounts).every(isSound)) return amounts;
  throw new ScheduleError(
    "unusable-duration",
    "A duration is a number of days, or an object such as { days: 1, hours: 4 }.",
  );
}

function lagOf(text: string): UnitAmounts {
  const match = /^(\d*\.?\d+) *(w|d|h|min)?$/.exec(text.toLowerCase());
  if (match) return { [LAG_UNITS[match[2] ?? "d"]]: Number(match[1]) };
  throw new ScheduleError(
    "unusable-duration",
    `${quoted(text)} is not a lag. Write a number and w, d, h, min or %.`,
  );
}

function failureOf(thrown: unknown): ScheduleError {
  if (thrown instanceof ScheduleError) return thrown;
  throw thrown;
}

function schedule(time: WorkTime, clock: Clock, tasks: readonly Task[], start: string): ScheduledTask[] {
  const { week } = time.workdays;
  function planTaskOf({ id, duration, predecessors, notBefore }: Task): PlanTask {
    const task = {
      id: String(id),
      predecessors: String(predecessors ?? ""),
      durationMs: 0,
      notBeforeMs: -Infinity,
      failure: null,
    };
    try {
      const durationMs = workingMsOf(week, amountsOf(duration));
      if (durationMs < 0)
        throw new ScheduleError("unusable-duration", `Task ${quoted(task.id)} has a negative duration.`);
      return {
        ...task,
        durationMs,
        notBeforeMs: notBefore == null ? -Infinity : clock.read(notBefore),
      };
    } catch (thrown) {
      return { ...task, failure: failureOf(thrown) };
    }
  }
  const durationMsOf = (text: string): number => workingMsOf(week, lagOf(text));
  const context = { time, startMs: clock.read(start), durationMsOf, failureOf };
  return finish(planTasks(context, tasks.map(planTaskOf))).map((outcome, place) => {
    const { id } = tasks[place];
    if ("message" in outcome) return { id, error: failureOf(outcome) };
    const { startMs, finishMs, slackDays } = outcome;
    return {
      id,
      start: clock.write(startMs),
      finish: clock.write(finishMs),
      slackDays,
      isCritical: slackDays === 0,
    };
  });
}

/** It is a promise because the holiday data loads on first use. The calendar's methods are synchronous. */
export async function workCalendar({
  week = "Mon-Fri",
  holidays = [],
  zone,
}: CalendarOptions = {}): Promise<WorkCalendar> {
  const clock = new Clock(zone);
  const isCode = (holiday: string): boolean => typeof holiday === "string" && /^\s*[a-z]/i.test(holiday);
  const codes = holidays.filter(isCode);
  const days = holidays
    .filter((holiday) => !isCode(holiday))
    .map((date) => epochDayAt(parseIsoDate(date).wallMs));
  if (codes.length > 0) await holidayLibrary.load();
  const regions = codes.map((code) => findRegion(code));
  const workdays = new Workdays(parseWeek(week), new DaysOff(days, [...new Set(regions)]));
  const time = new WorkTime(workdays, clock.rules);
  return {
    isWorkday: (date) => workdays.has(time.dayAt(clock.read(date))),
    plus: (date, duration) => clock.write(time.plus(clock.read(date), amountsOf(duration))),
    diff: (start, end, { unit = "days", inclusive = false } = {}) =>
      time.difference(clock.read(start), clock.read(end), unit, inclusive),
    roll: (date, rule = "following") => clock.write(time.roll(clock.read(date), parseRollRule(rule))),
    schedule: (tasks, start) => schedule(time, clock, tasks, start),
  };
}

export interface PublicHoliday {
  readonly date: string;
  readonly name: string;
}

/** One entry for each day off, substitute days included. */
export async function holidays(
  region: string,
  year: number,
  { locale }: { readonly locale?: string } = {},
): Promise<PublicHoliday[]> {
  await holidayLibrary.load();
  const days = findRegion(String(region)).holidaysIn(year, locale);
  return days.map(({ epochDay, name }) => ({ date: isoDate(epochDay * MS_PER_DAY), name }));
}
