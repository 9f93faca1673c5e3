import { MS_PER_DAY, MS_PER_SECOND } from "../../engine/core/units";
import { Problem } from "../problem";
import { FLOATING } from "../zones/zone";
import { type DateReading, plainReading } from "./reading";
import { isDateSerial, wallMsOfSerial } from "./serial";
import { emptyParts, type Part, readingOfParts } from "./text/parts";
import { Source } from "./text/source";
import { checkInRange } from "./writeDate";

export function unixReading(epochMs: number): DateReading {
  checkInRange(epochMs);
  return {
    form: "unix",
    wallMs: epochMs,
    hasDate: true,
    hasTime: true,
    offsetMs: 0,
    zone: null,
    isZonedText: false,
  };
}

/** Digits below the millisecond are dropped, but not the last one of 1455821369.123, which a double holds as …1229. */
export function unixMsOfSeconds(seconds: number): number {
  return Math.floor(Math.round(seconds * MS_PER_SECOND * 1000) / 1000);
}

/** yyyymmdd or yyyymmddhhmmss. */
function readDigits(digits: string): DateReading {
  const part = (start: number, end: number): Part | undefined =>
    end > digits.length ? undefined : { start, end, value: Number(digits.slice(start, end)) };
  const parts = emptyParts();
  [parts.year, parts.month, parts.day] = [part(0, 4), part(4, 6), part(6, 8)];
  [parts.hour, parts.minute, parts.second] = [part(8, 10), part(10, 12), part(12, 14)];
  return readingOfParts(new Source(digits), parts, "digits", { date1904: false, zone: FLOATING });
}

function readLongNumber(number: number): DateReading {
  const digits = String(Math.floor(number));
  if (number < 1e14) {
    if (digits.length === 10) return unixReading(unixMsOfSeconds(number));
    if (digits.length === 13) return unixReading(Math.floor(number));
    if ((digits.length === 8 || digits.length === 14) && Number.isInteger(number)) return readDigits(digits);
  }
  const kinds = "yyyymmdd, yyyymmddhhmmss, or Unix time of 10 or 13 digits";
  const message = `${number} is not a date: it is past Excel's last date, and is not ${kinds}. Give DT.READ a pattern, "unix" or "unixms".`;
  throw new Problem("unreadable-number", message);
}

export function readDateNumber(number: number, date1904: boolean): DateReading {
  if (isDateSerial(number, date1904)) {
    return plainReading("serial", wallMsOfSerial(number, date1904), true, !Number.isInteger(number));
  }
  if (number < 0) {
    const message = `${number} is not a date: Excel has no negative dates. Write an early date as text, such as "1850-06-01".`;
    throw new Problem("negative-serial", message);
  }
  if (number < 1) return plainReading("serial", Math.round(number * MS_PER_DAY) % MS_PER_DAY, false, true);
  return readLongNumber(number);
}
