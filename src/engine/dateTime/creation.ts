// Works out what a new DateTime holds, or why there can be none.
import { readAmounts } from "../amounts";
import { ISO_WEEKS } from "../core/weeks";
import { Invalid } from "../errors";
import { localeOf } from "../locale";
import type { ParsedDate } from "../parse/technicalFormats";
import { normalizeZone, unsupportedZone, type ZoneLike } from "../zones/normalizeZone";
import { rulesOf } from "../zones/rulesOf";
import type { DateTimeConfig } from "./dateTimeFields";
import { type DateObjectUnits, readField } from "./fieldNames";
import { instantAt, instantOfFields, OUT_OF_REACH } from "./instants";
import type { DateTimeJSOptions, DateTimeOptions } from "./options";
import { findOutOfRange, takeWeekRules, wallMsOf } from "./wallFields";

export type Outcome = DateTimeConfig | Invalid;

/** From the year down to the millisecond, as far as wanted, and then any options. */
export type PositionalFields = number[] | [...fields: number[], options: DateTimeJSOptions];

export function fromPositions(given: PositionalFields, forcedZone?: ZoneLike): Outcome {
  const last = given[given.length - 1];
  const options = typeof last === "object" ? last : {};
  const numbers = (last === options ? given.slice(0, -1) : given) as number[];
  const [year, month = 1, day = 1, hour = 0, minute = 0, second = 0, millisecond = 0] = numbers;
  const { zone: chosenZone } = options;
  const zone = normalizeZone(forcedZone ?? chosenZone);
  if (!zone.isValid) return unsupportedZone(zone);
  const loc = localeOf(options);
  if (year === undefined) return { zone, loc };
  const fields = { year, month, day, hour, minute, second, millisecond };
  const ts =
    findOutOfRange(fields, "gregorian", ISO_WEEKS) ??
    instantAt(rulesOf(zone), wallMsOf(fields, "gregorian", ISO_WEEKS), options);
  if (ts === OUT_OF_REACH) return { ts: NaN, zone, loc };
  return ts instanceof Invalid ? ts : { ts, zone, loc };
}

export function fromFields(given: DateObjectUnits, options: DateTimeJSOptions): Outcome {
  const zone = normalizeZone(options.zone);
  if (!zone.isValid) return unsupportedZone(zone);
  const loc = localeOf(options);
  const fields = readAmounts(given, readField);
  const ts = instantOfFields(fields, rulesOf(zone), options, takeWeekRules(fields, loc));
  return ts instanceof Invalid ? ts : { ts, zone, loc };
}

/** The fields are read in the text's own zone if it has one. */
export function fromParsed(parsed: ParsedDate | Invalid, options: DateTimeOptions): Outcome {
  const { setZone, zone: chosenZone } = options;
  if (parsed instanceof Invalid) return parsed;
  const zone = setZone && parsed.zone ? parsed.zone : normalizeZone(chosenZone);
  const textZone = parsed.zone ?? zone;
  if (!zone.isValid || !textZone.isValid) return unsupportedZone(zone.isValid ? textZone : zone);
  // An offset beside a zone's name says which pass of a repeated time is meant.
  const ts = instantOfFields(parsed.fields, rulesOf(textZone), options, ISO_WEEKS, parsed.offsetMs);
  return ts instanceof Invalid ? ts : { ts, zone, loc: localeOf(options) };
}
