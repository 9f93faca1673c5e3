// Runs a function of single cells over ranges, as Excel's own functions do.
import { note, trace } from "../engine/core/trace";
import { argumentCell, holdsOnlyTimes, isZero, MIDNIGHT, settledResult } from "./argumentCells";
import { checkResultCells } from "./limits";
import { isSliceSpent, pause } from "./pace";
import type { Parameter } from "./parameters";
import { asProblem, attempt, Problem } from "./problem";
import type { CellStep } from "./steps";
import type { Arguments, Cell, Host, InputRange, ResultCell, ResultRange } from "./values";

/** The host, and the place in the result that is being computed. */
export interface Call extends Host {
  row: number;
  column: number;
}

/**
 * Computes one cell, or one row of several columns, and throws a Problem if it can't. It never sees
 * an error, and sees null only where the parameter allows a blank, so it may declare the others as `Value`.
 */
export type Compute = (call: Call, ...cells: never[]) => ResultCell | ResultCell[];

export interface CellFunction {
  readonly parameters: readonly Parameter[];
  readonly compute: Compute;
  /** For a function that can give several columns: how many, also in a row that is blank or fails. */
  readonly columnCount?: (cells: readonly Cell[]) => number;
  /** Set if one cell can take tens of milliseconds, so that the clock is checked more often. */
  readonly hasSlowCells?: boolean;
}

interface RangeArgument {
  readonly index: number;
  readonly parameter: Parameter;
  readonly range: InputRange;
  /** 0 if the range's one row, or one column, serves all. */
  readonly rowStep: number;
  readonly columnStep: number;
  zeroIsMidnight?: boolean;
}

type Cells = (Cell | Problem)[];

const CELLS_BETWEEN_CLOCK_CHECKS = 64;

function computeCell(compute: Compute, call: Call, anyCells: Cells): ResultCell | ResultCell[] {
  const cells = anyCells as never[];
  try {
    return compute(call, cells[0], cells[1], cells[2], cells[3], cells[4], cells[5], cells[6]);
  } catch (thrown) {
    return asProblem(thrown);
  }
}

/** A blank or a failure fills its whole row. */
function asRow({ columnCount }: CellFunction, cells: Cells, result: ResultCell | ResultCell[]): ResultCell[] {
  if (Array.isArray(result)) return result;
  return columnCount && (result === "" || result instanceof Problem)
    ? filledRow(columnCount, cells, result)
    : [result];
}

function filledRow(
  columnCount: (cells: readonly Cell[]) => number,
  cells: Cells,
  result: ResultCell,
): ResultCell[] {
  const count = attempt(() => columnCount(cells.map((cell) => (cell instanceof Problem ? null : cell))));
  return new Array<ResultCell>(count instanceof Problem ? 1 : count).fill(result);
}

function sizeMismatch(first: RangeArgument, second: RangeArgument): Problem {
  const describe = ({ parameter, range }: RangeArgument): string =>
    `"${parameter.name}" is ${range.length} by ${range[0].length}`;
  const sizes = `${describe(first)} and ${describe(second)} (rows by columns)`;
  return new Problem(
    "size-mismatch",
    `The ranges don't fit: ${sizes}. Make them equal, or make one a single cell.`,
  );
}

function sharedSize(ranges: readonly RangeArgument[], sizeOf: (range: InputRange) => number): number {
  const [first, ...others] = ranges.filter(({ range }) => sizeOf(range) > 1);
  const misfit = others.find(({ range }) => sizeOf(range) !== sizeOf(first.range));
  if (misfit) throw sizeMismatch(first, misfit);
  return first ? sizeOf(first.range) : 1;
}

function isMidnight(argument: RangeArgument, input: unknown): boolean {
  const mayBeMidnight = argument.parameter.kind === "date" && isZero(input);
  return mayBeMidnight && (argument.zeroIsMidnight ??= holdsOnlyTimes(argument.range));
}

/** One call over ranges, which can stop between cells and go on later. */
class Sweep {
  private readonly columnCount: number;
  private readonly rows: ResultRange;
  private readonly singlesSettle: boolean;
  private resultWidth = 0;
  private isRagged = false;

  constructor(
    private readonly cellFunction: CellFunction,
    private readonly call: Call,
    private readonly cells: Cells,
    private readonly ranges: readonly RangeArgument[],
  ) {
    const rowCount = sharedSize(ranges, (range) => range.length);
    this.columnCount = sharedSize(ranges, (range) => range[0].length);
    checkResultCells(rowCount * this.columnCount);
    this.rows = new Array<ResultCell[]>(rowCount);
    this.singlesSettle = settledResult(cellFunction.parameters, cells) !== undefined;
  }

  run(): ResultRange | Promise<ResultRange> {
    const { call, rows, columnCount } = this;
    const cellsPerCheck = CELLS_BETWEEN_CLOCK_CHECKS / (this.cellFunction.hasSlowCells ? 16 : 1);
    for (let unchecked = 0; call.row < rows.length; unchecked++) {
      if (unchecked === cellsPerCheck) {
        if (isSliceSpent()) return pause().then(() => this.run());
        unchecked = 0;
      }
      const result = this.computeNext();
      if (columnCount === 1) this.keepRow(asRow(this.cellFunction, this.cells, result));
      else this.keepCell(result);
    }
    if (this.isRagged) this.padRows();
    return rows;
  }

  private computeNext(): ResultCell | ResultCell[] {
    const { call, cells, ranges, cellFunction } = this;
    let maySettle = this.singlesSettle;
    for (let position = 0; position < ranges.length; position++) {
      const argument = ranges[position];
      const input = argument.range[call.row * argument.rowStep][call.column * argument.columnStep];
      let cell = argumentCell(input, argument.parameter);
      if (typeof cell === "object") {
        maySettle = true;
        if (isMidnight(argument, input)) cell = MIDNIGHT;
      }
      cells[argument.index] = cell;
    }
    if (trace.listener) note<CellStep>({ kind: "cell", row: call.row, column: call.column });
    const settled = maySettle ? settledResult(cellFunction.parameters, cells) : undefined;
    return settled ?? computeCell(cellFunction.compute, call, cells);
  }

  private keepRow(row: ResultCell[]): void {
    if (row.length !== this.resultWidth) {
      this.isRagged ||= this.resultWidth !== 0;
      this.resultWidth = Math.max(this.resultWidth, row.length);
      checkResultCells(this.resultWidth * this.rows.length);
    }
    this.rows[this.call.row++] = row;
  }

  private keepCell(result: ResultCell | ResultCell[]): void {
    const { call, rows, columnCount } = this;
    if (Array.isArray(result) && result.length > 1) {
      const sizes = `The result has ${result.length} columns, so the input must be one column, not ${columnCount}`;
      throw new Problem("one-column-only", `${sizes}. Use a formula for each column.`);
    }
    if (call.column === 0) rows[call.row] = new Array<ResultCell>(columnCount);
    rows[call.row][call.column++] = Array.isArray(result) ? result[0] : result;
    if (call.column < columnCount) return;
    call.column = 0;
    call.row++;
  }

  private padRows(): void {
    for (const row of this.rows) {
      const filler = row[0] instanceof Problem ? row[0] : "";
      while (row.length < this.resultWidth) row.push(filler);
    }
  }
}

/** Gives a promise only if the work is long enough to be done in slices. Throws if the whole call fails. */
export function broadcast(
  cellFunction: CellFunction,
  host: Host,
  args: Arguments,
): ResultRange | Promise<ResultRange> {
  const { parameters } = cellFunction;
  const call: Call = { date1904: host.date1904, formatsNumbers: host.formatsNumbers, row: 0, column: 0 };
  const cells: Cells = [null, null, null, null, null, null, null];
  let ranges: RangeArgument[] | undefined;
  for (let index = 0; index < parameters.length; index++) {
    const range = args[index];
    if (!range) continue;
    const parameter = parameters[index];
    const rowStep = range.length > 1 ? 1 : 0;
    const columnStep = range[0].length > 1 ? 1 : 0;
    if (rowStep === 0 && columnStep === 0) {
      cells[index] = argumentCell(range[0][0], parameter);
    } else {
      // Any value that is not blank holds the place until the range's own cells are read.
      cells[index] = true;
      (ranges ??= []).push({ index, parameter, range, rowStep, columnStep, zeroIsMidnight: undefined });
    }
  }
  if (ranges) return new Sweep(cellFunction, call, cells, ranges).run();
  if (trace.listener) note<CellStep>({ kind: "cell", row: 0, column: 0 });
  return [
    asRow(
      cellFunction,
      cells,
      settledResult(parameters, cells) ?? computeCell(cellFunction.compute, call, cells),
    ),
  ];
}
