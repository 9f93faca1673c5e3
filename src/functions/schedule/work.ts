import { broadcast, type Call } from "../../cells/broadcast";
import { cachedReader } from "../../cells/cachedReader";
import { type Moment, requireComparable, requireDate, wallMsOf } from "../../cells/dates/moment";
import { readDate } from "../../cells/dates/readDate";
import { writeDate } from "../../cells/dates/writeDate";
import { DISAMBIGUATION_WORDS, disambiguationOf, optionsReader } from "../../cells/options";
import { Problem } from "../../cells/problem";
import { type Calendars, withCalendars } from "../../cells/schedule/calendars";
import { withProblems } from "../../cells/schedule/jobs";
import { readWorkAmounts } from "../../cells/schedule/readWorkDuration";
import { readUnit } from "../../cells/units";
import { type Cell, type ResultCell, textOf, type Value } from "../../cells/values";
import { readZone } from "../../cells/zones/readZone";
import { type CellZone, FLOATING } from "../../cells/zones/zone";
import { epochDayAt } from "../../engine/core/civil";
import { withListener } from "../../engine/core/trace";
import type { Disambiguation } from "../../engine/core/wallTime";
import { parseRollRule } from "../../schedule/work/rollRule";
import type { DtFunction, FunctionHelp } from "../declaration";
import { CLOCK_CHANGE_HELP, DATE, dateParameter, optionsParameter, ZONE } from "../parameters";
import { HOLIDAY_LIST, WEEK, WORK_DURATION } from "./parameters";

/** `compute` gets every argument's cell but that of the holidays, which don't broadcast. */
function calendarFunction({
  compute,
  ...help
}: FunctionHelp & {
  compute: (calendars: Calendars, call: Call, ...cells: never[]) => ResultCell;
}): DtFunction {
  const holidaysIndex = help.parameters.indexOf(HOLIDAY_LIST);
  const parameters = help.parameters.filter((parameter) => parameter !== HOLIDAY_LIST);
  const run: DtFunction["run"] = (host, args) =>
    withCalendars(host, args[holidaysIndex], (calendars) => {
      function computeCell(call: Call, ...cells: never[]): ResultCell {
        try {
          return compute(calendars, call, cells[0], cells[1], cells[2], cells[3], cells[4], cells[5]);
        } catch (thrown) {
          return calendars.problemOf(thrown);
        }
      }
      const others = args.filter((_, index) => index !== holidaysIndex);
      return broadcast({ parameters, compute: computeCell, hasSlowCells: true }, host, others);
    });
  return { ...help, run };
}

function readWorkDate(call: Call, value: Value, zone: CellZone, disambiguation?: Disambiguation): Moment {
  const moment = readDate(call, value, zone, disambiguation);
  requireDate(moment, "working time");
  return moment;
}

export const WORKPLUS = calendarFunction({
  name: "WORKPLUS",
  category: "Working time",
  description: "Adds working days and working hours to a date, skipping weekends, holidays and closed hours.",
  notes: [
    "Whole days move as in `WORKDAY` and keep the time of day. A week is its working days.",
    "Hours then use up working time, from the next opening if need be. Work that ends at closing time ends there.",
    'Months are an error, and so is a number with a fraction: write `"0.5 days"` or `"12 hours"`.',
  ],
  parameters: [DATE, WORK_DURATION, WEEK, HOLIDAY_LIST, ZONE],
  examples: [
    { formula: '=DT.WORKPLUS("2024-03-15 15:00", "4 hours")', shows: "2024-03-18 11:00" },
    { formula: '=DT.WORKPLUS("2021-12-24", 1, , "GB-ENG")', shows: "2021-12-29" },
    { formula: '=DT.WORKPLUS("2024-03-14", 1, "Sun-Thu")', shows: "2024-03-17" },
  ],
  compute(calendars, call, date: Value, duration: Cell, week: Cell, zone: Cell) {
    const start = readWorkDate(call, date, readZone(zone));
    const epochMs = calendars.time(week, start.zone.rules).plus(start.epochMs, readWorkAmounts(duration));
    return writeDate(call, epochMs, start.zone, start.style);
  },
});

const readDiffOptions = optionsReader(["inclusive", ...DISAMBIGUATION_WORDS], (given) => ({
  isInclusive: given.has("inclusive"),
  disambiguation: disambiguationOf(given),
}));

const readWorkUnit = cachedReader(
  (value) =>
    readUnit(textOf(value, "a unit").replace(/^\s*(?:business|working|work)[\s-]?(?=[a-z])/i, "")).name,
);

export const WORKDIFF = calendarFunction({
  name: "WORKDIFF",
  category: "Working time",
  description: "The working days, or the working hours, from one date to another.",
  notes: [
    "In days it undoes `DT.WORKPLUS`: the start doesn't count and the end does. Times of day play no part.",
    "With `inclusive`, days are counted as in `NETWORKDAYS`, and other units take in the whole of the last day.",
  ],
  parameters: [
    dateParameter("start", "The date to count from."),
    dateParameter("end", "The date to count to."),
    {
      name: "unit",
      description: '"days" (the default), "hours", "minutes" or "seconds".',
      kind: "units",
      optional: true,
    },
    WEEK,
    HOLIDAY_LIST,
    ZONE,
    optionsParameter(`"inclusive" counts both the first and the last day. ${CLOCK_CHANGE_HELP}.`),
  ],
  examples: [
    { formula: '=DT.WORKDIFF("2024-03-11", "2024-03-15")', shows: "4" },
    { formula: '=DT.WORKDIFF("2024-03-15 16:00", "2024-03-18 10:30", "hours")', shows: "2.5" },
    { formula: '=DT.WORKDIFF("2024-07-01", "2024-07-31", , , "US", , "inclusive")', shows: "22" },
  ],
  compute(calendars, call, first: Value, last: Value, unit: Cell, week: Cell, zoneCell: Cell, options: Cell) {
    const { isInclusive, disambiguation } = readDiffOptions(options);
    const zone = readZone(zoneCell);
    const start = readWorkDate(call, first, zone, disambiguation);
    const end = readWorkDate(call, last, zone, disambiguation);
    requireComparable(start, end);
    const unitName = unit === null ? "days" : readWorkUnit(unit);
    const countOn = ({ rules }: CellZone): number =>
      calendars.time(week, rules).difference(start.epochMs, end.epochMs, unitName, isInclusive);
    const count = countOn(start.zone);
    // An offset alone doesn't say where the work is done, so the end's clock has as good a claim.
    const hasTwoClocks =
      start.zone.rules !== end.zone.rules && start.zone.rules.isFixed && start.style !== "zonedText";
    const otherCount = hasTwoClocks ? withListener(null, () => countOn(end.zone)) : count;
    if (otherCount === count) return count;
    const [onStart, onEnd] = [count, otherCount].map((each) => Number(each.toFixed(4)));
    const message = `The dates have different offsets: the working ${unitName} are ${onStart} on the start's clock and ${onEnd} on the end's. Give the zone in which the work is done.`;
    throw new Problem("needs-zone", message);
  },
});

export const ISWORKDAY = calendarFunction({
  name: "ISWORKDAY",
  category: "Working time",
  description: "TRUE if the date is in the working week and is no holiday.",
  notes: ["A night shift belongs to the day on which it starts."],
  parameters: [DATE, WEEK, HOLIDAY_LIST],
  examples: [
    { formula: '=DT.ISWORKDAY("2024-03-16")', shows: "FALSE" },
    { formula: '=DT.ISWORKDAY({"2024-05-30"; "2024-05-31"}, , "DE-BY")', shows: [["FALSE"], ["TRUE"]] },
  ],
  compute: (calendars, call, date: Value, week: Cell) =>
    calendars.workdays(week).has(epochDayAt(wallMsOf(readWorkDate(call, date, FLOATING)))),
});

const readRollRule = cachedReader((value) =>
  withProblems(() => parseRollRule(textOf(value, "a rule for rolling a date"))),
);

export const ROLL = calendarFunction({
  name: "ROLL",
  category: "Working time",
  description: "Moves a date that is no working day to the next one, or to the one before.",
  notes: ["A modified rule goes the other way rather than leave the month. The time of day is kept."],
  parameters: [
    DATE,
    {
      name: "rule",
      description: '"following" (the default), "preceding", "modified following" or "modified preceding".',
      kind: "other",
      optional: true,
    },
    WEEK,
    HOLIDAY_LIST,
  ],
  examples: [
    { formula: '=DT.ROLL("2024-08-31")', shows: "2024-09-02" },
    { formula: '=DT.ROLL("2024-08-31", "modified following")', shows: "2024-08-30" },
  ],
  compute(calendars, call, date: Value, rule: Cell, week: Cell) {
    const { epochMs, zone, style } = readWorkDate(call, date, FLOATING);
    const rollRule = rule === null ? "following" : readRollRule(rule);
    return writeDate(call, calendars.time(week, zone.rules).roll(epochMs, rollRule), zone, style);
  },
});
