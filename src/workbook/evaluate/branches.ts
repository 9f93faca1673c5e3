// Functions that evaluate only the argument that they choose.
import { VALUE_ERROR } from "../formulas/references";
import { CellError } from "../model";
import { toNumber, toTruth } from "./coerce";
import { OPERATORS } from "./operators";
import { matrixAt, type SpecialForm } from "./scope";
import { eachPlace, isSingle, type Matrix, NA_ERROR, type Scalar } from "./values";

/** Asks for arguments by their index, and gives the index of the one that it chooses or else a result. */
type Chooser = (valueAt: (index: number) => Scalar, count: number, date1904: boolean) => number | [Scalar];

const MEETS_AN_ARRAY = Symbol();

function branching(choose: Chooser): SpecialForm {
  return (scope, args) => {
    const { date1904 } = scope.cells.workbook;
    const known: Matrix[] = [];
    const argumentAt = (index: number): Matrix => (known[index] ??= matrixAt(scope, args, index));
    const singleAt = (index: number): Scalar => {
      if (!isSingle(argumentAt(index))) throw MEETS_AN_ARRAY;
      return known[index][0][0];
    };
    try {
      const choice = choose(singleAt, args.length, date1904);
      if (typeof choice !== "number") return choice[0];
      return args[choice] ? scope.evaluate(args[choice]) : 0;
    } catch (thrown) {
      if (thrown !== MEETS_AN_ARRAY) throw thrown;
    }
    const matrices = args.map((_, index) => argumentAt(index));
    return eachPlace(matrices, (...values) => {
      const choice = choose((index) => values[index], args.length, date1904);
      return typeof choice === "number" ? (values[choice] ?? 0) : choice[0];
    });
  };
}

function catching(isCaught: (error: CellError) => boolean): SpecialForm {
  return branching((valueAt) => {
    const value = valueAt(0);
    return value instanceof CellError && isCaught(value) ? 1 : [value];
  });
}

export const BRANCHES: Record<string, SpecialForm> = {
  IF: branching((valueAt, count) => {
    const truth = toTruth(valueAt(0));
    if (truth instanceof CellError) return [truth];
    return truth ? 1 : count > 2 ? 2 : [false];
  }),
  IFS: branching((valueAt, count) => {
    for (let index = 0; index + 1 < count; index += 2) {
      const truth = toTruth(valueAt(index));
      if (truth) return truth === true ? index + 1 : [truth];
    }
    return [NA_ERROR];
  }),
  SWITCH: branching((valueAt, count, date1904) => {
    const subject = valueAt(0);
    for (let index = 1; index + 1 < count; index += 2) {
      const isEqual = OPERATORS.get("=")!(subject, valueAt(index), date1904);
      if (isEqual) return isEqual === true ? index + 1 : [isEqual];
    }
    return count % 2 === 0 ? count - 1 : [NA_ERROR];
  }),
  CHOOSE: branching((valueAt, count, date1904) => {
    const index = toNumber(valueAt(0), date1904);
    if (index instanceof CellError) return [index];
    return index >= 1 && index < count ? Math.trunc(index) : [VALUE_ERROR];
  }),
  IFERROR: catching(() => true),
  IFNA: catching(({ code }) => code === "#N/A"),
};
