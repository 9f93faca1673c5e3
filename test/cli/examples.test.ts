import fs from "fs";
import path from "path";
import { book, changedParts, edited, inspect, recalc, serial, SHEET } from "../support/books";
import { CLI, examplePath, ROOT, run, scratchFolder } from "../support/command";

const folder = scratchFolder();
const example = (name: string) => fs.readFileSync(examplePath(name));

// From Monday 4 January 2027, counted on a calendar. Monday the 18th is Martin Luther King Jr. Day.
const PLAN = [
  ["01-04T09:00", "01-06T17:00", 0],
  ["01-07T09:00", "01-13T17:00", 0],
  ["01-14T09:00", "01-14T13:00", 0.5],
  ["01-14T09:00", "01-26T17:00", 0],
  ["01-20T09:00", "01-25T17:00", 1],
  ["01-27T09:00", "01-29T17:00", 0],
  ["02-01T09:00", "02-02T17:00", 0],
  ["01-26T09:00", "01-26T17:00", 5],
  ["02-03T09:00", "02-04T17:00", 0],
].map(([start, finish, slack]) => [serial(`2027-${start}`), serial(`2027-${finish}`), slack, slack === 0]);

const planIn = (bytes, rows = PLAN.map((_, index) => index + 10)) =>
  rows.map((row) => inspect(bytes).values(`F${row} G${row} H${row} I${row}`));

test("the script writes the committed examples, stored as Excel stores custom functions", () => {
  expect(run(process.execPath, [path.join(ROOT, "scripts/examples.js"), "made"], folder).status).toBe(0);
  const names = fs.readdirSync(path.join(folder, "made"));
  expect(names).toHaveLength(4);
  for (const name of names) {
    const committed = fs.readFileSync(path.join(ROOT, "examples", name));
    expect([name, changedParts(committed, fs.readFileSync(path.join(folder, "made", name)))]).toEqual([
      name,
      [],
    ]);
    const { parts } = inspect(committed);
    const cells = parts[SHEET].match(/<c [^>]*><f[^>]*>[^<]*_xldudf_DT_.*?<\/c>/g)!;
    for (const cell of cells) expect(cell).toMatch(/cm="1".*<f t="array" ref=.*<v/);
    expect(parts[SHEET]).not.toContain('t="e"');
    expect(parts["xl/webextensions/webextension1.xml"]).toContain(/_xldudf_DT_\w+/.exec(cells[0])![0]);
  }
});

test.each(fs.readdirSync(path.join(ROOT, "examples")))("%s passes --check", (name) => {
  expect(run(process.execPath, [CLI, "recalc", name, "--check"], path.join(ROOT, "examples")).status).toBe(0);
});

// A window of 1280 pixels leaves the grid 875, at 7.5 for a character.
test.each(["project-plan", "shift-roster", "support-tickets"])(
  "%s fits beside the sandbox's pane",
  (name) => {
    const widths = [...inspect(example(name)).parts[SHEET].matchAll(/<col [^>]*width="([\d.]+)"/g)];
    expect(widths.reduce((sum, [, width]) => sum + 7.5 * Number(width), 0)).toBeLessThan(875);
  },
);

test("a new start date moves the whole plan in the written file", () => {
  const args = [CLI, "recalc", examplePath("project-plan"), "-o", "plan.xlsx", "--set", "Start=2027-01-04"];
  expect(run(process.execPath, args, folder).status).toBe(0);
  const written = fs.readFileSync(path.join(folder, "plan.xlsx"));
  expect(planIn(written)).toEqual(PLAN);
  expect(inspect(written).values("G4 G5 G6 G7")).toEqual([
    serial("2027-02-04T17:00"),
    23,
    6,
    serial("2027-03-04"),
  ]);
  expect(changedParts(example("project-plan"), written)).toEqual([SHEET]);
});

describe("the plan in other ordinary forms", () => {
  const START = "Plan!B4=2027-01-04";

  test.each([
    ["lower-case formulas", SHEET, /(?<=<f[^>]*>)[^<]*/g, (text) => text.toLowerCase()],
    ["formulas as typed", SHEET, /_xldudf_DT_/g, "DT."],
    ["upper-case text", "xl/sharedStrings.xml", /(?<=<t [^>]*>)[^<]*/g, (text) => text.toUpperCase()],
    ["lower-case text", "xl/sharedStrings.xml", /(?<=<t [^>]*>)[^<]*/g, (text) => text.toLowerCase()],
    ["semicolons between predecessors", "xl/sharedStrings.xml", /(?<=[DGd]), /g, ";"],
    ["padded text", "xl/sharedStrings.xml", /(?<=<t [^>]*>)[^<]*/g, " $& "],
  ])("%s", async (_, part, from, to: any) => {
    const { bytes } = await recalc(edited(example("project-plan"), part, from, to), { set: [START] });
    expect(planIn(bytes)).toEqual(PLAN);
  });

  const TASKS = [["A", "3 days"], [], ["B", "1 week", "A"]];
  const scheduleOf = (range) => [null, null, null, null, null, `=DT.SCHEDULE(${range},"2027-01-04",,"US")`];

  test("with a header and empty rows in the range", async () => {
    const { bytes } = await recalc(
      book([["Id", "Duration", "After", ...scheduleOf("A1:C6").slice(3)], ...TASKS]),
    );
    expect(planIn(bytes, [2, 4])).toEqual(PLAN.slice(0, 2));
  });

  test("with a title above the header, it gives the same or says what is wrong", async () => {
    const rows = [["Office move", ...scheduleOf("A1:C5").slice(1)], ["Id", "Duration", "After"], ...TASKS];
    const { bytes, report } = await recalc(book(rows));
    expect(planIn(bytes, [3, 5])).toEqual(PLAN.slice(0, 2));
    for (const { after } of report.changes) expect(after.error ?? "a clear message").toMatch(/\w+ \w+ \w+/);
  });
});

test("the roster's night of the clock change has 7 hours in spring and 9 in autumn", async () => {
  expect(inspect(example("shift-roster")).values("A15 D15 F4 F5")).toEqual([
    serial("2027-03-27T22:00"),
    7,
    96,
    95,
  ]);
  const { values } = await recalc(example("shift-roster"), {
    set: ["FirstShift=2027-10-26 06:00", "Shifts=15"],
  });
  expect(values("A24 D24 F24 F4 F5")).toEqual([serial("2027-10-30T22:00"), 9, "Clocks go back", 120, 121]);
});

test("a ticket's deadline skips Christmas and the weekend", () => {
  // Opened on Thursday at 14:20 in Berlin: 2:40 that day, 8 hours on Monday and 5:20 on Tuesday.
  expect(inspect(example("support-tickets")).values("A13 E13 G13")).toEqual([
    "T-105",
    serial("2026-12-29T14:20"),
    "Met",
  ]);
});

test("the export is read in the order that it is told", async () => {
  expect(inspect(example("messy-export")).values("A10 B10 D4 D5")).toEqual([
    "03/04/2026",
    serial("2026-04-03"),
    10,
    2,
  ]);
  expect((await recalc(example("messy-export"), { set: ["Order=MDY"] })).value("B10")).toBe(
    serial("2026-03-04"),
  );
});
