import { LocaleType, LogLevel, Univer, UniverInstanceType } from "@univerjs/core";
import { FUniver } from "@univerjs/core/facade";
import { UniverFormulaEnginePlugin } from "@univerjs/engine-formula";
import "@univerjs/engine-formula/facade";
import { UniverSheetsPlugin } from "@univerjs/sheets";
import { CalculationMode, UniverSheetsFormulaPlugin } from "@univerjs/sheets-formula";
import "@univerjs/sheets-formula/facade";
import "@univerjs/sheets/facade";
import { FUNCTIONS } from "../../../src/functions/catalogue";
import {
  errorMessageOf,
  univerDescriptions,
  univerFunctions,
} from "../../../src/workbook/univer/dtFunctions";

const probe = (name, run, more = {}): any => ({
  name,
  parameters: [
    { name: "a", optional: true },
    { name: "b", optional: true },
  ],
  run,
  ...more,
});
let tickCount = 0;
const PROBES = [
  probe("ECHO", (_, args) => [[JSON.stringify(args)]]),
  probe("SLOW", (_, [a]) => new Promise((resolve) => setTimeout(resolve, 2, [[a[0][0] * 2]]))),
  probe("TICK", () => [[++tickCount]], { isVolatile: true }),
];

let univer;
afterEach(() => univer?.dispose());

async function compute(rows, dateSystem = "date1900") {
  univer = new Univer({ locale: LocaleType.EN_US, locales: { enUS: {} }, logLevel: LogLevel.SILENT });
  univer.registerPlugin(UniverFormulaEnginePlugin, { function: univerFunctions([...FUNCTIONS, ...PROBES]) });
  univer.registerPlugin(UniverSheetsPlugin);
  univer.registerPlugin(UniverSheetsFormulaPlugin, {
    initialFormulaComputing: CalculationMode.NO_CALCULATION,
  });
  const cell = (v) => (typeof v !== "string" ? { v } : v.startsWith("=") ? { f: v } : { v, t: 1 });
  const cellData = { ...rows.map((row) => ({ ...row.map(cell) })) };
  univer.createUnit(UniverInstanceType.UNIVER_SHEET, {
    dateSystem,
    sheetOrder: ["s"],
    sheets: { s: { id: "s", cellData } },
  });
  const api = FUniver.newAPI(univer);
  const sheet = api.getActiveWorkbook()!.getActiveSheet();
  const after = async (change) => {
    const applied = api.getFormula().onCalculationResultApplied();
    change();
    await applied;
  };
  await after(() => api.getFormula().executeCalculation());
  return { sheet, after, values: (address) => sheet.getRange(address).getValues() };
}

test("blanks stay blank, text stays text, errors arrive, and a skipped argument is omitted", async () => {
  const { values } = await compute([
    [null, "007", "TRUE", "=1/0", "=1=1"],
    ["=DT.ECHO(A1:E1)", "=DT.ECHO(,2)", '=DT.ECHO({"2024-01-31","1 month, 2 days";"a ""b"";c",-1.5},"12")'],
  ]);
  expect(values("A2:C2")[0].map((text) => JSON.parse(text as string))).toEqual([
    [[[null, "007", "TRUE", { type: "Error", basicValue: "#DIV/0!" }, true]], null],
    [null, [[2]]],
    [
      [
        ["2024-01-31", "1 month, 2 days"],
        ['a "b";c', -1.5],
      ],
      [["12"]],
    ],
  ]);
});

test.each([
  ["date1900", 45351],
  ["date1904", 45351 - 1462],
])("a date is a formatted serial in %s", async (dateSystem, serial) => {
  const { sheet } = await compute([['=dt.plus("2024-01-31","1 month")']], dateSystem);
  expect(sheet.getRange("A1").getRawValue()).toBe(serial);
  expect(sheet.getRange("A1").getCellStyleData()?.n?.pattern).toBe("yyyy-mm-dd");
});

test("each error keeps its own message, and errors pass as they do in Excel", async () => {
  const { sheet, values } = await compute([
    ['=DT.PLUS("2023-02-29","1 day")', "=DT.PLUS(1)", '=DT.PLUS(NA(),"1 day")', '=DT.PLUS(#REF!,"1 day")'],
  ]);
  expect(values("A1:D1")).toEqual([["#VALUE!", "#VALUE!", "#N/A", "#VALUE!"]]);
  const message = (address) => errorMessageOf(sheet.getRange(address).getCellData()?.custom);
  expect(message("A1")).toContain("2023-02-29");
  expect(message("B1")).toContain("too few arguments");
  expect(message("D1")).toContain("#REF!");
});

test("a promise is awaited wherever the call stands", async () => {
  const { values } = await compute([
    [
      "=DT.SLOW(DT.SLOW(1))+DT.SLOW(10)",
      "=SUM(MAP({1,2,3},LAMBDA(n,DT.SLOW(n))))",
      "=IFERROR(DT.SLOW(4),0)",
      "=LET(n,DT.SLOW(2),n+DT.SLOW(n))",
    ],
  ]);
  expect(values("A1:D1")).toEqual([[24, 12, 8, 12]]);
});

test("a volatile function runs again after any change", async () => {
  const { sheet, after, values } = await compute([["=DT.TICK()", 1, "=B1"]]);
  const before = values("A1")[0][0] as number;
  await after(() => sheet.getRange("B1").setValue(2));
  expect(values("A1")[0][0]).toBeGreaterThan(before);
});

test("A1# is the whole spill as it grows and shrinks", async () => {
  const { sheet, after, values } = await compute([
    ["=SEQUENCE(B1)", 3, "=SUM(A1#)", "=ROWS(ANCHORARRAY(A1))", "=SUM(B1#)"],
  ]);
  expect(values("C1:E1")).toEqual([[6, 3, "#REF!"]]);
  for (const [count, sum] of [
    [5, 15],
    [2, 3],
    [1, 1],
  ]) {
    await after(() => sheet.getRange("B1").setValue(count));
    expect(values("C1:D1")).toEqual([[sum, count]]);
  }
});

test("autocomplete describes every function", () => {
  const plus = univerDescriptions().find(({ functionName }) => functionName === "DT.PLUS");
  expect(univerDescriptions()).toHaveLength(FUNCTIONS.length);
  expect(plus?.functionParameter.map(({ name, require }) => [name, require])).toEqual([
    ["date", 1],
    ["duration", 1],
    ["zone", 0],
    ["options", 0],
  ]);
});

test("WORKDAY.INTL reads its start and its count from cells", async () => {
  // Two days on from Thursday 29 February 2024 is Monday 4 March.
  const { values } = await compute([[45351, 2, "=WORKDAY.INTL(A1,B1,1)"]]);
  expect(values("C1")).toEqual([[45355]]);
});

// 45351 is Thursday 29 February 2024.
test.each([
  ['=TEXT(A1+0.99999999,"yyyy-mm-dd hh:mm")', "2024-03-01 00:00"],
  ["=YEAR(B1)", 2024],
  ["=EDATE(B1,1)", 45351],
  ["=SUM(DAY(A1:B1))", 29 + 31],
  ["=WORKDAY(A1,1,A1+1)", 45355],
  ["=NETWORKDAYS(A1,A1+7,A2:A9)", 6],
  ['=DATEVALUE("3/4/2024")', 45355],
  ['=YEAR("soon")', "#VALUE!"],
  ["=YEAR(NA())", "#N/A"],
  ['=TEXT(0.256,"0.0%")', "25.6%"],
])("Excel's date functions convert their arguments as Excel does: %s", async (formula, expected) => {
  const { values } = await compute([[45351, "2024-01-31", formula]]);
  expect(values("C1")).toEqual([[expected]]);
});

test("Excel's date functions follow a 1904 workbook", async () => {
  const { values } = await compute([["=YEAR(1)", '=EDATE("1904-01-31",1)']], "date1904");
  expect(values("A1:B1")).toEqual([[1904, 59]]);
});

test("WORKDAY.INTL reads cells when another argument is date text of the grid's region", async () => {
  // With Monday 4 March off, two days on from the Thursday is Tuesday 5 March.
  const { values } = await compute([
    [45351, 2, '=WORKDAY.INTL("2/29/2024",B1,1)', '=WORKDAY.INTL(A1,B1,1,"3/4/2024")'],
  ]);
  expect(values("C1:D1")).toEqual([[45355, 45356]]);
});

test.each(["YEAR(#)", "EDATE(#,1)", 'TEXT(#,"yyyy")', "WORKDAY(45351,1,#)"])(
  "a DT error keeps its message through %s",
  async (call) => {
    const { sheet } = await compute([[`=${call.replace("#", 'DT.READ("2023-02-29")')}`]]);
    expect(errorMessageOf(sheet.getSheet().getCell(0, 0)?.custom)).toMatch(/28 days/);
  },
);
