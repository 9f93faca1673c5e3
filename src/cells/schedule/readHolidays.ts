// The `holidays` argument: a range of dates, region codes or both, read as a whole.
import { epochDayAt } from "../../engine/core/civil";
import { isRegionCode } from "../../schedule/holidays/regionCodes";
import { dateCell } from "../argumentCells";
import { readDateValue } from "../dates/readDate";
import { plainCharacters } from "../pasted";
import { attempt, Problem, quote } from "../problem";
import type { Cell, Host, InputRange, Value } from "../values";
import { FLOATING } from "../zones/zone";

export interface HolidayList {
  readonly epochDays: number[];
  readonly regionCodes: string[];
}

const MAX_LISTED_DAYS = 100_000;

function tooManyDays(): Problem {
  const message = "The holidays pass the limit of 100,000 dates. Check that the range holds only holidays.";
  return new Problem("too-many-holidays", message);
}

/** One cell may hold several: "US, GB-ENG". */
function regionCodesIn(cell: Cell | Problem): string[] | undefined {
  if (typeof cell !== "string" || /^\d/.test(cell)) return undefined;
  const codes = plainCharacters(cell)
    .toUpperCase()
    .split(/[,;]/)
    .map((code) => code.trim())
    .filter(Boolean);
  return codes.length > 0 && codes.every(isRegionCode) ? codes : undefined;
}

/** The date as written, whatever its time or offset. */
function readHoliday(host: Host, value: Value): number {
  const reading = attempt(() => readDateValue(value, { date1904: host.date1904, zone: FLOATING }));
  if (!(reading instanceof Problem) && reading.hasDate) return epochDayAt(reading.wallMs);
  if (reading instanceof Problem && /\d/.test(String(value)))
    throw new Problem(reading.reason, `In the holidays, ${reading.message}`, reading.details);
  const message = `In the holidays, ${quote(value)} is neither a date nor a region code such as "US" or "DE-BY". Mend it, or leave it out of the range.`;
  throw new Problem("unreadable-holiday", message, { text: String(value) });
}

/** Such as "30 Feb 2024" or "4/7/24x", but not "2. Weihnachtstag". */
function mayBeMistypedDate(text: string): boolean {
  return (
    !/\p{L}/u.test(text) ||
    (text.length < 40 && /\d\D+\d/.test(text) && /^[\d ,./-]*[a-z]+[\d ,./-]*$/i.test(text))
  );
}

/** Whether the range has dates with their names beside them, as DT.HOLIDAYS gives. */
function hasNames(host: Host, range: InputRange): boolean {
  // In a single row, the text is more likely a mistyped region.
  if (range[0].length !== 2 || range.length === 1) return false;
  let hasName = false;
  for (const row of range) {
    const second = dateCell(row[1]);
    if (second === null) continue;
    const first = dateCell(row[0]);
    if (first === null || typeof second !== "string" || regionCodesIn(first) || regionCodesIn(second))
      return false;
    if (mayBeMistypedDate(second) || typeof attempt(() => readHoliday(host, second)) === "number")
      return false;
    // A column in which all cells hold digits may be one of dates without years.
    hasName ||= !/\d/.test(second);
  }
  return hasName;
}

export function readHolidays(host: Host, range: InputRange): HolidayList {
  const columnCount = hasNames(host, range) ? 1 : range[0].length;
  const epochDays: number[] = [];
  const regionCodes = new Set<string>();
  for (const row of range) {
    for (let column = 0; column < columnCount; column++) {
      const cell = dateCell(row[column]);
      if (cell === null) continue;
      if (cell instanceof Problem) throw cell;
      const codes = regionCodesIn(cell);
      if (codes) codes.forEach((code) => regionCodes.add(code));
      else if (epochDays.push(readHoliday(host, cell)) > MAX_LISTED_DAYS) throw tooManyDays();
    }
  }
  return { epochDays, regionCodes: [...regionCodes] };
}
