// The built engine on machines with other settings.
import { execFileSync } from "child_process";
import path from "path";
import { DateTime, Duration, Interval } from "../../src/engine";

const root = path.resolve(__dirname, "..", "..");

function run(library: string, source: string, env: Record<string, string>): unknown {
  const script = `const { DateTime, Info, Settings } = require("${library}"); console.log(JSON.stringify(${source}))`;
  const options = { cwd: root, env: { ...process.env, ...env }, encoding: "utf8" } as const;
  return JSON.parse(execFileSync(process.execPath, ["-e", script], options));
}

test.each([
  { TZ: "America/New_York", LC_ALL: "en_US.UTF-8" },
  { TZ: "Asia/Kathmandu", LC_ALL: "fr_FR.UTF-8" },
])("agrees with Luxon on a machine set to %j", (env) => {
  const source = `[1, 3, 7].map((month) => DateTime.local(2017, month, 12, 2, 30)).map((date) => [
    date, date.zoneName, date.zone.type, date.locale, date.isInDST, date.offsetNameLong, date.monthLong,
    date.toFormat("cccc n z ZZZZ ffff"), date.toLocaleString(DateTime.DATETIME_FULL), date.toSQL(),
    date.toRelative({ base: DateTime.local(2017) }), Info.hasDST(), Info.months(), Info.getStartOfWeek()])`;
  expect(run("./lib/engine.js", source, env)).toEqual(run("luxon", source, env));
});

test("follows the machine to another zone", () => {
  const source = `["Asia/Tokyo", "Europe/Paris"].map((zone) => (process.env.TZ = zone, DateTime.local(2020)).toISO())`;
  expect(run("./lib/engine.js", source, {})).toEqual([
    "2020-01-01T00:00:00.000+09:00",
    "2020-01-01T00:00:00.000+01:00",
  ]);
});

test("values that mean the same are deeply equal, whatever was asked of them", () => {
  const make = (): Interval =>
    Interval.after(DateTime.local(2020, { zone: "Asia/Tokyo" }), Duration.fromISO("P1D"));
  const used = make();
  expect(used.start.toFormat("kkkk n MMMM")).toBe("2020 1 January");
  expect(used).toStrictEqual(make());
  expect(used.end.minus({ days: 1 })).toStrictEqual(used.start);
  expect(used.end).not.toEqual(used.start);
});
