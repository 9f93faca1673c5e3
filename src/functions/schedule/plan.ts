import { requireDate } from "../../cells/dates/moment";
import { readDate } from "../../cells/dates/readDate";
import { checkResultCells } from "../../cells/limits";
import type { Parameter } from "../../cells/parameters";
import { missingArgument } from "../../cells/argumentCells";
import type { Problem } from "../../cells/problem";
import { type Calendars, withCalendars } from "../../cells/schedule/calendars";
import { inSlices, problemOf } from "../../cells/schedule/jobs";
import { readTasks, type TaskContext } from "../../cells/schedule/readTasks";
import { readWeek } from "../../cells/schedule/readWeek";
import { readWorkingMs } from "../../cells/schedule/readWorkDuration";
import { mapRows, withSingleCells, writeLike } from "../../cells/schedule/spill";
import type { Cell, InputRange, ResultCell, ResultRange, Value } from "../../cells/values";
import { readZone } from "../../cells/zones/readZone";
import type { Job } from "../../schedule/job";
import { planTasks } from "../../schedule/plan/plan";
import type { DtFunction } from "../declaration";
import { dateParameter, ZONE } from "../parameters";
import { HOLIDAY_LIST, WEEK } from "./parameters";

const HEADINGS = ["Start", "Finish", "Slack", "Critical"];

const TASKS: Parameter = {
  name: "tasks",
  description:
    'Columns of id, duration, and optionally predecessors ("A, B" or "3SS+1d") and a not-before date.',
  kind: "other",
};

const START = dateParameter("start", "When the plan starts.");

const fourOf = (cell: ResultCell): ResultCell[] => [cell, cell, cell, cell];

function* planRows(
  calendars: Calendars,
  context: TaskContext,
  weekCell: Cell,
  range: InputRange,
): Job<ResultRange> {
  const { host, week, start } = context;
  const time = calendars.time(weekCell, start.zone.rules);
  const { tasks, rows } = yield* readTasks(context, range);
  const durationMsOf = (text: string): number => readWorkingMs(week, text);
  const failureOf = (thrown: unknown): Problem => calendars.problemOf(thrown);
  const outcomes = yield* planTasks({ time, startMs: start.epochMs, durationMsOf, failureOf }, tasks);
  return yield* mapRows(rows, (row) => {
    if (typeof row === "string") return row === "header" ? [...HEADINGS] : fourOf("");
    const outcome = outcomes[row];
    if ("message" in outcome) return fourOf(problemOf(outcome));
    const { startMs, finishMs, slackDays } = outcome;
    return [writeLike(host, startMs, start), writeLike(host, finishMs, start), slackDays, slackDays === 0];
  });
}

export const SCHEDULE: DtFunction = {
  name: "SCHEDULE",
  category: "Schedules",
  description:
    "Dates a whole project plan: each task's start, finish, slack in working days, and whether it is critical.",
  notes: [
    "Predecessors are written as in Microsoft Project, with `FS`, `SS`, `FF` or `SF` and a lag of either sign. Rows may come in any order.",
    "Durations and lags are working time. A day is the longest day of `week`, a week is the sum of its days, and a number is days.",
    "A header row gives headings. A cycle, a repeated id or an unknown predecessor is an error on the rows that it affects.",
  ],
  parameters: [TASKS, START, WEEK, HOLIDAY_LIST, ZONE],
  examples: [
    {
      formula: '=DT.SCHEDULE({"Dig", "2d", ""; "Pour", "3d", "Dig"; "Order", "4h", "Dig"}, "2024-03-14")',
      shows: [
        ["2024-03-14 09:00", "2024-03-15 17:00", "0", "TRUE"],
        ["2024-03-18 09:00", "2024-03-20 17:00", "0", "TRUE"],
        ["2024-03-18 09:00", "2024-03-18 13:00", "2.5", "FALSE"],
      ],
    },
  ],
  run: (host, [range, startRange, weekRange, holidays, zoneRange]) =>
    withSingleCells(
      [START, WEEK, ZONE],
      [startRange, weekRange, zoneRange],
      (date: Value, weekCell: Cell, zoneCell: Cell) => {
        if (!range) throw missingArgument(TASKS);
        checkResultCells(range.length * HEADINGS.length);
        const zone = readZone(zoneCell);
        const start = readDate(host, date, zone);
        requireDate(start, "a plan's start");
        const context = { host, week: readWeek(weekCell), zone, start };
        return withCalendars(host, holidays, (calendars) =>
          inSlices(planRows(calendars, context, weekCell, range)),
        );
      },
    ),
};
