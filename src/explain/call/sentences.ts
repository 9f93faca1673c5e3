// Every layer's steps in plain words.
import { type Moment, wallMsOf } from "../../cells/dates/moment";
import { describeReading, describeShift, describeWallTime, describeZoneAt } from "../../cells/describe";
import type { CellStep } from "../../cells/steps";
import { epochDayAt, msOfDay } from "../../engine/core/civil";
import type { CoreStep, Step } from "../../engine/core/trace";
import type { ScheduleStep } from "../../schedule/steps";
import { coreSentences } from "./coreSentences";
import { scheduleSentences } from "./scheduleSentences";
import { type ClockWording, counted, describeDate, TIME_ONLY } from "./words";

export type ReadDateStep = Extract<CellStep, { kind: "readDate" }>;

export const isReadDate = (step: Step): step is ReadDateStep => step.kind === "readDate";

function converted(from: Moment, to: Moment, word: ClockWording): string[] {
  const shiftMs = wallMsOf(to) - wallMsOf(from);
  const gap =
    shiftMs === 0 ? "level with" : `${describeShift(shiftMs)} ${shiftMs > 0 ? "ahead of" : "behind"}`;
  const days = epochDayAt(wallMsOf(to)) - epochDayAt(wallMsOf(from));
  const dayChange =
    days === 0 ? "" : `, ${counted(Math.abs(days), "day")} ${days > 0 ? "later" : "earlier"} by the calendar`;
  return [
    `In UTC that instant is ${word(from.epochMs)}.`,
    `${describeZoneAt(to.zone, to.epochMs)} is then ${gap} ${describeZoneAt(from.zone, from.epochMs)}.`,
    `So its clocks show ${word(wallMsOf(to))}${dayChange}.`,
  ];
}

function wordingOf(readings: readonly ReadDateStep[]): ClockWording {
  if (readings.length > 0 && readings.every(({ moment }) => moment.style === "timeOfDay")) return TIME_ONLY;
  return readings.some(({ moment }) => msOfDay(wallMsOf(moment)) !== 0) ? describeWallTime : describeDate;
}

/** `told` are the steps that the arguments have put into words already. */
export function sentencesOf(steps: readonly Step[], told: ReadonlySet<Step>): string[] {
  const word = wordingOf(steps.filter(isReadDate));
  const sentences = (steps as (CoreStep | CellStep | ScheduleStep)[]).flatMap((step) => {
    if (told.has(step)) return [];
    switch (step.kind) {
      case "cell":
        return [];
      case "remark":
        return step.sentence;
      case "readDate":
        return describeReading(step.value, step.reading, step.moment).join(" ");
      case "converted":
        return converted(step.from, step.to, word === TIME_ONLY ? word : describeWallTime);
      case "addedMonths":
      case "addedDays":
      case "landed":
      case "addedTime":
      case "counted":
      case "leftOver":
        return coreSentences(step, word);
      default:
        return scheduleSentences(step);
    }
  });
  // A function may ask the same question twice on its way.
  return [...new Set(sentences)];
}
