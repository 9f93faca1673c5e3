// Univer's WORKDAY.INTL takes a start or a count that stands in a cell for zero, and so gives a day in 1900.
import {
  ALL_IMPLEMENTED_FUNCTIONS,
  type ArrayValueObject,
  type BaseFunction,
  type BaseValueObject,
} from "@univerjs/engine-formula";

export const WORKDAY_INTL = "WORKDAY.INTL";

const Original = ALL_IMPLEMENTED_FUNCTIONS.find(
  ([, name]) => name === WORKDAY_INTL,
)![0] as typeof BaseFunction;

function withoutArray(value: BaseValueObject): BaseValueObject {
  const array = value.isArray() ? (value as ArrayValueObject) : undefined;
  return (array?.getRowCount() === 1 && array.getColumnCount() === 1 && array.get(0, 0)) || value;
}

export class WorkdayIntl extends Original {
  override calculate(...args: BaseValueObject[]): ReturnType<BaseFunction["calculate"]> {
    return super.calculate(...args.map(withoutArray));
  }
}
