import { broadcast, type Call, type Compute } from "../../cells/broadcast";
import { type Moment, wallMsOf } from "../../cells/dates/moment";
import { readDate } from "../../cells/dates/readDate";
import { zonedText } from "../../cells/dates/writeDate";
import { readDuration } from "../../cells/durations/readDuration";
import { type IntervalArgument, intervalArgument } from "../../cells/intervals/intervalArgument";
import {
  type CellInterval,
  intervalAfter,
  intervalBetween,
  type IntervalRules,
  readEnd,
  readIntervalText,
} from "../../cells/intervals/readInterval";
import { DISAMBIGUATION_WORDS, disambiguationOf, optionsReader } from "../../cells/options";
import type { Parameter } from "../../cells/parameters";
import { attempt, Problem, quote } from "../../cells/problem";
import { type Cell, type InputRange, plainCell, type ResultCell, type Value } from "../../cells/values";
import { readZone } from "../../cells/zones/readZone";
import { type CellZone, confirmZone, FLOATING } from "../../cells/zones/zone";
import { epochDayAt, msOfDay } from "../../engine/core/civil";
import { isoDate, isoDateTime, isoOffset, isoTime } from "../../engine/core/isoText";
import { shiftUnits, withoutZeros } from "../../engine/core/shiftUnits";
import { MS_PER_DAY } from "../../engine/core/units";
import { UTC_RULES } from "../../engine/core/zones";
import { isoDurationText } from "../../engine/text/durationText";
import type { DtFunction } from "../declaration";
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

const parameters: readonly Parameter[] = [
  dateParameter("start", 'The start. With no end, a whole interval: "2024-01-01/P1M", or two columns.'),
  {
    ...dateParameter("end", 'The end, which is not included, or a duration such as "1 month".'),
    optional: true,
  },
  unitsParameter("Without any, the result is interval text."),
  ZONE,
  optionsParameter(`"inclusive" takes in the last day. ${MEASURE_HELP}. ${CLOCK_CHANGE_HELP}.`),
];

const readOptions = optionsReader(["inclusive", ...MEASURE_WORDS, ...DISAMBIGUATION_WORDS], (given) => ({
  measure: measureOptionsOf(given),
  rules: { disambiguation: disambiguationOf(given), isInclusive: given.has("inclusive") },
}));

/** A number is a date, and so is `17:00` after a time of day. */
function isDuration(end: Value, start: Moment): boolean {
  if (typeof end !== "string" || /^\d{4}-/.test(end)) return false;
  if (!/\p{L}/u.test(end) && (start.style === "timeOfDay" || !end.includes(":"))) return false;
  const duration = attempt(() => readDuration(end));
  return !(duration instanceof Problem) || duration.reason === "ambiguous-duration";
}

/** After a start at 09:00, "17:00" may be when it ends or how long it lasts. */
function checkNotEndTime(start: Moment, end: Value): void {
  if (!/^\s*\d\d?[:h]\d\d(:\d\d)?\s*$/i.test(String(end))) return;
  const startMs = msOfDay(wallMsOf(start));
  const { ms } = readDuration(end).span;
  if (startMs === 0 || ms <= startMs || ms >= MS_PER_DAY) return;
  const message = `${quote(end)} has two readings: the time at which it ends, or how long it lasts. Give the end with its date, or the length in words, such as "8 hours".`;
  throw new Problem("ambiguous-duration", message, { text: String(end) });
}

function fromEnds(
  call: Call,
  startCell: Value,
  end: Value,
  zone: CellZone,
  rules: IntervalRules,
): CellInterval {
  const start = readDate(call, startCell, zone, rules.disambiguation);
  if (!isDuration(end, start))
    return intervalBetween(start, readEnd(call, end, start, zone, rules.disambiguation), rules.isInclusive);
  checkNotEndTime(start, end);
  return intervalAfter(start, end, rules);
}

function endText(moment: Moment, hasZoneArgument: boolean): string {
  const { zone, epochMs, style } = moment;
  confirmZone(zone, epochMs);
  const wallMs = wallMsOf(moment);
  const isZoned = style === "zonedText" || (style === "date" && (hasZoneArgument || !zone.rules.isFixed));
  if (isZoned) return zonedText(zone.rules, epochMs);
  const offset = zone === FLOATING ? "" : zone.rules === UTC_RULES ? "Z" : isoOffset(wallMs - epochMs);
  return (style === "timeOfDay" ? isoTime(wallMs) : isoDateTime(wallMs)) + offset;
}

function intervalText({ start, end }: CellInterval, hasZoneArgument: boolean): string {
  // A clock can't show how many midnights lie between two times of day.
  if (start.style === "timeOfDay" && epochDayAt(wallMsOf(start)) !== epochDayAt(wallMsOf(end))) {
    const length = shiftUnits({ milliseconds: end.epochMs - start.epochMs }, ["hours", "minutes", "seconds"]);
    return `${endText(start, hasZoneArgument)}/${isoDurationText(withoutZeros(length))}`;
  }
  const isWholeDays =
    start.zone === FLOATING && start.style === "date" && msOfDay(start.epochMs) + msOfDay(end.epochMs) === 0;
  return [start, end]
    .map((moment) => (isWholeDays ? isoDate(moment.epochMs) : endText(moment, hasZoneArgument)))
    .join("/");
}

const isOmitted = (range: InputRange | null): boolean =>
  !range || (range.length === 1 && range[0].length === 1 && plainCell(range[0][0]) === null);

function computeWith(intervals: IntervalArgument | undefined): Compute {
  return (
    call: Call,
    start: Value,
    end: Cell,
    units: Cell,
    zoneCell: Cell,
    options: Cell,
  ): ResultCell | ResultCell[] => {
    const { measure, rules } = readOptions(options);
    const zone = readZone(zoneCell);
    const interval =
      end === null
        ? (intervals?.read ?? readIntervalText)(call, start, zone, rules)
        : fromEnds(call, start, end, zone, rules);
    if (units === null && measure.form === "numbers" && !measure.isWhole)
      return intervalText(interval, zone !== FLOATING);
    return measureBetween(interval.start, interval.end, unitsOrDays(units), measure);
  };
}

export const INTERVAL: DtFunction = {
  name: "INTERVAL",
  category: "Math",
  description:
    "Makes an interval from a start and an end or a duration, or gives an interval's length in any units.",
  notes: [
    "An interval holds its start and not its end. It keeps its dates, so its length in months or hours is exact.",
    'After a start at 09:00, the end "17:00" is an error: it may be a time or a length.',
    "With a zone, the ends are zoned text. With `whole`, `iso` or `text` and no units, the length is in days.",
  ],
  parameters,
  examples: [
    { formula: '=DT.INTERVAL("2017-02-13", "1 month")', shows: "2017-02-13/2017-03-13" },
    { formula: '=DT.INTERVAL("2017-02-13/2018-05-25", , "years, months, days")', shows: [["1", "3", "12"]] },
    { formula: '=DT.INTERVAL("2024-03-11", "2024-03-15", "days", , "inclusive")', shows: "5" },
  ],
  run(host, [starts, ends, ...others]) {
    const intervals = isOmitted(ends) ? intervalArgument(starts) : undefined;
    const columnCount = ([, , units, , options]: readonly Cell[]): number =>
      measureColumns(units, readOptions(options).measure);
    return broadcast({ parameters, compute: computeWith(intervals), columnCount }, host, [
      intervals?.range ?? starts,
      ends,
      ...others,
    ]);
  },
};
