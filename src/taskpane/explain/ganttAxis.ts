// The time axis of the Gantt chart: a few round clock readings, with short labels.
import { describeDayAlone } from "../../explain/call/words";
import { civilDateOf, epochDayAt, epochDayInMonth, monthIndexOf, msOfDay } from "../../engine/core/civil";
import { shortIsoTime } from "../../engine/core/isoText";
import { MS_PER_DAY, MS_PER_HOUR, MS_PER_MINUTE } from "../../engine/core/units";

export interface Tick {
  readonly wallMs: number;
  readonly label: string;
}

const MAX_TICKS = 4;
const MS_PER_MONTH = 30.4 * MS_PER_DAY;
const FIRST_MONDAY_MS = 4 * MS_PER_DAY;

const EVEN_STEPS_MS = [
  ...[1, 5, 15, 30].map((minutes) => minutes * MS_PER_MINUTE),
  ...[1, 2, 3, 6, 12].map((hours) => hours * MS_PER_HOUR),
  ...[1, 2, 3, 7, 14, 21].map((days) => days * MS_PER_DAY),
];
const MONTH_STEPS = [1, 2, 3, 6, 12, 24, 60, 120, 240, 600, 1200];

function labelOf(wallMs: number, stepMs: number): string {
  if (msOfDay(wallMs) !== 0) return shortIsoTime(wallMs);
  const [day, month, year] = describeDayAlone(wallMs).split(" ");
  if (stepMs < MS_PER_MONTH) return `${day} ${month.slice(0, 3)}`;
  return stepMs < 12 * MS_PER_MONTH && month !== "January" ? month.slice(0, 3) : year;
}

export function ticksBetween(fromMs: number, toMs: number): Tick[] {
  const leastStepMs = (toMs - fromMs) / MAX_TICKS;
  const evenMs = EVEN_STEPS_MS.find((stepMs) => stepMs > leastStepMs);
  const months =
    MONTH_STEPS.find((count) => count * MS_PER_MONTH > leastStepMs) ??
    Math.ceil(leastStepMs / MS_PER_MONTH / 1200) * 1200;
  const wallMsOf = (index: number): number =>
    evenMs ? FIRST_MONDAY_MS + index * evenMs : epochDayInMonth(index * months, 1) * MS_PER_DAY;
  const first = Math.floor(
    evenMs ? (fromMs - FIRST_MONDAY_MS) / evenMs : monthIndexOf(civilDateOf(epochDayAt(fromMs))) / months,
  );
  return Array.from({ length: MAX_TICKS + 2 }, (_, offset) => wallMsOf(first + offset))
    .filter((wallMs) => wallMs >= fromMs && wallMs <= toMs)
    .map((wallMs) => ({ wallMs, label: labelOf(wallMs, evenMs ?? months * MS_PER_MONTH) }));
}
