// The DT functions for Univer's formula engine, in the browser and without one.
import { BooleanNumber, DateSystem } from "@univerjs/core";
import {
  BaseFunction,
  type BaseValueObject,
  FunctionNodeFactory,
  FunctionType,
  type IFunctionInfo,
} from "@univerjs/engine-formula";
import type { Host } from "../../cells/values";
import { callFunction } from "../../functions/call";
import { FUNCTIONS } from "../../functions/catalogue";
import { type DtFunction, NAMESPACE } from "../../functions/declaration";
import { wrongArgumentCount } from "../../functions/dtCalls";
import { keepTextInArrayConstants } from "./arrayConstants";
import { DATE_FUNCTIONS } from "./dateFunctions";
import { allowSlowCalls, resultWhenReady } from "./slowCalls";
import { allowSpillOperator, AnchorArray } from "./spillReference";
import { inputOf, resultObject, type UniverFunction, valueObject } from "./valueObjects";

export { errorMessageOf } from "./valueObjects";

const HOST_1900: Host = { date1904: false, formatsNumbers: true };
const HOST_1904: Host = { date1904: true, formatsNumbers: true };

const fullName = ({ name }: DtFunction): string => `${NAMESPACE}.${name}`;

class UniverDtFunction extends BaseFunction {
  constructor(readonly dtFunction: DtFunction) {
    super(fullName(dtFunction));
  }

  override calculate(...args: BaseValueObject[]): BaseValueObject {
    const problem = wrongArgumentCount(this.dtFunction, args.length);
    if (problem) return valueObject(problem);
    const host = this.getDateSystem() === DateSystem.Date1904 ? HOST_1904 : HOST_1900;
    return resultWhenReady(() => {
      const result = callFunction(this.dtFunction, host, args.map(inputOf));
      return Array.isArray(result) ? resultObject(result) : result.then(resultObject);
    });
  }
}

const declared = new Map<string, DtFunction>();

function allowVolatileFunctions(): void {
  const { create } = FunctionNodeFactory.prototype;
  FunctionNodeFactory.prototype.create = function (name) {
    const node = create.call(this, name);
    if (declared.get(name)?.isVolatile) node.setForcedCalculateFunction();
    return node;
  };
}

// Univer has no settings for these, so each wraps a method of its engine. That is why its version is pinned.
allowSlowCalls((name) => declared.has(name));
allowVolatileFunctions();
allowSpillOperator();
keepTextInArrayConstants();

/** For the `function` setting of Univer's formula engine. It includes a working ANCHORARRAY and Excel's date functions. */
export function univerFunctions(functions: readonly DtFunction[] = FUNCTIONS): UniverFunction[] {
  const classes = functions.map((dtFunction): UniverFunction => {
    declared.set(fullName(dtFunction), dtFunction);
    class Bound extends UniverDtFunction {
      constructor() {
        super(dtFunction);
      }
    }
    return [Bound, fullName(dtFunction)];
  });
  return [...classes, [AnchorArray, "ANCHORARRAY"], ...DATE_FUNCTIONS];
}

/** For the `description` setting, which autocomplete shows. */
export function univerDescriptions(): IFunctionInfo[] {
  return FUNCTIONS.map((dtFunction) => ({
    functionName: fullName(dtFunction),
    functionType: FunctionType.Date,
    description: dtFunction.description,
    abstract: dtFunction.description,
    functionParameter: dtFunction.parameters.map(({ name, description, optional }) => ({
      name,
      detail: description,
      example: name,
      require: optional ? BooleanNumber.FALSE : BooleanNumber.TRUE,
      repeat: BooleanNumber.FALSE,
    })),
  }));
}
