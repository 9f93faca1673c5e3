// Settles which locale a value has, from its options, the settings and the machine.
import { localeCache } from "./caches";
import { defaults } from "./defaults";
import { InvalidArgumentError, quote } from "./errors";
import { dateTimeFormat } from "./text/intl";
import { textLocale, type TextLocale, type WeekSettings } from "./text/textLocale";

export interface LocaleOptions {
  locale?: string | null;
  numberingSystem?: string | null;
  outputCalendar?: string | null;
  weekSettings?: WeekSettings | null;
}

export interface Locale extends TextLocale {
  /** Null if nobody chose the language. Tokens are then in English, and Intl's phrases in the machine's. */
  readonly specifiedLocale: string | null;
}

/** The language to use if none is chosen. */
export type Fallback = "system" | "english";

const isWeekday = (day: unknown): boolean => Number.isInteger(day) && Number(day) >= 1 && Number(day) <= 7;

export function readWeekSettings(settings: WeekSettings | null | undefined): WeekSettings | null {
  if (settings == null) return null;
  const { firstDay, minimalDays, weekend } = settings;
  if (isWeekday(firstDay) && isWeekday(minimalDays) && Array.isArray(weekend) && weekend.every(isWeekday)) {
    return { firstDay, minimalDays, weekend: [...weekend] };
  }
  throw new InvalidArgumentError(
    "Week settings need firstDay, minimalDays and a weekend array, all of whole numbers from 1 to 7.",
  );
}

// Equal choices share one object, so that what is compiled for it can be found again by identity.
const locales = localeCache((key: string): Locale => {
  const [fallback, tag, numberingSystem, outputCalendar, weekSettings] = JSON.parse(key);
  const specifiedLocale = tag || defaults.locale || null;
  const locale = textLocale(
    specifiedLocale ?? (fallback === "english" ? "en-US" : dateTimeFormat().resolvedOptions().locale),
    numberingSystem || defaults.numberingSystem,
    outputCalendar || defaults.outputCalendar,
    weekSettings ?? defaults.weekSettings,
  );
  return { ...locale, specifiedLocale };
});

const defaultLocales = localeCache((fallback: Fallback) => locales.get(JSON.stringify([fallback])));
const localesByTag = localeCache((tag: string) => locales.get(JSON.stringify(["system", tag])));

/** Of a list such as `navigator.languages`, the tag that Intl would use. */
const firstKnown = (tags: string[]): string | undefined => Intl.DateTimeFormat.supportedLocalesOf(tags)[0];

export function localeOf(options: LocaleOptions | null | undefined, fallback: Fallback = "system"): Locale {
  if (!options) return defaultLocales.get(fallback);
  const { locale, numberingSystem, outputCalendar, weekSettings } = options;
  if (Array.isArray(locale)) return localeOf({ ...options, locale: firstKnown(locale) }, fallback);
  if (locale && typeof locale !== "string")
    throw new TypeError(`A locale is a tag such as "fr-CA", not ${quote(locale)}.`);
  if (!numberingSystem && !outputCalendar && weekSettings == null) {
    if (!locale) return defaultLocales.get(fallback);
    if (fallback === "system") return localesByTag.get(locale);
  }
  const choices = [fallback, locale, numberingSystem, outputCalendar, readWeekSettings(weekSettings)];
  return locales.get(JSON.stringify(choices));
}

/** `base`, with whatever `options` choose instead. */
export function changeLocale(
  base: Locale,
  options: LocaleOptions | null | undefined,
  fallback?: Fallback,
): Locale {
  if (!fallback && (!options || Object.keys(options).length === 0)) return base;
  const changed = {
    locale: options?.locale || base.specifiedLocale,
    numberingSystem: options?.numberingSystem || base.numberingSystem,
    outputCalendar: options?.outputCalendar || base.outputCalendar,
    weekSettings: options?.weekSettings ?? base.weekSettings,
  };
  return localeOf(changed, fallback);
}

export function isSameLocale(one: TextLocale, other: TextLocale): boolean {
  return (
    one.locale === other.locale &&
    one.numberingSystem === other.numberingSystem &&
    one.outputCalendar === other.outputCalendar
  );
}
