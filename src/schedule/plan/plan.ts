// The critical path method. Tasks are placed in working time since the plan's start, and then given dates.
import { note, trace } from "../../engine/core/trace";
import { isBreakDue, type Job } from "../job";
import type { ScheduleStep } from "../steps";
import type { WorkTime } from "../work/workTime";
import type { Link } from "./links";
import { type Failure, Network, type PlanTask } from "./network";

export interface TaskDates {
  readonly startMs: number;
  readonly finishMs: number;
  /** How long the task can slip before the whole plan ends later. */
  readonly slackDays: number;
}

export interface PlanContext {
  readonly time: WorkTime;
  readonly startMs: number;
  /** Reads a lag, such as "2d", as working time. */
  durationMsOf(text: string): number;
  /** Gives back what was thrown if it is one task's failure, and throws it again if not. */
  failureOf(thrown: unknown): Failure;
}

interface PlacedTask {
  readonly durationMs: number;
  /** Working time from the plan's start to the task's. It is rounded only where it becomes a date or slack. */
  readonly earliestMs: number;
  latestMs: number;
  readonly startMs: number;
  readonly finishMs: number;
  readonly cause: "planStart" | "notBefore" | Link;
}

/** The least working time from the predecessor's start to the successor's. */
function distanceMs({ type, lagMs }: Link, predecessorMs: number, successorMs: number): number {
  return (type[0] === "F" ? predecessorMs : 0) + lagMs - (type[1] === "F" ? successorMs : 0);
}

/** A closing and the next opening are one point in working time. A milestone takes the side of what it follows. */
function milestoneMs(
  { time, startMs }: PlanContext,
  workedMs: number,
  link: Link,
  predecessor: PlacedTask,
): number {
  const followsFinish = link.type[0] === "F";
  if (link.lagMs === 0) return followsFinish ? predecessor.finishMs : predecessor.startMs;
  return followsFinish && workedMs > 0
    ? time.finishAfter(startMs, workedMs)
    : time.startAfter(startMs, workedMs);
}

function placeTask(
  context: PlanContext,
  { durationMs, notBeforeMs }: PlanTask,
  links: readonly Link[],
  placed: readonly PlacedTask[],
): PlacedTask {
  const { time, startMs: planStartMs } = context;
  const isHeldBack = notBeforeMs > planStartMs;
  let earliestMs = isHeldBack ? time.between(planStartMs, notBeforeMs) : 0;
  let cause: PlacedTask["cause"] = isHeldBack ? "notBefore" : "planStart";
  let followedMs = -Infinity;
  for (const link of links) {
    const predecessor = placed[link.from];
    const allowedMs = predecessor.earliestMs + distanceMs(link, predecessor.durationMs, durationMs);
    if (Math.round(allowedMs) < Math.round(earliestMs)) continue;
    if (durationMs === 0)
      followedMs = Math.max(followedMs, milestoneMs(context, Math.round(allowedMs), link, predecessor));
    earliestMs = allowedMs;
    cause = link;
  }
  const followsLink = followedMs >= Math.max(planStartMs, notBeforeMs);
  const workedAtStartMs = Math.round(earliestMs);
  const workedAtFinishMs = Math.round(earliestMs + durationMs);
  const startMs = followsLink ? followedMs : time.startAfter(planStartMs, workedAtStartMs);
  const finishMs =
    workedAtFinishMs === workedAtStartMs ? startMs : time.finishAfter(planStartMs, workedAtFinishMs);
  return { durationMs, earliestMs, latestMs: Infinity, startMs, finishMs, cause };
}

function* placeEarliest(
  context: PlanContext,
  tasks: readonly PlanTask[],
  network: Network,
): Job<PlacedTask[]> {
  const { order, links, failures } = network;
  const placed = new Array<PlacedTask>(tasks.length);
  for (let done = 0; done < order.length; done++) {
    const place = order[done];
    if (isBreakDue(done, links[place].length)) yield;
    const failedLink = links[place].find(({ from }) => failures[from]);
    if (failedLink) failures[place] = network.knockOn(failedLink.from);
    if (failures[place]) continue;
    try {
      placed[place] = placeTask(context, tasks[place], links[place], placed);
    } catch (thrown) {
      failures[place] = context.failureOf(thrown);
    }
  }
  return placed;
}

function* placeLatest({ order, links }: Network, placed: readonly PlacedTask[]): Job<void> {
  const planEndMs = placed.reduce((endMs, task) => Math.max(endMs, task.earliestMs + task.durationMs), 0);
  for (let left = order.length - 1; left >= 0; left--) {
    if (isBreakDue(left)) yield;
    const task = placed[order[left]];
    if (!task) continue;
    task.latestMs = Math.min(task.latestMs, planEndMs - task.durationMs);
    for (const link of links[order[left]]) {
      const predecessor = placed[link.from];
      const allowedMs = task.latestMs - distanceMs(link, predecessor.durationMs, task.durationMs);
      predecessor.latestMs = Math.min(predecessor.latestMs, allowedMs);
    }
  }
}

/** Each task's dates, or why it has none. The others are placed as if those tasks were not there. */
export function* planTasks(context: PlanContext, tasks: readonly PlanTask[]): Job<(TaskDates | Failure)[]> {
  const network = new Network(tasks, context.durationMsOf, context.failureOf);
  yield* network.build();
  const placed = yield* placeEarliest(context, tasks, network);
  yield* placeLatest(network, placed);
  const { zone, workdays } = context.time;
  return network.failures.map((failure, place) => {
    if (failure) return failure;
    const { startMs, finishMs, durationMs, earliestMs, latestMs, cause } = placed[place];
    const slackMs = Math.max(0, Math.round(latestMs - earliestMs));
    const dates = { startMs, finishMs, slackDays: slackMs / workdays.week.longestDayMs };
    if (trace.listener) {
      const named =
        typeof cause === "string"
          ? cause
          : { id: tasks[cause.from].id, type: cause.type, lagMs: Math.round(cause.lagMs) };
      const latestFinishMs =
        slackMs === 0
          ? finishMs
          : context.time.finishAfter(context.startMs, Math.round(latestMs + durationMs));
      const { id } = tasks[place];
      const lengths = {
        durationMs: Math.round(durationMs),
        durationDays: durationMs / workdays.week.longestDayMs,
      };
      note<ScheduleStep>({
        kind: "startedTask",
        id,
        zone,
        ...dates,
        ...lengths,
        latestFinishMs,
        cause: named,
      });
    }
    return dates;
  });
}
