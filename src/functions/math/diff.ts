import type { Call } from "../../cells/broadcast";
import { readDate } from "../../cells/dates/readDate";
import { readEnd } from "../../cells/intervals/readInterval";
import { DISAMBIGUATION_WORDS, disambiguationOf, optionsReader } from "../../cells/options";
import type { Cell, Value } from "../../cells/values";
import { readZone } from "../../cells/zones/readZone";
import { cellFunction } from "../declaration";
import { CLOCK_CHANGE_HELP, dateParameter, optionsParameter, ZONE } from "../parameters";
import {
  MEASURE_HELP,
  MEASURE_WORDS,
  measureBetween,
  measureColumns,
  measureOptionsOf,
  unitsOrDays,
  unitsParameter,
} from "./measure";

const readOptions = optionsReader([...MEASURE_WORDS, ...DISAMBIGUATION_WORDS], (given) => ({
  measure: measureOptionsOf(given),
  disambiguation: disambiguationOf(given),
}));

export const DIFF = cellFunction({
  name: "DIFF",
  category: "Math",
  description: "The time from a start to an end, in any units. It is negative if the end comes first.",
  notes: [
    "Several units spill across, largest first. The smallest takes the fraction.",
    "It is counted from `start`, so adding the `iso` difference down to milliseconds to `start` gives `end`.",
  ],
  parameters: [
    dateParameter("start", "The date to count from."),
    dateParameter("end", "The date to count to."),
    unitsParameter("Days by default."),
    ZONE,
    optionsParameter(`${MEASURE_HELP}. ${CLOCK_CHANGE_HELP}.`),
  ],
  examples: [
    { formula: '=DT.DIFF("2017-02-15", "2017-03-13", "months, days")', shows: [["0", "26"]] },
    { formula: '=DT.DIFF("2015-10-25", "2015-10-26", "hours", "Europe/London")', shows: "25" },
    {
      formula: '=DT.DIFF("1998-10-31", "2000-03-01", "years, months, days", , "text")',
      shows: "1 year, 4 months, 1 day",
    },
  ],
  columnCount: ([, , units, , options]) => measureColumns(units, readOptions(options).measure),
  compute(call: Call, start: Value, end: Value, units: Cell, zoneCell: Cell, options: Cell) {
    const { measure, disambiguation } = readOptions(options);
    const zone = readZone(zoneCell);
    const from = readDate(call, start, zone, disambiguation);
    return measureBetween(from, readEnd(call, end, from, zone, disambiguation), unitsOrDays(units), measure);
  },
});
