import fc from "fast-check";
import { civilDateOf, epochDayOf, weekdayOf } from "../../../src/engine/core/civil";

function agreesWithDate(epochDay) {
  const date = new Date(epochDay * 864e5);
  const [year, month, day] = [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()];
  const civil = civilDateOf(epochDay);
  return (
    civil.year === year &&
    civil.month === month &&
    civil.day === day &&
    epochDayOf(year, month, day) === epochDay &&
    weekdayOf(epochDay) === (date.getUTCDay() || 7)
  );
}

test("every day of a 400-year cycle is the day that Date says", () => {
  const days = Array.from({ length: 146_097 }, (_, index) => index - 50_000);
  expect(days.filter((day) => !agreesWithDate(day))).toEqual([]);
});

test("days over the whole range are the days that Date says", () => {
  fc.assert(fc.property(fc.integer({ min: -1e8, max: 1e8 }), agreesWithDate), { seed: 1, numRuns: 5000 });
});
