// Random rules against a reading of RFC 5545 that tries every day and every time.
import fc from "fast-check";
import { recur } from "../../src/schedule";

const DAY_MS = 864e5;
const CODES = ["SU", "MO", "TU", "WE", "TH", "FR", "SA"];
const STEP_MS = { DAILY: DAY_MS, HOURLY: 36e5, MINUTELY: 6e4, SECONDLY: 1e3 };

const yearOf = (ms) => new Date(ms).getUTCFullYear();
const weekStart = (ms, wkst) =>
  ms - (ms % DAY_MS) - ((new Date(ms).getUTCDay() - CODES.indexOf(wkst) + 7) % 7) * DAY_MS;
/** Whether the list names the `place`th of `size`, from either end. */
const names = (list, place, size) => !list || list.includes(place) || list.includes(place - size - 1);

function fitsDay(rule, start, ms) {
  const date = new Date(ms);
  const [year, month, day] = [date.getUTCFullYear(), date.getUTCMonth(), date.getUTCDate()];
  const inMonth = [day, new Date(Date.UTC(year, month + 1, 0)).getUTCDate()];
  const inYear = [(ms - Date.UTC(year, 0, 0)) / DAY_MS, (Date.UTC(year + 1) - Date.UTC(year)) / DAY_MS];
  const [place, size] = rule.FREQ === "MONTHLY" || rule.BYMONTH ? inMonth : inYear;
  const code = CODES[date.getUTCDay()];
  const codes = [code, Math.ceil(place / 7) + code, -Math.ceil((size - place + 1) / 7) + code];
  const week = weekStart(ms, rule.WKST);
  const [firstWeek, nextFirstWeek] = [0, 1].map((more) =>
    weekStart(Date.UTC(yearOf(week + 3 * DAY_MS) + more, 0, 4), rule.WKST),
  );
  if (!rule.BYDAY && !rule.BYMONTHDAY && !rule.BYYEARDAY) {
    if (rule.FREQ === "WEEKLY" || rule.BYWEEKNO) {
      if (date.getUTCDay() !== start.getUTCDay()) return false;
    } else if (rule.FREQ === "MONTHLY" || rule.FREQ === "YEARLY") {
      if (day !== start.getUTCDate()) return false;
      if (rule.FREQ === "YEARLY" && !rule.BYMONTH && month !== start.getUTCMonth()) return false;
    }
  }
  return (
    names(rule.BYMONTH, month + 1, 12) &&
    names(rule.BYMONTHDAY, inMonth[0], inMonth[1]) &&
    names(rule.BYYEARDAY, inYear[0], inYear[1]) &&
    names(rule.BYWEEKNO, (week - firstWeek) / 7 / DAY_MS + 1, (nextFirstWeek - firstWeek) / 7 / DAY_MS) &&
    (!rule.BYDAY || rule.BYDAY.some((each) => codes.includes(each)))
  );
}

function periodOf(rule, ms) {
  if (rule.FREQ === "YEARLY") return yearOf(rule.BYWEEKNO ? weekStart(ms, rule.WKST) + 3 * DAY_MS : ms);
  if (rule.FREQ === "MONTHLY") return yearOf(ms) * 12 + new Date(ms).getUTCMonth();
  return Math.floor(rule.FREQ === "WEEKLY" ? weekStart(ms, rule.WKST) / 7 / DAY_MS : ms / STEP_MS[rule.FREQ]);
}

function byTrial(rule, startMs, endMs) {
  const start = new Date(startMs);
  const stepMs = STEP_MS[rule.FREQ] ?? DAY_MS;
  const values = (list, unitMs, count, own) => list ?? (unitMs >= stepMs ? [...Array(count).keys()] : [own]);
  const timesMs = values(rule.BYHOUR, 36e5, 24, start.getUTCHours()).flatMap((hour) =>
    values(rule.BYMINUTE, 6e4, 60, start.getUTCMinutes()).flatMap((minute) =>
      values(rule.BYSECOND, 1e3, 60, start.getUTCSeconds()).map(
        (second) => hour * 36e5 + minute * 6e4 + second * 1e3,
      ),
    ),
  );
  const marginMs = STEP_MS[rule.FREQ] ? DAY_MS : 380 * DAY_MS;
  const firstPeriod = rule.FREQ === "YEARLY" ? yearOf(startMs) : periodOf(rule, startMs);
  const sets = new Map();
  for (let dayMs = startMs - (startMs % DAY_MS) - marginMs; dayMs < endMs + marginMs; dayMs += DAY_MS) {
    for (const timeMs of fitsDay(rule, start, dayMs) ? timesMs : []) {
      const period = periodOf(rule, dayMs + timeMs) - firstPeriod;
      if (period % rule.INTERVAL !== 0) continue;
      if (!sets.has(period)) sets.set(period, []);
      sets.get(period).push(dayMs + timeMs);
    }
  }
  const picked = [...sets.values()].flatMap((set) =>
    set.sort((a, b) => a - b).filter((_, index) => names(rule.BYSETPOS, index + 1, set.length)),
  );
  return picked.filter((ms) => ms >= startMs && ms <= endMs).sort((a, b) => a - b);
}

const some = (...values) => fc.uniqueArray(fc.constantFrom(...values), { minLength: 1, maxLength: 3 });
const maybe = (list) =>
  fc.oneof({ weight: 2, arbitrary: fc.constant(undefined) }, { weight: 1, arbitrary: list });
const BYMONTHDAY = maybe(some(1, 2, 13, 29, 30, 31, -1, -2, -31));
const BYYEARDAY = maybe(some(1, 2, 60, 100, 365, 366, -1, -306, -366));
const numberedDays = maybe(some(...CODES, "1MO", "2TU", "5FR", "-1SU", "-5WE", "20TH", "-53SA"));
const BYHOUR = maybe(some(0, 9, 17, 23));

test.each([
  ["YEARLY", 3_000, { BYMONTHDAY, BYYEARDAY, BYDAY: numberedDays }],
  ["YEARLY", 3_000, { BYWEEKNO: some(1, 2, 20, 52, 53, -1, -52, -53), BYMONTHDAY, BYYEARDAY }],
  ["MONTHLY", 1_500, { BYMONTHDAY, BYDAY: numberedDays }],
  ["WEEKLY", 800, {}],
  ["DAILY", 800, { BYMONTHDAY }],
  ["HOURLY", 70, { BYMONTHDAY, BYYEARDAY }],
  ["MINUTELY", 3, {}],
  ["SECONDLY", 2, { BYHOUR: some(0, 9, 23), BYMINUTE: some(0, 30, 59) }],
])("FREQ=%s over %d days", (FREQ, days, parts) => {
  const rules = fc.record({
    FREQ: fc.constant(FREQ),
    INTERVAL: fc.constantFrom(1, 1, 2, 3, 7, 25),
    WKST: fc.constantFrom(...CODES),
    BYMONTH: maybe(some(1, 2, 6, 12)),
    BYDAY: maybe(some(...CODES)),
    BYHOUR,
    BYMINUTE: maybe(some(0, 15, 59)),
    BYSECOND: maybe(some(0, 30)),
    BYSETPOS: maybe(some(1, 2, 5, -1, -3)),
    ...parts,
  });
  // The years around 2100 have a gap in their leap years.
  const starts = fc.tuple(
    fc.constantFrom(2020, 2023, 2097),
    fc.integer({ min: -5, max: 366 }),
    fc.nat(86_399),
  );
  const iso = (ms) => new Date(ms).toISOString().slice(0, 19);
  return fc.assert(
    fc.asyncProperty(rules, starts, async (rule, [year, day, second]) => {
      const startMs = Date.UTC(year, 0, day, 0, 0, second);
      const endMs = startMs + days * DAY_MS;
      const text = Object.entries(rule).flatMap(([name, value]) => (value ? `${name}=${value}` : []));
      const found = await recur(iso(startMs), text.join(";"), { end: iso(endMs) }).catch((thrown) => {
        if (thrown.reason !== "never-occurs") throw thrown;
        return [];
      });
      expect(found.map((date) => date.padEnd(19, "T00:00:00")).join()).toBe(
        byTrial(rule, startMs, endMs).map(iso).join(),
      );
    }),
    { seed: Number(process.env.SEED ?? 21), numRuns: Number(process.env.RUNS ?? 60) },
  );
});
