// Working time against a walk, minute by minute and day by day, with clocks read from Intl.
import fc from "fast-check";
import { holidays, workCalendar } from "../../src/schedule";

const MINUTE_MS = 60_000;
const DAY_MS = 864e5;
const DAYS = ["Sun", "Mon", "Tue", "Wed", "Thu", "Fri", "Sat"];

const dateOf = (day) => new Date(day * DAY_MS).toISOString().slice(0, 10);
const weekdayOf = (day) => new Date(day * DAY_MS).getUTCDay();
const clock = (minutes) => new Date(minutes * MINUTE_MS).toISOString().slice(11, 16);
const twelveHourClock = (minutes) =>
  `${Math.floor(minutes / 60) % 12 || 12}${clock(minutes).slice(2)}${minutes % 1440 < 720 ? "am" : "pm"}`;

/** A shift from one morning to the next, such as 09:30-06:30, must say that it is no office day. */
function hoursText(hours) {
  const [opens, closes] = [hours[0][0], hours.at(-1)[1]];
  const isLong = opens >= 7 * 60 && opens < 13 * 60 && closes - opens > 18 * 60;
  return hours.map((period) => period.map(isLong ? twelveHourClock : clock).join("-"));
}

/** For each minute of the 60 days around a clock change, the latest reading that the clocks have shown, in minutes. */
function readingsAround(zone, date) {
  const format = new Intl.DateTimeFormat("sv", { timeZone: zone, dateStyle: "short", timeStyle: "short" });
  const firstMinute = (Date.parse(date) - 30 * DAY_MS) / MINUTE_MS;
  const readings = [];
  for (let minute = firstMinute, latest = 0; readings.length < 60 * 1440; minute += 30) {
    const reading = Date.parse(`${format.format(minute * MINUTE_MS).replace(" ", "T")}Z`) / MINUTE_MS;
    for (let more = 0; more < 30; more++) readings.push((latest = Math.max(latest, reading + more)));
  }
  return { firstMinute, readings };
}

// Periods within 24 hours of the first opening, on a grid that makes them meet the clock changes.
const periods = fc
  .tuple(
    fc.nat(47),
    fc.uniqueArray(fc.integer({ min: 1, max: 47 }), { minLength: 3, maxLength: 3 }),
    fc.boolean(),
  )
  .map(([opens, edges, isSplit]) => {
    const [a, b, c] = edges.sort((x, y) => x - y).map((edge) => (opens + edge) * 30);
    const canSplit = isSplit && (b < 1440 || (a >= 1440 && b - a <= 4 * 60));
    return canSplit
      ? [
          [opens * 30, a],
          [b, c],
        ]
      : [[opens * 30, c]];
  });
const weekdays = fc.uniqueArray(fc.nat(6), { minLength: 1 });

test.each([
  ["Europe/Berlin", "2024-03-31"],
  ["Europe/Berlin", "2024-10-27"],
  ["America/New_York", "2024-11-03"],
  ["America/Sao_Paulo", "2017-10-15"],
  ["America/Sao_Paulo", "2018-02-18"],
  ["Australia/Lord_Howe", "2024-04-07"],
  ["Pacific/Apia", "2011-12-30"],
])("hours in %s around %s match a count of minutes", (zone, date) => {
  const { firstMinute, readings } = readingsAround(zone, date);
  const middleDay = Date.parse(date) / DAY_MS;
  const nearDay = fc.integer({ min: middleDay - 4, max: middleDay + 4 });
  const nearMinute = fc.oneof(
    fc.integer({ min: 26 * 1440, max: 34 * 1440 }),
    fc.integer({ min: 29 * 48, max: 31 * 48 }).map((half) => half * 30),
  );
  const iso = (index) => new Date((firstMinute + index) * MINUTE_MS).toISOString();
  const indexOf = (text) => Date.parse(text) / MINUTE_MS - firstMinute;

  return fc.assert(
    fc.asyncProperty(
      weekdays,
      periods,
      fc.array(nearDay, { maxLength: 2 }),
      nearMinute,
      nearMinute,
      async (days, hours, off, from, to) => {
        const week = `${days.map((day) => DAYS[day])} ${hoursText(hours)}`;
        const calendar = await workCalendar({ week, zone, holidays: off.map(dateOf) });
        const isInShift = (reading, day) =>
          days.includes(weekdayOf(day)) &&
          !off.includes(day) &&
          hours.some(([opens, closes]) => reading >= day * 1440 + opens && reading < day * 1440 + closes);
        const worked = [];
        for (let index = Math.min(from, to); index < Math.max(from, to); index++) {
          const today = Math.floor(readings[index] / 1440);
          if (isInShift(readings[index], today) || isInShift(readings[index], today - 1)) worked.push(index);
        }
        const minutes = to < from ? 0 - worked.length : worked.length;
        expect(calendar.diff(iso(from), iso(to), { unit: "minutes" })).toBe(minutes);
        const reached = minutes === 0 ? from : minutes > 0 ? worked.at(-1) + 1 : worked[0];
        expect(indexOf(calendar.plus(iso(from), { minutes }))).toBe(reached);
      },
    ),
    { seed: 11, numRuns: 120 },
  );
});

test("whole days match WORKDAY and NETWORKDAYS done by a walk", () => {
  const day = fc.integer({ min: -40, max: 40 });
  return fc.assert(
    fc.asyncProperty(
      weekdays,
      fc.array(day, { maxLength: 60 }),
      day,
      day,
      async (days, off, start, count) => {
        const week = [1, 2, 3, 4, 5, 6, 0].map((each) => (days.includes(each) ? 0 : 1)).join("");
        const calendar = await workCalendar({ week, holidays: off.map(dateOf) });
        const works = (each) => days.includes(weekdayOf(each)) && !off.includes(each);
        let end = start;
        for (let left = Math.abs(count); left > 0;) if (works((end += Math.sign(count)))) left--;
        expect(calendar.plus(dateOf(start), count)).toBe(dateOf(end));
        expect(calendar.diff(dateOf(start), dateOf(end))).toBe(count);
        expect(calendar.isWorkday(dateOf(start))).toBe(works(start));

        let networkDays = 0;
        for (let each = Math.min(start, count); each <= Math.max(start, count); each++)
          if (works(each)) networkDays += count < start ? -1 : 1;
        expect(calendar.diff(dateOf(start), dateOf(count), { inclusive: true })).toBe(networkDays);
      },
    ),
    { seed: 12, numRuns: 1_000 },
  );
});

test("a region's years are learnt in any order, with the answers of a list of the same dates", async () => {
  const years = await Promise.all(Array.from({ length: 30 }, (_, index) => holidays("US", 2010 + index)));
  const shared = { week: "Mon-Sat 22:00-06:00", zone: "America/Chicago" };
  const listed = await workCalendar({ ...shared, holidays: years.flat().map(({ date }) => date) });
  const start = fc.integer({ min: 17_000, max: 23_000 }).map(dateOf);
  const step = fc.record({
    days: fc.integer({ min: -600, max: 600 }),
    hours: fc.integer({ min: -5_000, max: 5_000 }),
  });
  await fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(start, step), { maxLength: 5 }), async (sums) => {
      const regional = await workCalendar({ ...shared, holidays: ["US"] });
      for (const [date, duration] of sums)
        expect(regional.plus(date, duration)).toBe(listed.plus(date, duration));
    }),
    { seed: 13, numRuns: 60 },
  );
});
