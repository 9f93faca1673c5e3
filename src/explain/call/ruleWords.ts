// A recurrence rule in plain words: "every 2 weeks, on Tuesday and Friday".
import { MONTH_NAMES, WEEKDAY_NAMES } from "../../cells/calendarNames";
import { listWords } from "../../cells/problem";
import { type Frequency, type Rule, WEEKDAY_CODES } from "../../schedule/recurrence/rule";
import { counted, describeDayAlone, ordinal } from "./words";

const PERIODS: Record<Frequency, string> = {
  SECONDLY: "second",
  MINUTELY: "minute",
  HOURLY: "hour",
  DAILY: "day",
  WEEKLY: "week",
  MONTHLY: "month",
  YEARLY: "year",
};

function weekday(code: string): string {
  const name = WEEKDAY_NAMES[WEEKDAY_CODES.indexOf(code.slice(-2))];
  return code.length > 2 ? `the ${ordinal(parseInt(code))} ${name}` : name;
}

function clause<Part>(
  before: string,
  parts: Part[] | undefined,
  word: (part: Part) => string,
  after = "",
): string[] {
  return parts ? [`${before} ${listWords(parts.map(word), "and")}${after}`] : [];
}

export function describeRule(rule: Rule): string {
  const period = PERIODS[rule.FREQ];
  return [
    `every ${rule.INTERVAL === 1 ? period : counted(rule.INTERVAL, period)}`,
    ...clause("in", rule.BYMONTH, (month) => MONTH_NAMES[month - 1]),
    ...clause("in the", rule.BYWEEKNO, ordinal, " week of the year"),
    ...clause("on the", rule.BYYEARDAY, ordinal, " day of the year"),
    ...clause("on the", rule.BYMONTHDAY, ordinal, " day of the month"),
    ...clause(rule.BYMONTHDAY || rule.BYYEARDAY ? "only on" : "on", rule.BYDAY, weekday),
    ...clause("at hour", rule.BYHOUR, String),
    ...clause("at minute", rule.BYMINUTE, String),
    ...clause("at second", rule.BYSECOND, String),
    ...clause("but only the", rule.BYSETPOS, ordinal, ` of those in each ${period}`),
    ...(rule.COUNT === undefined ? [] : [counted(rule.COUNT, "time")]),
    ...(rule.UNTIL
      ? [`until ${describeDayAlone(rule.UNTIL.wallMs)}${rule.UNTIL.isUtc ? " in UTC" : ""}`]
      : []),
  ].join(", ");
}
