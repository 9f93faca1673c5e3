// The numbers and names that make the calendar date. What each of them is, `fieldOrder` decides later.
import { takeClockInDigits } from "./clockRules";
import { type Part, partAt } from "./parts";
import { digitsOf, type Scan, type Token } from "./scan";
import type { DateRole } from "./words";

const ROMAN_MONTHS = "i ii iii iv v vi vii viii ix x xi xii".split(" ");
const WEEK_DATE = /(\d{4})(-?)w(\d\d)(?:\2(\d))?(?!\d)/y;
const DAY_OF_YEAR = /\d{4}(?:-\d{3}(?=$|[t ,])|\d{3}(?=t))/y;
// No yyyymmdd is like this, since there is no month 19.
const YEAR_AFTER_FOUR_DIGITS = /^\d{4}(19|20|21)/;
const SIGNED_YEAR = /[+-]\d{6}(?=-\d\d-\d\d)/y;

function addItem(scan: Scan, { start, end, value }: Part, digits: number, role: DateRole | undefined): void {
  scan.items.push({
    start,
    end,
    value,
    digits,
    role,
    separator: scan.separator,
    isJoined: scan.peek().isJoined,
  });
}

/** 2024-W11-5 and 2024-075. */
function takeIsoCount(scan: Scan): boolean {
  const { source, parts } = scan;
  const token = scan.peek();
  const week = source.matchAt(WEEK_DATE, token.start);
  const match = week ?? source.matchAt(DAY_OF_YEAR, token.start);
  if (!match) return false;
  const end = token.start + match[0].length;
  parts.year = digitsOf(token, 0, 4);
  if (!week) {
    parts.dayOfYear = { start: end - 3, end, value: Number(match[0].slice(-3)) };
    return scan.takeUpTo(end);
  }
  if (week[4] === undefined) {
    const explanation = "it is a week, and has no day. Add one, from 1 for Monday to 7 for Sunday.";
    const repair = source.replaced({ start: end, end }, `${week[2]}1`);
    throw source.refusal("incomplete-date", explanation, { start: token.start, end }, [repair]);
  }
  const weekStart = token.start + 5 + week[2].length;
  parts.week = { start: weekStart, end: weekStart + 2, value: Number(week[3]) };
  parts.weekday = { start: end - 1, end, value: Number(week[4]) };
  return scan.takeUpTo(end);
}

/** How many digits each item of a date without separators has. Only an order that is given allows other than yyyymmdd. */
function compactWidths(scan: Scan, { text, digits }: Token): readonly number[] | undefined {
  const { order, source } = scan;
  if (digits === 6) return order && [2, 2, 2];
  if (digits !== 8 && (scan.parts.hour || (digits !== 12 && digits !== 14))) return undefined;
  // Certificates write yymmddhhmmss.
  if (digits === 12 && /^..(0[1-9]|1[0-2])/.test(text)) {
    const explanation =
      'its year may have two digits or four. Give DT.READ a pattern such as "yymmddhhmmssZ".';
    throw source.refusal("ambiguous-date", explanation, scan.peek());
  }
  return order && order !== "YMD" && YEAR_AFTER_FOUR_DIGITS.test(text) ? [2, 2, 4] : [4, 2, 2];
}

/** 20240315, perhaps with the time in the same number. */
function takeCompactDate(scan: Scan): boolean {
  const token = scan.peek();
  const widths = compactWidths(scan, token);
  if (!widths) return false;
  let end = 0;
  for (const width of widths)
    addItem(scan, digitsOf(token, end, (end += width)), width, width > 2 ? "Y" : undefined);
  return token.digits === end ? scan.take(1) : takeClockInDigits(scan, end);
}

/** The role that the word after a number gives it, as in 3rd or 2024年, and how many tokens that takes. */
function unitAfter(scan: Scan): readonly [DateRole, number] | undefined {
  // 15-го, 15-én, 15:e
  const ahead = /^[-:]$/.test(scan.peek(1).text) && scan.peek(2).meaning.unit === "D" ? 2 : 1;
  const { meaning, text, isJoined } = scan.peek(ahead);
  if (text === "°") return ["D", 1];
  if (meaning.unit !== "Y" && meaning.unit !== "M" && meaning.unit !== "D") return undefined;
  // 月 and 日 are also Monday and Sunday, and "de" is also "of".
  const isAsian = text > "\u3000";
  const isUnit = isAsian
    ? (isJoined && scan.items.length === 1) || scan.items.every(({ role }) => role)
    : isJoined || /^(st|nd|rd|th|er)$/.test(text);
  return isUnit && (meaning.unit === "Y" || scan.peek().digits <= 2) ? [meaning.unit, ahead] : undefined;
}

function takeNumber(scan: Scan): boolean {
  const token = scan.peek();
  const isFirst = scan.items.length === 0;
  if (isFirst && token.digits >= 4 && (takeIsoCount(scan) || takeCompactDate(scan))) return true;
  // In "March 15 at 10", the 10 is no year.
  if (token.digits > 4 || (scan.timeLead && !isFirst)) return false;
  const unit = unitAfter(scan);
  const hasApostrophe = token.isJoined && scan.peek(-1).text === "'" && !isFirst;
  const isYear = token.digits > 2 || hasApostrophe || (scan.peek(-1).meaning.era ?? 0) > 1;
  addItem(scan, token, token.digits, unit?.[0] ?? (isYear ? "Y" : undefined));
  return scan.take(1 + (unit?.[1] ?? 0));
}

/** ISO's form for a year beyond 0 to 9999: +052017-09-01. */
function takeSignedYear(scan: Scan): boolean {
  const { start } = scan.peek();
  const year = scan.items.length === 0 && scan.source.matchAt(SIGNED_YEAR, start)?.[0];
  if (!year || year === "-000000") return false;
  addItem(scan, { start, end: start + year.length, value: Number(year) }, 4, "Y");
  return scan.take(2);
}

/** In Spanish "mar" is the weekday if the month is given in another way. */
function isWeekdayHere(scan: Scan, token: Token): boolean {
  if (!token.meaning.weekday || scan.parts.weekday) return false;
  if (scan.items.length > 0) return scan.items.some(({ role }) => role === "M");
  const later = scan.tokens.slice(scan.index + 1);
  const firstNumber = later.findIndex(({ digits }) => digits > 0) + 1;
  const isInDigits = scan.joinedNumber(firstNumber + 1, "/.-") && scan.joinedNumber(firstNumber + 3, "/.-");
  return Boolean(isInDigits) || later.some(({ meaning }) => meaning.month);
}

/** 15.III.24 and 15 III 2024. 0 for other words, and for the x of "10 x 12". */
function romanMonth(scan: Scan, token: Token): number {
  const [first] = scan.items;
  const digitsAfter = scan.peek(1).digits || scan.peek(2).digits;
  if (scan.items.length !== 1 || first.role === "M" || digitsAfter === 0) return 0;
  const hasLongYear = first.digits === 4 || digitsAfter === 4;
  const isPlain = scan.separator !== "" || (hasLongYear && scan.source.written(token) !== "x");
  return isPlain ? ROMAN_MONTHS.indexOf(token.text) + 1 : 0;
}

function takeName(scan: Scan): boolean {
  const token = scan.peek();
  const { day } = token.meaning;
  const month = token.meaning.month || romanMonth(scan, token);
  if (month ? isWeekdayHere(scan, token) : !day) return false;
  addItem(scan, partAt(token, month || (day as number)), 0, month ? "M" : "D");
  return scan.take(1);
}

export function takeDateItem(scan: Scan): boolean {
  if (scan.hasDate) return false;
  const { kind } = scan.peek();
  return kind === "number" ? takeNumber(scan) : kind === "word" ? takeName(scan) : takeSignedYear(scan);
}
