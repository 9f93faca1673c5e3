// ISO 8601 text in the basic or the extended form, to a chosen precision.
import { msOfDay } from "../core/civil";
import { isoYear, TWO_DIGITS } from "../core/isoText";
import { MS_PER_HOUR, MS_PER_MINUTE, MS_PER_SECOND } from "../core/units";

export interface IsoClockOptions {
  format?: "basic" | "extended";
  /** Leave the seconds out if they and the milliseconds are zero. */
  suppressSeconds?: boolean;
  /** Leave the milliseconds out if they are zero. */
  suppressMilliseconds?: boolean;
  /** Start with `T`. */
  includePrefix?: boolean;
}

export const isExtended = ({ format = "extended" }: IsoClockOptions): boolean => format === "extended";

/** `precision` is the singular name of the last field to write. */
export function isoDateText(
  { year, month, day }: { year: number; month: number; day: number },
  options: IsoClockOptions,
  precision: string,
): string {
  if (precision === "year") return isoYear(year);
  const dash = isExtended(options) ? "-" : "";
  const yearAndMonth = isoYear(year) + dash + TWO_DIGITS[month];
  return precision === "month" ? yearAndMonth : yearAndMonth + dash + TWO_DIGITS[day];
}

/** Empty if `precision` is a field of the date. */
export function isoClockText(wallMs: number, options: IsoClockOptions, precision: string): string {
  if (precision === "year" || precision === "month" || precision === "day") return "";
  const ms = msOfDay(wallMs);
  const colon = isExtended(options) ? ":" : "";
  let text = (options.includePrefix ? "T" : "") + TWO_DIGITS[(ms / MS_PER_HOUR) | 0];
  if (precision === "hour") return text;
  text += colon + TWO_DIGITS[((ms / MS_PER_MINUTE) | 0) % 60];
  if (precision === "minute" || (options.suppressSeconds && ms % MS_PER_MINUTE === 0)) return text;
  text += colon + TWO_DIGITS[((ms / MS_PER_SECOND) | 0) % 60];
  const fraction = ms % MS_PER_SECOND;
  if (precision === "second" || (options.suppressMilliseconds && fraction === 0)) return text;
  return `${text}.${TWO_DIGITS[(fraction / 10) | 0]}${fraction % 10}`;
}
