// Excel's serial numbers: days since the workbook's epoch, with the time as the fraction.
import { epochDayOf } from "../../engine/core/civil";
import { MS_PER_DAY } from "../../engine/core/units";
import { Problem } from "../problem";

const wallMsOf = (year: number, month: number, day: number): number =>
  epochDayOf(year, month, day) * MS_PER_DAY;

const ZERO_1900_MS = wallMsOf(1899, 12, 30);
const ZERO_1904_MS = wallMsOf(1904, 1, 1);
const END_OF_SERIALS_MS = wallMsOf(10000, 1, 1);

const END_OF_1900_SERIALS = (END_OF_SERIALS_MS - ZERO_1900_MS) / MS_PER_DAY;
const END_OF_1904_SERIALS = (END_OF_SERIALS_MS - ZERO_1904_MS) / MS_PER_DAY;

// Excel counts a 29 February 1900 that never was, so earlier serials are one day off.
const FIRST_TRUE_SERIAL_MS = 61 * MS_PER_DAY;

/** Whether the number is a day that Excel can show, and not only a time. */
export function isDateSerial(number: number, date1904: boolean): boolean {
  return number >= 1 && number < endOfSerials(date1904);
}

/** The serial that the day after 9999-12-31 would have. */
export function endOfSerials(date1904: boolean): number {
  return date1904 ? END_OF_1904_SERIALS : END_OF_1900_SERIALS;
}

/** `serial` is at least 1. It is rounded to the millisecond. */
export function wallMsOfSerial(serial: number, date1904: boolean): number {
  // Math.round has a branch, which the noise in a serial's last bit makes unpredictable.
  const serialMs = Math.floor(serial * MS_PER_DAY + 0.5);
  if (date1904) return serialMs + ZERO_1904_MS;
  return serialMs >= FIRST_TRUE_SERIAL_MS ? serialMs + ZERO_1900_MS : earlyWallMs(serial, serialMs);
}

function earlyWallMs(serial: number, serialMs: number): number {
  if (serialMs < FIRST_TRUE_SERIAL_MS - MS_PER_DAY) return serialMs + ZERO_1900_MS + MS_PER_DAY;
  const message = `${serial} is not a date: it is Excel's 29 February 1900, and 1900 was no leap year. Use 28 February or 1 March.`;
  throw new Problem("phantom-leap-day", message);
}

/** NaN outside Excel's range. That includes a 1904 workbook's day 0, which would be read back as a time of day. */
export function serialOfWallMs(wallMs: number, date1904: boolean): number {
  let serialMs = wallMs - (date1904 ? ZERO_1904_MS : ZERO_1900_MS);
  if (!date1904 && serialMs < FIRST_TRUE_SERIAL_MS) serialMs -= MS_PER_DAY;
  return serialMs >= MS_PER_DAY && wallMs < END_OF_SERIALS_MS ? serialMs / MS_PER_DAY : NaN;
}
