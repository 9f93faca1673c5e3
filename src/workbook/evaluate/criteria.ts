// A column of COUNTIF or SUMIFS formulas would scan the same range once for each row. Where a criterion is a plain
// word or number, an index cuts the ranges down to the rows that may match, and Univer judges only those.
import type { ExcelArgument } from "./library";
import { isSingle, type Matrix, plainValue, type Scalar } from "./values";

/** The place of each function's first range that is tested. Its criterion follows it. */
const FIRST_TESTED: Readonly<Record<string, number | undefined>> = {
  COUNTIF: 0,
  COUNTIFS: 0,
  SUMIF: 0,
  AVERAGEIF: 0,
  SUMIFS: 1,
  AVERAGEIFS: 1,
  MAXIFS: 1,
  MINIFS: 1,
};

const MIN_INDEXED_ROWS = 100;
/** The key of the rows that a criterion of another type might match, such as those that hold "7" or "TRUE". */
const UNSURE = Symbol();
// Letters first, and no wildcard. Text that starts with a month or a weekday may be a date.
const PLAIN_WORD =
  /^(?!true|false|(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|mon|tue|wed|thu|fri|sat|sun).*\d)[a-z][^*?~]*$/i;

const indexes = new WeakMap<Matrix, Map<unknown, number[]>>();

function keyOf(scalar: Scalar): unknown {
  const value = plainValue(scalar);
  if (typeof value === "number") return Number(value.toPrecision(10));
  if (value === null || value === "") return null;
  return typeof value === "string" && PLAIN_WORD.test(value) ? value.trim().toLowerCase() : UNSURE;
}

function rowsThatMayMatch(column: Matrix, criterion: Matrix): number[] | undefined {
  const key = keyOf(criterion[0][0]);
  if (!isSingle(criterion) || key === UNSURE || !key) return undefined;
  let index = indexes.get(column);
  if (!index) {
    indexes.set(column, (index = new Map()));
    for (let row = 0; row < column.length; row++) {
      const rowKey = keyOf(column[row][0]);
      (index.get(rowKey) ?? index.set(rowKey, []).get(rowKey)!).push(row);
    }
  }
  return (index.get(key) ?? []).concat(index.get(UNSURE) ?? []);
}

/** The places of the criteria among a function's arguments. */
export function criteriaPlaces(name: string, count: number): number[] {
  const places: number[] = [];
  for (let place = (FIRST_TESTED[name] ?? count) + 1; place < count; place += 2) places.push(place);
  return places;
}

/** Arguments that give the same result, and may be shorter. */
export function narrowed(name: string, args: readonly ExcelArgument[]): readonly ExcelArgument[] {
  const places = criteriaPlaces(name, args.length);
  const height = args[0]?.values.length;
  const isColumn = ({ values, form }: ExcelArgument): boolean =>
    form === "range" && values.length === height && values[0].length === 1;
  if (places.length === 0 || height < MIN_INDEXED_ROWS) return args;
  if (!args.every((argument, place) => places.includes(place) || isColumn(argument))) return args;
  const [rows] = places
    .map((place) => rowsThatMayMatch(args[place - 1].values, args[place].values))
    .filter((each) => each !== undefined)
    .sort((a, b) => a.length - b.length);
  if (!rows) return args;
  // A range can't be empty, and the first row does no harm if it doesn't match.
  const kept = rows.length > 0 ? rows.sort((a, b) => a - b) : [0];
  return args.map((argument, place) =>
    places.includes(place) ? argument : { ...argument, values: kept.map((row) => argument.values[row]) },
  );
}
