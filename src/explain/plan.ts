// The result of DT.SCHEDULE as the bars of a Gantt chart.
import { dateCell } from "../cells/argumentCells";
import { readDateValue } from "../cells/dates/readDate";
import { attempt, Problem } from "../cells/problem";
import type { Host } from "../cells/values";
import { FLOATING } from "../cells/zones/zone";
import type { LinkType } from "../schedule/steps";
import { plainItem } from "./formula/excelRules";
import type { Item, Items } from "./formula/operand";

export interface TaskBar {
  readonly startWallMs: number;
  readonly finishWallMs: number;
  readonly slackDays: number;
  /** Where the slack runs out, if that is known. */
  readonly latestWallMs?: number;
  /** The link that set its start, if one did and that is known. */
  readonly heldBy?: { readonly id: string; readonly type: LinkType };
}

export interface ChartTask {
  /** In the result, from 0. */
  readonly row: number;
  readonly id: string;
  /** Null if the task has an error. */
  readonly bar: TaskBar | null;
}

export interface PlanChart {
  readonly tasks: readonly ChartTask[];
  readonly selectedRow: number;
}

export const isCritical = ({ bar }: ChartTask): boolean => bar?.slackDays === 0;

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
  table: Items | null,
  selectedRow: number,
  host: Host,
): PlanChart | undefined {
  const tasks = result.flatMap((cells, row) => {
    // Headings and blank rows have no slack.
    if (!(cells[0] instanceof Problem) && typeof cells[2] !== "number") return [];
    const id = plainItem(table?.[row]?.[0] ?? null);
    const name = id === null || id instanceof Problem ? `Row ${row + 1}` : String(id).trim();
    return { row, id: name, bar: barOf(cells, host) };
  });
  return tasks.some(({ bar }) => bar) ? { tasks, selectedRow } : undefined;
}
