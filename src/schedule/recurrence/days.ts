// The days that a rule's BY parts select, from the `rrule-temporal` package. It is asked about one year
// at a time, in UTC, so that neither the host's zone data nor the library's step limit has a say.
import { boundedCache } from "../../engine/core/boundedCache";
import {
  civilDateOf,
  epochDayAt,
  epochDayOf,
  floorMod,
  isLeapYear,
  weekdayOf,
} from "../../engine/core/civil";
import { recurrenceLibrary } from "../libraries";
import { type Rule, WEEKDAY_CODES } from "./rule";

/** A rule for the same days, but for the interval, with what the start implies spelt out. */
function dayRuleText(rule: Rule, startDay: number): string {
  const { FREQ, WKST, BYWEEKNO, BYYEARDAY } = rule;
  let { BYMONTH, BYMONTHDAY, BYDAY } = rule;
  if (!BYDAY && !BYMONTHDAY && !BYYEARDAY) {
    const { month, day } = civilDateOf(startDay);
    if (FREQ === "WEEKLY" || BYWEEKNO) BYDAY = [WEEKDAY_CODES[weekdayOf(startDay) - 1]];
    else if (FREQ === "MONTHLY" || FREQ === "YEARLY") BYMONTHDAY = [day];
    if (FREQ === "YEARLY" && !BYWEEKNO) BYMONTH ??= [month];
  }
  const lists = Object.entries({ BYMONTH, BYWEEKNO, BYYEARDAY, BYMONTHDAY, BYDAY: BYDAY ?? WEEKDAY_CODES });
  const parts = lists.flatMap(([name, values]) => (values ? [`${name}=${values.join(",")}`] : []));
  return [`FREQ=${FREQ === "MONTHLY" ? FREQ : "YEARLY"}`, `WKST=${WKST}`, ...parts].join(";");
}

/** Gives, for a year, the selected days as days since its 1 January. */
type DaySelector = (year: number) => readonly number[];

function newSelector(text: string): DaySelector {
  // A numbered week can lie partly in the year before or after.
  const reach = text.includes("BYWEEKNO") ? 1 : 0;

  function expand(year: number): number[] {
    const rruleString = `DTSTART:${year - reach}0101T000000Z\nRRULE:${text};UNTIL=${year + reach}1231T000000Z`;
    const firstDay = epochDayOf(year, 1, 1);
    const dayCount = epochDayOf(year + 1, 1, 1) - firstDay;
    const dates = new recurrenceLibrary.loaded({ rruleString }).all();
    return dates
      .map((date) => epochDayAt(date.epochMilliseconds) - firstDay)
      .filter((day) => day >= 0 && day < dayCount);
  }

  // Years that start on the same weekday, and have their leap days in the same place, select the same days.
  const daysByShape = new Map<number, number[]>();
  return (year) => {
    const leapPlace = [year, year - reach, year + reach].findIndex(isLeapYear);
    const shape = leapPlace * 7 + weekdayOf(epochDayOf(year, 1, 1));
    if (!daysByShape.has(shape)) daysByShape.set(shape, expand(2000 + floorMod(year, 400)));
    return daysByShape.get(shape) as number[];
  };
}

// A year costs the library milliseconds, and a sheet often has one rule in many formulas.
const selectorOf = boundedCache(newSelector, 200);

export function daySelector(rule: Rule, startDay: number): DaySelector {
  return selectorOf(dayRuleText(rule, startDay));
}
