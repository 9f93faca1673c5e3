// Finds the compiled writer for a pattern or a set of Intl options.
import { localeCache } from "../caches";
import { boundedCache } from "../core/boundedCache";
import { quote } from "../errors";
import { changeLocale, type Locale } from "../locale";
import { compileFormat, type DateWriter, type FormatPiece } from "../text/compileFormat";
import { compileLocaleFormat } from "../text/localeText";
import { splitPattern } from "../text/pattern";
import { MACRO_TOKENS } from "../text/presets";
import type { WritableZone } from "../text/zoneName";
import { normalizeZone } from "../zones/normalizeZone";
import { rulesOf } from "../zones/rulesOf";
import type { Zone } from "../zones/zone";

/** A zone's name is written as it was given, which its table does not know. */
const ZONE_NAME_TOKEN = "z";

type PatternWriter = (epochMs: number, zone: Zone) => string;

function compile(pattern: string, locale: Locale): PatternWriter {
  let writtenZone: Zone;
  const pieces = splitPattern(pattern).map((token): FormatPiece => {
    if (token.literal) return token;
    if (token.val === ZONE_NAME_TOKEN) return () => writtenZone.name;
    const preset = MACRO_TOKENS.get(token.val);
    return preset ? compileLocaleFormat(preset, changeLocale(locale, null, "system")).write : token;
  });
  const write: DateWriter = compileFormat(pieces, changeLocale(locale, null, "english"));
  return (epochMs, zone) => write(epochMs, rulesOf((writtenZone = zone)));
}

const writers = localeCache((locale: Locale) =>
  boundedCache((pattern: string) => compile(pattern, locale), 200),
);

export function patternWriter(pattern: string, locale: Locale): PatternWriter {
  return writers.get(locale)(pattern);
}

/** The zone to show a date in: its own, unless the Intl options name another. */
export function shownZone(own: Zone, options: Intl.DateTimeFormatOptions | null): WritableZone {
  if (!options?.timeZone) return rulesOf(own);
  const zone = normalizeZone(options.timeZone);
  if (zone.isValid) return rulesOf(zone);
  throw new RangeError(`The timeZone option is ${quote(options.timeZone)}. Use an IANA name.`);
}
