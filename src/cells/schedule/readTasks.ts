// The `tasks` argument of a plan: id, duration, predecessors and a not-before date.
import { isBreakDue, type Job } from "../../schedule/job";
import type { PlanTask } from "../../schedule/plan/network";
import type { WorkWeek } from "../../schedule/work/week";
import { dateCell } from "../argumentCells";
import { type Moment, requireComparable } from "../dates/moment";
import { readDate } from "../dates/readDate";
import { plainCharacters } from "../pasted";
import { attempt, Problem, quote } from "../problem";
import { type Cell, type Host, type InputRange, plainCell, type Value } from "../values";
import type { CellZone } from "../zones/zone";
import { problemOf } from "./jobs";
import { readWorkDuration, readWorkingMs } from "./readWorkDuration";

export interface TaskTable {
  readonly tasks: PlanTask[];
  /** For each row: the place of its task, or what else it is. */
  readonly rows: (number | "header" | "blank")[];
}

export interface TaskContext {
  readonly host: Host;
  readonly week: WorkWeek;
  /** The `zone` argument. */
  readonly zone: CellZone;
  readonly start: Moment;
}

const cellsOf = (row: InputRange[number]): (Cell | Problem)[] =>
  row.map((input, column) => (column === 3 ? dateCell(input) : plainCell(input)));

/** A first task whose duration is "TBD" must not pass for headings, so no cell may be a number or a date. */
function isHeader(cells: readonly (Cell | Problem)[]): boolean {
  const [, duration] = cells;
  const isWords = (cell: Cell | Problem): boolean => typeof cell === "string" && /^[^\d]*\p{L}/u.test(cell);
  if (!isWords(duration) || /^\s*-?PT?\d/i.test(duration as string)) return false;
  return (
    cells.every((cell) => cell === null || isWords(cell) || (typeof cell === "string" && !/\d/.test(cell))) &&
    attempt(() => readWorkDuration(duration as Value)) instanceof Problem
  );
}

const MAX_TITLE_ROWS = 10;

/** The header's row, or -1. Only titles, which fill one cell each, may stand above it. */
function findHeader(range: InputRange): number {
  let titleCount = 0;
  for (let row = 0; row < range.length && titleCount <= MAX_TITLE_ROWS; row++) {
    const cells = cellsOf(range[row]);
    const filledCount = cells.filter((cell) => cell !== null).length;
    if (isHeader(cells)) return row;
    if (filledCount > 1) break;
    titleCount += filledCount;
  }
  return -1;
}

function readTask(
  { host, week, zone, start }: TaskContext,
  id: string,
  cells: readonly (Cell | Problem)[],
): PlanTask {
  const errorInput = cells.find((cell) => cell instanceof Problem);
  if (errorInput) throw errorInput;
  const [, duration, predecessors = null, notBefore = null] = cells as Cell[];
  if (id === "")
    throw new Problem(
      "unreadable-plan",
      "This task has no id, or the id 0, which counts as blank. Give it one.",
    );
  const durationMs = readWorkingMs(week, duration);
  if (durationMs < 0)
    throw new Problem(
      "unusable-duration",
      `${quote(duration as Value)} is negative. A duration is zero or more; a lag may be negative.`,
    );
  const earliest = notBefore === null ? undefined : readDate(host, notBefore, zone);
  if (earliest) requireComparable(start, earliest);
  return {
    id,
    durationMs,
    predecessors: plainCharacters(String(predecessors ?? "").replace(/\n/g, ";")),
    notBeforeMs: earliest?.epochMs ?? -Infinity,
    failure: null,
  };
}

export function* readTasks(context: TaskContext, range: InputRange): Job<TaskTable> {
  const columnCount = range[0].length;
  if (columnCount < 2 || columnCount > 4) {
    const message = `The tasks have ${columnCount} column${columnCount === 1 ? "" : "s"}, and need two to four: id, duration, and optionally predecessors and a not-before date.`;
    throw new Problem("unreadable-plan", message);
  }
  const table: TaskTable = { tasks: [], rows: [] };
  const headerRow = findHeader(range);
  for (let row = 0; row < range.length; row++) {
    if (isBreakDue(row)) yield;
    const cells = cellsOf(range[row]);
    if (row <= headerRow || cells.every((cell) => cell === null)) {
      table.rows.push(row === headerRow ? "header" : "blank");
      continue;
    }
    table.rows.push(table.tasks.length);
    const id = typeof cells[0] === "object" ? "" : plainCharacters(String(cells[0]));
    try {
      table.tasks.push(readTask(context, id, cells));
    } catch (thrown) {
      table.tasks.push({
        id,
        durationMs: 0,
        predecessors: "",
        notBeforeMs: -Infinity,
        failure: problemOf(thrown),
      });
    }
  }
  return table;
}
