// The engine's steps in plain words.
import { describeClockChange, describeDay, describeShift } from "../../cells/describe";
import { singular } from "../../cells/units";
import { civilDateOf, epochDayAt } from "../../engine/core/civil";
import { shortIsoTime } from "../../engine/core/isoText";
import type { CoreStep } from "../../engine/core/trace";
import { MAX_EPOCH_MS, MS_PER_DAY, UNIT } from "../../engine/core/units";
import { wallTimeAt } from "../../engine/core/wallTime";
import { type OffsetSource, ZoneRules } from "../../engine/core/zoneRules";
import { type ClockWording, counted, describeDayAlone, describeLength, signOf, TIME_ONLY } from "./words";

type StepOf<Kind> = Extract<CoreStep, { kind: Kind }>;

const MAX_LISTED_CHANGES = 2;

const isInRange = (ms: number): boolean => Math.abs(ms) <= MAX_EPOCH_MS;

const tensesAt = (epochMs: number): string[] => (epochMs < Date.now() ? ["went", "had"] : ["go", "has"]);

export function describeDayLength(epochMs: number, lengthMs: number): string {
  const [go, has] = tensesAt(epochMs);
  const cause =
    lengthMs === MS_PER_DAY
      ? "With no clock change,"
      : `The clocks ${go} ${lengthMs < MS_PER_DAY ? "forward" : "back"}, so`;
  return `${cause} this day ${has} ${describeLength(lengthMs)}.`;
}

export function describeChange(rules: ZoneRules, changeMs: number): string {
  const beforeWallMs = changeMs + rules.offsetMsAt(changeMs - 1);
  const afterWallMs = wallTimeAt(rules, changeMs);
  const shiftMs = afterWallMs - beforeWallMs;
  const [go, has] = tensesAt(changeMs);
  const change = `the clocks ${go} ${shiftMs > 0 ? "forward" : "back"} ${describeShift(shiftMs)}`;
  const length = shiftMs >= MS_PER_DAY ? "was left out" : `${has} ${describeLength(MS_PER_DAY - shiftMs)}`;
  return `On ${describeDay(Math.min(beforeWallMs, afterWallMs))} ${change}, so that day ${length}.`;
}

/** A sentence for each clock change between two instants, or one for all if there are many. */
function changesBetween(zone: OffsetSource, oneMs: number, otherMs: number): string[] {
  if (!(zone instanceof ZoneRules)) return [];
  const [fromMs, toMs] = [Math.min(oneMs, otherMs), Math.max(oneMs, otherMs)];
  const changesMs: number[] = [];
  for (let ms = zone.nextTransition(fromMs); ms !== undefined && ms <= toMs; ms = zone.nextTransition(ms)) {
    if (changesMs.push(ms) <= MAX_LISTED_CHANGES) continue;
    const netMs = zone.offsetMsAt(toMs) - zone.offsetMsAt(fromMs);
    const net =
      netMs === 0
        ? "and the changes cancel out"
        : `and end ${describeShift(netMs)} ${netMs > 0 ? "ahead" : "behind"}`;
    return [`The clocks change several times in between, ${net}.`];
  }
  return changesMs.map((changeMs) => describeChange(zone, changeMs));
}

function addedMonths({ months, wantedDay, keptMonthEnd, toWallMs }: StepOf<"addedMonths">): string {
  const size = Math.abs(months);
  const amount = signOf(months) + (size % 12 === 0 ? counted(size / 12, "year") : counted(size, "month"));
  const reached = describeDayAlone(toWallMs);
  if (keptMonthEnd) return `${amount} is ${reached}, because "eom" keeps to the last day of the month.`;
  if (civilDateOf(epochDayAt(toWallMs)).day === wantedDay) return `${amount} is ${describeDay(toWallMs)}.`;
  return `${amount} is ${wantedDay} ${reached.split(" ")[1]}, so ${reached}, the last day of that month.`;
}

function landed({ zone, fromMs, wallMs, toMs }: StepOf<"landed">): string[] {
  if (!(zone instanceof ZoneRules)) return [];
  const oddTime = describeClockChange(zone, wallMs, toMs);
  if (oddTime) return [oddTime];
  if (zone.offsetMsAt(fromMs) === zone.offsetMsAt(toMs)) return [];
  const kept = `Days follow the calendar, so the time stays ${shortIsoTime(wallMs)}.`;
  return [[...changesBetween(zone, fromMs, toMs), kept].join(" ")];
}

function countedUnits({ zone, unit, count, fromMs, toMs }: StepOf<"counted">, word: ClockWording): string[] {
  const [fromWallMs, toWallMs] = [wallTimeAt(zone, fromMs), wallTimeAt(zone, toMs)];
  if (count === 0) return [`No whole ${singular(unit)} fits.`];
  const amount = counted(Math.abs(count), `whole ${singular(unit)}`);
  const [fromDay, toDay] = [fromWallMs, toWallMs].map((wallMs) => civilDateOf(epochDayAt(wallMs)).day);
  const clamped = unit.months !== 0 && toDay < fromDay ? `, as that month has no day ${fromDay}` : "";
  const sentence = `From ${word(fromWallMs)} ${count < 0 ? "back " : ""}to ${word(toWallMs)} is ${amount}${clamped}.`;
  // Months take no notice of clock changes, and days only of one that is not undone.
  const matters = unit.ms !== 0 || (unit.days !== 0 && zone.offsetMsAt(fromMs) !== zone.offsetMsAt(toMs));
  return matters ? [...changesBetween(zone, fromMs, toMs), sentence] : [sentence];
}

function leftOver({ unit, leftMs, unitMs, isKept }: StepOf<"leftOver">): string {
  const largest = unit.months !== 0 || unit.days > 1 ? UNIT.days : UNIT.hours;
  const left = `That leaves ${describeLength(leftMs, largest)}`;
  if (!isKept) return `${left}, which is less than a whole ${singular(unit)} and is dropped.`;
  const fraction = counted(Math.abs(leftMs) / unitMs, singular(unit));
  if (unit.ms !== 0 || unitMs === unit.days * MS_PER_DAY) return `${left}, or ${fraction}.`;
  return `${left} out of a ${singular(unit)} of ${describeLength(unitMs, largest)}, or ${fraction}.`;
}

/** Nothing for a step that leads out of range or is refused: the error tells of that. */
export function coreSentences(step: CoreStep, word: ClockWording): string[] {
  if (!isInRange("toWallMs" in step ? step.toWallMs : "toMs" in step ? step.toMs : 0)) return [];
  switch (step.kind) {
    case "addedMonths":
      return [word === TIME_ONLY ? "Whole months don't change a time of day." : addedMonths(step)];
    case "addedDays":
      if (word === TIME_ONLY) return ["Whole days don't change a time of day."];
      return [`${signOf(step.days)}${counted(Math.abs(step.days), "day")} is ${describeDay(step.toWallMs)}.`];
    case "landed":
      return landed(step);
    case "addedTime": {
      const { zone, fromMs, toMs } = step;
      const amount = signOf(toMs - fromMs) + describeLength(toMs - fromMs);
      const toWallMs = wallTimeAt(zone, toMs);
      const wraps = word === TIME_ONLY && epochDayAt(toWallMs) !== epochDayAt(wallTimeAt(zone, fromMs));
      const sentence = `${amount} of elapsed time is ${word(toWallMs)}${wraps ? ", on the other side of midnight" : ""}.`;
      const repeated = zone instanceof ZoneRules ? describeClockChange(zone, toWallMs, toMs) : undefined;
      return repeated ? [sentence, repeated] : [...changesBetween(zone, fromMs, toMs), sentence];
    }
    case "counted":
      return countedUnits(step, word);
    case "leftOver":
      return [leftOver(step)];
  }
}
