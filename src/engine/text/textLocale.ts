import { ISO_WEEKS, type WeekRules } from "../core/weeks";
import { dateTimeFormat, fromIntlCache, numberFormat } from "./intl";

export interface WeekSettings extends WeekRules {
  /** Monday is 1 and Sunday is 7. */
  readonly weekend: readonly number[];
}

/** A language with its digits and calendar. */
export interface TextLocale {
  /** The tag as it was given, without any private part. */
  readonly locale: string;
  readonly numberingSystem: string | null;
  readonly outputCalendar: string | null;
  /** All three as one tag, for Intl. */
  readonly intl: string;
  /** Stands in for the locale's own weeks. */
  readonly weekSettings: WeekSettings | null;
}

type LocaleWithWeeks = Intl.Locale & { weekInfo?: WeekSettings; getWeekInfo?(): WeekSettings };

const FALLBACK_WEEKS: WeekSettings = { ...ISO_WEEKS, weekend: [6, 7] };

function readTag(written: string): { locale: string; numberingSystem?: string; calendar?: string } {
  const [locale] = written.split("-x-");
  if (!locale.includes("-u-")) return { locale };
  try {
    return { ...dateTimeFormat(locale).resolvedOptions(), locale };
  } catch {
    const [language] = locale.split("-u-");
    return { ...dateTimeFormat(language).resolvedOptions(), locale: language };
  }
}

/** The tag may pick digits and a calendar itself: `en-u-ca-hebrew`. A malformed one makes Intl throw when it is used. */
export function textLocale(
  tag: string,
  numberingSystem?: string | null,
  outputCalendar?: string | null,
  weekSettings: WeekSettings | null = null,
): TextLocale {
  const { locale, ...inTag } = readTag(tag);
  const digits = numberingSystem || inTag.numberingSystem || null;
  const calendar = outputCalendar || inTag.calendar || null;
  const keywords = (calendar ? `-ca-${calendar}` : "") + (digits ? `-nu-${digits}` : "");
  const intl = locale + (keywords === "" || locale.includes("-u-") ? "" : "-u") + keywords;
  return { locale, numberingSystem: digits, outputCalendar: calendar, intl, weekSettings };
}

export const EN_US: TextLocale = textLocale("en-US");

function resolved({ intl }: TextLocale): Intl.ResolvedDateTimeFormatOptions {
  return fromIntlCache(`resolved ${intl}`, () => dateTimeFormat(intl).resolvedOptions());
}

export function isAmericanEnglish({ locale }: TextLocale): boolean {
  return locale === "en" || locale.toLowerCase() === "en-us";
}

/** True if the built-in English names apply, so that Intl is not needed. */
export function isPlainEnglish(locale: TextLocale): boolean {
  return isAmericanEnglish(locale) && hasLatinDigits(locale) && !asksForOtherCalendar(locale);
}

export function asksForOtherCalendar({ outputCalendar }: TextLocale): boolean {
  return outputCalendar !== null && outputCalendar !== "gregory";
}

/** Some languages have another calendar without being asked, such as Persian. */
export function isGregorian(locale: TextLocale): boolean {
  return isPlainEnglish(locale) || resolved(locale).calendar === "gregory";
}

export function hasLatinDigits(locale: TextLocale): boolean {
  if (locale.numberingSystem !== null) return locale.numberingSystem === "latn";
  return locale.locale.startsWith("en") || resolved(locale).numberingSystem === "latn";
}

export function padNumber(value: number, width: number): string {
  return (value < 0 ? "-" : "") + String(Math.abs(value)).padStart(width, "0");
}

/** Writes whole numbers in the locale's digits, with at least `width` of them. */
export function integerWriter(locale: TextLocale, width: number): (value: number) => string {
  if (hasLatinDigits(locale)) return (value) => padNumber(value, width);
  return numberFormat(locale.intl, { useGrouping: false, minimumIntegerDigits: width }).format;
}

export function hostHasWeekInfo(): boolean {
  const prototype: object | undefined = Intl.Locale?.prototype;
  return prototype !== undefined && ("weekInfo" in prototype || "getWeekInfo" in prototype);
}

/** ISO weeks, where the host knows no better. */
export function weekSettingsOf({ locale, weekSettings }: TextLocale): WeekSettings {
  if (weekSettings) return weekSettings;
  if (!hostHasWeekInfo()) return FALLBACK_WEEKS;
  return fromIntlCache(`weeks ${locale}`, () => {
    const hostLocale: LocaleWithWeeks = new Intl.Locale(locale);
    return { ...FALLBACK_WEEKS, ...(hostLocale.getWeekInfo?.() ?? hostLocale.weekInfo) };
  });
}
