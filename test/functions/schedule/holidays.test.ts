import { isSliceSpent, pause } from "../../../src/cells/pace";
import { showCell } from "../../../src/cells/show";
import { callFunction } from "../../../src/functions/call";
import { findFunction } from "../../../src/functions/catalogue";
import { _, cases, col, d, DT, error, expectCells } from "../../support/cases";

const HOST = { date1904: false, formatsNumbers: true };
const shown = async (call) => (await call).map((cells) => cells.map((cell) => showCell(cell, false)));
const datesOf = async (region, year) =>
  (await shown(DT.HOLIDAYS(region, year))).map(([date]) => date.slice(5));

cases([
  [() => DT.HOLIDAYS("XX", 2024), error("XX")],
  [() => DT.HOLIDAYS("US-ZZ", 2024), error("ZZ")],
  [() => DT.HOLIDAYS("DE-BY-Q", 2024), error("DE-BY-Q", "KATH")],
  [() => DT.HOLIDAYS("Germany", 2024), error("GERMANY", "country code")],
  [() => DT.HOLIDAYS("US", 2024.5), error("2024.5", "year")],
  [() => DT.HOLIDAYS("US", d("2024-01-01")), error("45292", "year")],
  [() => DT.HOLIDAYS("US", 24), error("1900", "24")],
  [() => DT.HOLIDAYS("US", null), error("year", "blank")],
  [() => DT.HOLIDAYS("SA", 2090), error("2076", "2090")],
  [() => DT.HOLIDAYS("IL", 2100), error("2099")],
  [() => DT.HOLIDAYS("SG", 2040), error("SG", "2040")],
  [() => DT.HOLIDAYS("US", 2024, "xx"), error("locale")],
]);

test("substitute days are included, also one for the next year's 1 January", async () => {
  const federal = "01-01 01-18 02-15 05-31 06-18 06-19 07-04 07-05 09-06 10-11 11-11 11-25 12-24 12-25 12-31";
  expect(await datesOf("US", "2021")).toEqual(federal.split(" "));
  expect(await datesOf("BM", 2021)).toEqual(expect.arrayContaining(["12-27", "12-28"]));
});

test("GB has the August bank holiday of England and Wales", async () => {
  expect(await datesOf("GB", 2024)).toContain("08-26");
  expect(await datesOf("gb_sct", 2024)).toContain("08-05");
});

test("a holiday of several days gives each of them, and a half day gives none", async () => {
  const inApril = (dates) => dates.filter((date) => date > "04-01" && date < "04-20");
  expect(inApril(await datesOf("TR", 2024))).toEqual(["04-10", "04-11", "04-12"]);
  expect(await datesOf("KR", 2024)).toEqual(expect.arrayContaining(["09-16", "09-17", "09-18"]));
  expect(await datesOf("IS", 2024)).not.toContain("12-24");
  // Incwala lasts six days from 28 December.
  expect(await datesOf("SZ", 2024)).toContain("01-02");
});

test("two holidays on one day are one row", async () => {
  const rows = (await shown(DT.HOLIDAYS("DE", 2008))).filter(([date]) => date === "2008-05-01");
  expect(rows).toEqual([["2008-05-01", expect.stringMatching(/(?=.*Ascension).*Labou?r/)]]);
});

test("names are in US English unless a locale is given", async () => {
  expect(await shown(DT.HOLIDAYS("DE", 2024, "de-AT"))).toContainEqual(["2024-03-29", "Karfreitag"]);
  expect(await shown(DT.HOLIDAYS("DE", 2024))).toContainEqual(["2024-03-29", "Good Friday"]);
  expect(await shown(DT.HOLIDAYS("US", 2024))).toContainEqual(["2024-09-02", "Labor Day"]);
});

test.each([
  ["DE", "de"],
  ["FR", "fr"],
  ["KR", "ko"],
])("the list of %s serves as holidays, though names in %s hold digits", (region, locale) =>
  expectCells(DT.ISWORKDAY(d("2024-12-25"), _, DT.HOLIDAYS(region, 2024, locale)), false),
);

test("several years give one list under another", async () => {
  const lists = [await shown(DT.HOLIDAYS("FR", 2024)), await shown(DT.HOLIDAYS("FR", 2025))];
  expect(await shown(DT.HOLIDAYS("FR", col(2024, 2025)))).toEqual(lists.flat());
});

test("a call is synchronous once the data is there", async () => {
  await DT.WORKPLUS(d("2024-07-03"), 1, _, "US");
  const result = callFunction(findFunction("WORKPLUS"), HOST, [d("2024-07-03"), 1, null, "US"]);
  expect(result).toEqual([[expect.objectContaining({ basicValue: d("2024-07-05").basicValue })]]);
});

test("years that don't fit in the slice are computed later, with the same answers", async () => {
  await DT.HOLIDAYS("AT", 2024);
  await pause();
  isSliceSpent();
  const clock = jest.spyOn(Date, "now").mockReturnValue(Date.now() + 60_000);
  const dates = col(d("2031-12-24"), d("2041-12-24"));
  const plus = callFunction(findFunction("WORKPLUS"), HOST, [dates, 1, null, "AT"]);
  const plan = callFunction(findFunction("SCHEDULE"), HOST, [[["A", 2]], d("2036-12-24"), null, "AT"]);
  clock.mockRestore();
  expect([plus, plan]).toEqual([expect.any(Promise), expect.any(Promise)]);
  await expectCells(plus, col(d("2031-12-29"), d("2041-12-27")));
  await expectCells(plan, [[d("2036-12-24 09:00"), d("2036-12-29 17:00"), 0, true]]);
});

test("once the slice is spent, further formulas wait before they do any work", async () => {
  await Promise.all([DT.HOLIDAYS("AT", 2024), DT.RECUR("2024-01-01", "FREQ=DAILY", 1)]);
  await pause();
  isSliceSpent();
  const clock = jest.spyOn(Date, "now").mockReturnValue(Date.now() + 60_000);
  const recur = callFunction(findFunction("RECUR"), HOST, ["2024-01-01", "FREQ=DAILY", 1]);
  const listed = callFunction(findFunction("ISWORKDAY"), HOST, [45_000, null, Array(500).fill([45_000])]);
  clock.mockRestore();
  expect([recur, listed]).toEqual([expect.any(Promise), expect.any(Promise)]);
  await expectCells(recur, d("2024-01-01"));
  await expectCells(listed, false);
});

test.each([
  ["date-holidays", "ISWORKDAY", ["2024-07-04", null, "US"], false],
  ["rrule-temporal", "RECUR", ["2024-07-04", "FREQ=DAILY", 1], d("2024-07-04")],
])("a failed load of %s is an error, and is tried again", (library, name, inputs, expected) =>
  jest.isolateModulesAsync(async () => {
    let isOnline = false;
    jest.doMock(library, () => {
      if (!isOnline) throw new Error("offline");
      return jest.requireActual(library);
    });
    const fresh = require("../../support/cases");
    await fresh.expectCells(fresh.DT[name](...inputs), error("could not be loaded"));
    isOnline = true;
    await fresh.expectCells(fresh.DT[name](...inputs), expected);
    jest.dontMock(library);
  }),
);
