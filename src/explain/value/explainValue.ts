// What a single value is to the DT functions, or why they can't read it.
import { dateCell } from "../../cells/argumentCells";
import { placeReading, readDateValue } from "../../cells/dates/readDate";
import type { DateReading } from "../../cells/dates/reading";
import { describeAmounts, describeReading } from "../../cells/describe";
import { readDuration } from "../../cells/durations/readDuration";
import { splitInterval } from "../../cells/intervals/intervalText";
import { readIntervalText } from "../../cells/intervals/readInterval";
import { attempt, Problem, quote } from "../../cells/problem";
import type { Host, Value } from "../../cells/values";
import { readRule } from "../../cells/schedule/readRule";
import { readWeek } from "../../cells/schedule/readWeek";
import { readZone } from "../../cells/zones/readZone";
import { type CellZone, FLOATING } from "../../cells/zones/zone";
import { describeRule } from "../call/ruleWords";
import { describeWeek } from "../call/weekWords";
import { showsDate, showsTime } from "../check/numberFormat";
import type { StoredCell } from "../formula/references";
import { hasShortYear, SHORT_YEAR_WARNING } from "../shortYear";
import { dateRepairs, type Fault, faultOf, realDateOf, type Repair, textRepairs } from "./fault";
import { durationSentences, intervalSentences, zoneSentences } from "./otherKinds";
import { suspectArithmetic, suspectNumber } from "./suspicion";

export interface ValueExplanation {
  /** The verdict: "A date, stored as text". */
  readonly title: string;
  readonly sentences?: readonly string[];
  readonly warning?: string;
  readonly fault?: Fault;
  /** One is a clear repair. Several are a choice. */
  readonly repairs?: readonly Repair[];
  /** Whether choosing a zone would tell more. */
  readonly dependsOnZone?: boolean;
}

const MAX_LIKELY_DAYS = 100_000;

// Excel's formats for elapsed time, such as [h]:mm.
const ELAPSED_FORMAT = /\[(h+|m+|s+)\]/i;

// Numbers joined as in a date or a time, or a day and a year. "Room 101" is no attempt at a date.
const DATE_SHAPE = /\d[-/.:]\w+[-/.:]\d|\d:\d\d|\b\d\d?(st|nd|rd|th)?\b.*\b\d{4}\b|\b\d{4}\b.*\b\d\d?\b/;

// Such as 1/2 or 2023/24, which as an interval would be two days in the 1900s.
const SMALL_FRACTION = /^\s*\d{1,4}\s*\/\s*\d{1,4}\s*$/;

// An amount, a share, a sum or a phone number.
const OTHER_SIGNS = /^\s*\+|[\p{L}\p{Sc}%=#@]/u;

const PLAIN_TEXT: ValueExplanation = {
  title: "Text",
  sentences: ["It is not a date, a duration, a time zone or an interval."],
};

function dateTitle(value: Value, { hasDate, hasTime }: DateReading): string {
  const what = !hasDate ? "A time of day" : hasTime ? "A date and time" : "A date";
  return typeof value === "string" ? `${what}, stored as text` : what;
}

function asDurationToo(value: Value): string[] {
  const duration = attempt(() => readDuration(value));
  return duration instanceof Problem ? [] : [`As a duration, it is ${describeAmounts(duration.amounts)}.`];
}

function explainDate(value: Value, cell: StoredCell, host: Host, zone: CellZone): ValueExplanation {
  const reading = readDateValue(value, { date1904: host.date1904, zone });
  const ownMoment = placeReading(value, reading, FLOATING, "compatible");
  // The value is sound by itself, so what fails now is only its meeting with the chosen zone.
  const moment = attempt(() => placeReading(value, reading, zone, "compatible"));
  const sentences = describeReading(value, reading, moment instanceof Problem ? ownMoment : moment);
  const suspicion = suspectNumber(value, reading);
  const doubt = suspicion ?? (hasShortYear(value, reading) ? SHORT_YEAR_WARNING : undefined);
  const warning = moment instanceof Problem ? moment.message : doubt;
  const isSerial = typeof value === "number" && reading.form === "serial";
  const isPlainNumber =
    typeof value === "number" && !showsDate(cell.numberFormat) && !showsTime(cell.numberFormat);
  if (!reading.hasDate || (suspicion && Number(value) < MAX_LIKELY_DAYS))
    sentences.push(...asDurationToo(value));
  if (isSerial && host.date1904 && reading.hasDate)
    sentences.push("This workbook counts its dates from 1904.");
  const content = isSerial || suspicion ? undefined : realDateOf(reading, host);
  if (content)
    sentences.push(
      "DT functions read it, but Excel's sorting, filters and pivot tables don't take it for a date.",
    );
  return {
    title: isPlainNumber ? "A number" : dateTitle(value, reading),
    sentences,
    warning,
    repairs: content && [{ label: "Store it as a real date", content }],
    dependsOnZone: true,
  };
}

function invalid(
  title: string,
  problem: Problem,
  value: Value,
  repairs: readonly Repair[],
): ValueExplanation {
  return { title, fault: faultOf(problem, value), repairs };
}

/** Text that is no date: the first kind that fits it, or else the fault of the kind that it looks most like. */
function explainOtherText(
  text: string,
  host: Host,
  zone: CellZone,
  nowMs: number,
): ValueExplanation | undefined {
  const failed = (title: string, problem: Problem): ValueExplanation =>
    invalid(title, problem, text, textRepairs(problem, text));
  if (SMALL_FRACTION.test(text)) return undefined;
  const interval = attempt(() => readIntervalText(host, text, zone));
  if (!(interval instanceof Problem))
    return { title: "An interval", sentences: intervalSentences(interval), dependsOnZone: true };
  if (/^(\d{4}-\d\d-\d|P)/.test(splitInterval(text)?.[0] ?? ""))
    return failed("Not a valid interval", interval);

  // A bare number is a duration and a zone too, but that is not what a cell of text means by it.
  if (/^[\s\d.,+-]*$/.test(text)) return undefined;
  const duration = attempt(() => readDuration(text));
  if (!(duration instanceof Problem)) return { title: "A duration", sentences: durationSentences(duration) };
  // The duration reader takes the dashes of a date for minus signs.
  const holdsDate = /\d[-/.]\d\d?[-/.]\d/.test(text);
  if (duration.reason === "ambiguous-duration" && !holdsDate)
    return failed("A duration with two readings", duration);

  const week = /\p{L}.*[-:]/u.test(text) ? attempt(() => describeWeek(readWeek(text))) : undefined;
  if (typeof week === "string") return { title: "A working week", sentences: [`It is read as ${week}.`] };
  if (/\bFREQ=/i.test(text)) {
    const rule = attempt(() => describeRule(readRule(text)));
    if (rule instanceof Problem) return failed("Not a valid recurrence rule", rule);
    return { title: "A recurrence rule", sentences: [`It is read as ${rule}.`] };
  }

  const named = attempt(() => readZone(text));
  if (!(named instanceof Problem)) return { title: "A time zone", sentences: zoneSentences(named, nowMs) };
  if (named.reason === "ambiguous-zone") return failed("A time zone with several readings", named);
  if (/^\s*-?P\d/.test(text) || (duration.details.repairs?.length && !holdsDate))
    return failed("Not a valid duration", duration);
  if (/\d/.test(text)) return undefined;
  if (/^\w+\/\w{3}/.test(text) && named.details.repairs?.length)
    return failed("Not a known time zone", named);
  return PLAIN_TEXT;
}

function explainReadable(
  value: Value,
  cell: StoredCell,
  host: Host,
  zone: CellZone,
  nowMs: number,
): ValueExplanation {
  if (typeof value === "number" && ELAPSED_FORMAT.test(cell.numberFormat)) {
    const duration = attempt(() => readDuration(value));
    if (!(duration instanceof Problem))
      return { title: "A duration", sentences: durationSentences(duration) };
  }
  const date = attempt(() => explainDate(value, cell, host, zone));
  if (!(date instanceof Problem)) return date;
  const other = typeof value === "string" ? explainOtherText(value, host, zone, nowMs) : undefined;
  if (other) return other;
  if (
    typeof value === "string" &&
    date.reason === "unreadable-date" &&
    OTHER_SIGNS.test(value) &&
    (!DATE_SHAPE.test(value) || /^\s*\+[\d ()-]+$/.test(value))
  )
    return PLAIN_TEXT;
  if (typeof value === "number" && !showsDate(cell.numberFormat))
    return { title: "A number", sentences: [date.message, ...(value < 0 ? asDurationToo(value) : [])] };
  const repairs = dateRepairs(date, value, host);
  const title = date.reason.startsWith("ambiguous")
    ? "A date with more than one reading"
    : "Not a valid date";
  return { ...invalid(title, date, value, repairs), dependsOnZone: date.reason === "ambiguous-zone" };
}

export function explainValue(
  cell: StoredCell,
  host: Host,
  zone = FLOATING,
  nowMs = Date.now(),
): ValueExplanation {
  const { value, formula } = cell;
  if (value === null)
    return {
      title: "An empty cell",
      sentences: ["As a date it gives a blank result, and as a duration it is zero."],
    };
  if (typeof value === "object")
    return {
      title: `The error ${value.basicValue}`,
      sentences: ["A DT function that refers to this cell passes the error on."],
    };
  if (typeof value === "boolean")
    return { title: "A logical value", sentences: [`${quote(value)} is not a date.`] };
  if (dateCell(value) === null) {
    const cause =
      value === 0 ? "Excel can send an empty cell as 0, so 0 counts as blank" : "It counts as blank";
    const midnight =
      value === 0 ? ["In a range whose other values are all times of day, it is midnight."] : [];
    return { title: "A blank", sentences: [`${cause}: as a date it gives a blank result.`, ...midnight] };
  }
  const explanation = explainReadable(value, cell, host, zone, nowMs);
  if (formula === null) return explanation;
  // A repair would overwrite the formula.
  return { ...explanation, repairs: undefined, warning: suspectArithmetic(formula) ?? explanation.warning };
}
