// Decides which item of a date is the day, which the month and which the year.
import { civilDateOf, epochDayAt } from "../../../engine/core/civil";
import { isoYear, TWO_DIGITS } from "../../../engine/core/isoText";
import { note, trace } from "../../../engine/core/trace";
import { attempt, Problem, quote } from "../../problem";
import type { CellStep } from "../../steps";
import type { DateReading, FieldOrder, ReadingHints } from "../reading";
import { isoTextOf, readingOfParts } from "./parts";
import type { DateItem, Scan } from "./scan";
import { GENERAL_REMEDY } from "./scanText";
import { across, type Place } from "./source";
import { vocabularyOf } from "./vocabulary";
import { MONTH_NAMES } from "./words";

/** The roles of the three items, in the order of the text. */
type Layout = FieldOrder | "YDM";

const LAYOUTS: readonly Layout[] = ["DMY", "MDY", "YMD", "YDM"];
const YEAR_LAST: readonly FieldOrder[] = ["DMY", "MDY"];

export const ORDER_IN_WORDS = { DMY: "day first", MDY: "month first", YMD: "year first" } as const;

const placeOf = ({ items }: Scan): Place => across(items[0], items[items.length - 1]);

const fits = ({ items }: Scan, layout: Layout): boolean =>
  items.every(({ role }, index) => role === undefined || role === layout[index]);

export const isDotted = ({ items }: Scan): boolean => items[1].separator === ".";

/** In "3/15 1430" and "15 March 0930", the number is more likely a time than a year. */
function mayBeTime({ source, items, parts }: Scan, year: DateItem, layout: Layout): boolean {
  const { value } = year;
  if (year.digits < 4 || value % 100 > 59 || value >= 2400 || parts.hour || parts.era) return false;
  const standsApart = layout === "YDM" || (year === items[2] && !year.isJoined && year.separator === "");
  if (!standsApart || source.plain[year.start - 2] === ",") return false;
  return value >= 2100 || value < (items.some(({ digits }) => digits === 0) ? 1600 : 1900);
}

function checkYear(scan: Scan, year: DateItem, layout: Layout): void {
  const { source, items } = scan;
  if (mayBeTime(scan, year, layout)) {
    const explanation = `${quote(source.written(year))} may be a time. Add the year, or "AD" if this is one.`;
    throw source.refusal("missing-year", explanation, year);
  }
  if (year.digits !== 2 && year.digits !== 4 && !scan.parts.era)
    throw source.refusal(
      "unreadable-date",
      `${quote(source.written(year))} is no year. Write it with four digits.`,
      year,
    );
  if (year.role === "Y" || scan.parts.era) return;
  // "March 10-12" is a range of days, and "15/03 10" has an hour.
  const hasName = items.some(({ digits }) => digits === 0);
  const [first, second] = [1, 2].map((index) =>
    hasName && items[index].separator === "." ? "" : items[index].separator,
  );
  if (first === second) return;
  const explanation = `it is not clear that ${quote(source.written(year))} is the year. Write the year with four digits.`;
  throw source.refusal("missing-year", explanation, year);
}

function readAs(scan: Scan, layout: Layout, hints: ReadingHints): DateReading {
  const { items, source, parts } = scan;
  const year = items[layout.indexOf("Y")];
  checkYear(scan, year, layout);
  parts.year = year;
  parts.month = items[layout.indexOf("M")];
  parts.day = items[layout.indexOf("D")];
  const isIso = layout === "YMD" && year.digits === 4 && items[1].digits === 2 && items[1].separator === "-";
  return readingOfParts(source, parts, isIso ? "iso" : "text", hints);
}

/** Whether the day and the month are both bare numbers before the year. */
export const isOrderOpen = (scan: Scan): boolean =>
  scan.items.length === 3 && YEAR_LAST.every((order) => fits(scan, order));

/** For a text whose order is open: what it gives day first, and month first. */
function readBothWays(scan: Scan, hints: ReadingHints): (DateReading | Problem)[] {
  return YEAR_LAST.map((order) => attempt(() => readAs(scan, order, hints)));
}

function showDay({ wallMs }: DateReading): string {
  const { year, month, day } = civilDateOf(epochDayAt(wallMs));
  return `${day} ${MONTH_NAMES[month - 1]} ${year}`;
}

function remark(scan: Scan, order: FieldOrder, reason: string): void {
  if (!trace.listener) return;
  const sentence = `${quote(scan.source.text)} was read ${ORDER_IN_WORDS[order]}, ${reason}.`;
  note<CellStep>({ kind: "remark", sentence });
}

/** The orders, day first and month first, in which the calendar has the date and it falls on its weekday. */
export function possibleOrders(scan: Scan, hints: ReadingHints): FieldOrder[] {
  const isRuledOut = (reading: DateReading | Problem): boolean =>
    reading instanceof Problem &&
    /^(impossible-date|wrong-weekday|placeholder-date|missing-year|unreadable-date)$/.test(reading.reason);
  const readings = readBothWays(scan, hints);
  return YEAR_LAST.filter((_, index) => !isRuledOut(readings[index]));
}

/** The order that the text itself shows, if it does. Where none fits, it is the one with the more useful error. */
function ownOrder(scan: Scan, hints: ReadingHints): FieldOrder | undefined {
  const [first, second] = scan.items;
  if (first.value > 12 && second.value > 12) {
    const explanation = `neither ${first.value} nor ${second.value} is a month. Months go from 1 to 12.`;
    throw scan.source.refusal("impossible-date", explanation, across(first, second));
  }
  if (second.value > 12) return "MDY";
  if (first.value > 12 || first.value === second.value) return "DMY";
  // With dots, a weekday that fits only month first is more likely wrong than American.
  if (!scan.parts.weekday || isDotted(scan)) return undefined;
  const orders = possibleOrders(scan, hints);
  return orders.length === 1 ? orders[0] : undefined;
}

function readOpenOrder(scan: Scan, hints: ReadingHints): DateReading {
  const { source, items } = scan;
  const shown = ownOrder(scan, hints);
  if (shown) return readAs(scan, shown, hints);
  const order = isDotted(scan) ? (hints.dottedOrder ?? "DMY") : hints.columnOrder;
  if (order) {
    remark(
      scan,
      order,
      isDotted(scan) && order === "DMY" ? "as dates with dots are" : "like other dates in its column",
    );
    return readAs(scan, order, hints);
  }
  const readings = YEAR_LAST.map((candidate) => readAs(scan, candidate, hints));
  const message = `${quote(source.text)} has two readings: ${readings.map(showDay).join(" or ")}. Use DT.READ with "DMY" for day first or "MDY" for month first.`;
  throw source.problem("ambiguous-date", message, across(items[0], items[1]), readings.map(isoTextOf));
}

function readGivenOrder(scan: Scan, order: FieldOrder, hints: ReadingHints): DateReading {
  const reading = fits(scan, order) ? attempt(() => readAs(scan, order, hints)) : undefined;
  if (reading && !(reading instanceof Problem)) return reading;
  const others = readBothWays(scan, hints).filter(
    (other): other is DateReading => !(other instanceof Problem),
  );
  if (reading && (others.length === 0 || order === "YMD" || reading.reason !== "impossible-date"))
    throw reading;
  const asked = hints.order ? `"${order}"` : `the locale "${hints.locale}"`;
  const message = `${quote(scan.source.text)} can't be read ${ORDER_IN_WORDS[order]}, as ${asked} asks. Correct the date, or give another order.`;
  throw scan.source.problem("wrong-order", message, placeOf(scan), others.map(isoTextOf));
}

function incomplete(scan: Scan): Problem {
  const { source, items, parts } = scan;
  const year = items.find(({ role }) => role === "Y");
  if (items.length === 0 && !parts.weekday)
    return source.refusal("unreadable-date", `it has no day or year. ${GENERAL_REMEDY}`);
  const place = items.length > 0 ? placeOf(scan) : parts.weekday;
  const other = items.find((item) => item !== year);
  // Excel shows March 2024 as "Mar-24".
  const lack =
    other && items[0].role === "M" && items[1]?.separator === "-" ? "either no year or no day" : "no year";
  if (!year)
    return source.refusal("missing-year", `it has ${lack}. Write the day, the month and the year.`, place);
  const isMonth = other && other.role !== "D" && other.value >= 1 && other.value <= 12;
  const repairs =
    isMonth && year.digits === 4 && !parts.hour
      ? [`${isoYear(year.value)}-${TWO_DIGITS[other.value]}-01`]
      : [];
  const explanation = isMonth
    ? 'it has no day. Add one, or give DT.READ a pattern such as "mmm yyyy" to get the first of the month.'
    : "it lacks the month or the day. Write the day, the month and the year.";
  return source.refusal("incomplete-date", explanation, place, repairs);
}

export function readScan(scan: Scan, hints: ReadingHints): DateReading {
  const { source, items, parts } = scan;
  if (parts.year) return readingOfParts(source, parts, "iso", hints);
  if (items.length === 0 && parts.hour && !parts.weekday && !parts.era)
    return readingOfParts(source, parts, "text", hints);
  if (items.length < 3) throw incomplete(scan);
  if (isOrderOpen(scan)) {
    const localeOrder = hints.locale ? vocabularyOf(hints.locale).order : undefined;
    // A locale that puts the year first says nothing about a date that ends in one.
    const order = hints.order ?? (localeOrder && fits(scan, localeOrder) ? localeOrder : undefined);
    return order ? readGivenOrder(scan, order, hints) : readOpenOrder(scan, hints);
  }
  const layout =
    hints.order === "YMD" && fits(scan, "YMD") ? "YMD" : LAYOUTS.find((candidate) => fits(scan, candidate));
  // Unless it is asked for, a year in front must show that it is one.
  if (layout && (layout[0] !== "Y" || items[0].role === "Y" || layout === hints.order))
    return readAs(scan, layout, hints);
  throw source.refusal(
    "unreadable-date",
    `it does not hold one day, one month and one year. ${GENERAL_REMEDY}`,
    placeOf(scan),
  );
}
