import type { Call } from "../../cells/broadcast";
import { cachedReader } from "../../cells/cachedReader";
import { MONTH_NAMES } from "../../cells/calendarNames";
import { type Moment, requireDate, requireZone, wallMsOf } from "../../cells/dates/moment";
import { readDate } from "../../cells/dates/readDate";
import { type CellStep, remark } from "../../cells/steps";
import { type Cell, type ResultCell, textOf, type Value } from "../../cells/values";
import { readZone } from "../../cells/zones/readZone";
import { startOfNextUnit, startOfUnit } from "../../engine/core/boundaries";
import {
  type CivilDate,
  civilDateOf,
  daysInMonth,
  epochDayAt,
  floorMod,
  msOfDay,
  ordinalOf,
  weekdayOf,
} from "../../engine/core/civil";
import { note, trace } from "../../engine/core/trace";
import { MS_PER_HOUR, MS_PER_MINUTE, MS_PER_SECOND, UNIT } from "../../engine/core/units";
import { weekDateOf } from "../../engine/core/weeks";
import { cellFunction } from "../declaration";
import { CLOCK_CHANGE_HELP, DATE, optionsParameter, ZONE } from "../parameters";
import { fieldName } from "./fieldName";
import { periodOptionsReader } from "./periodOptions";

type Getter = (moment: Moment, firstMonth: number) => number | boolean;

function dayOf(moment: Moment): number {
  requireDate(moment, "this field");
  return epochDayAt(wallMsOf(moment));
}

const dateOf = (moment: Moment): CivilDate => civilDateOf(dayOf(moment));
const countOf = (moment: Moment, unitMs: number): number => Math.floor(msOfDay(wallMsOf(moment)) / unitMs);

const GETTERS: Readonly<Record<string, Getter>> = {
  year(moment, firstMonth) {
    const { year, month } = dateOf(moment);
    return firstMonth > 1 && month >= firstMonth ? year + 1 : year;
  },
  quarter: (moment, firstMonth) => Math.floor(floorMod(dateOf(moment).month - firstMonth, 12) / 3) + 1,
  month: (moment) => dateOf(moment).month,
  day: (moment) => dateOf(moment).day,
  hour: (moment) => countOf(moment, MS_PER_HOUR),
  minute: (moment) => countOf(moment, MS_PER_MINUTE) % 60,
  second: (moment) => countOf(moment, MS_PER_SECOND) % 60,
  millisecond: (moment) => countOf(moment, 1) % MS_PER_SECOND,
  weekday: (moment) => weekdayOf(dayOf(moment)),
  ordinal: (moment) => ordinalOf(dayOf(moment)),
  week: (moment) => weekDateOf(dayOf(moment)).week,
  weekyear: (moment) => weekDateOf(dayOf(moment)).weekYear,
  daysinmonth(moment) {
    const { year, month } = dateOf(moment);
    return daysInMonth(year, month);
  },
  offset(moment) {
    requireZone(moment, "its offset");
    return moment.zone.rules.offsetMsAt(moment.epochMs) / MS_PER_HOUR;
  },
  isdst(moment) {
    requireZone(moment, "summer time");
    return moment.zone.rules.isSummerTimeAt(moment.epochMs);
  },
  hoursinday(moment) {
    requireDate(moment, "this field");
    const { zone, epochMs } = moment;
    const lengthMs =
      startOfNextUnit(zone.rules, epochMs, UNIT.days) - startOfUnit(zone.rules, epochMs, UNIT.days);
    if (trace.listener) note<CellStep>({ kind: "measuredDay", moment, lengthMs });
    return lengthMs / MS_PER_HOUR;
  },
};

const readGetter = cachedReader((value): Getter => {
  const text = textOf(value, "a field");
  return GETTERS[fieldName(text, Object.keys(GETTERS), { text })];
});

const readOptions = periodOptionsReader(["fiscal="]);

function remarkOn(getter: Getter, firstMonth: number): void {
  if (getter === GETTERS.weekday) remark("Monday is 1 and Sunday is 7.");
  if (getter === GETTERS.week || getter === GETTERS.weekyear)
    remark("ISO weeks start on Monday, and week 1 holds 4 January.");
  if (firstMonth > 1 && (getter === GETTERS.year || getter === GETTERS.quarter)) {
    remark(
      `The fiscal year starts in ${MONTH_NAMES[firstMonth - 1]}, and is named for the year in which it ends.`,
    );
  }
}

export const GET = cellFunction({
  name: "GET",
  category: "Fields",
  description: "Gives one field of a date, such as its ISO week, its quarter or its offset from UTC.",
  notes: [
    "`weekday` counts from Monday as 1, `ordinal` is the day of the year, `week` and `weekyear` are ISO's, and `offset` is in hours.",
    "With `fiscal=4`, `year` and `quarter` follow a year that starts in April and is named for the year in which it ends.",
  ],
  parameters: [
    DATE,
    { name: "field", description: `One of ${Object.keys(GETTERS).join(", ")}.`, kind: "other" },
    ZONE,
    optionsParameter(`"fiscal=4" for a year that starts in April. ${CLOCK_CHANGE_HELP}.`),
  ],
  examples: [
    { formula: '=DT.GET("2021-01-03", {"week", "weekyear"})', shows: [["53", "2020"]] },
    { formula: '=DT.GET("2024-03-10", "hoursinday", "America/New_York")', shows: "23" },
    { formula: '=DT.GET("2024-05-10", "quarter", , "fiscal=4")', shows: "1" },
  ],
  compute(call: Call, date: Value, field: Value, zone: Cell, options: Cell): ResultCell {
    const { firstMonth, disambiguation } = readOptions(options);
    const getter = readGetter(field);
    const moment = readDate(call, date, readZone(zone), disambiguation);
    if (trace.listener) remarkOn(getter, firstMonth);
    return getter(moment, firstMonth);
  },
});
