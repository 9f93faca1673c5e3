// Where a formula's error can be mended: in the cell that an argument refers to, or in the formula's own text.
import type { Problem } from "../../cells/problem";
import type { FormattedNumber } from "../../cells/values";
import type { FormulaContext } from "../formula/evaluate";
import type { Address } from "../formula/operand";
import type { StoredValue } from "../formula/references";
import { dateRepairs, textRepairs } from "../value/fault";
import { addressIn } from "./arguments";
import type { Culprit } from "./culprit";

export interface Mending {
  readonly label: string;
  readonly address: Address;
  readonly content: string | FormattedNumber | { readonly formula: string };
  /** The constant that is to be replaced. */
  readonly mends?: StoredValue;
}

export async function mendingsOf(
  problem: Problem,
  { item, place, parameter, operand }: Culprit,
  { formula, origin }: { formula: string; origin: Address },
  { host, resolver }: FormulaContext,
): Promise<Mending[]> {
  const { start, source } = operand;
  if (start !== undefined) {
    return textRepairs(problem, item).map(({ label, content }) => {
      const constant = `"${String(content).replace(/"/g, '""')}"`;
      const mended = formula.slice(0, start) + constant + formula.slice(start + source.length);
      return { label, address: origin, content: { formula: mended } };
    });
  }
  const repairs = parameter.kind === "date" ? dateRepairs(problem, item, host) : textRepairs(problem, item);
  const address = addressIn(operand, place);
  if (!address || repairs.length === 0) return [];
  const [[cell]] = await resolver.read({ ...address, rowCount: 1, columnCount: 1 });
  const isComputed = cell.formula !== null || (await resolver.spillArea(address)) !== null;
  return isComputed ? [] : repairs.map((repair) => ({ ...repair, address, mends: cell.value }));
}
