// Functions of where cells are. They pass references on without reading them.
import { type Area, areaAt, heightOf, MAX_COLUMNS, MAX_ROWS, overlaps, spanOf, widthOf } from "../address";
import { compileFormula, referenceIn } from "../formulas/compile";
import { intersectAt, Obstacle, REF_ERROR, Reference, VALUE_ERROR } from "../formulas/references";
import { CellError } from "../model";
import { toNumber, toText, toTruth } from "./coerce";
import { type Arguments, matrixAt, type Scope, type SpecialForm } from "./scope";
import { eachPlace, isSingle, makeMatrix, type Matrix, type Scalar, Union, type Value } from "./values";

export type Table = Reference | Matrix;

export function tableOf(scope: Scope, value: Value): Table {
  return value instanceof Reference ? value : scope.matrixOf(value);
}

export function sizeOf(table: Table): [height: number, width: number] {
  return table instanceof Reference
    ? [heightOf(table.area), widthOf(table.area)]
    : [table.length, table[0].length];
}

/** Rows and columns count from 1, and 0 takes them all. */
export function partOf(table: Table, row: number, column: number): Table | CellError {
  const [height, width] = sizeOf(table);
  if (row < 0 || column < 0) return VALUE_ERROR;
  if (row > height || column > width) return REF_ERROR;
  const [top, left] = [Math.max(0, row - 1), Math.max(0, column - 1)];
  const [rowCount, columnCount] = [row ? 1 : height, column ? 1 : width];
  if (!(table instanceof Reference))
    return makeMatrix(rowCount, columnCount, (r, c) => table[top + r][left + c]);
  const corner = { row: table.area.top + top, column: table.area.left + left };
  return new Reference(table.sheet, areaAt(corner, rowCount, columnCount));
}

/** With single arguments, the result may be a range. With arrays, each place gets its first value. */
export function liftOver(scope: Scope, matrices: Matrix[], rule: (...values: Scalar[]) => Value): Value {
  if (matrices.every(isSingle)) return rule(...matrices.map((matrix) => matrix[0][0]));
  return eachPlace(matrices, (...values) => scope.matrixOf(rule(...values))[0][0]);
}

/** Calls `rule` with the arguments after the first as whole numbers, unless one is an error. */
function withIntegers(scope: Scope, args: Arguments, rule: (...integers: number[]) => Value): Value {
  const matrices = args.slice(1).map((_, index) => matrixAt(scope, args, index + 1));
  return liftOver(scope, matrices, (...values) => {
    const numbers = values.map((value) => toNumber(value, scope.cells.workbook.date1904));
    return (
      numbers.find((each) => each instanceof CellError) ?? rule(...(numbers as number[]).map(Math.trunc))
    );
  });
}

function index(scope: Scope, args: Arguments): Value {
  const source = scope.evaluate(args[0]);
  if (source instanceof CellError) return source;
  return withIntegers(scope, args, (row = 0, column, areaNumber) => {
    const chosen = (source instanceof Union ? source.references : [source])[(areaNumber || 1) - 1];
    if (chosen === undefined) return REF_ERROR;
    const table = tableOf(scope, chosen);
    if (column !== undefined) return partOf(table, row, column);
    const [height, width] = sizeOf(table);
    if (height === 1) return partOf(table, 0, row);
    return width > 1 && row > 0 && table instanceof Reference ? REF_ERROR : partOf(table, row, 0);
  });
}

const notAReference = (value: Value): CellError => (value instanceof CellError ? value : VALUE_ERROR);

function offset(scope: Scope, args: Arguments): Value {
  const base = scope.evaluate(args[0]);
  if (!(base instanceof Reference)) return notAReference(base);
  return withIntegers(scope, args, (rows = 0, columns = 0, givenHeight, givenWidth) => {
    const height = args[3] ? givenHeight : heightOf(base.area);
    const width = args[4] ? givenWidth : widthOf(base.area);
    if (height === 0 || width === 0) return REF_ERROR;
    const [row, column] = [base.area.top + rows, base.area.left + columns];
    const far = { row: row + height - Math.sign(height), column: column + width - Math.sign(width) };
    const area = spanOf(areaAt({ row, column }), areaAt(far));
    const fits = area.top >= 0 && area.left >= 0 && area.bottom < MAX_ROWS && area.right < MAX_COLUMNS;
    return fits ? scope.made(new Reference(base.sheet, area)) : REF_ERROR;
  });
}

function indirect(scope: Scope, args: Arguments): Value {
  if (args.length > 1 && toTruth(matrixAt(scope, args, 1)[0][0]) !== true)
    throw new Obstacle("calls INDIRECT with an R1C1 reference");
  return liftOver(scope, [matrixAt(scope, args, 0)], (value) => {
    const text = toText(value);
    if (text instanceof CellError) return text;
    const { expression, obstacle } = compileFormula(scope.cells.workbook, scope.site, text, false);
    const reference = referenceIn(expression);
    if (reference) return scope.made(reference);
    if (/[[#]/.test(text)) throw obstacle ?? new Obstacle(`calls INDIRECT on ${text}`);
    return REF_ERROR;
  });
}

function combining(combine: (a: Area, b: Area) => Area | CellError): SpecialForm {
  return (scope, args) => {
    const [a, b] = args.map((argument) => scope.evaluate(argument));
    if (!(a instanceof Reference)) return notAReference(a);
    if (!(b instanceof Reference) || a.sheet !== b.sheet) return notAReference(b);
    const area = combine(a.area, b.area);
    return area instanceof CellError ? area : scope.made(new Reference(a.sheet, area));
  };
}

function intersection(a: Area, b: Area): Area | CellError {
  if (!overlaps(a, b)) return new CellError("#NULL!");
  const [top, left] = [Math.max(a.top, b.top), Math.max(a.left, b.left)];
  return { top, left, bottom: Math.min(a.bottom, b.bottom), right: Math.min(a.right, b.right) };
}

function union(scope: Scope, args: Arguments): Value {
  const values = args.map((argument) => scope.evaluate(argument));
  const members = values.flatMap((value): readonly Value[] =>
    value instanceof Union ? value.references : [value],
  );
  const stranger = members.find((member) => !(member instanceof Reference));
  return stranger === undefined ? new Union(members as Reference[]) : notAReference(stranger);
}

function ofPlace(rule: (area: Area) => Value): SpecialForm {
  return (scope, [argument]) => {
    if (!argument) return rule(areaAt(scope.site));
    const value = scope.evaluate(argument);
    return value instanceof Reference ? rule(value.area) : notAReference(value);
  };
}

function ofSize(dimension: 0 | 1): SpecialForm {
  return (scope, [argument]) => {
    const value = scope.evaluate(argument);
    return value instanceof CellError ? value : sizeOf(tableOf(scope, value))[dimension];
  };
}

export const PLACE_FUNCTIONS: Record<string, SpecialForm> = {
  ":": combining(spanOf),
  " ": combining(intersection),
  ",": union,
  INDEX: index,
  OFFSET: offset,
  INDIRECT: indirect,
  ROW: ofPlace((area) => makeMatrix(heightOf(area), 1, (row) => area.top + row + 1)),
  COLUMN: ofPlace((area) => makeMatrix(1, widthOf(area), (_, column) => area.left + column + 1)),
  ROWS: ofSize(0),
  COLUMNS: ofSize(1),
  SINGLE: (scope, [argument]) => {
    const value = scope.evaluate(argument);
    return value instanceof Reference ? intersectAt(scope.site, value) : scope.matrixOf(value)[0][0];
  },
  ANCHORARRAY: (scope, [argument]) => {
    const anchor = scope.evaluate(argument);
    return anchor instanceof Reference ? (scope.cells.spillOf(anchor) ?? REF_ERROR) : notAReference(anchor);
  },
};
