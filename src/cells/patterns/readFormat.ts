// The `format` arguments of FORMAT and READ. Each distinct one is compiled once.
import { boundedCache } from "../../engine/core/boundedCache";
import { cachedReader } from "../cachedReader";
import { readDateValue } from "../dates/readDate";
import { DEFAULT_LOCALE } from "../locale";
import { textOf, type Value } from "../values";
import { orderReader, unixReader } from "./digitReaders";
import { presetNamed, presetWriter, technicalWriter } from "./namedFormats";
import { patternReader, type ValueReader } from "./patternReader";
import { type MomentWriter, patternWriter } from "./patternWriter";

const MAX_LOCALES = 50;

const writersIn = boundedCache(
  (locale: string) =>
    cachedReader((format: Value): MomentWriter => {
      const text = textOf(format, "a format");
      const preset = presetNamed(text);
      return technicalWriter(text) ?? (preset ? presetWriter(preset, locale) : patternWriter(text, locale));
    }),
  MAX_LOCALES,
);

export function readWriter(format: Value, locale: string): MomentWriter {
  return writersIn(locale)(format);
}

export const readReader = cachedReader((format: Value): ValueReader => {
  const text = textOf(format, "a format");
  const name = text.trim().toUpperCase();
  if (name === "DMY" || name === "MDY" || name === "YMD") return orderReader(name);
  if (name === "UNIX" || name === "UNIXMS") return unixReader(name === "UNIX" ? "seconds" : "milliseconds");
  // What FORMAT writes under a name needs no pattern to be read.
  if (technicalWriter(text)) return readDateValue;
  if (presetNamed(text))
    return (value, hints) => readDateValue(value, { ...hints, locale: hints.locale ?? DEFAULT_LOCALE });
  return patternReader(text);
});
