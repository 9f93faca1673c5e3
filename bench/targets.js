// Turns measurements into rows of `{ name, measured, target, holds }`.
const ROWS = 100_000;
// Luxon alone takes seconds for each of these, and more rows would not change the ratios.
const FEWER_ROWS = 20_000;

const figure = (number) => Number(number.toPrecision(3)).toLocaleString("en-US");

function bound(name, value, unit, side, limit, detail) {
  return {
    name,
    measured: `${figure(value)}${unit}${detail ? ` (${detail})` : ""}`,
    target: `${side} ${limit}${unit}`,
    holds: side === "≥" ? value >= limit : value <= limit,
  };
}

const nanoseconds = (times) =>
  `ns a row: ${Object.entries(times)
    .map(([name, ns]) => `${name} ${figure(ns)}`)
    .join(", ")}`;

async function columns(host) {
  const jobs = await host.measure("wholeColumns", ROWS);
  const ratios = Object.values(jobs).map(({ DT, Luxon }) => Luxon / DT);
  const geometricMean = ratios.reduce((product, ratio) => product * ratio) ** (1 / ratios.length);
  const againstFastest = Object.entries(jobs).map(([job, times]) => {
    const peersNs = Object.keys(times).flatMap((name) => (["DT", "limit"].includes(name) ? [] : times[name]));
    const name = `${job} against the fastest peer`;
    return bound(name, Math.min(...peersNs) / times.DT, "×", "≥", 3, nanoseconds(times));
  });
  return [
    bound("Against Luxon, geometric mean", geometricMean, "×", "≥", 80),
    ...againstFastest,
    bound("CONVERT over the limit", jobs.CONVERT.DT / jobs.CONVERT.limit, "×", "≤", 2),
  ];
}

const againstLuxon = (measure, minimum) => async (host) =>
  Object.entries(await host.measure(measure, FEWER_ROWS)).map(([job, times]) =>
    bound(`${job} against Luxon`, times.Luxon / times.DT, "×", "≥", minimum, nanoseconds(times)),
  );

async function growth(host) {
  return Object.entries(await host.measure("growth", ROWS)).flatMap(([job, [small, large]]) =>
    Object.entries({ ns: "time", bytes: "memory" }).map(([unit, cost]) => {
      const detail = `${figure(small[unit])} to ${figure(large[unit])} ${unit}`;
      return bound(`${job}, ${cost} a row`, large[unit] / small[unit], "×", "≤", 1.5, detail);
    }),
  );
}

async function blocking(host) {
  return Object.entries(await host.measure("blocking", 0)).map(([job, ms]) =>
    bound(`${job}, longest block`, ms / 1000, " s", "≤", 5),
  );
}

async function caches(host) {
  return Object.entries(await host.measure("keptBytes", 0)).map(([kind, bytes]) =>
    bound(`Memory kept after the ${kind}`, Math.max(bytes, 0) / 1e6, " MB", "≤", 5),
  );
}

async function office({ browser }) {
  const { firstAnswerBytes, throughRuntime } = require("./office");
  const { plusMs, bareMs } = await throughRuntime(browser, ROWS);
  const detail = `${figure(plusMs)} and ${figure(bareMs)} ms`;
  return [
    bound("PLUS over a function that only returns cells", plusMs / bareMs, "×", "≤", 1.3, detail),
    bound("Scripts for the first answer, gzipped", (await firstAnswerBytes(browser)) / 1000, " kB", "≤", 120),
  ];
}

const BOTH = ["chromium", "node"];

const SECTIONS = {
  columns: { title: "A column of 100,000 dates", hosts: BOTH, run: columns },
  cells: { title: "One cell a call", hosts: BOTH, run: againstLuxon("oneCellCalls", 15) },
  zones: { title: "Another zone on each row", hosts: BOTH, run: againstLuxon("zoneOnEachRow", 15) },
  classes: { title: "The class API", hosts: BOTH, run: againstLuxon("classMethods", 10) },
  office: { title: "Under Microsoft's office.js", hosts: ["chromium"], run: office },
  growth: { title: "From 100,000 rows to 1,048,576", hosts: ["chromium"], run: growth },
  blocking: { title: "Calls of 5,000,000 cells", hosts: ["chromium"], run: blocking },
  caches: { title: "A million distinct strings", hosts: ["chromium"], run: caches },
  schedule: { title: "Schedules", hosts: ["node"], run: () => require("./schedule").run() },
  workbook: { title: "Recomputing a workbook", hosts: ["node"], run: () => require("./workbook").run() },
};

module.exports = { SECTIONS };
