// The result of DT.SCHEDULE as the bars of a Gantt chart.
import { dateCell } from "../cells/argumentCells";
import { readDateValue } from "../cells/dates/readDate";
import { attempt, Problem } from "../cells/problem";
import type { Host } from "../cells/values";
import { FLOATING } from "../cells/zones/zone";
import { plainItem } from "./formula/excelRules";
import type { Item, Items } from "./formula/operand";

export interface TaskBar {
  readonly startWallMs: number;
  readonly finishWallMs: number;
  readonly slackDays: number;
  /** Where the slack runs out, if that is known. */
  readonly latestWallMs?: number;
}

export interface ChartTask {
  /** In the result, from 0. */
  readonly row: number;
  readonly id: string;
  /** Null if the task has an error. */
  readonly bar: TaskBar | null;
}

export interface PlanChart {
  /** Those around the selected one. */
  readonly tasks: readonly ChartTask[];
  readonly selectedRow: number;
  /** How many tasks come before the first that is shown. */
  readonly skippedCount: number;
  readonly taskCount: number;
  readonly criticalCount: number;
  readonly failedCount: number;
}

export const MAX_CHART_TASKS = 24;

function wallMsIn(item: Item, { date1904 }: Host): number {
  const cell = dateCell(item);
  if (cell === null || cell instanceof Problem) return NaN;
  const reading = attempt(() => readDateValue(cell, { date1904, zone: FLOATING }));
  return reading instanceof Problem ? NaN : reading.wallMs;
}

function barOf([start, finish, slackDays]: readonly Item[], host: Host): TaskBar | null {
  const [startWallMs, finishWallMs] = [wallMsIn(start, host), wallMsIn(finish, host)];
  return typeof slackDays === "number" && !Number.isNaN(startWallMs + finishWallMs)
    ? { startWallMs, finishWallMs, slackDays }
    : null;
}

/** `result` has DT.SCHEDULE's four columns. Undefined if no task has dates. */
export function planChart(
  result: Items,
  tasks: Items | null,
  selectedRow: number,
  host: Host,
): PlanChart | undefined {
  const taskRows: number[] = [];
  let criticalCount = 0;
  let failedCount = 0;
  result.forEach(([start, , slackDays], row) => {
    // Headings and blank rows have no slack.
    if (start instanceof Problem) failedCount++;
    else if (typeof slackDays !== "number") return;
    if (slackDays === 0) criticalCount++;
    taskRows.push(row);
  });
  const taskCount = taskRows.length;
  if (taskCount === failedCount) return undefined;
  const countBefore = taskRows.findLastIndex((row) => row < selectedRow) + 1;
  // Whole pages, so that the chart stands still while the selection moves within one.
  const skippedCount = Math.floor(Math.min(countBefore, taskCount - 1) / MAX_CHART_TASKS) * MAX_CHART_TASKS;
  const shown = taskRows.slice(skippedCount, skippedCount + MAX_CHART_TASKS).map((row) => {
    const id = plainItem(tasks?.[row]?.[0] ?? null);
    const name = id === null || id instanceof Problem ? `Row ${row + 1}` : String(id).trim();
    return { row, id: name, bar: barOf(result[row], host) };
  });
  return { tasks: shown, selectedRow, skippedCount, taskCount, criticalCount, failedCount };
}
