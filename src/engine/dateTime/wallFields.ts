// From fields to a clock reading, in any of the three ways to name a day.
import {
  civilDateOf,
  daysInMonth,
  daysInYear,
  epochDayAt,
  epochDayInMonth,
  epochDayOf,
  msOfDay,
  ordinalOf,
} from "../core/civil";
import { MS_PER_DAY, MS_PER_HOUR, MS_PER_MINUTE, MS_PER_SECOND } from "../core/units";
import { epochDayOfWeekDate, ISO_WEEKS, weekDateOf, type WeekRules, weeksInWeekYear } from "../core/weeks";
import { ConflictingSpecificationError, Invalid, quote } from "../errors";
import { type TextLocale, weekSettingsOf } from "../text/textLocale";
import type { DateObjectUnits, FieldName } from "./fieldNames";

export type WallFields = Record<
  "year" | "month" | "day" | "hour" | "minute" | "second" | "millisecond",
  number
>;

/** A way to name a day. */
export type Calendar = "gregorian" | "ordinal" | "week";

const CLOCK: readonly FieldName[] = ["hour", "minute", "second", "millisecond"];

/** Largest first. */
export const FIELDS_OF: Readonly<Record<Calendar, readonly FieldName[]>> = {
  gregorian: ["year", "month", "day", ...CLOCK],
  ordinal: ["year", "ordinal", ...CLOCK],
  week: ["weekYear", "weekNumber", "weekday", ...CLOCK],
};

export function wallFieldsAt(wallMs: number): WallFields {
  const { year, month, day } = civilDateOf(epochDayAt(wallMs));
  const ms = msOfDay(wallMs);
  return {
    year: year | 0,
    month,
    day,
    hour: (ms / MS_PER_HOUR) | 0,
    minute: ((ms / MS_PER_MINUTE) | 0) % 60,
    second: ((ms / MS_PER_SECOND) | 0) % 60,
    millisecond: ms % MS_PER_SECOND,
  };
}

export function fieldsAt(wallMs: number, calendar: Calendar, weeks: WeekRules): DateObjectUnits {
  const fields: DateObjectUnits = wallFieldsAt(wallMs);
  if (calendar === "ordinal") fields.ordinal = ordinalOf(epochDayAt(wallMs));
  if (calendar !== "week") return fields;
  const { weekYear, week, weekday } = weekDateOf(epochDayAt(wallMs), weeks);
  return { ...fields, weekYear, weekNumber: week, weekday };
}

/** Renames any local week fields in `fields` to the plain ones, and gives the rules that they count by. */
export function takeWeekRules(fields: DateObjectUnits, locale: TextLocale): WeekRules {
  if ((fields.localWeekYear ?? fields.localWeekNumber ?? fields.localWeekday) === undefined) return ISO_WEEKS;
  if ((fields.weekYear ?? fields.weekNumber ?? fields.weekday) !== undefined) {
    throw new ConflictingSpecificationError(
      "Give the week either by the local week fields or by the ISO ones.",
    );
  }
  if (fields.localWeekYear !== undefined) fields.weekYear = fields.localWeekYear;
  if (fields.localWeekNumber !== undefined) fields.weekNumber = fields.localWeekNumber;
  if (fields.localWeekday !== undefined) fields.weekday = fields.localWeekday;
  return weekSettingsOf(locale);
}

export function refuseMixedCalendars({
  year,
  month,
  day,
  ordinal,
  weekYear,
  weekNumber,
}: DateObjectUnits): void {
  if ((weekYear || weekNumber) && (year ?? month ?? day ?? ordinal) !== undefined) {
    throw new ConflictingSpecificationError(
      "A week date has no year, month, day or ordinal. Give one kind of date.",
    );
  }
  if (ordinal !== undefined && (month ?? day) !== undefined) {
    throw new ConflictingSpecificationError(
      "An ordinal already fixes the month and the day. Give one or the other.",
    );
  }
}

function outside(name: string, value: number, least: number, most: number): Invalid | undefined {
  if (Number.isInteger(value) && value >= least && value <= most) return undefined;
  const range = most === Infinity ? "" : ` from ${least} to ${most}`;
  return new Invalid(
    "unit out of range",
    `The ${name} is ${quote(value)}. Here it must be a whole number${range}.`,
  );
}

/** The first field that no date has. 24:00 is allowed, as the end of a day. */
export function findOutOfRange(
  given: DateObjectUnits,
  calendar: Calendar,
  weeks: WeekRules,
): Invalid | undefined {
  const fields = given as Required<DateObjectUnits>;
  const { hour, minute, second, millisecond } = fields;
  const year = calendar === "week" ? fields.weekYear : fields.year;
  return (
    outside("year", year, -Infinity, Infinity) ??
    (calendar === "gregorian"
      ? (outside("month", fields.month, 1, 12) ??
        outside("day", fields.day, 1, daysInMonth(year, fields.month)))
      : calendar === "ordinal"
        ? outside("ordinal", fields.ordinal, 1, daysInYear(year))
        : (outside("week", fields.weekNumber, 1, weeksInWeekYear(year, weeks)) ??
          outside("weekday", fields.weekday, 1, 7))) ??
    outside("hour", hour, 0, minute === 0 && second === 0 && millisecond === 0 ? 24 : 23) ??
    outside("minute", minute, 0, 59) ??
    outside("second", second, 0, 59) ??
    outside("millisecond", millisecond, 0, 999)
  );
}

/** Needs every field of `calendar`. One that is out of range runs on into the next, and fractions are dropped. */
export function wallMsOf(
  given: DateObjectUnits,
  calendar: Calendar,
  weeks: WeekRules,
  clampsDay = false,
): number {
  const fields = given as Required<DateObjectUnits>;
  const { trunc } = Math;
  let epochDay: number;
  if (calendar === "week") {
    epochDay = epochDayOfWeekDate(
      trunc(fields.weekYear),
      trunc(fields.weekNumber),
      trunc(fields.weekday),
      weeks,
    );
  } else if (calendar === "ordinal") {
    epochDay = epochDayOf(trunc(fields.year), 1, trunc(fields.ordinal));
  } else {
    const monthIndex = trunc(fields.year) * 12 + trunc(fields.month - 1);
    epochDay = clampsDay
      ? epochDayInMonth(monthIndex, fields.day)
      : epochDayInMonth(monthIndex, 1) + trunc(fields.day) - 1;
  }
  return (
    epochDay * MS_PER_DAY +
    trunc(fields.hour) * MS_PER_HOUR +
    trunc(fields.minute) * MS_PER_MINUTE +
    trunc(fields.second) * MS_PER_SECOND +
    trunc(fields.millisecond)
  );
}
