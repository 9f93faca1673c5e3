// Uses the built package as another project would: by its name, from a folder of its own.
import { execFileSync } from "child_process";
import fs from "fs";
import os from "os";
import path from "path";
import ts from "typescript";
import * as engine from "../../src/engine";

const root = path.resolve(__dirname, "..", "..");
const project = fs.mkdtempSync(path.join(os.tmpdir(), "dt-engine-"));

const LUXON_PROGRAM = fs.readFileSync(path.join(__dirname, "luxonProgram.ts.txt"), "utf8");

const THROWING_USE = `
  import { DateTime, Interval } from "dt-excel";
  declare module "dt-excel" {
    interface TSSettings { throwOnInvalid: true }
  }
  export const write = (date: DateTime): string => date.setZone("utc").toISO();
  export const start: DateTime = Interval.fromISO("2024/2025").start;
`;

const TYPED_USE = `
  import { DateTime, Duration, Interval, Settings, type DurationLike } from "dt-excel";
  const step: DurationLike = { days: 1 };
  const start: DateTime = DateTime.fromISO("2017-03-11T10:00", { zone: "America/New_York" });
  export const text: string | null = start.plus(step).toISO();
  export const length: Duration = Interval.after(start, step).toDuration("hours");
  Settings.defaultZone = "utc";
  // @ts-expect-error There is no such unit.
  start.startOf("fortnight");
`;

function write(name: string, text: string): string {
  fs.writeFileSync(path.join(project, name), text);
  return path.join(project, name);
}

beforeAll(() => {
  const installed = path.join(project, "node_modules", "dt-excel");
  for (const name of ["package.json", "lib/engine.js", "lib/engine.mjs", "lib/engine.d.mts", "lib/types"])
    fs.cpSync(path.join(root, name), path.join(installed, name), { recursive: true });
  const luxonTypes = path.join("node_modules", "@types", "luxon");
  fs.cpSync(path.join(root, luxonTypes), path.join(project, luxonTypes), { recursive: true });
});

afterAll(() => fs.rmSync(project, { recursive: true }));

test("require and import give the same classes", () => {
  const script = write(
    "both.mjs",
    `import { createRequire } from "module";
     import * as imported from "dt-excel";
     const required = createRequire(import.meta.url)("dt-excel");
     const shared = Object.keys(imported).filter((name) => imported[name] === required[name]);
     const start = imported.DateTime.fromISO("2017-03-11T10:00", { zone: "America/New_York" });
     console.log(JSON.stringify({ shared, next: start.plus({ days: 1 }) }));`,
  );
  expect(JSON.parse(execFileSync(process.execPath, [script], { encoding: "utf8" }))).toEqual({
    shared: Object.keys(engine).sort(),
    next: "2017-03-12T10:00:00.000-04:00",
  });
});

function typeErrors(files: string[], moduleResolution = "bundler", module = "esnext"): string {
  const { options } = ts.convertCompilerOptionsFromJson(
    { moduleResolution, module, strict: true, target: "es2020", lib: ["es2020"], types: [] },
    project,
  );
  const program = ts.createProgram(files, { ...options, skipDefaultLibCheck: true });
  return ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), ts.createCompilerHost({}));
}

test.each(["luxon", "dt-excel"])("a program typed for Luxon compiles against %s", (library) => {
  expect(typeErrors([write("program.ts", LUXON_PROGRAM.replaceAll("LIBRARY", library))])).toBe("");
});

test("a program that throws on invalid values can have all of them typed as valid", () => {
  expect(typeErrors([write("throwing.ts", THROWING_USE)])).toBe("");
});

test.each([
  ["node16", "node16", ["use.cts", "use.mts"]],
  ["bundler", "esnext", ["use.ts"]],
])("the types hold under %s resolution", (moduleResolution, module, names) => {
  const files = names.map((name) => write(name, TYPED_USE));
  expect(typeErrors(files, moduleResolution, module)).toBe("");
});

test("the cell functions are built without the classes", () => {
  const holdsClasses = (file: string): boolean =>
    /isLuxon(DateTime|Duration|Interval)/.test(fs.readFileSync(path.join(root, "lib", file), "utf8"));
  expect(["engine.js", "functions.js"].map(holdsClasses)).toEqual([true, false]);
});
