// Translates between Univer's value objects and what our functions take and give.
import {
  ArrayValueObject,
  type BaseFunction,
  type BaseValueObject,
  BooleanValueObject,
  type ErrorType,
  ErrorValueObject,
  NumberValueObject,
  StringValueObject,
} from "@univerjs/engine-formula";
import { Problem } from "../../cells/problem";
import type { ResultCell, ResultRange } from "../../cells/values";
import { shownErrorCode } from "../../functions/dtCalls";

export type UniverFunction = [new (name: string) => BaseFunction, string];

function inputCell(value: BaseValueObject | null | undefined | void): unknown {
  if (!value || value.isNull()) return null;
  if (value.isError()) return { type: "Error", basicValue: value.getValue() };
  return value.isLambda() ? { type: "Error", basicValue: "#CALC!" } : value.getValue();
}

/** An argument as `callFunction` takes it. One that was left out is null. */
export function inputOf(argument: BaseValueObject): unknown {
  if (!argument.isArray()) return inputCell(argument);
  const array = argument as ArrayValueObject;
  const columnCount = array.getColumnCount();
  return Array.from({ length: array.getRowCount() }, (_, row) => {
    const cells = new Array<unknown>(columnCount);
    for (let column = 0; column < columnCount; column++) cells[column] = inputCell(array.get(row, column));
    return cells;
  });
}

function errorObject(problem: Problem): BaseValueObject {
  const code = shownErrorCode(problem) as ErrorType;
  // `create` shares one instance among all errors, and so would share the message.
  return new ErrorValueObject(code).withCustomData({ dtMessage: problem.message });
}

/** The message of a DT function's error, from the `custom` data of the cell that holds it. */
export function errorMessageOf(custom: unknown): string | undefined {
  return (custom as { dtMessage?: string } | null | undefined)?.dtMessage;
}

export function valueObject(cell: ResultCell): BaseValueObject {
  if (typeof cell === "string") return StringValueObject.create(cell);
  if (typeof cell === "number") return NumberValueObject.create(cell);
  if (typeof cell === "boolean") return BooleanValueObject.create(cell);
  if (cell instanceof Problem) return errorObject(cell);
  return NumberValueObject.create(cell.basicValue, cell.numberFormat);
}

export function arrayObject(rows: BaseValueObject[][]): BaseValueObject {
  return ArrayValueObject.create({
    calculateValueList: rows,
    rowCount: rows.length,
    columnCount: rows[0].length,
    unitId: "",
    sheetId: "",
    row: -1,
    column: -1,
  });
}

export function resultObject(result: ResultRange): BaseValueObject {
  if (result.length === 1 && result[0].length === 1) return valueObject(result[0][0]);
  return arrayObject(result.map((row) => row.map(valueObject)));
}
