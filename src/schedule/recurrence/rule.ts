// Reads an RFC 5545 recurrence rule. The library drops parts that it can't use, so all are checked here.
import { daysInMonth, epochDayOf } from "../../engine/core/civil";
import { MS_PER_DAY, MS_PER_SECOND } from "../../engine/core/units";
import { quoted, ScheduleError, type TextPlace } from "../error";

const FREQUENCIES = ["SECONDLY", "MINUTELY", "HOURLY", "DAILY", "WEEKLY", "MONTHLY", "YEARLY"] as const;
export const WEEKDAY_CODES = ["MO", "TU", "WE", "TH", "FR", "SA", "SU"];

export type Frequency = (typeof FREQUENCIES)[number];

/** Where the least is negative, 0 is not allowed. */
const LIST_RANGES = {
  BYSECOND: [0, 60],
  BYMINUTE: [0, 59],
  BYHOUR: [0, 23],
  BYMONTHDAY: [-31, 31],
  BYYEARDAY: [-366, 366],
  BYWEEKNO: [-53, 53],
  BYMONTH: [1, 12],
  BYSETPOS: [-366, 366],
} as const;

type ListName = keyof typeof LIST_RANGES;

/** Parts are named as in the RFC. Lists ascend and have no repeats. */
export interface Rule extends Partial<Record<ListName, number[]>> {
  FREQ: Frequency;
  INTERVAL: number;
  WKST: string;
  COUNT?: number;
  /** The last clock reading that may occur: in UTC if `isUtc`, and else on the rule's own clock. */
  UNTIL?: { readonly wallMs: number; readonly isUtc: boolean };
  BYDAY?: string[];
}

const PART_NAMES = ["FREQ", "INTERVAL", "COUNT", "UNTIL", "BYDAY", ...Object.keys(LIST_RANGES), "WKST"];
const EXAMPLE = '"FREQ=WEEKLY;BYDAY=MO,WE"';

function fault(place: TextPlace & { text: string }, cause: string): ScheduleError {
  const part = quoted(place.text.slice(place.start, place.end));
  return new ScheduleError("unreadable-rule", `${part} is not valid in a recurrence rule: ${cause}.`, place);
}

function untilOf(value: string): Rule["UNTIL"] {
  const match = /^(\d{4})-?(\d\d)-?(\d\d)(?:T(\d\d):?([0-5]\d):?([0-5]\d)(Z)?)?$/.exec(value);
  if (!match) return undefined;
  const [year, month, day, hour, minute, second] = match.slice(1).map(Number);
  if (!(day >= 1 && day <= daysInMonth(year, month)) || hour > 23) return undefined;
  const endMs = match[4] ? (hour * 3600 + minute * 60 + second + 1) * MS_PER_SECOND : MS_PER_DAY;
  return { wallMs: epochDayOf(year, month, day) * MS_PER_DAY + endMs - 1, isUtc: match[7] === "Z" };
}

function numbersOf(value: string, [least, most]: readonly [number, number]): number[] | undefined {
  const numbers = value.split(",").map((item) => (/^[+-]?\d+$/.test(item) ? Number(item) : NaN));
  const fits = numbers.every((number) => number >= least && number <= most && (number !== 0 || least === 0));
  return fits ? [...new Set(numbers)].sort((first, second) => first - second) : undefined;
}

function weekdaysOf(value: string): string[] | undefined {
  const days = value.split(",").map((item) => item.replace(/^\+?(-?)0?(?=\d)/, "$1"));
  const fits = days.every((day) => /^(-?([1-9]|[1-4]\d|5[0-3]))?(MO|TU|WE|TH|FR|SA|SU)$/.test(day));
  return fits ? [...new Set(days)] : undefined;
}

/** The part's value, or undefined if it is wrong, and what it should be. */
function readPart(name: string, value: string): [value: unknown, expected: string] {
  switch (name) {
    case "FREQ":
      return [FREQUENCIES.find((each) => each === value), `one of ${FREQUENCIES.join(", ")}`];
    case "INTERVAL":
    case "COUNT":
      return [
        /^0*[1-9]\d{0,9}$/.test(value) ? Number(value) : undefined,
        "a whole number from 1, of up to ten digits",
      ];
    case "UNTIL":
      return [untilOf(value), "a date such as 20241231, or a time such as 20241231T170000Z"];
    case "WKST":
      return [WEEKDAY_CODES.find((code) => code === value), `one of ${WEEKDAY_CODES.join(", ")}`];
    case "BYDAY":
      return [weekdaysOf(value), "days such as MO,WE or 2TU or -1FR"];
    default: {
      const range = LIST_RANGES[name as ListName];
      return [
        numbersOf(value, range),
        `numbers from ${range[0]} to ${range[1]}${range[0] < 0 ? ", but not 0" : ""}`,
      ];
    }
  }
}

/** A part that the RFC forbids in this company, and why. */
function misfitOf({ FREQ, BYDAY, BYWEEKNO, BYYEARDAY, BYMONTHDAY }: Rule): [string, string] | undefined {
  if (BYWEEKNO && FREQ !== "YEARLY") return ["BYWEEKNO", "it needs FREQ=YEARLY"];
  if (BYYEARDAY && /DAILY|WEEKLY|MONTHLY/.test(FREQ)) return ["BYYEARDAY", `it doesn't go with FREQ=${FREQ}`];
  if (BYMONTHDAY && FREQ === "WEEKLY") return ["BYMONTHDAY", "it doesn't go with FREQ=WEEKLY"];
  if (BYDAY?.some((day) => day.length > 2) && (BYWEEKNO || !/MONTHLY|YEARLY/.test(FREQ)))
    return ["BYDAY", "a numbered day needs FREQ=MONTHLY, or FREQ=YEARLY without BYWEEKNO"];
  return undefined;
}

export function parseRule(text: string): Rule {
  const line = /\b(DTSTART|EXDATE|RDATE|EXRULE)\b/i.exec(text);
  if (line) {
    const place = { text, start: line.index, end: line.index + line[0].length };
    throw fault(place, "give only the RRULE line. The start is an argument of its own");
  }
  const parts: Record<string, unknown> = {};
  const places: Record<string, TextPlace & { text: string }> = {};
  const body = text.replace(/^\s*RRULE\s*:/i, (prefix) => " ".repeat(prefix.length));
  for (const { 0: item, index } of body.matchAll(/[^;\s](?:[^;]*[^;\s])?/g)) {
    const place = { text, start: index, end: index + item.length };
    const [name, ...rest] = item.toUpperCase().split(/\s*=\s*/);
    if (rest.length !== 1) throw fault(place, `write parts with semicolons between them, as in ${EXAMPLE}`);
    if (!PART_NAMES.includes(name)) throw fault(place, `the parts are ${PART_NAMES.join(", ")}`);
    if (name in parts) throw fault(place, `${name} is given twice`);
    const [value, expected] = readPart(name, rest[0].replace(/\s*,\s*/g, ","));
    if (value === undefined) throw fault(place, `${name} takes ${expected}`);
    parts[name] = value;
    places[name] = place;
  }
  if (!parts.FREQ)
    throw new ScheduleError(
      "unreadable-rule",
      `The rule ${quoted(text)} has no FREQ. Write it as in ${EXAMPLE}.`,
      { text },
    );
  const rule = { INTERVAL: 1, WKST: "MO", ...parts } as Rule;
  const misfit = misfitOf(rule);
  if (misfit) throw fault(places[misfit[0]], misfit[1]);
  return rule;
}
