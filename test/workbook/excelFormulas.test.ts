import { PROVEN_FUNCTIONS } from "../../src/workbook/evaluate/library";
import { calledNames } from "../../src/workbook/formulas/tokens";
import { book, edited, recalc, SHEET } from "../support/books";
import { ARRAY_CASES, CLASSIC_CASES, DATA } from "./excelCases";

/** The formula stands in F1, and is due because it also reads the input E1. */
async function resultOf(formula: string, spills: boolean) {
  const rows = DATA.map((row, index) =>
    index > 0 ? row : [...row, 0, { value: `=IF(E1,${formula})`, spills }],
  );
  const { report } = await recalc(book(rows), { set: ["E1=1"] });
  expect(report.kept).toEqual([]);
  return report.changes;
}

test.each(CLASSIC_CASES)("%s is %j", async (formula, expected) => {
  const [{ after }] = await resultOf(formula, false);
  expect(after.value).toEqual(
    typeof expected === "number" && expected % 1 ? expect.closeTo(expected, 12) : expected,
  );
});

test.each(ARRAY_CASES)("%s spills %s", async (formula, expected) => {
  const changes = await resultOf(formula, true);
  const pieces = changes.map(({ cell, after }) => `${cell.startsWith("F") ? ";" : ""} ${after.value}`);
  expect(pieces.join("").slice(2)).toBe(expected);
});

test("every function that is trusted without a control has a case", () => {
  const tested = new Set([...CLASSIC_CASES, ...ARRAY_CASES].flatMap(([formula]) => calledNames(formula)));
  expect([...PROVEN_FUNCTIONS].filter((name) => !tested.has(name))).toEqual([]);
});

test("SUBTOTAL leaves out other subtotals, filtered rows, and hidden ones if asked", async () => {
  const rows = [[1, "=SUBTOTAL(9,A1:A4)", "=SUBTOTAL(109,A1:A4)"], [2], ["=SUBTOTAL(9,A1:A2)"], [4]];
  const hidden = edited(book(rows), SHEET, '<row r="2"', '$& hidden="1"');
  expect((await recalc(hidden, { set: ["A1=8"] })).values("B1 C1")).toEqual([14, 12]);
  const filtered = edited(
    hidden,
    SHEET,
    "</sheetData>",
    '$&<autoFilter ref="A1:A4"><filterColumn colId="0"/></autoFilter>',
  );
  expect((await recalc(filtered, { set: ["A1=8"] })).values("B1 C1")).toEqual([12, 12]);
});
