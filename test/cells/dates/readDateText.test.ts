import { fieldOrdersOf, readDateText } from "../../../src/cells/dates/text/readDateText";
import { attempt, Problem } from "../../../src/cells/problem";
import { FLOATING } from "../../../src/cells/zones/zone";
import { LOCALE_EVENING_TEXTS, LOCALE_TEXTS, READ_TEXTS, REFUSED_TEXTS } from "./spellings";

const read = (text, hints = {}): any =>
  attempt(() => readDateText(text, { date1904: false, zone: FLOATING, ...hints }));
const shortTime = (ms) =>
  new Date(ms)
    .toISOString()
    .split("T")[1]
    .replace(/(:00)?\.000Z|Z/, "");

function describeReading(reading) {
  if (reading instanceof Problem) return reading.message;
  const { wallMs, hasDate, hasTime, offsetMs, zone, isZonedText } = reading;
  const offset = offsetMs !== null && (offsetMs < 0 ? "-" : "+") + shortTime(Math.abs(offsetMs));
  const date = hasDate && new Date(wallMs).toISOString().split("T")[0];
  return [date, hasTime && shortTime(wallMs), offset, zone?.rules.name, isZonedText && "zoned"]
    .filter(Boolean)
    .join(" ");
}

const each = (table) => table.flatMap(([first, ...texts]) => texts.map((text) => [text, first]));

test.each(each(READ_TEXTS))("%j is %s", (text, expected) => {
  expect(describeReading(read(text))).toBe(expected);
});

test.each(each(LOCALE_TEXTS))("%j is read in %s", (text, locale) => {
  expect(describeReading(read(text, { locale }))).toBe("2024-03-15");
});

test.each(each(LOCALE_EVENING_TEXTS))("%j is read with its time in %s", (text, locale) => {
  expect(describeReading(read(text, { locale }))).toBe("2024-03-15 20:30");
});

test.each([
  ["es", "15/3/2024 1 de la mañana"],
  ["es", "15/3/2024 12 de la noche"],
  ["de", "15.3.2024 11 Uhr nachts"],
  ["pl", "15 Maria 2024"],
  ["ru", "15 маркет 2024"],
  ["cs", "15. červe 2024"],
])("a word is not stretched to fit in %s: %j", (locale, text) => {
  expect(read(text, { locale })).toBeInstanceOf(Problem);
});

test.each([
  ["cs", "15. 3. 2024 v 6:30", "06:30"],
  ["cs", "15. 3. 2024 18:30 v.", "18:30"],
  ["so", "15/03/2024 9:30 h", "09:30"],
  ["de", "15.03.2024 12:30 h", "12:30"],
  ["", "20240315-0100", "01:00"],
  ["", "2024-03-15-1430", "14:30"],
  ["", "2024-03-15-0915", "09:15"],
])("what only resembles a part of the day or an offset is read in %j: %j", (locale, text, time) => {
  expect(describeReading(read(text, { locale }))).toBe(`2024-03-15 ${time}`);
});

test.each([
  ["30:05.1", /Excel has cut/],
  ["3 days ago", /DT\.NOW/],
  ["99/12/31", /"YMD"/],
  ["P1D", /duration/],
  ["15032024", /"DMY"/],
  ["first Friday of March 2024", /DT\.RECUR/],
])("the message for %j names its true cause", (text, cause) => expect(read(text).message).toMatch(cause));

test.each(each(REFUSED_TEXTS))("%j is refused as %s", (marked, reason) => {
  const text = marked.replace(/[«»]/g, "");
  const { details, message, ...problem } = read(text);
  const shown =
    details &&
    `${text.slice(0, details.start)}«${text.slice(details.start, details.end)}»${text.slice(details.end)}`;
  expect([problem.reason, shown]).toEqual([reason, marked === text ? `«${text}»` : marked]);
  expect(details.text).toBe(text);
  expect(message).toMatch(/[.?]$/);
  for (const repair of details.repairs ?? []) expect(read(repair)).not.toBeInstanceOf(Problem);
});

test("a message says what was read and why it fails", () => {
  expect(read("2023-02-29").message).toBe('"2023-02-29" is not a date: February 2023 has 28 days.');
  expect(read("01/02/2024").message).toMatch(/1 February 2024 or 2 January 2024.*DT\.READ/);
});

test.each([
  ["01/02/2024", ["2024-02-01", "2024-01-02"]],
  ["1/2/24 5:06 pm +0100", ["2024-02-01T17:06:00+01:00", "2024-01-02T17:06:00+01:00"]],
  ["2024-03-15 (approx)", ["2024-03-15"]],
  ["01/02/2024 foo", undefined],
  ["Due 15 March 2024", ["15 March 2024"]],
  ["Febuary 15, 2024", ["February 15, 2024"]],
  ["2024-03-15 14:30:", ["2024-03-15 14:30"]],
  // Cutting these off would change the time.
  ["15.03.2024 2:30 nachm.", undefined],
  ["2024-03-15T15:30:05 01:00", undefined],
  ["UTC 2024-03-15 14:30", undefined],
  ["1 March 10 April", undefined],
  ["15 March 2024 at half past two", undefined],
  ["March 2024", ["2024-03-01"]],
  ["2016-12-31T23:59:60Z", ["2016-12-31T23:59:59Z"]],
  ["2024-07-01 10:00 Europe/Pariss", ["2024-07-01 10:00 Europe/Paris"]],
])("the repairs of %j", (text, repairs) => expect(read(text).details.repairs).toEqual(repairs));

test("an order that is asked for is never overruled", () => {
  expect(read("13/02/2024", { order: "MDY" }).reason).toBe("wrong-order");
  expect(read("13/02/2024", { locale: "en-US" }).reason).toBe("wrong-order");
  expect(read("13/02/2024", { order: "YMD" }).reason).toBe("wrong-order");
  expect(describeReading(read("01.02.2024", { order: "MDY" }))).toBe("2024-01-02");
  expect(describeReading(read("24-Mar-15", { order: "YMD" }))).toBe("2024-03-15");
  expect(describeReading(read("2024-03-04", { order: "DMY" }))).toBe("2024-03-04");
});

test("a year that may be of another calendar is refused", () => {
  expect(read("۱۴۰۳/۱/۱۵", { locale: "fa" }).reason).toBe("other-calendar");
  expect(read("1403-01-15", { locale: "fa" }).reason).toBe("other-calendar");
  expect(read("15/09/1445", { locale: "ar" }).reason).toBe("other-calendar");
  expect(read("99/03/15", { locale: "zh-TW" }).reason).toBe("other-calendar");
  expect(describeReading(read("1403-01-15", { locale: "fa-u-ca-gregory" }))).toBe("1403-01-15");
  expect(describeReading(read("9999-12-31", { locale: "th" }))).toBe("9999-12-31");
  expect(read("15/3/67", { locale: "th" }).reason).toBe("other-calendar");
});

test("a Spanish mar is March or Tuesday by what else is there", () => {
  for (const text of ["mar, 5 mar 2024", "mar 05/03/2024", "5 mar 2024 mar"])
    expect(describeReading(read(text, { locale: "es" }))).toBe("2024-03-05");
});

test.each([
  ["01/02/2024", ["DMY", "MDY"]],
  ["13/02/2024 10:00", ["DMY"]],
  ["Tue 1/2/24", ["MDY"]],
  ["31/31/2024", []],
  ["2024-01-02", undefined],
  ["1 Feb 2024", undefined],
  ["Date", undefined],
])("the orders that can read %j", (text, orders) => expect(fieldOrdersOf(text)?.orders).toEqual(orders));

test("1,000 characters are read, and one more is refused", () => {
  expect(describeReading(read("2024-03-15".padEnd(1000)))).toBe("2024-03-15");
  expect(read("2024-03-15".padEnd(1001)).reason).toBe("text-too-long");
});
