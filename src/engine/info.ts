import { DateTime } from "./dateTime/dateTime";
import type { WeekdayNumbers } from "./dateTime/fieldRanges";
import { type Locale, localeOf, type LocaleOptions } from "./locale";
import {
  eraNames,
  meridiemNames,
  type MonthLength,
  type NameContext,
  type NameLength,
  listedWeekdayNames,
  wholeMonthNames,
} from "./text/names";
import { hostHasRelativeTime } from "./text/relativeText";
import { hostHasWeekInfo, isPlainEnglish, weekSettingsOf } from "./text/textLocale";
import { IANAZone } from "./zones/ianaZone";
import { normalizeZone, type ZoneLike } from "./zones/normalizeZone";
import type { Zone } from "./zones/zone";

export interface InfoOptions extends Omit<LocaleOptions, "weekSettings"> {
  /** A value's `loc`, in place of the other options. */
  locObj?: Locale | null;
}

function localeFor({ locObj, locale, numberingSystem }: InfoOptions, outputCalendar?: string | null): Locale {
  return locObj || localeOf({ locale, numberingSystem, outputCalendar });
}

const NAME_LENGTHS = ["narrow", "short", "long"];
const MONTH_LENGTHS = [...NAME_LENGTHS, "numeric", "2-digit"];

/** As in Luxon, English has null for a length that the types rule out. In other languages Intl throws. */
const NO_NAMES = null as never;

function months(length: MonthLength, context: NameContext, options: InfoOptions): string[] {
  const { outputCalendar = "gregory" } = options;
  const locale = localeFor(options, outputCalendar);
  if (isPlainEnglish(locale) && !MONTH_LENGTHS.includes(length)) return NO_NAMES;
  return [...wholeMonthNames(locale, length, context)];
}

function weekdays(length: NameLength | "numeric", context: NameContext, options: InfoOptions): string[] {
  const locale = localeFor(options);
  if (isPlainEnglish(locale) && !NAME_LENGTHS.includes(length))
    return length === "numeric" ? [..."1234567"] : NO_NAMES;
  return [...listedWeekdayNames(locale, length as NameLength, context)];
}

/** Facts about zones, locales and the host. */
export class Info {
  /** True if the zone's offsets in June and December of this year differ. */
  static hasDST(zone?: ZoneLike): boolean {
    if (zone === null) throw new TypeError("Pass a zone, or nothing for the default zone.");
    const december = DateTime.now().setZone(zone).set({ month: 12 });
    return !december.isOffsetFixed && december.offset !== december.set({ month: 6 }).offset;
  }

  static isValidIANAZone(name: string): boolean {
    return IANAZone.isValidZone(name);
  }

  static normalizeZone(zone?: ZoneLike): Zone {
    return normalizeZone(zone);
  }

  /** Monday is 1 and Sunday is 7. */
  static getStartOfWeek(options: InfoOptions = {}): WeekdayNumbers {
    return weekSettingsOf(localeFor(options)).firstDay as WeekdayNumbers;
  }

  static getMinimumDaysInFirstWeek(options: InfoOptions = {}): WeekdayNumbers {
    return weekSettingsOf(localeFor(options)).minimalDays as WeekdayNumbers;
  }

  static getWeekendWeekdays(options: InfoOptions = {}): WeekdayNumbers[] {
    return [...weekSettingsOf(localeFor(options)).weekend] as WeekdayNumbers[];
  }

  /** The names as they stand alone. */
  static months(length: MonthLength = "long", options: InfoOptions = {}): string[] {
    return months(length, "standalone", options);
  }

  /** The names as they stand in a date. */
  static monthsFormat(length: MonthLength = "long", options: InfoOptions = {}): string[] {
    return months(length, "format", options);
  }

  /** Monday first. */
  static weekdays(length: NameLength | "numeric" = "long", options: InfoOptions = {}): string[] {
    return weekdays(length, "standalone", options);
  }

  static weekdaysFormat(length: NameLength | "numeric" = "long", options: InfoOptions = {}): string[] {
    return weekdays(length, "format", options);
  }

  static meridiems({ locale }: InfoOptions = {}): string[] {
    return [...meridiemNames(localeOf({ locale }))];
  }

  static eras(length: NameLength = "short", { locale }: InfoOptions = {}): string[] {
    const chosen = localeFor({ locale }, "gregory");
    return isPlainEnglish(chosen) && !NAME_LENGTHS.includes(length)
      ? NO_NAMES
      : [...eraNames(chosen, length)];
  }

  /** Whether the host can word relative times, and knows each locale's weeks. */
  static features(): { relative: boolean; localeWeek: boolean } {
    return { relative: hostHasRelativeTime(), localeWeek: hostHasWeekInfo() };
  }
}
