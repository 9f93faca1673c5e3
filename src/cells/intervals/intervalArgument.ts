// An interval argument is interval text, or two columns of start and end. The content tells them apart.
import { dateCell, holdsOnlyTimes, isZero, MIDNIGHT } from "../argumentCells";
import { readDate } from "../dates/readDate";
import { Problem } from "../problem";
import type { Cell, Host, InputRange, Value } from "../values";
import type { CellZone } from "../zones/zone";
import { splitInterval } from "./intervalText";
import {
  type CellInterval,
  DEFAULT_INTERVAL_RULES,
  intervalBetween,
  type IntervalRules,
  readEnd,
  readIntervalText,
} from "./readInterval";

export interface IntervalArgument {
  /** One cell for each interval, to broadcast over in place of the argument. It may be blank or an error. */
  readonly range: InputRange | null;
  /** Reads a cell of `range`. */
  read(host: Host, cell: Value, zone: CellZone, rules?: IntervalRules): CellInterval;
}

const isIntervalText = (input: unknown): boolean =>
  typeof input === "string" && splitInterval(input) !== undefined;

/** Two columns, unless they hold interval text and no numbers: then each cell is an interval. */
function holdsEnds(range: InputRange): boolean {
  if (range[0].length !== 2) return false;
  return (
    !range.some((row) => row.some(isIntervalText)) ||
    range.some((row) => row.some((input) => typeof dateCell(input) === "number"))
  );
}

function twoColumns(range: InputRange): IntervalArgument {
  const zeroIsMidnight = holdsOnlyTimes(range);
  const endsOf = (row: readonly unknown[]): (Cell | Problem)[] => {
    const isEmptyRow = row.every((input) => dateCell(input) === null);
    return row.map((input) => (zeroIsMidnight && !isEmptyRow && isZero(input) ? MIDNIGHT : dateCell(input)));
  };
  function standIn(row: readonly unknown[], index: number): Cell | Problem {
    const [start, end] = endsOf(row);
    if (start instanceof Problem) return start;
    if (end instanceof Problem) return end;
    if (start !== null && end !== null) return index + 1;
    if (start === end) return null;
    const [has, lacks] = start === null ? ["an end", "start"] : ["a start", "end"];
    return new Problem(
      "unreadable-interval",
      `Row ${index + 1} of the intervals has ${has} but a blank ${lacks}. Fill it in, or clear the row.`,
    );
  }
  return {
    range: range.map((row, index) => [standIn(row, index)]),
    read(host, rowNumber, zone, { disambiguation, isInclusive } = DEFAULT_INTERVAL_RULES) {
      const [start, end] = endsOf(range[(rowNumber as number) - 1]) as Value[];
      const from = readDate(host, start, zone, disambiguation);
      return intervalBetween(from, readEnd(host, end, from, zone, disambiguation), isInclusive);
    },
  };
}

export function intervalArgument(range: InputRange | null): IntervalArgument {
  if (range && range[0].length > 2 && !range.some((row) => row.some(isIntervalText))) {
    const message = `The intervals have ${range[0].length} columns. Give two, start and end, or interval text such as "2024-01-01/P1M".`;
    if (range.some((row) => row.some((input) => typeof dateCell(input) === "number")))
      throw new Problem("unreadable-interval", message);
  }
  return range && holdsEnds(range) ? twoColumns(range) : { range, read: readIntervalText };
}
