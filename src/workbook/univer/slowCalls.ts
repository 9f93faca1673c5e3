// Lets a function give a promise anywhere in a formula. Univer's own support stops at a LAMBDA, as in
// MAP and BYROW. So a formula is evaluated without waiting, and again each time a promise has settled.
import { type BaseAstNode, ErrorType, ErrorValueObject, Interpreter } from "@univerjs/engine-formula";
import type { BaseValueObject } from "@univerjs/engine-formula";

interface Evaluation {
  /** The results of the formula's calls so far, in the order in which it makes them. */
  readonly results: BaseValueObject[];
  callCount: number;
  pending?: Promise<BaseValueObject>;
}

let evaluation: Evaluation | undefined;

/** What `call` gives, or a stand-in while the formula waits for it. */
export function resultWhenReady(call: () => BaseValueObject | Promise<BaseValueObject>): BaseValueObject {
  // Outside an evaluation, Univer only looks for the references that OFFSET and its like will make.
  const current = evaluation ?? { results: [], callCount: 0 };
  if (current.callCount < current.results.length) return current.results[current.callCount++];
  const result = current.pending ?? call();
  if (result instanceof Promise) {
    current.pending = result;
    return ErrorValueObject.create(ErrorType.NA);
  }
  current.callCount = current.results.push(result);
  return result;
}

export function allowSlowCalls(isSlow: (functionName: string) => boolean): void {
  const { checkAsyncNode, executeAsync } = Interpreter.prototype;
  const hasSlowCall = (node: BaseAstNode): boolean =>
    isSlow(node.getToken()) || node.getChildren().some(hasSlowCall);

  Interpreter.prototype.checkAsyncNode = function (node) {
    return checkAsyncNode.call(this, node) || (!!node && !node.getParent() && hasSlowCall(node));
  };

  Interpreter.prototype.executeAsync = async function (formula) {
    if (checkAsyncNode.call(this, formula.node)) return executeAsync.call(this, formula);
    const results: BaseValueObject[] = [];
    for (;;) {
      const attempt: Evaluation = (evaluation = { results, callCount: 0 });
      try {
        const value = this.execute(formula);
        if (!attempt.pending) return value;
      } finally {
        evaluation = undefined;
      }
      results.push(await attempt.pending);
      formula.node?.resetCalculationState();
    }
  };
}
