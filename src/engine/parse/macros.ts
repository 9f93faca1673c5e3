// Spells out a macro token, such as `D`, as the plain tokens that read what Intl writes for it.
import { dateTimeFormat } from "../text/intl";
import { type FormatToken, splitPattern } from "../text/pattern";
import { MACRO_TOKENS } from "../text/presets";
import type { TextLocale } from "../text/textLocale";

const SAMPLE_MS = Date.UTC(2019, 3, 18, 2, 45, 55);

const TOKENS: Partial<Record<string, Partial<Record<string, string>>>> = {
  year: { numeric: "yyyyy", "2-digit": "yy" },
  month: { numeric: "M", "2-digit": "MM", short: "MMM", long: "MMMM" },
  day: { numeric: "d", "2-digit": "dd" },
  weekday: { short: "EEE", long: "EEEE" },
  hour: { numeric: "H", "2-digit": "HH" },
  minute: { numeric: "m", "2-digit": "mm" },
  second: { numeric: "s", "2-digit": "ss" },
  timeZoneName: { short: "ZZZ", long: "ZZZZZ" },
};

/** Undefined stands for a part that no token reads. */
export function tokensForOptions(
  options: Intl.DateTimeFormatOptions,
  locale: TextLocale,
): (FormatToken | undefined)[] {
  const format = dateTimeFormat(locale.intl, { ...options, timeZone: "UTC" });
  return format.formatToParts(SAMPLE_MS).map(({ type, value }) => {
    if (type === "literal")
      return value.trim() === "" ? { literal: false, val: " " } : { literal: true, val: value };
    const val = type === "dayPeriod" ? "a" : TOKENS[type]?.[String(options[type as keyof typeof options])];
    const countsToTwelve = type === "hour" && format.resolvedOptions().hour12;
    return val === undefined ? undefined : { literal: false, val: countsToTwelve ? val.toLowerCase() : val };
  });
}

export function expandMacros(pattern: string, locale: TextLocale): FormatToken[] {
  return splitPattern(pattern).flatMap((token) => {
    const preset = token.literal ? undefined : MACRO_TOKENS.get(token.val);
    const tokens = preset && tokensForOptions(preset, locale);
    return tokens?.every((part) => part !== undefined) ? tokens : token;
  });
}
