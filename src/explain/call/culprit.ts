// Finds the cell or constant that a call's error comes from.
import type { Parameter } from "../../cells/parameters";
import { Problem } from "../../cells/problem";
import { type Host, plainCell } from "../../cells/values";
import { type DtCall, type Item, type Operand, Unknown } from "../formula/operand";
import { liesIn } from "../value/fault";
import type { FedCell } from "./arguments";
import { meaningOf } from "./meanings";

export interface Culprit extends FedCell {
  readonly parameter: Parameter;
  readonly operand: Operand;
}

/** The first cell of a whole range that passes the test, looking in `nearRow` first. */
function search({ value }: Operand, nearRow: number, passes: (item: Item) => boolean): FedCell | undefined {
  if (value instanceof Unknown) return undefined;
  const row = value[nearRow]?.some(passes) ? nearRow : value.findIndex((items) => items.some(passes));
  const column = value[row]?.findIndex(passes);
  return row < 0 ? undefined : { item: value[row][column], place: { row, column } };
}

function failsAlike(problem: Problem, item: Item, parameter: Parameter, host: Host): boolean {
  const cell = plainCell(item);
  const meaning = cell === null || cell instanceof Problem ? undefined : meaningOf(cell, parameter, host);
  return meaning instanceof Problem && meaning.message === problem.message;
}

/** `fed` holds each argument's cells for this result, or none if the whole range is used. */
export function findCulprit(
  problem: Problem,
  { dtFunction, parts }: DtCall,
  fed: readonly (readonly FedCell[])[],
  row: number,
  host: Host,
): Culprit | undefined {
  const tests: ((item: Item, parameter: Parameter, isFed: boolean) => boolean)[] = [
    (item) => item === problem,
    (item, parameter, isFed) => isFed && failsAlike(problem, item, parameter, host),
    (item) => item === problem.details.text,
    (item, _, isFed) => isFed && liesIn(problem, item),
  ];
  for (const test of tests) {
    for (const [index, parameter] of dtFunction.parameters.entries()) {
      const operand = parts[index];
      if (!operand) continue;
      const cell =
        fed[index].length > 0
          ? fed[index].find(({ item }) => test(item, parameter, true))
          : search(operand, row, (item) => test(item, parameter, false));
      if (cell) return { ...cell, parameter, operand };
    }
  }
  return undefined;
}
