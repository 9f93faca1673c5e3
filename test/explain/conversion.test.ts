import fc from "fast-check";
import { DateTime } from "luxon";
import { wallMsOf } from "../../src/cells/dates/moment";
import { explainConversion } from "../../src/explain/conversion";
import { nextChangeSentence } from "../../src/explain/conversionWords";
import { HOST } from "./workbook";

const NEW_YORK = "America/New_York";

const convert = (date, from, targets, choice?): any =>
  explainConversion(HOST, { date, from, targets, choice });
const clocksOf = ({ arrivals }) =>
  arrivals.map(({ moment }) => new Date(wallMsOf(moment)).toISOString().slice(0, 16));

test("the steps go by each offset and its cause, through UTC, to a change of day", () => {
  expect(convert("15 March 2024 9:30 pm", NEW_YORK, ["Europe/London", "Asia/Tokyo"]).steps).toEqual([
    '"15 March 2024 9:30 pm" is read as Friday 15 March 2024 at 21:30.',
    "New York is then on summer time (EDT), 4 hours behind UTC: its clocks went forward on Sunday 10 March 2024.",
    "So in UTC it is Saturday 16 March 2024 at 01:30.",
    "London is then on standard time (GMT), level with UTC: its clocks went back on Sunday 29 October 2023.",
    "It is 01:30 the next day in London, which is 4 hours ahead of New York.",
    "Tokyo is then on standard time (JST), 9 hours ahead of UTC.",
    "It is 10:30 the next day in Tokyo, which is 13 hours ahead of New York.",
  ]);
});

test.each([
  ["2024-11-03 01:30", undefined, "2024-11-03T05:30", /happens twice. This is the first/],
  ["2024-11-03 01:30", "later", "2024-11-03T06:30", /happens twice. This is the second/],
  ["2024-03-10 02:30", undefined, "2024-03-10T07:30", /skip 02:30 that day, so it counts as 03:30/],
  ["2024-03-10 02:30", "earlier", "2024-03-10T06:30", /skip 02:30 that day, so it counts as 01:30/],
])("%s with the choice %s has two candidates", (date, choice, utc, step) => {
  const conversion = convert(date, NEW_YORK, ["UTC"], choice);
  expect(clocksOf(conversion)).toEqual([utc]);
  expect(conversion.candidates.laterMs - conversion.candidates.earlierMs).toBe(3_600_000);
  expect(conversion.steps[1]).toMatch(step);
});

test.each(["2024-11-03 01:30 EST", "2024-11-03T01:30-05:00", "2024-11-03T01:30-05:00[America/New_York]"])(
  "%s says which time it is, whatever the source zone",
  (date) => {
    const conversion = convert(date, "Asia/Tokyo", ["UTC"]);
    expect([conversion.candidates, clocksOf(conversion)]).toEqual([undefined, ["2024-11-03T06:30"]]);
    expect(conversion.steps[0]).toContain("It gives its own zone");
  },
);

test("an arrival in a repeated hour says which pass it is", () => {
  expect(convert("2024-11-03 06:30", "UTC", [NEW_YORK]).steps.at(-1)).toMatch(
    /01:30.*twice that day, and this is the second/,
  );
});

test("a date without a time is said to be midnight", () => {
  const conversion = convert(45366, "Europe/London", [NEW_YORK]);
  expect(conversion.steps[0]).toMatch(/Friday 15 March 2024.*midnight/);
  expect(conversion.steps.at(-1)).toContain("20:00 the day before");
});

test("a time alone converts between offsets only", () => {
  expect(convert("22:00", "UTC", ["UTC+05:30"]).steps.at(-1)).toContain("03:30 the next day");
  expect(convert("22:00", "UTC", [NEW_YORK]).reason).toBe("needs-date");
});

test.each([
  ["01/02/2024", /two readings/],
  ["2023-02-29", /28 days/],
  ["0", /blank/],
])("%s gives its problem", (date, message) => {
  expect(convert(date, NEW_YORK, []).message).toMatch(message);
});

test.each([
  [NEW_YORK, "Back 1 hour on Sunday 3 November 2024 at 02:00."],
  ["Australia/Lord_Howe", "Forward 30 minutes on Sunday 6 October 2024 at 02:00."],
  ["Asia/Tokyo", "No change is planned."],
  ["UTC", "Never changes."],
])("the next change in %s after July 2024", (zone, sentence) => {
  expect(nextChangeSentence(convert("2024-07-01", zone, []).source)).toBe(sentence);
});

test("the clock in the last step is Luxon's", () => {
  const zones = [
    NEW_YORK,
    "Europe/Dublin",
    "Asia/Kathmandu",
    "Australia/Lord_Howe",
    "Pacific/Apia",
    "America/St_Johns",
  ];
  const pairs = fc.shuffledSubarray(zones, { minLength: 2, maxLength: 2 });
  fc.assert(
    fc.property(fc.integer({ min: 11e6, max: 28e6 }), pairs, (epochMinutes, [from, to]) => {
      const source = DateTime.fromMillis(epochMinutes * 60_000, { zone: from });
      const { steps, candidates } = convert(source.toFormat("yyyy-MM-dd HH:mm"), from, [to]);
      fc.pre(!candidates);
      expect(steps.at(-1)).toContain(`It is ${source.setZone(to).toFormat("HH:mm")} `);
    }),
    { seed: 7, numRuns: 200 },
  );
});
