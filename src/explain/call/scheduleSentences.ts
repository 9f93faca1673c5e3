// The steps of working time and of plans, in plain words.
import { describeDay, describeWallTime } from "../../cells/describe";
import { quote } from "../../cells/problem";
import { MS_PER_DAY } from "../../engine/core/units";
import { wallTimeAt } from "../../engine/core/wallTime";
import type { OffsetSource } from "../../engine/core/zoneRules";
import type { ScheduleStep } from "../../schedule/steps";
import { counted, describeDayAlone, describeLength, signOf } from "./words";

type StartedTask = Extract<ScheduleStep, { kind: "startedTask" }>;

const day = (epochDay: number): string => describeDay(epochDay * MS_PER_DAY);
const instant = (zone: OffsetSource, epochMs: number): string => describeWallTime(wallTimeAt(zone, epochMs));

function causeOfStart({ id: ownId, cause }: StartedTask): string {
  if (cause === "planStart") return `Nothing holds ${quote(ownId)} back, so it starts with the plan.`;
  if (cause === "notBefore") return `${quote(ownId)} waits for its not-before date.`;
  const { id, type, lagMs } = cause;
  const lag =
    lagMs === 0
      ? ""
      : `${counted(Math.abs(lagMs) / 3_600_000, "working hour")} ${lagMs > 0 ? "after" : "before"} `;
  const event = `${quote(id)} ${type[0] === "F" ? "finishes" : "starts"}`;
  return `${quote(ownId)} can't ${type[1] === "F" ? "finish" : "start"} until ${lag}${event}.`;
}

function describeSlack(slackDays: number): string {
  return slackDays === 0
    ? "It is on the critical path: any delay to it delays the end of the plan."
    : `It can slip by ${counted(slackDays, "working day")} before the plan ends later.`;
}

export function scheduleSentences(step: ScheduleStep): string[] {
  switch (step.kind) {
    case "testedDay":
      if (!step.isInWeek) return [`${day(step.epochDay)} is outside the working week.`];
      if (!step.isHoliday) return [`${day(step.epochDay)} is in the working week, and is no holiday.`];
      return [`${day(step.epochDay)} is ${step.name ? `a holiday: ${step.name}` : "in your holidays"}.`];
    case "turnedRound":
      return [`${day(step.avoidedDay)} would be in another month, so a modified rule goes the other way.`];
    case "skippedHoliday":
      return [
        `Skipped ${describeDayAlone(step.epochDay * MS_PER_DAY)}, ${step.name ?? "a date in your holidays"}.`,
      ];
    case "skippedMoreHolidays":
      return [`Skipped ${counted(step.count, "more holiday")}.`];
    case "skippedWeekends":
      if (step.firstDay === step.lastDay)
        return [`Skipped ${day(step.firstDay)}, which is outside the working week.`];
      return [`Skipped ${counted(step.count, "day")} outside the working week.`];
    case "movedWorkdays":
      return [`${signOf(step.count)}${counted(Math.abs(step.count), "working day")} is ${day(step.toDay)}.`];
    case "countedWorkdays": {
      const { count, firstDay, lastDay, countsStart } = step;
      const span =
        firstDay === lastDay
          ? `on ${day(firstDay)}`
          : `from ${day(firstDay)} to ${day(lastDay)}, both included`;
      return [
        ...(countsStart ? [] : ["The start day itself is not counted."]),
        `That makes ${counted(Math.abs(count), "working day")} ${span}.`,
        ...(count < 0 ? ["The end is before the start, so the count is negative."] : []),
      ];
    }
    case "waitedForOpening": {
      const { zone, fromMs, toMs } = step;
      const edge = toMs > fromMs ? "starts at the next opening" : "goes back from the last closing";
      return [
        `No work is done just ${toMs > fromMs ? "after" : "before"} ${instant(zone, fromMs)}, so the count ${edge}, ${instant(zone, toMs)}.`,
      ];
    }
    case "worked": {
      const { zone, workedMs, fromMs, toMs } = step;
      const amount = workedMs === 0 ? "no" : `${describeLength(workedMs)} of`;
      return [
        `From ${instant(zone, fromMs)} ${workedMs < 0 ? "back " : ""}to ${instant(zone, toMs)} is ${amount} working time.`,
      ];
    }
    case "changedShift": {
      const lengths = `${describeLength(step.actualMs)}, not ${describeLength(step.usualMs)}`;
      return [`The clocks change during the shift of ${day(step.epochDay)}, so it has ${lengths}.`];
    }
    case "startedTask": {
      const { zone, startMs, finishMs, durationMs, durationDays, slackDays } = step;
      const hours = describeLength(durationMs);
      const length =
        durationDays < 1 ? `${hours} of working time` : `${counted(durationDays, "working day")} (${hours})`;
      const dates =
        startMs === finishMs
          ? `It takes no time: it is a milestone on ${instant(zone, startMs)}.`
          : `It takes ${length}, from ${instant(zone, startMs)} to ${instant(zone, finishMs)}.`;
      return [causeOfStart(step), dates, describeSlack(slackDays)];
    }
  }
}
