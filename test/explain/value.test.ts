import { readZone } from "../../src/cells/zones/readZone";
import { explainValue } from "../../src/explain/value/explainValue";
import { HOST } from "./workbook";

const NEW_YEAR_2024_MS = Date.UTC(2024, 0, 1);

function explained(value, { numberFormat = "General", formula = null, zone = null, host = HOST } = {}) {
  return explainValue({ value, formula, numberFormat }, host, readZone(zone), NEW_YEAR_2024_MS);
}

const AS_DATE = { numberFormat: "yyyy-mm-dd" };

test.each([
  [null, "An empty cell", "blank result"],
  [0, "A blank", "0 counts as blank"],
  [true, "A logical value", "TRUE is not a date"],
  [{ type: "Error", basicValue: "#N/A" }, "The error #N/A", "passes the error on"],
  ["13/02/2024", "A date, stored as text", "Tuesday 13 February 2024"],
  ["2024-03-15T10:00+02:00", "A date and time, stored as text", "at 10:00 in UTC+02:00"],
  ["10:30", "A time of day, stored as text", "As a duration, it is 10 hours, 30 minutes."],
  [20240315, "A number", "Friday 15 March 2024"],
  [86_400 * 20_000, "A number", "Unix time of Friday 4 October 2024"],
  [-3, "A number", "Excel has no negative dates"],
  ["1h 30m", "A duration", "1 hour, 30 minutes"],
  ["1.5 months", "A duration", "30-day months"],
  ["paris", "A time zone", "next go forward 1 hour on Sunday 31 March 2024 at 02:00"],
  ["tokyo", "A time zone", "No clock change is planned."],
  ["2024-02-01/P1M", "An interval", "It lasts 29 days."],
  ["Sun-Thu 08:00-16:00", "A working week", "Sunday to Thursday, 08:00 to 16:00 (40 hours a week)"],
  ["FREQ=MONTHLY;BYDAY=2TU", "A recurrence rule", "every month, on the 2nd Tuesday"],
])("%j is: %s", (value, title, phrase) => {
  const explanation = explained(value);
  expect(explanation).toMatchObject({ title });
  expect(explanation.fault).toBeUndefined();
  expect(explanation.sentences.join(" ")).toContain(phrase);
});

test.each([
  "Total",
  "Room 101",
  "Q3 results",
  "Budget 2024",
  "Task 12 of 14",
  "3 apples",
  "$1,200",
  "15%",
  "=1+1",
  "+44 20 7946 0958",
])("%s is plain text, and no fault", (text) =>
  expect(explained(text)).toEqual({ title: "Text", sentences: [expect.any(String)] }),
);

test("the number format says what a number is meant as", () => {
  const titles = ["yyyy-mm-dd", "[h]:mm", '0.0 "units"'].map(
    (numberFormat) => explained(1.5, { numberFormat }).title,
  );
  expect(titles).toEqual(["A date and time", "A duration", "A number"]);
});

// 1 January 2024 is serial 45292.
test.each([
  ["2023-02-29", "2023-02-[29]", []],
  ["2024-03-15 25:00", "2024-03-15 [25]:00", []],
  ["15 Mrach 2024", "15 [Mrach] 2024", [45292 + 31 + 29 + 14]],
  ["01/02/2024", "[01/02]/2024", [45292 + 31, 45292 + 1]],
  ["2024-01-01/2024-02-30", "2024-01-01/2024-02-[30]", []],
  [
    "2024-07-01 10:00 EST",
    "2024-07-01 10:00 [EST]",
    ["2024-07-01 10:00 America/New_York", "2024-07-01 10:00 UTC-05:00"],
  ],
  ["1 year 2 mnths 3 days", "1 year 2 [mnths] 3 days", ["1 year 2 months 3 days"]],
  ["6M", "[6M]", ["6 months", "6 minutes"]],
  ["Europe/Lodnon", "[Europe/Lodnon]", ["Europe/London"]],
])("%s is marked as %s", (value, marked, contents) => {
  const { fault, repairs } = explained(value);
  const { text, start, end } = fault.mark;
  expect(`${text.slice(0, start)}[${text.slice(start, end)}]${text.slice(end)}`).toBe(marked);
  expect(repairs.map(({ content }: any) => content.basicValue ?? content)).toEqual(contents);
});

test("text becomes the workbook's own serial, unless something would be lost", () => {
  const serialOf = (value, settings?) => (explained(value, settings).repairs?.[0].content as any)?.basicValue;
  expect(serialOf("1 Jan 2024 18:00")).toBe(45292.75);
  expect(serialOf("1 Jan 2024", { host: { ...HOST, date1904: true } })).toBe(45292 - 1462);
  expect(serialOf("2024-01-01T10:00+02:00")).toBeUndefined();
  expect(serialOf("1850-06-01")).toBeUndefined();
  expect(serialOf("12")).toBeUndefined();
  expect(serialOf("1 Jan 2024", { formula: "=A1&B1" })).toBeUndefined();
});

test.each([
  [2024, {}, "2024 looks like a year, but Excel counts dates in days, so it is a day in 1905"],
  [202403, {}, "looks like a year and a month"],
  [12, AS_DATE, "As a date this is in 1900"],
  [2006, { formula: "=2024-3-15" }, "Excel takes 2024-3-15 for a subtraction"],
])("%d is suspicious", (value, settings, phrase) => {
  expect(explained(value, settings).warning).toContain(phrase);
});

test("an ordinary date is not suspicious", () => {
  expect(explained(45292, AS_DATE).warning).toBeUndefined();
});

test("a chosen zone shows a skipped time", () => {
  expect(explained("2024-03-10 02:30", { zone: "America/New_York" }).sentences[1]).toContain(
    "skip 02:30 that day, so it counts as 03:30",
  );
});

test.each(["1/2", "2023/24", "2024-03-15 to 2024-03-20", "from 15-03-2024 to 20-03-2024"])(
  "%s is taken for no interval or duration",
  (text) => expect(explained(text).title).toBe("Not a valid date"),
);

test("a year of two digits is pointed out", () => {
  expect(explained("15/03/45").warning).toContain("from 1950 to 2049");
  expect(explained("15/03/1945").warning).toBeUndefined();
});
