import fc from "fast-check";
import { DateTime, Duration, Interval } from "../../src/engine";
import { findZoneRules, zoneNames } from "../../src/engine/core/zones";

const at = (text: string): DateTime => DateTime.fromISO(text, { zone: "America/New_York" });

describe("in New York", () => {
  test.each([
    ["2017-02-13", { months: 1 }, "2017-03-13T00:00:00.000-04:00"],
    ["2017-02-13", { days: 30 }, "2017-03-15T00:00:00.000-04:00"],
    ["2017-03-11T10:00", { days: 1 }, "2017-03-12T10:00:00.000-04:00"],
    ["2017-03-11T10:00", { hours: 24 }, "2017-03-12T11:00:00.000-04:00"],
    ["2017-05-15", { months: 2, days: 6 }, "2017-07-21T00:00:00.000-04:00"],
    ["2017-04-30", { months: 1, days: 1 }, "2017-05-31T00:00:00.000-04:00"],
    ["2017-05-15", Duration.fromObject({ days: 3, hours: 6 }), "2017-05-18T06:00:00.000-04:00"],
  ])("%s plus %j is %s", (start, step, end) => expect(at(start).plus(step).toISO()).toBe(end));

  test("the order of two additions matters", () => {
    expect(at("2017-04-30").plus({ days: 1 }).plus({ months: 1 }).toISODate()).toBe("2017-06-01");
  });

  test.each([
    ["2017-02-13", "months", { months: 1 }],
    ["2017-02-13", "days", { days: 28 }],
    ["2017-02-13", undefined, { milliseconds: 2_415_600_000 }],
    ["2017-02-15", ["months", "days"], { months: 0, days: 26 }],
    ["2017-02-11", ["months", "days"], { months: 1, days: 2 }],
  ] as const)("%s to 2017-03-13 in %j is %j", (start, units, amounts) => {
    expect(at("2017-03-13").diff(at(start), units).toObject()).toEqual(amounts);
  });

  test("a difference forgets its dates", () => {
    const [start, end] = [at("2017-02-13"), at("2017-03-13")];
    expect(end.diff(start).as("months")).toBeCloseTo(0.93194, 4);
    expect(end.diff(start).shiftTo("hours").as("days")).toBeCloseTo(27.95833, 4);
    expect(end.diff(start, "months").as("days")).toBe(30);
  });

  test("an interval keeps them", () => {
    const month = Interval.fromDateTimes(at("2017-02-13"), at("2017-03-13"));
    expect([month.length("days"), month.length("months")]).toEqual([28, 1]);
    const longer = month.set({ end: at("2018-05-25") }).toDuration(["years", "months", "days"]);
    expect(longer.toObject()).toEqual({ years: 1, months: 3, days: 12 });
  });

  test("50,000 years are more than their casual milliseconds", () => {
    const length = Duration.fromObject({ years: 50_000 });
    expect(at("2017-09-01").plus(length).year).toBe(52_017);
    expect(at("2017-09-01").plus(length.shiftTo("milliseconds")).year).toBe(51_984);
  });
});

describe("a duration", () => {
  test("converts casually by default", () => {
    expect(Duration.fromObject({ days: 3, hours: 6 }).as("minutes")).toBe(4_680);
    const pile = Duration.fromObject({ months: 4, weeks: 2, days: 6 });
    expect(pile.as("days")).toBe(140);
    expect(pile.shiftTo("weeks", "hours").toObject()).toEqual({ weeks: 18, hours: 144 });
    const year = Duration.fromObject({ years: 1 });
    expect(year.shiftTo("months").shiftTo("days").as("years")).toBeCloseTo(0.9863, 4);
  });

  test.each([
    ["casual", "years", [12, 52, 365]],
    ["casual", "quarters", [3, 13, 91]],
    ["casual", "months", [1, 4, 30]],
    ["longterm", "years", [12, 52.1775, 365.2425]],
    ["longterm", "quarters", [3, 52.1775 / 4, 365.2425 / 4]],
    ["longterm", "months", [1, 4.348125, 30.436875]],
  ] as const)("has %s %s of %j months, weeks and days", (conversionAccuracy, unit, lengths) => {
    const one = Duration.fromObject({ [unit]: 1 }, { conversionAccuracy });
    expect([one.as("months"), one.as("weeks"), one.as("days")]).toEqual(
      lengths.map((n) => expect.closeTo(n, 9)),
    );
  });

  test("hands its accuracy on until it is reconfigured", () => {
    const years = Duration.fromObject({ years: 1 }, { conversionAccuracy: "longterm" }).plus({ years: 1 });
    expect(years.negate().as("days")).toBeCloseTo(-730.485, 9);
    expect(years.reconfigure({ conversionAccuracy: "casual" }).as("days")).toBe(730);
  });
});

test("the early spellings work", () => {
  expect(Duration.fromObject({ years: 1, conversionAccuracy: "longterm" }).as("days")).toBeCloseTo(
    365.2425,
    9,
  );
  const gap = at("2017-01-02").diff(at("2017-01-01"), { conversionAccuracy: "longterm" });
  expect([gap.milliseconds, gap.conversionAccuracy]).toEqual([864e5, "longterm"]);
  expect(DateTime.fromString("25 May 1982", "d MMM y").toISODate()).toBe("1982-05-25");
  expect(at("2017-01-01T09:00").setZone("Asia/Tokyo", { keepCalendarTime: true }).hour).toBe(9);
});

describe("beside a clock change in any zone", () => {
  const HALF_HOUR_MS = 18e5;
  const nearChange = fc
    .tuple(
      fc.constantFrom(...zoneNames()),
      fc.integer({ min: -2e12, max: 4e12 }),
      fc.integer({ min: -60, max: 60 }),
    )
    .map(([zone, fromMs, steps]) => {
      const changeMs = findZoneRules(zone).nextTransition(fromMs) ?? fromMs;
      return DateTime.fromMillis(changeMs + steps * HALF_HOUR_MS, { zone });
    });
  const holds = (check: (date: DateTime, count: number) => void): void =>
    fc.assert(fc.property(nearChange, fc.integer({ min: -9_000, max: 9_000 }), check), {
      seed: 3,
      numRuns: 1_500,
    });

  test("start + difference = end, forwards and backwards", () =>
    holds((date, count) => {
      const other = date.plus(count * HALF_HOUR_MS * (count % 2 ? 1 : 9));
      for (const [start, end] of [
        [date, other],
        [other, date],
      ]) {
        const between = end.diff(start, ["years", "months", "days", "hours", "milliseconds"]);
        expect(start.plus(between).toMillis()).toBe(end.toMillis());
      }
    }));

  test("text gives the instant back", () =>
    holds((date) => {
      const format = "y-MM-dd HH:mm:ss.SSS ZZ";
      const read = [
        DateTime.fromISO(date.toISO()),
        DateTime.fromISO(date.toISO({ extendedZone: true })),
        DateTime.fromSQL(date.toSQL()),
        DateTime.fromRFC2822(date.toRFC2822()).plus(date.millisecond),
        DateTime.fromFormat(date.toFormat(format), format),
      ];
      expect(read.map(Number)).toEqual(read.map(() => date.toMillis()));
    }));

  test("a day holds its dates, and its neighbours are other days", () =>
    holds((date) => {
      const [start, end] = [date.startOf("day"), date.endOf("day")];
      expect(start <= date && date <= end).toBe(true);
      expect([start.day, end.day]).toEqual([date.day, date.day]);
      expect([start.minus(1).day, end.plus(1).day]).not.toContain(date.day);
    }));
});

test.each([
  ["America/New_York", "2017-03-12T02:30", "12 03:30 -4", "12 01:30 -5", "12 03:30 -4"],
  ["America/New_York", "2017-11-05T01:30", "05 01:30 -4", "05 01:30 -4", "05 01:30 -5"],
  ["Australia/Lord_Howe", "2021-04-04T01:45", "04 01:45 +11", "04 01:45 +11", "04 01:45 +10:30"],
  ["Pacific/Apia", "2011-12-30T12:00", "31 12:00 +14", "29 12:00 -10", "31 12:00 +14"],
])("in %s, %s is settled by the disambiguation", (zone, text, ...expected) => {
  const settled = (disambiguation): DateTime => DateTime.fromISO(text, { zone, disambiguation });
  expect(["compatible", "earlier", "later"].map((way) => settled(way).toFormat("dd HH:mm Z"))).toEqual(
    expected,
  );
  expect(settled("reject").invalidReason).toBe("invalid input");
});
