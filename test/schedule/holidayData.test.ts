// Holds our guards to the data, so that an update of the package shows where they must change.
import Holidays from "date-holidays";
import { holidays } from "../../src/schedule";
import { coverageOf, LISTED_YEARS } from "../../src/schedule/holidays/coverage";

const COUNTRIES = Object.keys(new Holidays().getCountries());

test("every country has named days off in 2024, in order", async () => {
  for (const country of COUNTRIES) {
    const days = await holidays(country, 2024);
    const dates = days.map(({ date }) => date);
    expect([country, dates.length > 0, days.every(({ name }) => name !== "")]).toEqual([country, true, true]);
    expect(dates).toEqual([...new Set(dates)].filter((date) => date.startsWith("2024-")).sort());
  }
});

test.each(["1 Shawwal", "15 Nisan"])("the table for %s ends where we say", (rule) => {
  const source = new Holidays();
  source.setHoliday(rule, "probe");
  const { firstYear, lastYear } = coverageOf("", [rule]);
  const years = [firstYear - 1, firstYear, lastYear, lastYear + 1];
  expect(years.map((year) => source.getHolidays(year).length > 0)).toEqual([false, true, true, false]);
});

test("holidays that are listed date by date end where we say", () => {
  // These were not yearly, or began with their list.
  const isExempt = (name) => /Bridge Day|Election Day/.test(name);
  const listed = {};
  for (const country of COUNTRIES) {
    const yearsByName = new Map();
    for (const { rule, type, name } of new Holidays(country).getRules() as any[]) {
      if (type === "public" && /^\d{4}-\d\d-\d\d/.test(rule) && !isExempt(name.en))
        yearsByName.set(name.en, [...(yearsByName.get(name.en) ?? []), parseInt(rule)]);
    }
    const lists = [...yearsByName]
      .filter(([name, years]) => name && new Set(years).size >= 4)
      .map(([, years]) => years);
    if (lists.length === 0) continue;
    const lastYear = Math.min(...lists.map((years) => Math.max(...years)));
    let firstYear = lastYear;
    while (lists.every((years) => years.includes(firstYear - 1))) firstYear--;
    // Matariki was no holiday before its list starts.
    listed[country] = { firstYear: country === "NZ" ? 1900 : firstYear, lastYear };
  }
  expect(LISTED_YEARS).toEqual({ ...listed, MU: expect.anything() });
});

test("Mauritius has its list inside one rule", () => {
  const { firstYear, lastYear } = LISTED_YEARS.MU;
  const hasDivali = (year) =>
    new Holidays("MU").getHolidays(year, "en").some(({ name }) => name === "Divali");
  expect([firstYear - 1, firstYear, lastYear, lastYear + 1].map(hasDivali)).toEqual([
    false,
    true,
    true,
    false,
  ]);
});
