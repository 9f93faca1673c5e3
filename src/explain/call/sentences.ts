// Every layer's steps in plain words.
import { type Moment, wallMsOf } from "../../cells/dates/moment";
import {
  describeReading,
  describeShift,
  describeWallTime,
  describeZone,
  describeZoneAt,
} from "../../cells/describe";
import type { CellStep } from "../../cells/steps";
import { epochDayAt, msOfDay } from "../../engine/core/civil";
import type { CoreStep, Step } from "../../engine/core/trace";
import type { ScheduleStep } from "../../schedule/steps";
import { coreSentences, describeDayLength } from "./coreSentences";
import { describeInterval, describeLocation, describeSpan } from "./intervalWords";
import { isListStep } from "./listSentences";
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
  const passesUtc = [from, to].every((moment) => describeZone(moment.zone) !== "UTC");
  return [
    ...(passesUtc ? [`In UTC that instant is ${word(from.epochMs)}.`] : []),
    `${describeZoneAt(to.zone, to.epochMs)} is then ${gap} ${describeZoneAt(from.zone, from.epochMs)}.`,
    `So its clocks show ${word(wallMsOf(to))}${dayChange}.`,
  ];
}

function wordingOf(readings: readonly ReadDateStep[]): ClockWording {
  if (readings.length > 0 && readings.every(({ moment }) => moment.style === "timeOfDay")) return TIME_ONLY;
  return readings.some(({ moment }) => msOfDay(wallMsOf(moment)) !== 0) ? describeWallTime : describeDate;
}

type AnyStep = CoreStep | CellStep | ScheduleStep;

function sentencesOfStep(step: AnyStep, word: ClockWording): string | string[] {
  switch (step.kind) {
    case "cell":
      return [];
    case "remark":
      return step.sentence;
    case "readDate":
      return describeReading(step.value, step.reading, step.moment).join(" ");
    case "converted":
      return converted(step.from, step.to, word === TIME_ONLY ? word : describeWallTime);
    case "measuredDay":
      return describeDayLength(step.moment.epochMs, step.lengthMs);
    case "readInterval":
      return `The span runs ${describeInterval(step)}.`;
    case "located":
      return describeLocation(step);
    case "shared":
      return step.span
        ? `Both hold the time from ${describeSpan(step.clock, step.span)}.`
        : "One is over by the time the other starts, so they share no time.";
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
}

/** DT.RELATIVE tries each unit in turn, and those that are too large are not worth telling. */
function withoutFailedTries(steps: readonly AnyStep[]): AnyStep[] {
  const isFailedTry = (index: number): boolean => {
    const [first, second, third] = steps.slice(index, index + 3);
    return (
      first?.kind === "counted" &&
      first.count === 0 &&
      second?.kind === "leftOver" &&
      third?.kind === "counted"
    );
  };
  return steps.filter((_, index) => !isFailedTry(index) && !(index > 0 && isFailedTry(index - 1)));
}

/** `told` are the steps that the arguments have put into words already. */
export function sentencesOf(steps: readonly Step[], told: ReadonlySet<Step>): string[] {
  const word = wordingOf(steps.filter(isReadDate));
  const untold = steps.filter((step) => !told.has(step) && !isListStep(step)) as AnyStep[];
  const sentences: string[] = [];
  for (const step of withoutFailedTries(untold)) {
    // A function may ask the same question twice on its way, but two weekends are two.
    const isNew = (sentence: string): boolean =>
      step.kind === "skippedWeekends" || !sentences.includes(sentence);
    sentences.push(...[sentencesOfStep(step, word)].flat().filter(isNew));
  }
  return sentences;
}
