// One cell of a formula's result: each DT call behind it, in the order in which they are computed.
import { Problem } from "../cells/problem";
import type { Host } from "../cells/values";
import { addressIn } from "./call/arguments";
import { type CallExplanation, type CallOutcome, describeResult, explainCall } from "./call/explainCall";
import { explainSchedule, isSchedule, taskTableOf } from "./call/explainSchedule";
import { type Mending, mendingsOf } from "./call/mending";
import { type Mismatch, mismatchOf } from "./call/mismatch";
import { evaluateFormula, type FormulaContext } from "./formula/evaluate";
import {
  type Address,
  type Block,
  type DtCall,
  feedingPlace,
  isDtCall,
  type Operand,
  type Place,
  Unknown,
} from "./formula/operand";
import { readItems, type StoredValue } from "./formula/references";
import { type PlanChart, planChart } from "./plan";
import { type Fault, faultOf } from "./value/fault";

export interface FormulaCell {
  readonly formula: string;
  /** The cells that the formula fills, with the formula at the top left. */
  readonly spill: Block;
  readonly place: Place;
  /** What the selected cell holds now. */
  readonly value: StoredValue;
}

export interface FormulaFault extends Fault {
  /** The argument that it lies in, and that argument's cell if it is a reference. */
  readonly argumentName?: string;
  readonly address?: Address;
  readonly mendings: readonly Mending[];
}

export interface FormulaExplanation {
  readonly calls: readonly CallExplanation[];
  /** The cell's value in words, unless it is unknown or an error. */
  readonly result?: string;
  readonly fault?: FormulaFault;
  readonly unknown?: Unknown;
  readonly mismatch?: Mismatch;
  readonly chart?: PlanChart;
  /** The formula is one DT call, so its rows are the spill's. */
  readonly isPlainCall: boolean;
}

type Visited = CallOutcome & { readonly call: DtCall; readonly chart?: PlanChart };

const FIRST: Place = { row: 0, column: 0 };
const MAX_CALLS = 20;

function placeIn({ value }: Operand, wanted: Place): Place {
  if (value instanceof Unknown) return wanted;
  const place = feedingPlace(value, wanted);
  return place.row < value.length && place.column < value[0].length ? place : FIRST;
}

/** The calls that feed `place`, inner ones first. */
function visitCalls(root: Operand, rootPlace: Place, host: Host): Visited[] {
  const visited: Visited[] = [];
  // LET can put one call in several places.
  const seen = new Set<Operand>();
  let callCount = 0;
  function visit(operand: Operand, wanted: Place): void {
    if (seen.has(operand) || callCount >= MAX_CALLS) return;
    seen.add(operand);
    const place = placeIn(operand, wanted);
    if (!isDtCall(operand)) {
      operand.parts.forEach(
        (part, index) => part && operand.usesPart?.(index, place) !== false && visit(part, place),
      );
      return;
    }
    callCount++;
    const outcome = (isSchedule(operand) ? explainSchedule : explainCall)(operand, place, host);
    const { culprit, fed } = outcome;
    operand.parts.forEach((part, index) => {
      if (part) visit(part, culprit?.operand === part ? culprit.place : (fed[index]?.[0]?.place ?? place));
    });
    visited.push({ ...outcome, call: operand });
  }
  visit(root, rootPlace);
  return visited;
}

async function formulaFault(
  problem: Problem,
  visited: readonly Visited[],
  cell: FormulaCell,
  context: FormulaContext,
): Promise<FormulaFault> {
  const culprit = visited.find((outcome) => outcome.problem === problem)?.culprit;
  if (!culprit) return { ...faultOf(problem), mendings: [] };
  const { sheet, row, column } = cell.spill;
  return {
    ...faultOf(problem, culprit.item),
    argumentName: culprit.parameter.name,
    address: addressIn(culprit.operand, culprit.place),
    mendings: await mendingsOf(
      problem,
      culprit,
      { formula: cell.formula, origin: { sheet, row, column } },
      context,
    ),
  };
}

/** A plan that we can't recompute can still be drawn from its cells. */
async function chartOfCells(
  root: Operand,
  { spill, place }: FormulaCell,
  { resolver, host, signal }: FormulaContext,
): Promise<PlanChart | undefined> {
  if (!isDtCall(root) || !isSchedule(root) || !(root.value instanceof Unknown)) return undefined;
  const cells = await readItems(resolver, spill, spill.rowCount, spill.columnCount, signal);
  return planChart(cells, taskTableOf(root), place.row, host);
}

export async function explainFormula(
  cell: FormulaCell,
  context: FormulaContext,
): Promise<FormulaExplanation> {
  const { host } = context;
  const root = await evaluateFormula(cell.formula, context);
  if (context.signal?.aborted) throw context.signal.reason;
  const { value } = root;
  const isKnown = !(value instanceof Unknown);
  // A whole column is cut to the used area, so the spill can go on in blanks.
  const item = isKnown ? (value[cell.place.row]?.[cell.place.column] ?? "") : undefined;
  const isInResult = !isKnown || value[cell.place.row]?.[cell.place.column] !== undefined;
  const visited = isInResult ? visitCalls(root, cell.place, host) : [];
  const showsError = typeof cell.value === "object" && cell.value !== null;
  const problem = isKnown ? item : showsError && visited.find((outcome) => outcome.problem)?.problem;
  const isVolatile = visited.some(({ call }) => call.dtFunction.isVolatile);
  return {
    calls: visited.map(({ explanation }) => explanation),
    result: item === undefined || item instanceof Problem ? undefined : describeResult(item, host),
    fault: problem instanceof Problem ? await formulaFault(problem, visited, cell, context) : undefined,
    unknown: isKnown ? undefined : value,
    mismatch:
      item === undefined || (isVolatile && !showsError) ? undefined : mismatchOf(cell.value, item, host),
    chart: visited.findLast(({ chart }) => chart)?.chart ?? (await chartOfCells(root, cell, context)),
    isPlainCall: isDtCall(root),
  };
}
