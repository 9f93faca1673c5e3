import fs from "fs";
import path from "path";
import { Problem } from "../../src/cells/problem";
import { evaluateFormula } from "../../src/explain/formula/evaluate";
import { FUNCTIONS } from "../../src/functions/catalogue";
import { contextOf, explain } from "./workbook";

const stepsOf = ({ calls }) => calls.flatMap(({ steps }) => steps);
const readingsOf = ({ calls }) =>
  calls.flatMap((call) => call.arguments.flatMap(({ sentences }) => sentences));

// These only read, write or look up, so their arguments tell it all.
const WITHOUT_STEPS = /^(FORMAT|READ|EXPLAIN|ZONED|ZONES|VERSION|HOLIDAYS|SET|DURATION|ISVALID)$/;

describe.each(FUNCTIONS.map(({ name, examples }) => [name, examples]))(
  "%s",
  (name: string, examples: any) => {
    test.each(examples)(
      "every cell of $formula is explained in whole sentences",
      async ({ formula }: any) => {
        const rows = (await evaluateFormula(formula, contextOf())).value as any[][];
        for (const [row, cells] of rows.entries()) {
          for (const [column, cell] of cells.entries()) {
            const explanation = await explain(formula, {}, { row, column });
            const own = explanation.calls.find((call) => call.name === `DT.${name}`);
            expect(explanation).toMatchObject({ unknown: undefined, mismatch: undefined });
            expect(Boolean(explanation.fault)).toBe(cell instanceof Problem);
            expect(own.isCutShort).toBe(false);
            if (!WITHOUT_STEPS.test(name)) expect(own.steps).not.toEqual([]);
            for (const sentence of [...readingsOf(explanation), ...stepsOf(explanation)]) {
              expect(sentence).toMatch(/^[^a-z\s].*\.$/);
              expect(sentence).not.toMatch(/undefined|NaN|Infinity|\[object| {2}|\b1970\b/);
            }
          }
        }
      },
    );
  },
);

const ODD_ARGUMENTS = [
  '""',
  "0.5",
  "-1",
  "1E+300",
  "TRUE",
  "#N/A",
  '"x"',
  '"300000 years"',
  '"Pacific/Apia"',
  '{1,"x";"",45292}',
];

test.each(FUNCTIONS)(
  "$name is explained whatever odd value an argument has",
  async ({ examples: [{ formula }] }) => {
    const { parts, dtFunction } = await evaluateFormula(formula, contextOf());
    const sources = dtFunction.parameters.map((_, index) => parts[index]?.source ?? "");
    for (const index of sources.keys()) {
      for (const odd of ODD_ARGUMENTS) {
        const changed = `=DT.${dtFunction.name}(${sources.with(index, odd)})`;
        const explanation = await explain(changed);
        const words = [
          changed,
          explanation.result ?? explanation.fault.message,
          ...readingsOf(explanation),
          ...stepsOf(explanation),
        ];
        expect(words.join(" ")).not.toMatch(/undefined|NaN|Infinity|∞|\[object/);
      }
    }
  },
);

const PLAN = '{"Dig","2d",""; "Pour","3d","Dig"; "Order","4h","DigSS+1d"}';
const ROOMS = '{"2024-01-01/P3D"; "2024-01-02/P1D"; "2024-01-02/P1D"}, {"Oak"; "Oak"; "Elm"}';

test.each([
  [
    'PLUS("2024-01-31", "1 month")',
    0,
    "+1 month is 31 February, so 29 February 2024, the last day of that month.",
  ],
  ['MINUS("2024-02-29", "1 year")', 0, "−1 year is 29 February, so 28 February 2023"],
  [
    'PLUS("2024-03-09 10:00", "24h", "ET")',
    0,
    "On Sunday 10 March 2024 the clocks went forward 1 hour, so that day had 23 hours.",
  ],
  [
    'PLUS("2024-10-26 10:00", 1, "London")',
    0,
    "had 25 hours. Days follow the calendar, so the time stays 10:00.",
  ],
  ['PLUS("2024-03-09 02:30", 1, "ET")', 0, "skip 02:30 that day, so it counts as 03:30"],
  ['PLUS("2024-01-01", "1.5 months")', 0, "30-day months were assumed"],
  ['PLUS("22:00", "5h")', 0, "is 03:00, on the other side of midnight."],
  ['PLUS("2024-03-15 09:00", {"2h";"1h"}, , "running")', 1, "the one before it ended, at 2024-03-15 11:00."],
  ['GET("2024-03-10", "hoursinday", "ET")', 0, "The clocks went forward, so this day had 23 hours."],
  ['DURATION("2 months")', 0, "30-day months were assumed."],
  ['DIFF("2024-01-31", "2024-02-29", "months")', 0, "is 1 whole month, as that month has no day 31."],
  [
    'DIFF("2024-03-01", "2024-04-16", "months")',
    0,
    "That leaves 15 days out of a month of 30 days, or 0.5 months.",
  ],
  [
    'CONVERT("2024-07-01 22:00", "PT", "tokyo")',
    0,
    "Tuesday 2 July 2024 at 14:00, 1 day later by the calendar.",
  ],
  ['ROUND("10:07:30", "15 min")', 0, "halfway between 10:00 and 10:15"],
  ['READ({"01/02/2024"; "13/02/2024"})', 0, "was read day first, like other dates in its column."],
  ['ISVALID("2024-03-10 02:30", "ET")', 0, "No clock in that zone shows this time"],
  ['WORKPLUS("2024-12-24", 1, , "US")', 0, "Skipped 25 December 2024, Christmas Day."],
  ['WORKPLUS("2024-03-09 22:00", "8h", "Mon-Sun 22:00-06:00", , "ET")', 0, "so it has 7 hours, not 8 hours."],
  ['WORKDIFF("2024-03-11", "2024-03-15")', 0, "The start day itself is not counted."],
  ['ISWORKDAY("2024-12-25", , "US")', 0, "Wednesday 25 December 2024 is a holiday: Christmas Day."],
  ['ROLL("2024-08-31", "modified following")', 0, "Monday 2 September 2024 would be in another month"],
  ['CONTAINS("2024-01-01/P1M", "2024-02-01")', 0, "is the end itself, which an interval does not hold."],
  [
    'OVERLAP("2024-01-01T09:00/PT8H", "2024-01-01T15:30/PT4H")',
    0,
    "Both hold the time from Monday 1 January 2024 at 15:30 to 17:00.",
  ],
  [
    'MERGE({"2024-01-05/P2D"; ""; "2024-01-01/P2D"; "2024-01-03/P1D"})',
    0,
    "It takes in row 4 of the intervals",
  ],
  ['GAPS({"2024-01-01T13:00/PT1H"; "2024-01-01T10:00/PT1H"})', 0, "It follows row 2 of the intervals"],
  [`CONFLICTS(${ROOMS})`, 1, "It overlaps row 1 of the intervals"],
  [`CONFLICTS(${ROOMS})`, 2, "No other interval with the same key overlaps it."],
  [
    'SPLITBY("2024-01-20/2024-03-05", "1 month", , "align")',
    1,
    "from Thursday 1 February 2024 to Friday 1 March 2024.",
  ],
  ['TRANSITIONS("London", "2024-01-01", "2025-01-01")', 1, "On Sunday 27 October 2024 the clocks went back"],
  ['SEQUENCE("2023-01-31", "1 month", 4)', 3, "+3 months is 31 April, so 30 April 2023"],
  ['RECUR("2024-03-09 02:30", "FREQ=DAILY", 3, , "ET")', 1, "skip 02:30 that day, so it counts as 03:30"],
  [`SCHEDULE(${PLAN}, "2024-03-14")`, 2, `"Order" can't start until 8 working hours after "Dig" starts.`],
  [`SCHEDULE(${PLAN}, "2024-03-14")`, 1, "It takes 3 working days (24 hours), from Monday 18 March"],
  [`SCHEDULE(${PLAN}, "2024-03-14")`, 2, "It can slip by 3.5 working days"],
])("%s, row %d: %s", async (call, row, sentence) => {
  expect(stepsOf(await explain(`=DT.${call}`, {}, { row }))).toContainEqual(
    expect.stringContaining(sentence),
  );
});

test.each([
  ["PLUS(45292, 1.5)", "Read as 1 day, 12 hours."],
  ['PLUS(45292, 1, "Pacific Standard Time")', "Read as America/Los_Angeles."],
  ['PLUS(45292, 1, , "EOM")', `"eom": a month's last day goes to a month's last day.`],
  ['FORMAT(45292, "mm hh:mm")', "Read as a pattern: mm is the month; hh is the hour; mm is the minute."],
  ["WORKPLUS(45292, 2)", "Read as 2 days of working time."],
  [
    'WORKPLUS(45292, 2, "Mon-Thu 08:00-12:00, 13:00-17:00; Fri 08:00-12:00")',
    "Read as Monday to Thursday, 08:00 to 12:00 and 13:00 to 17:00; Friday, 08:00 to 12:00 (36 hours a week).",
  ],
  ['RECUR(45292, "FREQ=WEEKLY;INTERVAL=2;BYDAY=TU,FR", 1)', "Read as every 2 weeks, on Tuesday and Friday."],
  [
    "CONTAINS({45292, 45293}, 45292)",
    "It runs from Monday 1 January 2024 to Tuesday 2 January 2024 (the end is not included).",
  ],
])("an argument of %s: %s", async (call, sentence) => {
  expect(readingsOf(await explain(`=DT.${call}`))).toContain(sentence);
});

test("the steps that the manual quotes come out", async () => {
  const page = fs.readFileSync(path.resolve(__dirname, "../../docs/explain.md"), "utf8");
  const quoted = [...page.matchAll(/^\| `(=DT.*)` +\| (.*?) +\|$/gm)];
  expect(quoted).toHaveLength(4);
  for (const [, formula, sentence] of quoted) expect(stepsOf(await explain(formula))).toContain(sentence);
});

test("RELATIVE tells only of the unit that it chose", async () => {
  expect(stepsOf(await explain('=DT.RELATIVE("2024-03-18", "2024-03-15")'))).toEqual([
    "From Friday 15 March 2024 to Monday 18 March 2024 is 3 whole days.",
  ]);
});

test("a row among several lists gets no other row's steps", async () => {
  const formula = '=DT.TRANSITIONS({"nowhere"; "London"}, "2024-01-01", "2025-01-01")';
  expect(stepsOf(await explain(formula, {}, { row: 1 })).join()).not.toContain("October");
});

test("a column of the result is named", async () => {
  const positionOf = async (formula, place) => (await explain(formula, {}, place)).calls[0].position;
  expect(await positionOf('=DT.DIFF(45292, 45400, "days, months")', { column: 1 })).toBe("days");
  expect(await positionOf(`=DT.SCHEDULE(${PLAN}, 45292)`, { row: 1, column: 1 })).toBe("row 2 of 3, finish");
});

test("nested calls in a spill are told inner first, for the selected row alone", async () => {
  const cells = { A1: [["2024-01-15"], ["2024-03-31"], ["2024-05-31"]] };
  const { calls, result } = await explain('=DT.ROLL(DT.PLUS(A1:A3, "3 months"))', cells, { row: 1 });
  expect(calls.map(({ name, result }) => [name, result])).toEqual([
    ["DT.PLUS", "Sunday 30 June 2024"],
    ["DT.ROLL", "Monday 1 July 2024"],
  ]);
  expect(calls[0].arguments[0].address).toEqual({ sheet: "Plan", row: 1, column: 0 });
  expect(calls[0].steps).toEqual(["+3 months is 31 June, so 30 June 2024, the last day of that month."]);
  expect(result).toBe("Monday 1 July 2024");
});

test("a row far down a long spill has its own steps", async () => {
  const cells = { A1: Array.from({ length: 5000 }, (_, row) => [row === 4321 ? "2024-01-31" : 45292]) };
  const explanation = await explain('=DT.PLUS(A1:A5000, "1 month")', cells, { row: 4321 });
  expect(stepsOf(explanation)).toEqual([expect.stringContaining("is 31 February")]);
});

test("an Excel expression that can't be evaluated is named, and no steps are made up", async () => {
  const explanation = await explain("=DT.PLUS(EDATE(A1, 1), 1)", { A1: 45292 }, { value: 45324 });
  expect(explanation).toMatchObject({ result: undefined, unknown: { source: "EDATE(A1, 1)" } });
  expect(readingsOf(explanation)).toContain("Only Excel can work this out.");
  expect(stepsOf(explanation)).toEqual([]);
});

test("a cell that its formula no longer gives is out of date", async () => {
  const { mismatch } = await explain("=DT.PLUS(45292, 1)", {}, { value: 45292 });
  expect(mismatch.message).toContain("it holds Monday 1 January 2024");
});

test("an error is traced to its cell, and mended there", async () => {
  const cells = { A1: [["2024-01-01"], ["01/02/2024"]] };
  const { fault } = await explain("=DT.ROLL(DT.PLUS(A1:A2, 1))", cells, { row: 1 });
  const address = { sheet: "Plan", row: 1, column: 0 };
  expect(fault).toMatchObject({ argumentName: "date", address, mark: { start: 0, end: 5 } });
  expect(fault.mendings).toMatchObject([
    { address, content: { basicValue: 45292 + 31 } },
    { address, content: { basicValue: 45292 + 1 } },
  ]);
});

test("a constant is mended in the formula, and a computed cell not at all", async () => {
  const typed = await explain('=DT.PLUS(A1, "2 weks") + 1', { A1: 45292 });
  expect(typed.fault.mendings).toMatchObject([{ content: { formula: '=DT.PLUS(A1, "2 weeks") + 1' } }]);
  const spilled = await explain("=DT.PLUS(45292, A2)", { A2: "2 weks" }, { spills: ["A1:A2"] } as any);
  expect(spilled.fault.mendings).toEqual([]);
});

describe("the chart of a plan", () => {
  // From Monday 1 January 2024.
  const TASKS = [
    ["Task", "Takes", "After"],
    ["Dig", "2d", null],
    ["Pour", "3d", "Dig"],
    [null, null, null],
    ["Order", "1d", "Dig"],
    ["Lost", "1d", "Nobody"],
  ];
  const wall = (day, hour) => Date.UTC(2024, 0, day, hour);

  test("has each task's dates, slack and driving link", async () => {
    const { chart } = await explain("=DT.SCHEDULE(A1:C6, 45292)", { A1: TASKS }, { row: 2 });
    expect(chart.tasks).toMatchObject([
      { row: 1, id: "Dig", bar: { startWallMs: wall(1, 9), finishWallMs: wall(2, 17), slackDays: 0 } },
      {
        row: 2,
        id: "Pour",
        bar: { finishWallMs: wall(5, 17), slackDays: 0, heldBy: { id: "Dig", type: "FS" } },
      },
      { row: 4, id: "Order", bar: { finishWallMs: wall(3, 17), slackDays: 2, latestWallMs: wall(5, 17) } },
      { row: 5, id: "Lost", bar: null },
    ]);
  });

  test("of 10,000 tasks still has the steps of the last", async () => {
    const tasks = Array.from({ length: 10_000 }, (_, row) => [
      `T${row}`,
      "1h",
      row > 0 ? `T${row - 1}` : null,
    ]);
    const explanation = await explain("=DT.SCHEDULE(A1:C10000, 45292)", { A1: tasks }, { row: 9_999 });
    expect(stepsOf(explanation)[0]).toBe(`"T9999" can't start until "T9998" finishes.`);
    expect(explanation.chart.tasks).toHaveLength(10_000);
  });

  test("is drawn from the cells if only Excel can work out the start", async () => {
    const cells = { A1: [["Dig", "2d"]], E1: [[45292.375, 45293.5, 0, true]] };
    const setup: any = { spill: "E1:H1", value: 45292.375 };
    const { chart } = await explain("=DT.SCHEDULE(A1:B1, EDATE(1, 1))", cells, setup);
    expect(chart.tasks).toMatchObject([
      { id: "Dig", bar: { startWallMs: wall(1, 9), finishWallMs: wall(2, 12) } },
    ]);
  });
});

test.each([
  ["=DT.PLUS(A1)", "too few arguments"],
  ['=DT.PLUS(A1, 1, "UTC", , , , , 1)', "too many arguments"],
  ["=DT.PLUS(B1, 1)", "#REF!"],
])("%s shows #VALUE! for a reason, and is not out of date", async (formula, phrase) => {
  const error = (basicValue) => ({ type: "Error", basicValue });
  const { fault, mismatch } = await explain(
    formula,
    { A1: 45292, B1: error("#REF!") },
    { value: error("#VALUE!") },
  );
  expect(fault.message).toContain(phrase);
  expect(mismatch).toBeUndefined();
});

test("an error that IFERROR hides still has its reason", async () => {
  const { calls, fault } = await explain('=IFERROR(DT.PLUS("2023-02-29", 1), "none")');
  expect(fault).toBeUndefined();
  expect(calls[0].reason).toContain("February 2023 has 28 days");
});
