// A working week in plain words: "Monday to Thursday, 08:00 to 17:00; Friday, 08:00 to 12:00".
import { WEEKDAY_NAMES } from "../../cells/calendarNames";
import { listWords } from "../../cells/problem";
import { shortIsoTime } from "../../engine/core/isoText";
import { MS_PER_DAY } from "../../engine/core/units";
import type { Shift, WorkWeek } from "../../schedule/work/week";
import { describeLength } from "./words";

function describeShift(shift: Shift): string {
  const end = (endMs: number): string =>
    endMs === MS_PER_DAY ? "24:00" : shortIsoTime(endMs) + (endMs > MS_PER_DAY ? " the next day" : "");
  return listWords(
    shift.map(({ startMs, endMs }) => `${shortIsoTime(startMs)} to ${end(endMs)}`),
    "and",
  );
}

export function describeWeek({ shifts, totalMs }: WorkWeek): string {
  const hours = shifts.map((shift) => (shift.length > 0 ? describeShift(shift) : ""));
  // A week from Sunday to Thursday is told from Sunday.
  const firstIndex =
    hours[6] && hours[6] === hours[0] ? hours.findLastIndex((text) => text !== hours[0]) + 1 : 0;
  const runs: { first: number; last: number }[] = [];
  for (let offset = 0; offset < 7; offset++) {
    const index = (firstIndex + offset) % 7;
    const run = runs[runs.length - 1];
    if (run && hours[run.last] === hours[index]) run.last = index;
    else runs.push({ first: index, last: index });
  }
  const parts = runs
    .filter(({ first }) => hours[first])
    .map(
      ({ first, last }) =>
        `${WEEKDAY_NAMES[first]}${first === last ? "" : ` to ${WEEKDAY_NAMES[last]}`}, ${hours[first]}`,
    );
  return `${parts.join("; ")} (${describeLength(totalMs)} a week)`;
}
