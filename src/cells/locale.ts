import { boundedCache } from "../engine/core/boundedCache";
import { Problem, quote } from "./problem";
import { type Cell, textOf, type Value } from "./values";

export const DEFAULT_LOCALE = "en-US";

function supportedTag(tag: string): string | undefined {
  try {
    return Intl.DateTimeFormat.supportedLocalesOf(tag)[0];
  } catch {
    return undefined;
  }
}

const findLocale = boundedCache((value: Value): string => {
  const text = textOf(value, "a locale");
  const tag = text.trim().replace(/_/g, "-");
  if (tag.toLowerCase() === "local") return new Intl.DateTimeFormat().resolvedOptions().locale;
  // Intl would silently use the machine's locale for one that it lacks.
  const locale = supportedTag(tag);
  if (locale) return locale;
  const message = `${quote(text)} is not a known locale. Use a language tag such as "de" or "en-GB", or "local".`;
  throw new Problem("unknown-locale", message, { text });
});

/** A canonical language tag that the host supports. */
export function readLocale(cell: Cell): string {
  return cell === null ? DEFAULT_LOCALE : findLocale(cell);
}
