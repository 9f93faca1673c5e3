// Functions that take a LAMBDA.
import { MAX_RESULT_CELLS } from "../../cells/limits";
import { VALUE_ERROR } from "../formulas/references";
import { toNumber } from "./coerce";
import type { Scope, SpecialForm } from "./scope";
import { CALC_ERROR, eachPlace, isSingle, Lambda, makeMatrix, type Scalar, type Value } from "./values";

interface Callback {
  readonly whole: (...args: Value[]) => Value;
  /** For a result that must fit in one cell. */
  readonly single: (...args: Value[]) => Scalar;
}

function withLambda(apply: (scope: Scope, callback: Callback, values: Value[]) => Value): SpecialForm {
  return (scope, args) => {
    const values = args.map((argument) => scope.evaluate(argument));
    const lambda = values.pop();
    if (!(lambda instanceof Lambda) || values.length === 0) return VALUE_ERROR;
    const single = (...given: Value[]): Scalar => {
      const matrix = scope.matrixOf(lambda.invoke(...given));
      return isSingle(matrix) ? matrix[0][0] : CALC_ERROR;
    };
    return apply(scope, { whole: lambda.invoke, single }, values);
  };
}

export const LAMBDA_FUNCTIONS: Record<string, SpecialForm> = {
  MAP: withLambda((scope, { single }, arrays) =>
    eachPlace(
      arrays.map((array) => scope.matrixOf(array)),
      single,
    ),
  ),
  BYROW: withLambda((scope, { single }, [array]) => scope.matrixOf(array).map((row) => [single([row])])),
  BYCOL: withLambda((scope, { single }, [array]) => {
    const rows = scope.matrixOf(array);
    return [rows[0].map((_, column) => single(rows.map((row) => [row[column]])))];
  }),
  REDUCE: withLambda((scope, { whole }, [initial, array]) =>
    scope
      .matrixOf(array)
      .flat()
      .reduce((total: Value, value) => whole(total, value), initial),
  ),
  SCAN: withLambda((scope, { single }, [initial, array]) => {
    let total = initial;
    return scope.matrixOf(array).map((row) => row.map((value) => (total = single(total, value))));
  }),
  MAKEARRAY: withLambda((scope, { single }, sizes) => {
    const [height, width] = sizes.map((size) =>
      Math.trunc(Number(toNumber(scope.matrixOf(size)[0][0], false))),
    );
    if (!(height >= 1 && width >= 1 && height * width <= MAX_RESULT_CELLS)) return VALUE_ERROR;
    return makeMatrix(height, width, (row, column) => single(row + 1, column + 1));
  }),
};
