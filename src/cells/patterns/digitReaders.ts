// The formats of READ that say what a run of digits is: a field order, or Unix time.
import { epochDayOf } from "../../engine/core/civil";
import { MS_PER_DAY } from "../../engine/core/units";
import { readDateValue } from "../dates/readDate";
import type { FieldOrder } from "../dates/reading";
import { unixMsOfSeconds, unixReading } from "../dates/readNumber";
import { plainText } from "../dates/text/source";
import { checkTextLength } from "../limits";
import { Problem, quote } from "../problem";
import type { Value } from "../values";
import { patternReader, type ValueReader } from "./patternReader";

const END_OF_YEAR_9999_MS = epochDayOf(10_000, 1, 1) * MS_PER_DAY;
const DECIMAL = /^[+-]?\d+(?:[.,]\d+)?$/;
const LIKELY_YEAR_LAST = /(?:19|20|21)\d\d$/;

function plainValue(value: Value): string {
  if (typeof value === "string") checkTextLength(value, "a date");
  return plainText(String(value)).trim();
}

export function unixReader(unit: "seconds" | "milliseconds"): ValueReader {
  return (value) => {
    const details = typeof value === "string" ? { text: value } : {};
    const digits = typeof value === "number" ? undefined : plainValue(value);
    if (digits !== undefined && (!DECIMAL.test(digits) || /^[+-]?\d{1,3},\d{3}$/.test(digits))) {
      const message = `${quote(value)} is not a number of ${unit} since 1970. Correct it, or leave the format out.`;
      throw new Problem("unreadable-number", message, details);
    }
    const number = Number(digits?.replace(",", ".") ?? value);
    const epochMs = unit === "seconds" ? unixMsOfSeconds(number) : Math.floor(number);
    if (epochMs < END_OF_YEAR_9999_MS) return unixReading(epochMs);
    const remedy =
      unit === "seconds"
        ? 'If it counts milliseconds, use "unixms".'
        : "If it counts microseconds, divide it by 1000.";
    throw new Problem(
      "unreadable-number",
      `${quote(value)} ${unit} after 1970 is past the year 9999. ${remedy}`,
      details,
    );
  };
}

/** Beyond settling 01/02/2024, an order says how to read 010224 and 01022024. */
export function orderReader(order: FieldOrder): ValueReader {
  const shortPattern = order.replace(/./g, "$&$&");
  const readShort = patternReader(shortPattern);
  const readLong = patternReader(shortPattern.replace("YY", "YYYY"));
  return (value, hints) => {
    const mayBeDigits =
      typeof value === "number" ? value >= 1e5 : typeof value === "string" && !/[/.:-]/.test(value);
    const digits = mayBeDigits ? plainValue(value) : "";
    if (/^\d{6}$/.test(digits)) return readShort(value, hints);
    // No yyyymmdd ends like a year of our time, since there is no month 19. A number has lost its first zero.
    const isYearLast = order !== "YMD" && /^\d{7,8}$/.test(digits) && LIKELY_YEAR_LAST.test(digits);
    if (isYearLast) return readLong(digits.length === 8 ? value : Number(digits), hints);
    return readDateValue(value, { date1904: hints.date1904, zone: hints.zone, order, locale: hints.locale });
  };
}
