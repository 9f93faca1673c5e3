import { readWorkbook } from "../../src/workbook/readWorkbook";
import { readInputs } from "../../src/workbook/recalc/inputs";
import { book, computed, edited, serial } from "../support/books";

const sheets = [
  { name: "My plan", rows: [[1, "=DT.SEQUENCE(45000,1,3)", { value: "x", style: { format: "@" } }]] },
  { name: "It's=it!", rows: [["Head"], [1]], table: { name: "T", headerRow: 1 } },
];
const names = { Start: "'My plan'!$A$1", Both: "'My plan'!$A$1:$A$2", Rate: "0.2" };

let workbook;
beforeAll(async () => {
  const local = `<definedName name="Own" localSheetId="1">'It''s=it!'!$A$2</definedName>$&`;
  workbook = readWorkbook(
    edited(await computed([], { sheets, names }), "xl/workbook.xml", "</definedNames>", local),
  );
});

const read = (assignment) => readInputs(workbook, [assignment])[0];

test.each([
  ["2027-01-04", serial("2027-01-04")],
  [" 2027-01-04 09:30 ", serial("2027-01-04T09:30")],
  ["2027-01-04T09:30:15", serial("2027-01-04T09:30:15")],
  ["4 jan 2027", serial("2027-01-04")],
  ["13/01/2027", serial("2027-01-13")],
  ["04.01.2027", serial("2027-01-04")],
  ["2027/1/4", serial("2027-01-04")],
  ["6:00 PM", 0.75],
  ["36:00", 1.5],
  ["20270104", 20270104],
  ["-1.5e3", -1500],
  ["1,234.5", 1234.5],
  ["12%", 0.12],
  ["true", true],
  ["", null],
  ["'007", "007"],
  ["'", ""],
  ["3 days", "3 days"],
  ["Mon-Fri 09:00-17:00", "Mon-Fri 09:00-17:00"],
  ["2027-01-04T09:30Z", "2027-01-04T09:30Z"],
  ["+05:30", "+05:30"],
  ["FREQ=DAILY;COUNT=3", "FREQ=DAILY;COUNT=3"],
  ["A, B", "A, B"],
  ["May", "May"],
])("typing %j gives %j", (typed, value) => {
  expect(read(`Start=${typed}`).value).toBe(value);
});

test("a number in a cell formatted as a percentage is one, by Excel's rule", () => {
  const rates = readWorkbook(book([[{ value: 0.5, style: { format: "0%" } }]]));
  const values = ["5", "5%", "0.05"].map((typed) => readInputs(rates, [`A1=${typed}`])[0].value);
  expect(values).toEqual([0.05, 0.05, 0.05]);
});

test("a cell formatted as text takes what is typed as text", () => {
  expect(read("'My plan'!C1=0000011").value).toBe("0000011");
});

test.each([
  ["'My plan'!A2=1", "My plan"],
  ["my PLAN!$a$2 = 1", "My plan"],
  ["'It''s=it!'!A2=1", "It's=it!"],
  ["own=1", "It's=it!"],
])("%s finds its cell", (assignment, sheetName) => {
  const { sheet, row, column, value } = read(assignment);
  expect([sheet.name, row, column, value]).toEqual([sheetName, 1, 0, 1]);
});

test("with one sheet its name may be left out, and the last assignment to a cell counts", () => {
  expect(readInputs(readWorkbook(book([[1]])), ["A1=2", "S!A1=3"]).map(({ value }) => value)).toEqual([3]);
});

test.each(
  [
    ["Start=01/02/2027", "day first or month first"],
    ["Start=2027-02-30", "February 2027 has 28 days"],
    ["Start=1,500", "depends on the region"],
    ...["1/2", "13/1", "4 Jan", "Jan 2027", "2027-01"].map((text) => [
      `Start=${text}`,
      "only part of a date",
    ]),
    ["Start==A2", "only values"],
    [`Start=${"x".repeat(40_000)}`, "32,767"],
    ["Start", 'a cell or a name, "=" and a value'],
    ["Strat=1", "has Both, Rate, Start and Own"],
    ["Plan!A1=1", 'no sheet "Plan". The workbook has "My plan"'],
    ["A1=1", "Put the sheet before A1"],
    ["Both=1", "not one cell"],
    ["Rate=1", "not one cell"],
    ["'My plan'!A1:A2=1", "neither one cell nor"],
    ["'My plan'!B1=1", "holds a formula"],
    ["'My plan'!B3=1", "part of the result of 'My plan'!B1"],
    ["'It''s=it!'!A1=x", "header of a table"],
  ].map(([assignment, cause]) => [cause, assignment]),
)("is refused: %s", (cause, assignment) => {
  expect(() => read(assignment)).toThrow(cause);
});
