import type { Call } from "../../cells/broadcast";
import { wallMsOf } from "../../cells/dates/moment";
import { epochOnClockOf } from "../../cells/dates/move";
import { readDate } from "../../cells/dates/readDate";
import { writeDate } from "../../cells/dates/writeDate";
import { readDuration } from "../../cells/durations/readDuration";
import { DISAMBIGUATION_WORDS, disambiguationOf, oneOf, optionsReader } from "../../cells/options";
import { Problem, quote } from "../../cells/problem";
import { remark } from "../../cells/steps";
import { findUnit } from "../../cells/units";
import type { Cell, ResultCell, Value } from "../../cells/values";
import { readZone } from "../../cells/zones/readZone";
import { msOfDay } from "../../engine/core/civil";
import { shortIsoTime } from "../../engine/core/isoText";
import { trace } from "../../engine/core/trace";
import { MS_PER_DAY } from "../../engine/core/units";
import { firstEpochAtWallTime } from "../../engine/core/wallTime";
import { cellFunction } from "../declaration";
import { CLOCK_CHANGE_HELP, DATE, optionsParameter, ZONE } from "../parameters";

const DIRECTIONS = ["up", "down"] as const;

const readOptions = optionsReader([...DIRECTIONS, ...DISAMBIGUATION_WORDS], (given) => ({
  direction: oneOf(given, DIRECTIONS),
  disambiguation: disambiguationOf(given),
}));

function readStepMs(step: Cell): number {
  const unit = typeof step === "string" ? findUnit(step.trim().toLowerCase()) : undefined;
  const { months, days, ms } = unit ?? readDuration(step).span;
  const stepMs = days * MS_PER_DAY + ms;
  if (months === 0 && stepMs > 0 && stepMs <= MS_PER_DAY) return stepMs;
  const cause = `${step === null ? "A blank" : quote(step)} is not a step to round to: it must be more than zero and at most one day`;
  const remedy =
    typeof step === "number"
      ? 'A number counts days, so give a unit, as in "15 minutes"'
      : "For weeks and months, use DT.STARTOF";
  throw new Problem("unusable-step", `${cause}. ${remedy}.`);
}

function roundWallTime(wallMs: number, stepMs: number, direction: "up" | "down" | undefined): number {
  const timeMs = msOfDay(wallMs);
  const belowMs = timeMs - (timeMs % stepMs);
  // The steps start afresh at midnight, also if they don't divide the day.
  const aboveMs = belowMs === timeMs ? timeMs : Math.min(belowMs + stepMs, MS_PER_DAY);
  const goesUp = direction ? direction === "up" : aboveMs - timeMs <= timeMs - belowMs;
  if (trace.listener && aboveMs !== belowMs) {
    const isHalfway = aboveMs - timeMs === timeMs - belowMs;
    const choice = direction ? `"${direction}" takes` : isHalfway ? "a half goes up, to" : "the nearer is";
    const steps = `${shortIsoTime(belowMs)} and ${shortIsoTime(aboveMs)}`;
    remark(
      `${shortIsoTime(timeMs)} is ${isHalfway ? "halfway " : ""}between ${steps}, and ${choice} ${shortIsoTime(goesUp ? aboveMs : belowMs)}.`,
    );
  }
  return wallMs - timeMs + (goesUp ? aboveMs : belowMs);
}

export const ROUND = cellFunction({
  name: "ROUND",
  category: "Fields",
  description:
    "Rounds a date and time to the nearest step, counted on the clock from midnight. Halves go up.",
  parameters: [
    DATE,
    { name: "step", description: 'At most one day, such as "15 minutes" or "hour".', kind: "duration" },
    ZONE,
    optionsParameter(`"up" or "down". ${CLOCK_CHANGE_HELP}.`),
  ],
  examples: [
    { formula: '=DT.ROUND("2024-03-15 10:07:30", "15 minutes")', shows: "2024-03-15 10:15" },
    { formula: '=DT.ROUND("2024-03-15 23:50", "1h", , "down")', shows: "2024-03-15 23:00" },
  ],
  compute(call: Call, date: Value, step: Cell, zone: Cell, options: Cell): ResultCell {
    const { direction, disambiguation } = readOptions(options);
    const stepMs = readStepMs(step);
    const moment = readDate(call, date, readZone(zone), disambiguation);
    const wallMs = roundWallTime(wallMsOf(moment), stepMs, direction);
    const epochMs = epochOnClockOf(moment, wallMs, disambiguation);
    // A skipped step moves forward, but rounding down must not pass the date itself.
    const overshoots = direction === "down" && epochMs > moment.epochMs;
    return writeDate(
      call,
      overshoots ? firstEpochAtWallTime(moment.zone.rules, wallMs) : epochMs,
      moment.zone,
      moment.style,
    );
  },
});
