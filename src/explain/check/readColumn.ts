// Decides which cells of a column are meant as dates, and reads those.
import { dateCell } from "../../cells/argumentCells";
import { placeReading, readDateValue } from "../../cells/dates/readDate";
import type { DateReading, ReadingHints } from "../../cells/dates/reading";
import { columnOrders } from "../../cells/dates/text/columnOrders";
import { attempt, Problem } from "../../cells/problem";
import type { Reason } from "../../cells/reasons";
import type { Value } from "../../cells/values";
import { FLOATING } from "../../cells/zones/zone";
import { civilDateOf, epochDayAt } from "../../engine/core/civil";
import { byRow, type Column } from "./column";
import { isDigits, isFarFromDate, isRunTogether, namesDates, shapeOf, startsLikeDate } from "./dateShapes";
import type { CheckContext, ColumnCell } from "./findings";

export interface ReadCell {
  readonly row: number;
  readonly cell: ColumnCell;
  readonly reading: DateReading;
}

export interface RefusedCell {
  readonly row: number;
  readonly cell: ColumnCell;
  readonly problem: Problem;
}

export interface ColumnReading {
  readonly heading?: string;
  /** With the order that the column's own dates show. */
  readonly hints: ReadingHints;
  readonly realDates: ReadCell[];
  readonly textDates: ReadCell[];
  /** Texts such as 01/02/2024 that the column does not settle. */
  readonly twoWay: RefusedCell[];
  readonly impossible: RefusedCell[];
}

/** The share of a column's figures that must be dates before its other cells are taken for dates too. */
const DATE_COLUMN_SHARE = 0.6;
const MIN_SHORT_DATES = 3;
const LIKELY_YEARS = { first: 1920, last: 2100 };

/** These say that the text is no date at all. Any other reason is a slip in one. */
const NOT_A_DATE: readonly Reason[] = [
  "unreadable-date",
  "left-over-text",
  "missing-year",
  "incomplete-date",
];

type Outcome = ReadCell | RefusedCell;

const isRead = (outcome: Outcome): outcome is ReadCell => "reading" in outcome;
const isTwoWay = ({ problem, cell }: RefusedCell): boolean =>
  problem.reason === "ambiguous-date" && !isDigits(String(cell.value));
const isDate = (outcome: Outcome): boolean => (isRead(outcome) ? outcome.reading.hasDate : isTwoWay(outcome));

export function readCell(cell: ColumnCell, hints: ReadingHints): Outcome {
  const outcome = attempt(() => {
    const reading = readDateValue(cell.value as Value, hints);
    // Only placing it shows that an offset or an abbreviation contradicts its zone.
    if (reading.zone) placeReading(cell.value as Value, reading, FLOATING, "compatible");
    return reading;
  });
  return outcome instanceof Problem
    ? { row: cell.row, cell, problem: outcome }
    : { row: cell.row, cell, reading: outcome };
}

function isSlip(outcome: Outcome): boolean {
  return (
    !isRead(outcome) &&
    !isTwoWay(outcome) &&
    !NOT_A_DATE.includes(outcome.problem.reason) &&
    !isFarFromDate(String(outcome.cell.value))
  );
}

/** Whether a cell of a column of dates was meant as one, though it has no date's shape or can't be read. */
function belongsAmongDates(outcome: Outcome): boolean {
  const text = String(outcome.cell.value);
  if (isRead(outcome)) {
    const { year } = civilDateOf(epochDayAt(outcome.reading.wallMs));
    return outcome.reading.hasDate && year >= LIKELY_YEARS.first && year <= LIKELY_YEARS.last;
  }
  if (isDigits(text)) return isRunTogether(text);
  const { reason } = outcome.problem;
  return (reason !== "unreadable-date" && reason !== "left-over-text") || startsLikeDate(text);
}

async function readNumbers(
  { dates }: Column,
  hints: ReadingHints,
  { pacer }: CheckContext,
): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  await pacer.forEach(dates, (cell) => {
    const outcome = readCell(cell, hints);
    if (!isRead(outcome) || outcome.reading.hasDate) outcomes.push(outcome);
  });
  return outcomes;
}

export async function readColumn(column: Column, context: CheckContext): Promise<ColumnReading> {
  const { host, zone, pacer } = context;
  const topValue = column.top?.value;
  const isHeading = typeof topValue === "string" && shapeOf(topValue) === "none" && !isDigits(topValue);
  const heading = isHeading ? topValue : undefined;
  const isNamed = heading !== undefined && namesDates(heading);
  const texts = column.texts.filter(
    (cell) => dateCell(cell.value) !== null && !(isHeading && cell.row === column.top?.row),
  );

  const shaped = { full: [] as ColumnCell[], short: [] as ColumnCell[], none: [] as ColumnCell[] };
  await pacer.forEach(texts, (cell) => {
    const text = cell.value as string;
    shaped[isNamed && isRunTogether(text) ? "short" : shapeOf(text)].push(cell);
  });
  const plainHints = { date1904: host.date1904, zone };
  const candidates = [...shaped.full, ...shaped.short].map(({ value }) => [value]);
  const hints = { ...plainHints, ...(candidates.length > 0 ? (await columnOrders(candidates))[0] : {}) };
  const readAll = async (cells: readonly ColumnCell[]): Promise<Outcome[]> => {
    const outcomes: Outcome[] = [];
    await pacer.forEach(cells, (cell) => outcomes.push(readCell(cell, hints)));
    return outcomes;
  };

  const numbers = await readNumbers(column, plainHints, context);
  const full = await readAll(shaped.full);
  const short = await readAll(shaped.short);
  const isMeant = (outcome: Outcome): boolean => isDate(outcome) || isSlip(outcome);
  const meantFull = full.filter(isMeant);
  const meantShort = short.filter(isMeant);
  const codeCount = full.filter(
    (outcome) => !isRead(outcome) && isFarFromDate(String(outcome.cell.value)),
  ).length;
  const sureCount = numbers.length + meantFull.length;
  const trustsShort =
    sureCount > 0 ||
    isNamed ||
    meantShort.length >= MIN_SHORT_DATES ||
    meantShort.some(({ cell }) => /[/:]/.test(String(cell.value)));
  const dateCount = sureCount + (trustsShort ? meantShort.length : 0);
  const figureCount = numbers.length + texts.length + column.otherNumberCount;
  const isDateColumn =
    dateCount > 0 && dateCount >= figureCount * (isNamed ? DATE_COLUMN_SHARE / 2 : DATE_COLUMN_SHARE);

  let meant = codeCount > sureCount && !isNamed ? [] : meantFull;
  if (isDateColumn) {
    const sure = [...meantFull, ...meantShort];
    // Whatever stands above the first date is a title.
    const firstRow = [...numbers, ...sure].reduce((first, { row }) => Math.min(first, row), Infinity);
    const doubtful = [...full, ...short]
      .filter((outcome) => !isMeant(outcome))
      .concat(await readAll(shaped.none));
    const isBelowTitles = (outcome: Outcome): boolean =>
      outcome.row > firstRow || isRead(outcome) || startsLikeDate(String(outcome.cell.value));
    meant = sure.concat(doubtful.filter((outcome) => isBelowTitles(outcome) && belongsAmongDates(outcome)));
  }
  meant.sort(byRow);
  const refused = [...numbers, ...meant]
    .filter((outcome): outcome is RefusedCell => !isRead(outcome))
    .sort(byRow);
  return {
    heading,
    hints,
    realDates: numbers.filter(isRead),
    textDates: meant.filter(isRead),
    twoWay: refused.filter(isTwoWay),
    impossible: refused.filter((outcome) => !isTwoWay(outcome)),
  };
}
