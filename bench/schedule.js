// What the interval and schedule functions cost, at one size and at ten times it.
const { setImmediate: nextTurn } = require("timers/promises");
const { callFunction, findFunction, Problem } = require("../lib/functions");

const HOST = { date1904: false, formatsNumbers: true };
const ZONE = "America/New_York";
const WEEK = "Mon-Thu 08:00-12:00, 13:00-17:00; Fri 08:00-12:00";
/** 1 January 2024. */
const START = 45_292;
const SIZES = [10_000, 100_000];
const ROUNDS = 7;
const MAX_SPAN_RATIO = 3;
// Ten times the rows cost 12.5 times as much at n log n, and 100 times at n². The rest allows for memory caches.
const MAX_GROWTH = 20;
const MAX_REFUSAL_MS = 1_000;
const RESTART_MS = 5_000;

const call = (name, ...inputs) => callFunction(findFunction(name), HOST, inputs);
const rowsOf = (count, rowAt) => Array.from({ length: count }, (_, index) => rowAt(index));
const count = (number) => number.toLocaleString("en-US");
const ms = (time) => `${time.toFixed(time < 10 ? 1 : 0)} ms`;
const median = (values) => [...values].sort((a, b) => a - b)[values.length >> 1];

/** The same scattered fractions in every run. */
const scattered = (index) => (Math.imul(index + 1, 0x9e3779b1) >>> 0) / 2 ** 32;

/** Fails unless the call gives answers, or else the error `reason`, so that nothing else is timed by mistake. */
async function timeMs(work, reason) {
  await nextTurn();
  const startMs = performance.now();
  const rows = await work();
  const elapsedMs = performance.now() - startMs;
  const problem = rows.find(([cell]) => cell instanceof Problem)?.[0];
  if (problem?.reason !== reason) throw new Error(`${work} gave: ${problem?.message ?? "no error"}`);
  return elapsedMs;
}

/** The median time of each, after a round to warm up. They take turns, so that a busy machine slows them alike. */
async function race(works) {
  const times = works.map(() => []);
  for (let round = 0; round <= ROUNDS; round++)
    for (const [index, work] of works.entries()) times[index].push(await timeMs(work));
  return times.map((each) => median(each.slice(1)));
}

const later = (starts, days) => starts.map(([start]) => [start + days]);

/** Each makes a call over `days` of the calendar. */
const SPANS = {
  "WORKPLUS in days": (starts, days) => () =>
    call("WORKPLUS", starts, Math.round((days * 5) / 7), WEEK, "US", ZONE),
  "WORKPLUS in hours": (starts, days) => () =>
    call("WORKPLUS", starts, `${Math.round((days * 36) / 7)} hours`, WEEK, "US", ZONE),
  "WORKDIFF in days":
    (starts, days, ends = later(starts, days)) =>
    () =>
      call("WORKDIFF", starts, ends, "days", WEEK, "US", ZONE),
  "WORKDIFF in hours":
    (starts, days, ends = later(starts, days)) =>
    () =>
      call("WORKDIFF", starts, ends, "hours", WEEK, "US", ZONE),
};

async function spanRow(name, size) {
  const starts = rowsOf(size, (index) => [START + 365 * scattered(index)]);
  const [shortMs, longMs] = await race([30, 10_958].map((days) => SPANS[name](starts, days)));
  return {
    name: `${name}, ${count(size)} rows`,
    measured: `30 days ${ms(shortMs)}, 30 years ${ms(longMs)}: ${(longMs / shortMs).toFixed(1)}×`,
    target: `at most ${MAX_SPAN_RATIO}×`,
    holds: longMs <= MAX_SPAN_RATIO * shortMs,
  };
}

const bookings = (size, lengthDays) =>
  rowsOf(size, (index) => [0, lengthDays].map((days) => START + (size / 10) * scattered(index) + days));

const chain = (size) => rowsOf(size, (index) => [size - index, "1h", size - index - 1]);

function network(size) {
  const linkTo = (index, type, place) =>
    `${Math.max(1, index - Math.floor(50 * scattered(index * 3 + place)))}${type}`;
  return rowsOf(size, (index) => [
    index + 1,
    `${1 + (index % 8)}h`,
    index === 0 ? "" : ["", "SS+1h", "FF-2h"].map((type, place) => linkTo(index, type, place)).join(", "),
  ]);
}

/** Each gives a function's name and inputs. */
const GROWTHS = {
  MERGE: (size) => ["MERGE", bookings(size, 0.05), ZONE],
  "CONFLICTS, 50 rooms": (size) => ["CONFLICTS", bookings(size, 2), rowsOf(size, (row) => [row % 50]), ZONE],
  "CONFLICTS, all overlap": (size) => ["CONFLICTS", bookings(size, size), null, ZONE],
  "SCHEDULE, one chain": (size) => ["SCHEDULE", chain(size), START, WEEK, "US", ZONE],
  "SCHEDULE, three links a task": (size) => ["SCHEDULE", network(size), START, WEEK, "US", ZONE],
};

async function growthRow(name) {
  const [smallMs, largeMs] = await race(SIZES.map(GROWTHS[name]).map((inputs) => () => call(...inputs)));
  return {
    name: `${name}, ${SIZES.map(count).join(" and ")} rows`,
    measured: `${ms(smallMs)}, ${ms(largeMs)}: ${(largeMs / smallMs).toFixed(1)}×`,
    target: `at most ${MAX_GROWTH}×`,
    holds: largeMs <= MAX_GROWTH * smallMs,
  };
}

/** The reason, and the inputs at a scale of 1 or 10. */
const REFUSALS = {
  "A week with no working time": ["no-working-time", (scale) => ["WORKPLUS", START, 1e5 * scale, "1111111"]],
  "A rule that never occurs": [
    "never-occurs",
    (scale) => ["RECUR", START, "FREQ=SECONDLY;BYMONTH=2;BYMONTHDAY=30", 1e5 * scale],
  ],
  "RECUR past the limit": [
    "too-many-results",
    (scale) => ["RECUR", START, "FREQ=MINUTELY", null, START + 1_000 * scale, ZONE],
  ],
  "SEQUENCE past the limit": [
    "too-many-results",
    (scale) => ["SEQUENCE", START, "1 min", null, START + 1_000 * scale, ZONE],
  ],
  "SPLITBY past the limit": [
    "too-many-results",
    (scale) => ["SPLITBY", [[START, START + 1_000 * scale]], "1 min", ZONE],
  ],
};

async function limitRow(name, limitMs, measure) {
  const times = [await measure(1), await measure(10)];
  return {
    name: `${name}, 1× and 10×`,
    measured: times.map(ms).join(", "),
    target: `under ${count(limitMs)} ms`,
    holds: Math.max(...times) < limitMs,
  };
}

/** Each gives calls that arrive together, at a scale of 1 or 10. */
const LONG_WORK = {
  "100,000 occurrences": (scale) => [["RECUR", START, "FREQ=SECONDLY", 1e5 * scale, null, ZONE]],
  "a chain of 100,000 tasks": (scale) => [["SCHEDULE", chain(1e5 * scale), START, null, null, ZONE]],
  "10 cold years of lunar holidays": (scale) => [
    ["WORKDIFF", START, START + 3_652 * scale, null, null, scale === 1 ? "KR" : "CN"],
  ],
  "100 formulas with different rules": (scale) =>
    rowsOf(100 * scale, (index) => [
      "RECUR",
      START,
      `FREQ=YEARLY;BYYEARDAY=${1 + (index % 365)},-${1 + Math.floor(index / 365)}`,
      20,
    ]),
};

async function longestBlockMs(calls) {
  let longestMs = 0;
  let lastMs = performance.now();
  const tick = () => {
    longestMs = Math.max(longestMs, performance.now() - lastMs);
    lastMs = performance.now();
  };
  const timer = setInterval(tick, 1);
  try {
    await timeMs(async () => (await Promise.all(calls.map((inputs) => call(...inputs)))).map(([row]) => row));
    tick();
  } finally {
    clearInterval(timer);
  }
  return longestMs;
}

async function run() {
  const rows = [];
  for (const name of Object.keys(SPANS)) for (const size of SIZES) rows.push(await spanRow(name, size));
  for (const name of Object.keys(GROWTHS)) rows.push(await growthRow(name));
  for (const [name, [reason, inputsAt]] of Object.entries(REFUSALS))
    rows.push(
      await limitRow(name, MAX_REFUSAL_MS, (scale) => timeMs(() => call(...inputsAt(scale)), reason)),
    );
  for (const [name, callsAt] of Object.entries(LONG_WORK))
    rows.push(
      await limitRow(`Longest block, ${name}`, RESTART_MS, (scale) => longestBlockMs(callsAt(scale))),
    );
  return rows;
}

module.exports = { run };
