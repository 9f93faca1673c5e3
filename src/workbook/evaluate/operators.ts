import { VALUE_ERROR } from "../formulas/references";
import { CellError, type CellValue } from "../model";
import { toExcelPrecision, toNumber, toText } from "./coerce";
import { formatted, isFormatted, plainValue, type Scalar } from "./values";

/** A unary operator ignores its second operand. */
export type Operator = (a: Scalar, b: Scalar, date1904: boolean) => Scalar;

const MAX_CELL_TEXT_LENGTH = 32_767;
/** Cells give bare numbers. A larger one is more likely a date, and two dates differ by a count of days. */
const MAX_DAYS_BACK = 3660;
const DIVISION_ERROR = new CellError("#DIV/0!");
const NUMBER_ERROR = new CellError("#NUM!");

function arithmetic(rule: (a: number, b: number) => number | CellError): Operator {
  return (a, b, date1904) => {
    const [x, y] = [toNumber(a, date1904), toNumber(b, date1904)];
    if (x instanceof CellError) return x;
    if (y instanceof CellError) return y;
    const result = rule(x, y);
    if (result instanceof CellError) return result;
    return Number.isFinite(result) ? result || 0 : NUMBER_ERROR;
  };
}

/** As in Excel, a sum that is nothing but rounding error is zero. */
const sum = (a: number, b: number): number => (Math.abs(a + b) < Math.abs(a) * 2 ** -50 ? 0 : a + b);

/** A date plus or minus whole days is still a date. */
function keepingFormat(operator: Operator, maxDays = Infinity): Operator {
  return (a, b, date1904) => {
    const result = operator(a, b, date1904);
    const isDate =
      typeof result === "number" && isFormatted(a) && Number.isInteger(b) && Number(b) <= maxDays;
    return isDate ? formatted(result, a.numberFormat) : result;
  };
}

function power(base: number, exponent: number): number | CellError {
  if (base !== 0 || exponent > 0) return base ** exponent;
  return exponent === 0 ? NUMBER_ERROR : DIVISION_ERROR;
}

const TYPE_ORDER = ["number", "string", "boolean"];
let collator: Intl.Collator | undefined;

function blankLike(other: CellValue): CellValue {
  return typeof other === "string" ? "" : typeof other === "boolean" ? false : 0;
}

export function compare(a: CellValue, b: CellValue): number {
  const [x, y] = [a ?? blankLike(b), b ?? blankLike(a)];
  if (typeof x !== typeof y) return TYPE_ORDER.indexOf(typeof x) - TYPE_ORDER.indexOf(typeof y);
  if (typeof x !== "string") return toExcelPrecision(Number(x)) - toExcelPrecision(Number(y));
  const [first, second] = [x.toLowerCase(), String(y).toLowerCase()];
  if (first === second) return 0;
  return (collator ??= new Intl.Collator("en")).compare(first, second) || (first < second ? -1 : 1);
}

function comparison(holds: (order: number) => boolean): Operator {
  return (a, b) => {
    if (a instanceof CellError) return a;
    return b instanceof CellError ? b : holds(compare(plainValue(a), plainValue(b)));
  };
}

function join(a: Scalar, b: Scalar): Scalar {
  const [x, y] = [toText(a), toText(b)];
  if (x instanceof CellError) return x;
  if (y instanceof CellError) return y;
  return x.length + y.length > MAX_CELL_TEXT_LENGTH ? VALUE_ERROR : x + y;
}

export const OPERATORS: ReadonlyMap<string, Operator> = new Map(
  Object.entries({
    "+": keepingFormat(arithmetic(sum)),
    "-": keepingFormat(
      arithmetic((a, b) => sum(a, -b)),
      MAX_DAYS_BACK,
    ),
    "*": arithmetic((a, b) => a * b),
    "/": arithmetic((a, b) => (b === 0 ? DIVISION_ERROR : a / b)),
    "^": arithmetic(power),
    NEGATE: arithmetic((a) => -a),
    "%": arithmetic((a) => a / 100),
    "&": join,
    "=": comparison((order) => order === 0),
    "<>": comparison((order) => order !== 0),
    "<": comparison((order) => order < 0),
    "<=": comparison((order) => order <= 0),
    ">": comparison((order) => order > 0),
    ">=": comparison((order) => order >= 0),
  }),
);
