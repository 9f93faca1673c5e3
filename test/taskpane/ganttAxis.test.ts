import fc from "fast-check";
import { ticksBetween } from "../../src/taskpane/explain/ganttAxis";

const labels = (from, to) =>
  ticksBetween(Date.parse(`${from}Z`), Date.parse(`${to}Z`)).map(({ label }) => label);

test("ticks fall on hours, Mondays, months or years", () => {
  expect(labels("2024-03-14T09:00", "2024-03-14T17:00")).toEqual(["09:00", "12:00", "15:00"]);
  expect(labels("2024-03-01T09:00", "2024-03-22T17:00")).toEqual(["4 Mar", "11 Mar", "18 Mar"]);
  expect(labels("2024-10-15T09:00", "2025-02-10T17:00")).toEqual(["Nov", "Dec", "2025", "Feb"]);
  expect(labels("2024-06-01T09:00", "2027-06-01T17:00")).toEqual(["2025", "2026", "2027"]);
});

test("a plan of any length from an hour up has one to five ticks", () => {
  const spans = fc.tuple(fc.integer({ min: 0, max: 4e12 }), fc.integer({ min: 0, max: 2200 }));
  const hasTicks = ([fromMs, size]) => {
    const { length } = ticksBetween(fromMs, fromMs + 3_600_000 * 2 ** (size / 100));
    return length >= 1 && length <= 5;
  };
  fc.assert(fc.property(spans, hasTicks), { seed: 7, numRuns: 500 });
});
