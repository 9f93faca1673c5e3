// The formats that have a name: those that programs exchange, and the engine's presets.
import { epochDayOf } from "../../engine/core/civil";
import { isoDate, isoOffset, isoTime } from "../../engine/core/isoText";
import { MS_PER_DAY, MS_PER_SECOND } from "../../engine/core/units";
import { compileLocaleFormat, type DateWriter } from "../../engine/text/localeText";
import { PRESETS, type PresetName } from "../../engine/text/presets";
import { writeHttp, writeRfc2822 } from "../../engine/text/technicalText";
import { textLocale } from "../../engine/text/textLocale";
import { type Moment, requireDate, requireZone, wallMsOf } from "../dates/moment";
import { FLOATING } from "../zones/zone";
import { type MomentWriter, withPlainSpaces } from "./patternWriter";

const YEAR_1_MS = epochDayOf(1, 1, 1) * MS_PER_DAY;

function dateAndTime(moment: Moment, separator: string): string {
  const wallMs = wallMsOf(moment);
  return moment.style === "timeOfDay" ? isoTime(wallMs) : isoDate(wallMs) + separator + isoTime(wallMs);
}

export function writeIso(moment: Moment): string {
  const { zone, epochMs } = moment;
  if (zone === FLOATING) return dateAndTime(moment, "T");
  const offsetMs = zone.rules.offsetMsAt(epochMs);
  return dateAndTime(moment, "T") + (zone.rules.isFixed && offsetMs === 0 ? "Z" : isoOffset(offsetMs));
}

function writeSql(moment: Moment): string {
  const { zone, epochMs } = moment;
  return (
    dateAndTime(moment, " ") + (zone === FLOATING ? "" : ` ${isoOffset(zone.rules.offsetMsAt(epochMs))}`)
  );
}

function writeDay(moment: Moment): string {
  requireDate(moment, "this format");
  return isoDate(wallMsOf(moment));
}

function ofInstant(what: string, write: (moment: Moment) => string | number): MomentWriter {
  return (moment) => {
    requireDate(moment, what);
    requireZone(moment, what);
    return write(moment);
  };
}

const TECHNICAL_WRITERS = new Map<string, MomentWriter>([
  ["iso", writeIso],
  ["date", writeDay],
  ["sql", writeSql],
  ["rfc2822", ofInstant("an e-mail date", ({ epochMs, zone }) => writeRfc2822(epochMs, zone.rules))],
  ["http", ofInstant("an HTTP date", ({ epochMs }) => writeHttp(epochMs))],
  ["unix", ofInstant("Unix time", ({ epochMs }) => Math.floor(epochMs / MS_PER_SECOND))],
  ["unixms", ofInstant("Unix time", ({ epochMs }) => epochMs)],
]);

export function presetNamed(text: string): PresetName | undefined {
  return (Object.keys(PRESETS) as PresetName[]).find((name) => name === text.trim().toUpperCase());
}

export const technicalWriter = (text: string): MomentWriter | undefined =>
  TECHNICAL_WRITERS.get(text.trim().toLowerCase());

export function presetWriter(name: PresetName, tag: string): MomentWriter {
  const options = PRESETS[name];
  const locale = textLocale(tag);
  const variants: DateWriter[] = [];
  return (moment) => {
    if (options.year) requireDate(moment, name);
    if (name.endsWith("_OFFSET")) requireZone(moment, name);
    // A date with no zone has none to name, and a year before 1 would be misread without its era.
    const timeZoneName = moment.zone === FLOATING ? undefined : options.timeZoneName;
    const era = options.year && wallMsOf(moment) < YEAR_1_MS ? "short" : undefined;
    const variant = (timeZoneName ? 1 : 0) + (era ? 2 : 0);
    const write = (variants[variant] ??= compileLocaleFormat(
      { ...options, timeZoneName, era },
      locale,
    ).write);
    return withPlainSpaces(write(moment.epochMs, moment.zone.rules));
  };
}
