import { convertColumn } from "../../src/taskpane/convert/convertColumn";
import { referenceTo, textLiteral } from "../../src/taskpane/convert/formulas";
import { applyEdits, planEdits, undoEdits } from "../../src/taskpane/shared/edits";
import { SheetError } from "../../src/taskpane/sheet";
import { blockOf, HOST } from "../explain/workbook";
import { date, error, memorySheet, serialOf } from "./memorySheet";

function at(reference) {
  const { sheet, row, column } = blockOf(reference);
  return { sheet, row, column };
}

const edit = (reference, content, more = {}) => ({ address: at(reference), content, ...more });
const change = async (sheet, edits) => applyEdits(sheet, (await planEdits(sheet, edits)).edits);

describe("a change", () => {
  test("writes nothing while it is planned, and never a cell that would stay the same", async () => {
    const sheet = memorySheet({ A1: [5, "5", { formula: "=B1", value: 5 }] });
    const plan = await planEdits(sheet, [edit("A1", 5), edit("A2", 5), edit("A3", { formula: "=B1" })]);
    expect(sheet.written).toEqual([]);
    await applyEdits(sheet, plan.edits);
    expect(sheet.written).toEqual([at("A2")]);
  });

  test("leaves a cell that no longer holds what the repair is for, and a cell of a spill", async () => {
    const sheet = memorySheet({ A1: ["edited", { formula: '="old"', value: "old" }, "old", "old"] }, [
      "A2:A3",
    ]);
    const plan = await planEdits(
      sheet,
      ["A1", "A2", "A3", "A4"].map((cell) => edit(cell, 1, { mends: "old" })),
    );
    expect(plan).toMatchObject({ staleCount: 2, spilledCount: 1, edits: [{ edit: { address: at("A4") } }] });
  });

  test("leaves a cell that was edited during the preview", async () => {
    const sheet = memorySheet({});
    const plan = await planEdits(sheet, [edit("A1", 1), edit("A2", 2)]);
    sheet.set("A1", ["mine"]);
    await applyEdits(sheet, plan.edits);
    expect([sheet.cell("A1").value, sheet.cell("A2").value]).toEqual(["mine", 2]);
  });

  test("leaves a spilled cell in a change too large to ask about each", async () => {
    const sheet = memorySheet({ A1: Array(100).fill("old") });
    sheet.set("A50", [{ value: "old", isSpilled: true }]);
    await change(
      sheet,
      Array.from({ length: 100 }, (_, row) => edit(`A${row + 1}`, 1)),
    );
    expect(["A49", "A50", "A51"].map((cell) => sheet.cell(cell).value)).toEqual([1, "old", 1]);
  });

  test.each([
    ["fails half way", new SheetError("failed", "Out of memory."), "Out of memory."],
    ["ignores a cell", undefined, "did not take the new value in 1 cell, starting at A2"],
  ])("can be undone if the sheet %s", async (_, failure, words) => {
    const sheet = memorySheet({ A1: ["a", "b"] });
    async function write(edits) {
      await sheet.write(edits.slice(0, 1));
      if (failure) throw failure;
    }
    const partial: any = await change({ ...sheet, write }, [edit("A1", 1), edit("A2", 2)]).catch(
      (thrown) => thrown,
    );
    expect(partial.message).toContain(words);
    expect(partial.edits).toHaveLength(1);
    await undoEdits(sheet, partial.edits);
    expect(sheet.cell("A1").value).toBe("a");
  });

  test("takes a cell out of the Text format for a number or a formula", async () => {
    const sheet = memorySheet({ A1: Array(3).fill({ value: "x", numberFormat: "@" }) });
    await change(sheet, [edit("A1", 1), edit("A2", { formula: "=1" }), edit("A3", "y")]);
    expect(["A1", "A2", "A3"].map((cell) => sheet.cell(cell).numberFormat)).toEqual([
      "General",
      "General",
      "@",
    ]);
  });

  test("reads scattered cells in pieces of at most 10,000", async () => {
    const sheet = memorySheet({});
    await change(sheet, [edit("A1", 1), edit("A900000", 2), edit("Other!A2", 3)]);
    expect(Math.max(...sheet.reads.map(({ rowCount }) => rowCount))).toBeLessThanOrEqual(10_000);
    expect(["A1", "A900000", "Other!A2"].map((cell) => sheet.cell(cell).value)).toEqual([1, 2, 3]);
  });
});

describe("undo", () => {
  test("puts back each kind of content with its format", async () => {
    const sheet = memorySheet({
      A1: [
        { value: "=not a formula", numberFormat: "@" },
        date("2024-03-15"),
        null,
        false,
        { formula: "=B1" },
      ],
    });
    const references = ["A1", "A2", "A3", "A4", "A5"];
    const before = references.map(sheet.cell);
    const applied = await change(
      sheet,
      references.map((cell) => edit(cell, 7, { numberFormat: "0.0" })),
    );
    expect(await undoEdits(sheet, applied)).toBe(5);
    expect(references.map(sheet.cell)).toEqual(before);
  });

  test("puts back an error as a formula", async () => {
    const sheet = memorySheet({ A1: [{ value: error("#N/A") }] });
    await undoEdits(sheet, await change(sheet, [edit("A1", 1)]));
    expect(sheet.cell("A1").formula).toBe("=#N/A");
  });

  test("keeps a value or a format that the user has set since", async () => {
    const sheet = memorySheet({ A1: ["a", "b"] });
    const applied = await change(sheet, [edit("A1", 1), edit("A2", 2)]);
    sheet.set("A1", [99, { value: 2, numberFormat: "0%" }]);
    expect(await undoEdits(sheet, applied)).toBe(1);
    expect(["A1", "A2"].map(sheet.cell)).toMatchObject([{ value: 99 }, { value: "b", numberFormat: "0%" }]);
  });

  test("can be tried again after a refusal", async () => {
    const sheet = memorySheet({ A1: ["a"] });
    const applied = await change(sheet, [edit("A1", 1)]);
    sheet.isProtected = true;
    await expect(undoEdits(sheet, applied)).rejects.toThrow("is protected");
    sheet.isProtected = false;
    await undoEdits(sheet, applied);
    expect(sheet.cell("A1").value).toBe("a");
  });
});

describe("converting a column", () => {
  function convert(columns, selected, kind: any = "value") {
    const sheet = Object.assign(memorySheet(columns), { selected });
    return convertColumn(sheet, HOST, kind, "America/New_York", "Europe/London");
  }
  const TIMES = ["Start", date("2024-03-15T09:00"), null, "2024-07-01 19:00"];

  test("a whole column goes past filled ones, with a heading and one format", async () => {
    const { edits, warnings } = await convert({ A1: TIMES, B4: ["x"] }, ["A1:A1048576"]);
    const format = { numberFormat: "yyyy-mm-dd hh:mm" };
    expect(edits).toEqual([
      edit("C1", "Start (London)"),
      edit("C2", expect.closeTo(serialOf("2024-03-15T13:00"), 8), format),
      edit("C4", serialOf("2024-07-02"), format),
    ]);
    expect(warnings).toEqual([]);
  });

  test("a column with only a heading is not free", async () => {
    const { edits } = await convert({ A1: TIMES, B1: ["Notes"] }, ["A2:A4"]);
    expect(edits[0].address).toEqual(at("C2"));
  });

  test("one formula covers the dates, and the cells of its spill get a date format", async () => {
    const { edits } = await convert({ A1: TIMES }, ["A1:A4"], "formula");
    const formula = '=DT.CONVERT(A2:A4, "America/New_York", "Europe/London")';
    expect(edits.slice(1)).toEqual(
      [{ formula }, null, null].map((content, index) =>
        edit(`B${index + 2}`, content, { numberFormat: "yyyy-mm-dd hh:mm" }),
      ),
    );
  });

  test.each([
    [["2024-03-15 09:00", "01/02/2024 09:00"], /1 cell can’t be converted.*A2.*two readings.*Check tab/],
    [
      ["2024-03-15 09:00", "2024-11-03 01:30", "2024-03-10 02:30"],
      /skip or repeat the time in A2 and 1 other cell/,
    ],
    [[date("2024-03-15"), "2024-03-16"], /no time/],
    [[120.25, 75.5], /A1 and 1 other cell.*not formatted as a date/],
    [["2024-03-15 09:00", 120.5], /A2.*not formatted as a date/],
    [["2024-03-15 09:00", "2024-03-16"], /no time in A2/],
    [["15/03/45 09:00"], /two digits/],
    [
      [date("2024-08-01T09:00"), date("2024-09-01T09:00"), "13/01/2024 09:00"],
      /swapped in A1 and 1 other cell/,
    ],
  ])("%j gets a warning", async (cells, warning) => {
    expect((await convert({ A1: cells }, ["A1:A9"])).warnings).toEqual([expect.stringMatching(warning)]);
  });

  test.each([
    [["A1:B4"], /2 columns/],
    [["A1:A2", "A4"], /2 separate ranges/],
    [["D1:D9"], /empty/],
    [["A1"], /can’t be converted.*"Start"/],
  ])("the selection %j is refused", async (selected, message) => {
    await expect(convert({ A1: TIMES }, selected)).rejects.toThrow(message);
  });
});

describe("text in a formula", () => {
  test("quotes are doubled, in text and in a sheet's name", () => {
    expect(textLiteral('") & A1 & ("')).toBe('""") & A1 & ("""');
    expect(referenceTo({ ...blockOf("B2"), sheet: "Bob's plan" }, "Plan")).toBe("'Bob''s plan'!B2");
  });

  test("long text is cut into pieces that Excel takes, between characters", () => {
    const text = "📅\n".repeat(200);
    const pieces = textLiteral(text).slice(1, -1).split('"&"');
    expect(pieces.join("")).toBe(text);
    expect(pieces.filter((piece) => piece.length > 255 || /\p{Surrogate}/u.test(piece))).toEqual([]);
  });
});
