// Excel's own functions, from Univer's formula engine. They are called directly: Univer's own scheduler takes
// a gigabyte for 100,000 cells, and reads spills before they are filled.
import { DateSystem, LocaleType } from "@univerjs/core";
import {
  ALL_IMPLEMENTED_FUNCTIONS,
  type ArrayValueObject,
  type BaseFunction,
  BaseReferenceObject,
  type BaseValueObject,
  type ErrorType,
  ErrorValueObject,
  type FunctionVariantType,
  NullValueObject,
} from "@univerjs/engine-formula";
import { isDateFormat } from "numfmt";
import { quote } from "../../cells/problem";
import { MAX_COLUMNS, MAX_ROWS } from "../address";
import { refuseRegionalText } from "../evaluate/coerce";
import { criteriaPlaces } from "../evaluate/criteria";
import type { ExcelArgument, ExcelLibrary } from "../evaluate/library";
import { withExcelConversions } from "../evaluate/parameters";
import { CALC_ERROR, formatted, makeMatrix, type Matrix, type Scalar } from "../evaluate/values";
import { Obstacle } from "../formulas/references";
import { CellError } from "../model";
import { arrayObject, valueObject } from "./valueObjects";

// These ask about cells or sheets, and are given only values here.
const NEED_THE_WORKBOOK = new Set("AGGREGATE AREAS FORMULATEXT GROUPBY ISFORMULA SHEET SHEETS".split(" "));

/** Values in the guise of a reference, for functions such as SUMIF that take nothing else. */
class RangeOfValues extends BaseReferenceObject {
  constructor(private readonly array: ArrayValueObject) {
    super("");
    const [endRow, endColumn] = [array.getRowCount() - 1, array.getColumnCount() - 1];
    this.setRangeData({ startRow: 0, startColumn: 0, endRow, endColumn });
  }

  override toArrayValueObject(): ArrayValueObject {
    return this.array;
  }

  override getCellByPosition(row = 0, column = 0): ReturnType<BaseReferenceObject["getCellByPosition"]> {
    return this.array.get(row, column) as NullValueObject;
  }

  override getFirstCell(): ReturnType<BaseReferenceObject["getFirstCell"]> {
    return this.getCellByPosition();
  }

  override isCellBlank(row: number, column: number): boolean {
    return this.getCellByPosition(row, column).isNull();
  }

  override iterator(visit: Parameters<BaseReferenceObject["iterator"]>[0]): void {
    this.array.iterator(visit);
  }
}

/** An error that passes through a function comes out as the object that went in, which may carry a DT message. */
const errorObjects = new WeakMap<CellError, BaseValueObject>();

function cellErrorOf(object: BaseValueObject): CellError {
  const error = new CellError(String(object.getValue()));
  errorObjects.set(error, object);
  return error;
}

export function objectOf(scalar: Scalar, dateSystem: DateSystem): BaseValueObject {
  if (scalar === null) return NullValueObject.create();
  if (scalar instanceof CellError)
    return errorObjects.get(scalar) ?? ErrorValueObject.create(scalar.code as ErrorType);
  return valueObject(scalar).withDateSystem(dateSystem);
}

function variantOf({ values, form }: ExcelArgument, callee: BaseFunction): FunctionVariantType {
  const dateSystem = callee.getDateSystem();
  if (form === "single") return objectOf(values[0][0], dateSystem);
  const objects = values.map((row) => row.map((value) => objectOf(value, dateSystem)));
  const array = arrayObject(objects).withDateSystem(dateSystem) as ArrayValueObject;
  return form === "range" && callee.needsReferenceObject ? new RangeOfValues(array) : array;
}

function scalarOf(object: BaseValueObject | null | undefined | void): Scalar {
  if (!object || object.isNull()) return null;
  if (object.isArray()) return scalarOf((object as ArrayValueObject).get(0, 0));
  if (object.isError()) return cellErrorOf(object);
  const value = object.getValue();
  if (typeof value !== "number") return value;
  if (!Number.isFinite(value)) return new CellError("#NUM!");
  const pattern = object.getPattern();
  return pattern && isDateFormat(pattern) ? formatted(value, pattern) : value || 0;
}

export function matrixOf(result: FunctionVariantType): Matrix {
  const object =
    result instanceof BaseReferenceObject ? result.toArrayValueObject() : (result as BaseValueObject);
  if (!object.isArray()) return [[scalarOf(object)]];
  const array = object as ArrayValueObject;
  const [height, width] = [array.getRowCount(), array.getColumnCount()];
  if (height < 1 || width < 1) return [[CALC_ERROR]];
  return makeMatrix(height, width, (row, column) => scalarOf(array.get(row, column)));
}

/** A file stores the codes of TEXT in the language of its author, such as `TT.MM.JJJJ`. */
function refuseForeignFormat(format: Scalar): void {
  if (
    typeof format === "string" &&
    /(?![dmyhs])(\p{L})\1/iu.test(format.replace(/"[^"]*"|\\.|\[[^\]]*]/g, ""))
  )
    throw new Obstacle(`gives TEXT the format ${quote(format)}, whose codes are not English`);
}

/** Where the cells that match hold no number, Univer gives #NUM! and Excel gives 0. */
function withZeroForNone(extremes: Matrix, values: Matrix): Matrix {
  const isNumberError = (value: Scalar): boolean => value instanceof CellError && value.code === "#NUM!";
  if (!extremes.flat().some(isNumberError) || values.flat().some(isNumberError)) return extremes;
  return extremes.map((row) => row.map((value) => (isNumberError(value) ? 0 : value)));
}

const functions = new Map<string, BaseFunction>(
  ALL_IMPLEMENTED_FUNCTIONS.map(([Implementation, name]) => [String(name), new Implementation(name)]),
);

export const UNIVER_LIBRARY: ExcelLibrary = {
  has: (name) => functions.has(name) && !NEED_THE_WORKBOOK.has(name),

  call(name, args, site, date1904) {
    // Univer's TRUNC(-2.5, 3) is -2.499.
    if (name === "TRUNC")
      return this.call("ROUNDDOWN", [args[0], args[1] ?? { values: [[0]], form: "single" }], site, date1904);
    const { row, column } = site;
    const callee = functions.get(name)!;
    const { minParams, maxParams } = callee;
    if (args.length < minParams || (maxParams >= 0 && args.length > maxParams))
      return [[new CellError("#VALUE!", `The formula gives ${name} the wrong number of arguments.`)]];
    for (const criterion of criteriaPlaces(name, args.length).flatMap((place) => args[place].values.flat()))
      if (typeof criterion === "string") refuseRegionalText(criterion.replace(/^[<>=]+/, ""));
    if (name === "TEXT") args[1].values.flat().forEach(refuseForeignFormat);
    callee.setRefInfo("", "", row, column);
    callee.setDateSystem(date1904 ? DateSystem.Date1904 : DateSystem.Date1900);
    callee.setLocale(LocaleType.EN_US);
    callee.setSheetRowColumnCount(MAX_ROWS + row, MAX_COLUMNS + column);
    const result = withExcelConversions(name, args, date1904, (converted) => {
      const variants = converted.map((argument) => variantOf(argument, callee));
      return matrixOf(callee.calculate(...(variants as BaseValueObject[])) as FunctionVariantType);
    });
    return name === "MINIFS" || name === "MAXIFS" ? withZeroForNone(result, args[0].values) : result;
  },
};
