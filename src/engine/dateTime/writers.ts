// Finds the compiled writer for a pattern or a set of Intl options.
import { localeCache } from "../caches";
import { boundedCache } from "../core/boundedCache";
import { quote } from "../errors";
import { changeLocale, type Locale } from "../locale";
import { compileFormat, compilePattern, type FormatPiece } from "../text/compileFormat";
import { compileLocaleFormat } from "../text/localeText";
import { splitPattern } from "../text/pattern";
import { MACRO_TOKENS } from "../text/presets";
import { weekSettingsOf } from "../text/textLocale";
import { hasEtcZone, type WritableZone } from "../text/zoneName";
import { normalizeZone } from "../zones/normalizeZone";
import { adapterOf, rulesOf } from "../zones/rulesOf";
import type { Zone } from "../zones/zone";
import type { DateTimeFields } from "./dateTimeFields";

type Writer = (date: DateTimeFields) => string;

const LOCAL_WEEK_TOKENS = ["n", "nn", "ii", "iiii"];

function compile(pattern: string, locale: Locale): Writer {
  const tokenLocale = changeLocale(locale, null, "english");
  let written: DateTimeFields;
  const pieces = splitPattern(pattern).map((token): FormatPiece => {
    if (token.literal) return token;
    // A zone's name is written as it was given, which its table does not know.
    if (token.val === "z") return () => written.zone.name;
    if (LOCAL_WEEK_TOKENS.includes(token.val)) {
      // The weeks are the date's own, in whatever language it is written.
      const writerFor = boundedCache(
        (own: Locale) => compilePattern(token.val, { ...tokenLocale, weekSettings: weekSettingsOf(own) }),
        20,
      );
      return (epochMs, zone) => writerFor(written.loc)(epochMs, zone);
    }
    const preset = MACRO_TOKENS.get(token.val);
    if (!preset) return token;
    const writePhrase = phraseWriter(preset, changeLocale(locale, null, "system"));
    return () => writePhrase(written);
  });
  const write = compileFormat(pieces, tokenLocale);
  return (date) => write((written = date).ts, rulesOf(date._zone));
}

const writers = localeCache((locale: Locale) =>
  boundedCache((pattern: string) => compile(pattern, locale), 200),
);

export function patternWriter(pattern: string, locale: Locale): Writer {
  return writers.get(locale)(pattern);
}

/** True for a zone that Intl is not asked to name: UTC itself, an odd offset, or a user's own. */
function namesItself(zone: Zone, options: Intl.DateTimeFormatOptions | null): boolean {
  if (options?.timeZone || zone.type === "iana" || zone.type === "system") return false;
  return zone.type !== "fixed" || zone.offset(0) === 0 || !hasEtcZone(zone.offset(0) / 60);
}

/** The zone to show a date in: its own, unless the Intl options name another. */
export function shownZone(own: Zone, options: Intl.DateTimeFormatOptions | null): WritableZone {
  if (!options?.timeZone) return rulesOf(own);
  const zone = normalizeZone(options.timeZone);
  if (zone.isValid) return rulesOf(zone);
  throw new RangeError(`The timeZone option is ${quote(options.timeZone)}. Use an IANA name.`);
}

export function phraseParts(
  { ts, zone }: DateTimeFields,
  options: Intl.DateTimeFormatOptions | null,
  locale: Locale,
): Intl.DateTimeFormatPart[] {
  const shown = namesItself(zone, options) ? adapterOf(zone) : shownZone(zone, options);
  return compileLocaleFormat(options ?? {}, locale).writeParts(ts, shown);
}

/** Has Intl word a date. As in Luxon, a zone that names itself keeps the narrow spaces of Intl's parts. */
export function phraseWriter(options: Intl.DateTimeFormatOptions | null, locale: Locale): Writer {
  const { write } = compileLocaleFormat(options ?? {}, locale);
  return (date) =>
    namesItself(date.zone, options)
      ? phraseParts(date, options, locale).reduce((text, part) => text + part.value, "")
      : write(date.ts, shownZone(date.zone, options));
}
