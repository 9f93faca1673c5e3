import { Problem } from "../../cells/problem";
import { evaluateFormula, type FormulaContext } from "./evaluate";
import { itemAt, type Operand, type Place, Unknown } from "./operand";

/** Where the value is unknown, the Problem of a DT call inside it is the likely cause of an error. */
function problemAt(operand: Operand, place: Place): Problem | Unknown | null {
  const { value, parts, usesPart } = operand;
  if (!(value instanceof Unknown)) {
    const item = itemAt(value, place);
    return item instanceof Problem ? item : null;
  }
  const inner = parts.map((part, index) =>
    part && usesPart?.(index, place) !== false ? problemAt(part, place) : null,
  );
  return inner.find((found) => found instanceof Problem) ?? value;
}

/**
 * Evaluates a formula once, and then tells why any cell of its result is an error: the Problem, null
 * if it computes without one, or the part that only Excel can work out. Places count from the formula's cell.
 */
export async function formulaProblems(
  formula: string,
  context: FormulaContext,
): Promise<(place: Place) => Problem | Unknown | null> {
  const root = await evaluateFormula(formula, context);
  return (place) => problemAt(root, place);
}
