// Reads ISO 8601, SQL, RFC 2822 and HTTP dates into fields. Whether such a date exists is checked later.
import { MS_PER_HOUR, MS_PER_MINUTE } from "../core/units";
import type { DateObjectUnits } from "../dateTime/fieldNames";
import { defaults } from "../defaults";
import type { Invalid } from "../errors";
import { monthNames, weekdayNames } from "../text/names";
import { offsetMsOf } from "../text/offsetText";
import { type IsoScan, scanIso, scanIsoTime } from "../text/scanIso";
import { EN_US } from "../text/textLocale";
import { unparsable } from "../validity";
import { FixedOffsetZone } from "../zones/fixedOffsetZone";
import { IANAZone } from "../zones/ianaZone";
import type { Zone } from "../zones/zone";

export interface ParsedDate {
  readonly fields: DateObjectUnits;
  /** The zone or the offset that the text names. */
  readonly zone: Zone | null;
  /** NaN if the text has none. */
  readonly offsetMs: number;
}

export function withCentury(year: number): number {
  if (year > 99) return year;
  return year + (year > defaults.twoDigitCutoffYear ? 1900 : 2000);
}

function parsed(fields: DateObjectUnits, offsetMs: number, zoneName?: string): ParsedDate {
  if (zoneName) return { fields, offsetMs, zone: IANAZone.create(zoneName) };
  return {
    fields,
    offsetMs,
    zone: Number.isNaN(offsetMs) ? null : FixedOffsetZone.instance(offsetMs / MS_PER_MINUTE),
  };
}

function fieldsOf(scan: IsoScan): DateObjectUnits {
  const { form, year, hour, minute, second, millisecond } = scan;
  if (form === "calendar")
    return { year, month: scan.month, day: scan.day, hour, minute, second, millisecond };
  const clock = { hour, minute, second, millisecond };
  if (form === "week") return { weekYear: year, weekNumber: scan.week, weekday: scan.weekday, ...clock };
  return form === "ordinal" ? { year, ordinal: scan.ordinal, ...clock } : clock;
}

const SHAPE_OF_NAME = /^[a-z_+-]{1,256}(:?\/[\w+-]{1,256}(\/[\w+-]{1,256})?)?$/i;

// Some real names, such as EST5EDT, lack the usual shape.
const isZoneName = (name: string): boolean => IANAZone.isValidZone(name) || SHAPE_OF_NAME.test(name);

const OVERLONG_FRACTION = /[.,]\d{31}/;

export const hasOverlongFraction = (text: string): boolean =>
  text.length > 31 && OVERLONG_FRACTION.test(text);

export function parseIso(text: string): ParsedDate | Invalid {
  const scan = scanIso(String(text));
  if (scan && !hasOverlongFraction(String(text)) && (!scan.zoneName || isZoneName(scan.zoneName)))
    return parsed(fieldsOf(scan), scan.offsetMs, scan.zoneName);
  return unparsable(text, "ISO 8601, such as 2024-03-15T14:30:00+01:00");
}

const SQL_DATE = /^\d{4}-\d\d-\d\d(?= .|$)/;
const SQL_TIME = /^([\d:.,]+) ?([^\d:.,[][^[]*)?$/;

export function parseSql(given: string): ParsedDate | Invalid {
  const text = String(given);
  const dateText = SQL_DATE.exec(text)?.[0];
  const date = dateText && scanIso(dateText);
  if (date && dateText === text) return parsed(fieldsOf(date), NaN);
  const [, clock = "", suffix = ""] = SQL_TIME.exec(date ? text.slice(dateText.length + 1) : text) ?? [];
  const withOffset = scanIsoTime(clock + suffix);
  const time = withOffset ?? (isZoneName(suffix) && scanIsoTime(clock));
  if (!time || hasOverlongFraction(clock))
    return unparsable(given, "an SQL date or time, such as 2024-03-15 14:30:00");
  return parsed(
    { ...(date && fieldsOf(date)), ...fieldsOf(time) },
    time.offsetMs,
    withOffset ? undefined : suffix,
  );
}

const MONTHS = monthNames(EN_US, "short");
const WEEKDAYS = weekdayNames(EN_US, "short");
const WEEKDAY = `(?<weekday>${WEEKDAYS.join("|")})`;
const LONG_WEEKDAY = `(?<weekday>${weekdayNames(EN_US, "long").join("|")})`;
const MONTH = `(?<month>${MONTHS.join("|")})`;
const MINUTES = String.raw`(?<hour>\d\d):(?<minute>\d\d)`;
const SECONDS = String.raw`:(?<second>\d\d)`;

const MAIL_DATE = new RegExp(
  String.raw`^(?:${WEEKDAY}, )?(?<day>\d\d?) ${MONTH} (?<year>\d{2,4}) ${MINUTES}(?:${SECONDS})? ` +
    String.raw`(?<zone>UT|GMT|[Zz]|[ECMP][SD]T|[+-]\d{4})$`,
);

const HTTP_DATES = [
  String.raw`^${WEEKDAY}, (?<day>\d\d) ${MONTH} (?<year>\d{4}) ${MINUTES}${SECONDS} GMT$`,
  String.raw`^${LONG_WEEKDAY}, (?<day>\d\d)-${MONTH}-(?<year>\d\d) ${MINUTES}${SECONDS} GMT$`,
  String.raw`^${WEEKDAY} ${MONTH} (?<day>[ \d]\d) ${MINUTES}${SECONDS} (?<year>\d{4})$`,
].map((source) => new RegExp(source));

function mailOffsetMs(zone: string): number {
  if (zone.length === 5) return offsetMsOf(zone[0], [zone.slice(1, 3), zone.slice(3)]);
  const hoursWestOfEastern = "ECMP".indexOf(zone[0]);
  return hoursWestOfEastern < 0 ? 0 : ((zone[1] === "D" ? -4 : -5) - hoursWestOfEastern) * MS_PER_HOUR;
}

function fromGroups({
  weekday,
  day,
  month,
  year,
  hour,
  minute,
  second,
  zone,
}: Record<string, string>): ParsedDate {
  const fields = {
    year: year.length === 2 ? withCentury(Number(year)) : Number(year),
    month: MONTHS.indexOf(month) + 1,
    day: Number(day),
    hour: Number(hour),
    minute: Number(minute),
    second: Number(second ?? 0),
    weekday: weekday ? WEEKDAYS.indexOf(weekday.slice(0, 3)) + 1 : undefined,
  };
  return parsed(fields, mailOffsetMs(zone ?? "GMT"));
}

export function parseRfc2822(text: string): ParsedDate | Invalid {
  const withoutComments = text.replace(/\([^()]*\)/g, " ");
  const groups = MAIL_DATE.exec(withoutComments.replace(/\s+/g, " ").trim())?.groups;
  return groups ? fromGroups(groups) : unparsable(text, "RFC 2822, such as Fri, 15 Mar 2024 14:30:00 +0100");
}

export function parseHttp(text: string): ParsedDate | Invalid {
  const groups = HTTP_DATES.map((shape) => shape.exec(text)?.groups).find(Boolean);
  return groups
    ? fromGroups(groups)
    : unparsable(text, "an HTTP date, such as Fri, 15 Mar 2024 13:30:00 GMT");
}
