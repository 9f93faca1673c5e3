// Writes clock readings and offsets in ISO 8601's extended form.
import { civilDateOf, epochDayAt, msOfDay } from "./civil";
import { MS_PER_HOUR, MS_PER_MINUTE, MS_PER_SECOND } from "./units";

/** "00" to "99". */
export const TWO_DIGITS: readonly string[] = Array.from({ length: 100 }, (_, n) =>
  String(n).padStart(2, "0"),
);

/** Four digits, or a sign and six outside the years 0 to 9999. */
export function isoYear(year: number): string {
  if (year >= 0 && year <= 9999) return TWO_DIGITS[(year / 100) | 0] + TWO_DIGITS[year % 100];
  return (year < 0 ? "-" : "+") + String(Math.abs(year)).padStart(6, "0");
}

export function isoDate(wallMs: number): string {
  const { year, month, day } = civilDateOf(epochDayAt(wallMs));
  return `${isoYear(year)}-${TWO_DIGITS[month]}-${TWO_DIGITS[day]}`;
}

/** `14:30`, with seconds and milliseconds only if there are any. */
export function shortIsoTime(wallMs: number): string {
  const ms = msOfDay(wallMs);
  const minutes = `${TWO_DIGITS[(ms / MS_PER_HOUR) | 0]}:${TWO_DIGITS[((ms / MS_PER_MINUTE) | 0) % 60]}`;
  if (ms % MS_PER_MINUTE === 0) return minutes;
  const seconds = `${minutes}:${TWO_DIGITS[((ms / MS_PER_SECOND) | 0) % 60]}`;
  return ms % MS_PER_SECOND === 0 ? seconds : `${seconds}.${String(ms % MS_PER_SECOND).padStart(3, "0")}`;
}

/** `14:30:00`, with milliseconds only if there are any. */
export function isoTime(wallMs: number): string {
  return msOfDay(wallMs) % MS_PER_MINUTE === 0 ? `${shortIsoTime(wallMs)}:00` : shortIsoTime(wallMs);
}

export function isoDateTime(wallMs: number): string {
  return `${isoDate(wallMs)}T${isoTime(wallMs)}`;
}

/** `+05:30`, with seconds if the offset has any, as local mean times do. */
export function isoOffset(offsetMs: number): string {
  return (offsetMs < 0 ? "-" : "+") + shortIsoTime(Math.abs(offsetMs));
}
