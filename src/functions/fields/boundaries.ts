import type { Call } from "../../cells/broadcast";
import { requireDate, wallMsOf } from "../../cells/dates/moment";
import { readDate } from "../../cells/dates/readDate";
import { writeDate, writeWallTime } from "../../cells/dates/writeDate";
import { describeDay, describeWallTime } from "../../cells/describe";
import { Problem, quote } from "../../cells/problem";
import { remark } from "../../cells/steps";
import { readUnit, singular } from "../../cells/units";
import type { Cell, ResultCell, Value } from "../../cells/values";
import { readZone } from "../../cells/zones/readZone";
import { startOfUnit, wallStartOf } from "../../engine/core/boundaries";
import { addCalendarPart } from "../../engine/core/plus";
import { trace } from "../../engine/core/trace";
import { MS_PER_DAY, type Unit } from "../../engine/core/units";
import { firstEpochAtWallTime, wallTimeAt } from "../../engine/core/wallTime";
import { cellFunction } from "../declaration";
import { CLOCK_CHANGE_HELP, DATE, optionsParameter, ZONE } from "../parameters";
import { periodOptionsReader } from "./periodOptions";

const readOptions = periodOptionsReader(["week=", "fiscal="]);

const OPTIONS = optionsParameter(
  `"week=sun" for weeks from Sunday. "fiscal=4" for years from April. ${CLOCK_CHANGE_HELP}.`,
);

const isLongerThanDay = (unit: Unit): boolean => unit.months > 0 || unit.days > 1;

export const STARTOF = cellFunction({
  name: "STARTOF",
  category: "Fields",
  description: "The first moment of the year, quarter, month, week, day, hour or minute that holds a date.",
  notes: ["Weeks start on Monday. Where the clocks skip midnight, the day starts when they resume."],
  parameters: [
    DATE,
    {
      name: "unit",
      description: '"year", "quarter", "month", "week", "day", "hour", "minute" or "second".',
      kind: "units",
    },
    ZONE,
    OPTIONS,
  ],
  examples: [
    { formula: '=DT.STARTOF("2024-03-15 10:00", "week")', shows: "2024-03-11" },
    { formula: '=DT.STARTOF("2024-03-15", "year", , "fiscal=4")', shows: "2023-04-01" },
  ],
  compute(call: Call, date: Value, unitCell: Value, zone: Cell, optionsCell: Cell): ResultCell {
    const options = readOptions(optionsCell);
    const unit = readUnit(unitCell);
    const moment = readDate(call, date, readZone(zone), options.disambiguation);
    if (isLongerThanDay(unit)) requireDate(moment, "this unit");
    const epochMs = startOfUnit(moment.zone.rules, moment.epochMs, unit, options);
    if (trace.listener && moment.style !== "timeOfDay") {
      const wallMs = wallTimeAt(moment.zone.rules, epochMs);
      const isSkipped = wallMs !== wallStartOf(wallMsOf(moment), unit, options);
      remark(
        `That ${singular(unit)} starts on ${describeWallTime(wallMs)}${isSkipped ? ", because the clocks skip its usual start" : ""}.`,
      );
    }
    // The year of a date in EDT starts on 1 January, though New York is on EST then.
    if (moment.style === "date") return writeWallTime(call, wallTimeAt(moment.zone.rules, epochMs));
    return writeDate(call, epochMs, moment.zone, moment.style);
  },
});

export const ENDOF = cellFunction({
  name: "ENDOF",
  category: "Fields",
  description: "The last day of the week, month, quarter or year that holds a date, like EOMONTH.",
  parameters: [
    DATE,
    { name: "unit", description: '"year", "quarter", "month" or "week".', kind: "units" },
    ZONE,
    OPTIONS,
  ],
  examples: [
    { formula: '=DT.ENDOF("2024-02-10 10:00", "quarter")', shows: "2024-03-31" },
    { formula: '=DT.ENDOF("2024-03-13", "week", , "week=sun")', shows: "2024-03-16" },
  ],
  compute(call: Call, date: Value, unitCell: Value, zone: Cell, optionsCell: Cell): ResultCell {
    const options = readOptions(optionsCell);
    const unit = readUnit(unitCell);
    if (!isLongerThanDay(unit)) {
      const remedy =
        "Use week, month, quarter or year. For the moment at which a day or an hour ends, add one to DT.STARTOF";
      throw new Problem(
        "unknown-unit",
        `DT.ENDOF gives a last day, and ${quote(unitCell)} has none. ${remedy}.`,
        { text: String(unitCell) },
      );
    }
    const moment = readDate(call, date, readZone(zone), options.disambiguation);
    requireDate(moment, "this unit");
    const lastDayMs = addCalendarPart(wallStartOf(wallMsOf(moment), unit, options), unit, false) - MS_PER_DAY;
    if (trace.listener) remark(`The last day of that ${singular(unit)} is ${describeDay(lastDayMs)}.`);
    if (moment.style === "date") return writeWallTime(call, lastDayMs);
    return writeDate(call, firstEpochAtWallTime(moment.zone.rules, lastDayMs), moment.zone, moment.style);
  },
});
