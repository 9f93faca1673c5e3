// DT.SCHEDULE computes a whole plan at once, so its steps must be sorted out by task.
import type { Host } from "../../cells/values";
import type { Step } from "../../engine/core/trace";
import { wallTimeAt } from "../../engine/core/wallTime";
import type { ScheduleStep } from "../../schedule/steps";
import { type DtCall, type Items, type Place, Unknown } from "../formula/operand";
import { type PlanChart, planChart, type TaskBar } from "../plan";
import { type CallOutcome, explainCall } from "./explainCall";
import { isReadDate } from "./sentences";

export const isSchedule = (call: DtCall): boolean => call.dtFunction.name === "SCHEDULE";

export function taskTableOf({ parts: [tasks] }: DtCall): Items | null {
  return !tasks || tasks.value instanceof Unknown ? null : tasks.value;
}

export function explainSchedule(call: DtCall, place: Place, host: Host): CallOutcome & { chart?: PlanChart } {
  const chart =
    call.value instanceof Unknown ? undefined : planChart(call.value, taskTableOf(call), place.row, host);
  const selectedId = chart?.tasks.find(({ row, bar }) => bar && row === place.row)?.id;
  const heardById = new Map<string, Pick<TaskBar, "latestWallMs" | "heldBy">>();
  let hasStart = false;
  function keeps(step: Step): boolean {
    // The plan's start is read first, and then each task's not-before date.
    if (isReadDate(step)) return !hasStart && (hasStart = true);
    const task = step as ScheduleStep;
    if (task.kind !== "startedTask") return step.kind === "remark";
    const heldBy = typeof task.cause === "string" ? undefined : task.cause;
    heardById.set(task.id, { latestWallMs: wallTimeAt(task.zone, task.latestFinishMs), heldBy });
    return task.id === selectedId;
  }
  const outcome = explainCall(call, place, host, keeps);
  const tasks = chart?.tasks.map((task) => ({
    ...task,
    bar: task.bar && { ...task.bar, ...heardById.get(task.id) },
  }));
  return { ...outcome, chart: chart && tasks && { ...chart, tasks } };
}
