import { MS_PER_DAY } from "../../engine/core/units";
import { Problem } from "../problem";
import { type DateReading, plainReading } from "./reading";
import { endOfSerials, wallMsOfSerial } from "./serial";

export function readDateNumber(number: number, date1904: boolean): DateReading {
  if (number >= 1 && number < endOfSerials(date1904)) {
    return plainReading("serial", wallMsOfSerial(number, date1904), true, !Number.isInteger(number));
  }
  if (number < 0) {
    const message = `${number} is not a date: Excel has no negative dates. Write an early date as text, such as "1850-06-01".`;
    throw new Problem("negative-serial", message);
  }
  if (number < 1) return plainReading("serial", Math.round(number * MS_PER_DAY) % MS_PER_DAY, false, true);
  throw new Problem("unreadable-date", `${number} is not a date: it is past the year 9999.`);
}
