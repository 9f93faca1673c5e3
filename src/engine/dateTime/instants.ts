// From fields to an instant in a zone, or to the reason why there is none.
import { epochDayAt } from "../core/civil";
import { isoDate, isoDateTime } from "../core/isoText";
import { MAX_EPOCH_MS } from "../core/units";
import { candidatesAtWallTime, type Disambiguation, epochAtWallTime, wallTimeAt } from "../core/wallTime";
import { ISO_WEEKS, weekDateOf, type WeekRules } from "../core/weeks";
import type { OffsetSource } from "../core/zoneRules";
import { defaults } from "../defaults";
import { Invalid, InvalidArgumentError, quote } from "../errors";
import type { DateObjectUnits } from "./fieldNames";
import type { DisambiguationOptions } from "./options";
import {
  type Calendar,
  FIELDS_OF,
  fieldsAt,
  findOutOfRange,
  refuseMixedCalendars,
  wallMsOf,
} from "./wallFields";

export const OUT_OF_REACH = new Invalid(
  "invalid input",
  "This is no time, or it is too far away. Keep within 100 million days of 1970.",
);

const DISAMBIGUATIONS = ["compatible", "earlier", "later", "reject"];
const FIRST_VALUES: DateObjectUnits = { month: 1, day: 1, ordinal: 1, weekNumber: 1, weekday: 1 };

export function readDisambiguation(options: DisambiguationOptions | undefined): Disambiguation {
  const choice = options?.disambiguation;
  if (choice == null || DISAMBIGUATIONS.includes(choice)) return choice ?? "compatible";
  throw new InvalidArgumentError(
    `disambiguation is one of ${DISAMBIGUATIONS.join(", ")}, not ${quote(choice)}.`,
  );
}

export function rejected(zone: OffsetSource, wallMs: number): Invalid {
  const fate = candidatesAtWallTime(zone, wallMs).kind === "gap" ? "skip" : "repeat";
  const advice = 'Choose another time, or set disambiguation to "earlier" or "later".';
  return new Invalid("invalid input", `The zone's clocks ${fate} ${isoDateTime(wallMs)}. ${advice}`);
}

export function instantAt(
  zone: OffsetSource,
  wallMs: number,
  options: DisambiguationOptions | undefined,
  preferredOffsetMs = NaN,
): number | Invalid {
  if (!(Math.abs(wallMs) <= MAX_EPOCH_MS)) return OUT_OF_REACH;
  const disambiguation = readDisambiguation(options);
  const epochMs = epochAtWallTime(zone, wallMs, disambiguation, preferredOffsetMs);
  if (!Number.isNaN(epochMs)) return epochMs;
  return disambiguation === "reject" ? rejected(zone, wallMs) : OUT_OF_REACH;
}

/** Fields above the first one given are today's, and those below it start from the beginning. */
function complete(
  given: DateObjectUnits,
  calendar: Calendar,
  weeks: WeekRules,
  zone: OffsetSource,
): DateObjectUnits {
  if (calendar === "gregorian" && given.year !== undefined) {
    // Parsed text takes this way. Named fields are several times quicker than the loop's computed ones.
    const { year, month = 1, day = 1, hour = 0, minute = 0, second = 0, millisecond = 0 } = given;
    return { year, month, day, hour, minute, second, millisecond };
  }
  const fields: DateObjectUnits = {};
  let today: DateObjectUnits | undefined;
  let hasBegun = false;
  for (const name of FIELDS_OF[calendar]) {
    if (given[name] !== undefined) {
      hasBegun = true;
      fields[name] = given[name];
    } else if (hasBegun) fields[name] = FIRST_VALUES[name] ?? 0;
    else fields[name] = (today ??= fieldsAt(wallTimeAt(zone, defaults.now()), calendar, weeks))[name];
  }
  return fields;
}

export function instantOfFields(
  given: DateObjectUnits,
  zone: OffsetSource,
  options: DisambiguationOptions | undefined,
  weeks: WeekRules = ISO_WEEKS,
  preferredOffsetMs = NaN,
): number | Invalid {
  refuseMixedCalendars(given);
  const hasDate = (given.year ?? given.month ?? given.day) !== undefined;
  const isWeekDate = given.weekYear || given.weekNumber || (given.weekday && !hasDate);
  const calendar = isWeekDate ? "week" : given.ordinal === undefined ? "gregorian" : "ordinal";
  if (!hasDate && FIELDS_OF[calendar].every((name) => given[name] === undefined)) return defaults.now();

  const fields = complete(given, calendar, weeks, zone);
  const outOfRange = findOutOfRange(fields, calendar, weeks);
  if (outOfRange) return outOfRange;
  const wallMs = wallMsOf(fields, calendar, weeks);
  if (given.weekday && hasDate) {
    const { weekday } = weekDateOf(epochDayAt(wallMs), weeks);
    if (weekday !== given.weekday) {
      const fact = `${isoDate(wallMs)} is weekday ${weekday}, not ${given.weekday}.`;
      return new Invalid("mismatched weekday", `${fact} Correct the date, or leave the weekday out.`);
    }
  }
  return instantAt(zone, wallMs, options, preferredOffsetMs);
}

/** The clock reading `wallMs`, with the `given` fields changed. */
export function changeFields(wallMs: number, given: DateObjectUnits, weeks: WeekRules): number {
  refuseMixedCalendars(given);
  const isWeekDate = (given.weekYear ?? given.weekNumber ?? given.weekday) !== undefined;
  const calendar = isWeekDate ? "week" : given.ordinal === undefined ? "gregorian" : "ordinal";
  if (calendar === "ordinal" && Number(given.ordinal) <= 0) return NaN;
  return wallMsOf(
    { ...fieldsAt(wallMs, calendar, weeks), ...given },
    calendar,
    weeks,
    given.day === undefined,
  );
}
