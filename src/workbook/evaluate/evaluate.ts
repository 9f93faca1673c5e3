// Walks one formula. References, branches and operators are done here, DT calls by the functions that the
// add-in registers, and the rest of Excel's functions by Univer's formula engine.
import { Problem } from "../../cells/problem";
import type { ResultRange } from "../../cells/values";
import { callFunction } from "../../functions/call";
import { findFunction } from "../../functions/catalogue";
import { NAMESPACE } from "../../functions/declaration";
import { heightOf, widthOf } from "../address";
import { shownErrorCode, wrongArgumentCount } from "../../functions/dtCalls";
import type { Expression } from "../formulas/expression";
import { Obstacle, Reference, type Site, VALUE_ERROR } from "../formulas/references";
import { isDtName } from "../formulas/tokens";
import { CellError } from "../model";
import { narrowed } from "./criteria";
import { type ExcelArgument, type ExcelLibrary, PROVEN_FUNCTIONS, SPECIAL_FORMS } from "./library";
import { type Operator, OPERATORS } from "./operators";
import type { Arguments, CellSource, Scope } from "./scope";
import {
  CALC_ERROR,
  eachPlace,
  isSingle,
  Lambda,
  type Matrix,
  plainValue,
  Union,
  type Value,
} from "./values";

/** Below this many cells, computing again is cheaper than remembering. */
const REMEMBERED_CELL_COUNT = 100;
const COUNT_BLANKS = new Set(["COUNTBLANK", "COUNTIF", "COUNTIFS"]);

const cellCountOf = ({ area }: Reference): number => heightOf(area) * widthOf(area);

function matrixOfResult(result: ResultRange): Matrix {
  return result.map((row) =>
    row.map((cell) => (cell instanceof Problem ? new CellError(shownErrorCode(cell), cell.message) : cell)),
  );
}

export class Evaluation implements Scope {
  /** References that the formula made as it ran. */
  readonly madeReferences: Reference[] = [];
  readonly doubts = new Map<string, boolean>();
  /** The height at which a whole column was cut, if one was. */
  cutHeight: number | undefined;
  private variables: ReadonlyMap<string, Value> | undefined;
  /** A DT call that gives a promise ends the attempt. The next attempt replays the results so far. */
  private readonly dtResults: Matrix[] = [];
  private dtCallCount = 0;

  constructor(
    readonly site: Site,
    readonly cells: CellSource,
    private readonly library: ExcelLibrary,
  ) {}

  /** Rejects with an Obstacle, or with whatever reading a cell throws. */
  async run(expression: Expression): Promise<Matrix> {
    for (;;) {
      this.dtCallCount = 0;
      this.variables = undefined;
      try {
        return this.matrixOf(this.evaluate(expression));
      } catch (thrown) {
        if (thrown instanceof Error) throw new Obstacle(`can't be computed here (${thrown.message})`);
        if (!(thrown instanceof Promise)) throw thrown;
        this.dtResults.push(matrixOfResult(await thrown));
      }
    }
  }

  evaluate(expression: Expression | null | undefined): Value {
    switch (expression?.kind) {
      case undefined:
        return null;
      case "constant":
        return expression.value;
      case "variable":
        return this.variables?.get(expression.name) ?? null;
      case "lambda":
        return this.lambda(expression.parameters, expression.body);
      case "invoke": {
        const callee = this.evaluate(expression.callee);
        return callee instanceof Lambda ? callee.invoke(...this.valuesOf(expression.args)) : VALUE_ERROR;
      }
      case "call":
        return this.call(expression.name, expression.args);
    }
  }

  matrixOf(value: Value): Matrix {
    if (Array.isArray(value)) return value;
    if (value instanceof Lambda) return [[CALC_ERROR]];
    if (value instanceof Union) return [[VALUE_ERROR]];
    if (!(value instanceof Reference)) return [[value]];
    const matrix = this.cells.read(value);
    if (matrix.length < heightOf(value.area)) this.cutHeight = matrix.length;
    return matrix;
  }

  made(reference: Reference): Reference {
    this.madeReferences.push(reference);
    return reference;
  }

  callExcel(name: string, given: readonly Value[]): Value {
    const result = this.callLibrary(name, given);
    if (PROVEN_FUNCTIONS.has(name)) return result;
    const gaveValue = this.matrixOf(result).some((row) => row.some((value) => !(value instanceof CellError)));
    if (!this.doubts.get(`calls ${name}`)) this.doubts.set(`calls ${name}`, gaveValue);
    return result;
  }

  private callLibrary(name: string, given: readonly Value[]): Value {
    const values = given.flatMap((value): readonly Value[] =>
      value instanceof Union ? value.references : [value],
    );
    if (values.some((value) => value instanceof Lambda)) throw new Obstacle(`gives ${name} a LAMBDA`);
    const args = values.map((value) => this.excelArgument(value));
    const compute = (): Value => {
      const result = this.library.call(name, narrowed(name, args), this.site, this.cells.workbook.date1904);
      const whole = COUNT_BLANKS.has(name) ? this.withUnusedCells(name, values, args, result) : result;
      return isSingle(whole) ? whole[0][0] : whole;
    };
    const isLarge = (value: Value): boolean =>
      value instanceof Reference && cellCountOf(value) > REMEMBERED_CELL_COUNT;
    if (!values.some(isLarge)) return compute();
    const keys = values.map((value, index) => (isLarge(value) ? String(value) : args[index]));
    return this.cells.remember(JSON.stringify([name, keys]), compute);
  }

  private excelArgument(value: Value): ExcelArgument {
    const values = this.matrixOf(value);
    return { values, form: value instanceof Reference ? "range" : Array.isArray(value) ? "array" : "single" };
  }

  /** A count over whole columns includes the blank cells that were cut off, if it counts the last, blank one. */
  private withUnusedCells(name: string, [range]: Value[], args: ExcelArgument[], counts: Matrix): Matrix {
    const unusedCount =
      range instanceof Reference && cellCountOf(range) - cellCountOf(this.cells.usedPart(range));
    if (!unusedCount) return counts;
    const blanks = args.map((argument, index) =>
      index % 2 === 0 ? { ...argument, values: [[null]] } : argument,
    );
    const perBlank = this.library.call(name, blanks, this.site, this.cells.workbook.date1904);
    return eachPlace([counts, perBlank], (count, each) =>
      count instanceof CellError ? count : Number(plainValue(count)) + unusedCount * Number(plainValue(each)),
    );
  }

  private valuesOf(args: Arguments): Value[] {
    return args.map((argument) => this.evaluate(argument));
  }

  private lambda(parameters: readonly string[], body: Expression): Lambda {
    const captured = this.variables;
    return new Lambda((...args) => {
      if (args.length !== parameters.length) return VALUE_ERROR;
      const [outer, inner] = [this.variables, new Map(captured)];
      parameters.forEach((name, index) => inner.set(name, args[index]));
      this.variables = inner;
      const result = this.evaluate(body);
      this.variables = outer;
      return result;
    });
  }

  private call(name: string, args: Arguments): Value {
    if (isDtName(name)) return this.callDt(name, args);
    const operator = OPERATORS.get(name);
    if (operator) return this.operate(operator, args);
    const specialForm = SPECIAL_FORMS.get(name);
    return specialForm ? specialForm(this, args) : this.callExcel(name, this.valuesOf(args));
  }

  private operate(operator: Operator, args: Arguments): Value {
    const { date1904 } = this.cells.workbook;
    const [left, right] = [this.matrixOf(this.evaluate(args[0])), this.matrixOf(this.evaluate(args[1]))];
    if (isSingle(left) && isSingle(right)) return operator(left[0][0], right[0][0], date1904);
    if (this.cutHeight !== undefined) this.doubts.set("computes with whole columns", true);
    return eachPlace([left, right], (a, b) => operator(a, b, date1904));
  }

  private callDt(name: string, args: Arguments): Value {
    const dtFunction = findFunction(name.slice(NAMESPACE.length + 1))!;
    const inputs = args.map((argument) => argument && this.matrixOf(this.evaluate(argument)));
    if (this.dtCallCount === this.dtResults.length) {
      const problem = wrongArgumentCount(dtFunction, args.length);
      const host = { date1904: this.cells.workbook.date1904, formatsNumbers: true };
      const result = problem ? [[problem]] : callFunction(dtFunction, host, inputs);
      if (result instanceof Promise) throw result;
      this.dtResults.push(matrixOfResult(result));
    }
    const matrix = this.dtResults[this.dtCallCount++];
    return isSingle(matrix) ? matrix[0][0] : matrix;
  }
}
