import fs from "fs";
import path from "path";
import * as schedule from "../../src/schedule";
import { installedPackage, RESOLUTIONS } from "../support/installedPackage";

const { run, typeErrors } = installedPackage([
  "lib/schedule.js",
  "lib/schedule.mjs",
  "lib/schedule.d.mts",
  "lib/chunks",
]);

test("require and import give the same functions", () => {
  const shared = run(`
    import { createRequire } from "module";
    import * as imported from "dt-excel/schedule";
    const required = createRequire(import.meta.url)("dt-excel/schedule");
    console.log(JSON.stringify(Object.keys(imported).filter((name) => imported[name] === required[name])));`);
  expect(shared).toEqual(Object.keys(schedule).sort());
});

test("the manual's example gives what its comments say", () => {
  const page = fs.readFileSync(path.resolve(__dirname, "../../docs/schedules.md"), "utf8");
  const [, example] = /```js\n([^`]+)```/.exec(page);
  const code = example.replace(/^(.+); \/\/ (.+)$/gm, "pairs.push([$1, $2]);");
  const pairs = run(`const pairs = [];\n${code}console.log(JSON.stringify(pairs));`);
  expect(pairs).toHaveLength(6);
  for (const [got, stated] of pairs) expect(got).toEqual(stated);
});

test("the libraries load on first use, and a failed load is tried again", () => {
  const outcomes = run(`
    import fs from "fs";
    const chunks = "node_modules/dt-excel/lib/chunks";
    fs.renameSync(chunks, "away");
    const { holidays, recur, workCalendar } = await import("dt-excel/schedule");
    const tryAll = () => Promise.all([
      workCalendar().then((calendar) => calendar.plus("2024-07-03", 1)),
      holidays("US", 2024).then((days) => days[0].date),
      recur("2024-07-03", "FREQ=DAILY;BYDAY=FR", { count: 1 }).then(String),
    ].map((promise) => promise.catch(({ reason }) => reason)));
    const without = await tryAll();
    fs.renameSync("away", chunks);
    console.log(JSON.stringify([without, await tryAll()]));`);
  expect(outcomes).toEqual([
    ["2024-07-04", "load-failed", "load-failed"],
    ["2024-07-04", "2024-01-01", "2024-07-05"],
  ]);
});

// Samoa skipped 30 December 2011, Rizal Day in the Philippines. São Paulo skipped midnights.
test("the machine's zone has no say", () => {
  const code = `
    import { holidays, recur } from "dt-excel/schedule";
    const lists = await Promise.all(["PH", "BR", "TR", "IL", "CN"].map((region) => holidays(region, 2011)));
    console.log(JSON.stringify([lists, await recur("2011-12-29", "FREQ=DAILY", { count: 3 })]));`;
  const inUtc = run(code, { TZ: "UTC" });
  expect(inUtc[0][0].map(({ date }) => date)).toContain("2011-12-30");
  for (const TZ of ["Pacific/Apia", "America/Sao_Paulo"]) expect(run(code, { TZ })).toEqual(inUtc);
});

test.each(RESOLUTIONS)("the types hold under %s resolution", (...resolution) => {
  const code = `
    import { merge, workCalendar, type Period, type ScheduleReason } from "dt-excel/schedule";
    export const merged: Period[] = merge([{ start: "2024-01-01", end: "2024-01-02" }]);
    export async function finish(): Promise<string | ScheduleReason> {
      const calendar = await workCalendar({ holidays: ["US"] });
      // @ts-expect-error Months are no working time.
      calendar.plus("2024-01-01", { months: 1 });
      const [task] = calendar.schedule([{ id: 1, duration: { hours: 4 } }], "2024-01-01");
      return task.error ? task.error.reason : task.finish;
    }`;
  expect(typeErrors(code, ...resolution)).toBe("");
});
