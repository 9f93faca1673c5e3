import fc from "fast-check";
import {
  book,
  changedParts,
  computed,
  edited,
  inspect,
  recalc,
  saved,
  serial,
  SHEET,
} from "../support/books";

const JAN_31 = serial("2024-01-31");
const FEB_29 = serial("2024-02-29");
const MONTH_ON = '=DT.PLUS(A1,"1 month")';
const STORED_MONTH_ON = '_xldudf_DT_PLUS(A1,"1 month")';

describe("what is recomputed", () => {
  test("DT formulas and their dependents, in any order on the sheet, and nothing else", async () => {
    const input = book([[JAN_31, "=C1+1", "=D1+1", MONTH_ON, saved("E1", "1+1", 3)]]);
    expect((await recalc(input)).values("B1 C1 D1 E1")).toEqual([FEB_29 + 2, FEB_29 + 1, FEB_29, 3]);
  });

  test("a workbook with no DT formula and no input comes back as it is", async () => {
    const input = book([[1, "=A1+1", saved("C1", "TODAY()", 5), "DT.PLUS(1)"]]);
    expect((await recalc(input, { freeze: true })).bytes).toBe(input);
  });

  test("an input changes its dependents, with or without DT", async () => {
    const { values, report } = await recalc(book([[1, saved("B1", "A1*2", 2), saved("C1", "7", 8)]]), {
      set: ["A1=4"],
    });
    expect(values("A1 B1 C1")).toEqual([4, 8, 8]);
    expect(report.changes.map(({ cell }) => cell)).toEqual(["B1"]);
  });

  test("a formula that was saved without a value is computed only if it is needed", async () => {
    const { values } = await recalc(book([["=DATE(2024,1,31)", MONTH_ON, "=1+1"]]));
    expect(values("A1 B1 C1")).toEqual([JAN_31, FEB_29, null]);
  });

  test("a library's placeholder of 0 is not taken for a value", async () => {
    const input = book([[saved("A1", "DATE(2024,1,31)", 0), saved("B1", STORED_MONTH_ON, 0)]]);
    const asking = edited(input, "xl/workbook.xml", "<calcPr", '<calcPr fullCalcOnLoad="1"');
    expect((await recalc(asking)).value("B1")).toBe(FEB_29);
  });

  test("TODAY is brought up to date for a DT formula, except by a check", async () => {
    const input = book([
      [saved("A1", "TODAY()", JAN_31), saved("B1", STORED_MONTH_ON, FEB_29), saved("C1", "DT.NOW()", JAN_31)],
    ]);
    const fresh = await recalc(input);
    for (const value of fresh.values("A1 C1"))
      expect(Math.abs(value - serial(new Date().toISOString().slice(0, 10)))).toBeLessThan(2);
    expect(fresh.value("B1")).toBeGreaterThan(fresh.value("A1"));
    const checked = await recalc(input, { check: true });
    expect([checked.report.changes, checked.stale]).toEqual([[], {}]);
  });

  test("a value that another program saved to 15 digits is not stale, and one a millisecond off is", async () => {
    const changesFrom = async (value) =>
      (await recalc(book([[saved("A1", 'DT.PLUS("2024-01-31","8h")', value)]]))).report.changes.length;
    expect(await changesFrom(45322.3333333333)).toBe(0);
    expect(await changesFrom(serial("2024-01-31T08:00:00.001"))).toBe(1);
  });

  test("a chain of 20,000 formulas that runs up the sheet", async () => {
    const rows = Array.from({ length: 20_000 }, (_, row) => [`=DT.PLUS(A${row + 2},1)`]);
    expect((await recalc(book([...rows, [JAN_31]]))).value("A1")).toBe(JAN_31 + 20_000);
  });

  test("random networks of sums agree with a direct computation", async () => {
    const network = fc.array(fc.tuple(fc.nat(), fc.nat()), { minLength: 1, maxLength: 25 });
    const property = fc.asyncProperty(network, fc.boolean(), async (links, isUpward) => {
      const rowOf = (index) => (isUpward ? links.length + 1 - index : index + 1);
      const rows: unknown[][] = [];
      const expected = [3];
      rows[rowOf(0) - 1] = [1];
      links.forEach((ends, index) => {
        const [low, high] = ends.map((end) => end % (index + 1)).sort((a, b) => a - b);
        expected.push(expected.slice(low, high + 1).reduce((sum, each) => sum + each));
        rows[rowOf(index + 1) - 1] = [`=SUM(A${rowOf(low)}:A${rowOf(high)})`];
      });
      const { value } = await recalc(book(rows), { set: [`A${rowOf(0)}=3`] });
      expect(expected.map((_, index) => value(`A${rowOf(index)}`))).toEqual(expected);
    });
    await fc.assert(property, { seed: 8, numRuns: 40 });
  });
});

describe("the ways in which a file stores things", () => {
  test("shared formulas", async () => {
    const rows = [
      [JAN_31, saved("B1", STORED_MONTH_ON, 1, 't="shared" ref="B1:B2" si="0"')],
      [FEB_29, saved("B2", "", 1, 't="shared" si="0"')],
    ];
    const { values, xml } = await recalc(book(rows));
    expect(values("B1 B2")).toEqual([FEB_29, serial("2024-03-29")]);
    expect(xml("B2")).toContain('<f t="shared" si="0">');
  });

  test("names: of cells, of formulas that call DT, of a LAMBDA, and in another case", async () => {
    const names = {
      Start: "S!$A$1",
      Due: 'DT.PLUS(Start,"1 month")',
      Later: "_xlfn.LAMBDA(_xlpm.d,DT.PLUS(_xlpm.d,1))",
    };
    const { values } = await recalc(book([[1, "=due", "=Later(START)"]], { names }), {
      set: ["start=2024-01-31"],
    });
    expect(values("B1 C1")).toEqual([FEB_29, JAN_31 + 1]);
  });

  test("tables", async () => {
    const due = '=DT.PLUS(T[[#This Row],[Start date]],"1 month")';
    const rows = [
      ["Start date", "Due"],
      [JAN_31, due],
      [JAN_31 - 1, due],
    ];
    const sheets = [
      { name: "S", rows, table: { name: "T", headerRow: 1 } },
      { name: "Sum", rows: [["=SUM(t[due])"]] },
    ];
    const { bytes } = await recalc(book([], { sheets }));
    expect(inspect(bytes, "xl/worksheets/sheet2.xml").value("A1")).toBe(2 * FEB_29);
  });

  test("inline strings and rich text", async () => {
    const text = { xml: '<c r="A1" t="inlineStr"><is><r><t>2024-</t></r><r><t>01-31</t></r></is></c>' };
    expect((await recalc(book([[text, MONTH_ON]]))).value("B1")).toBe(FEB_29);
  });

  test("the 1904 date system, for DT, for Excel's functions and for inputs", async () => {
    const input = book(
      [[1, MONTH_ON, '=TEXT(B1,"yyyy-mm-dd")', "=B1-DATE(2024,2,1)", '=B1-"2024-02-01"', "=YEAR(B1)"]],
      { date1904: true },
    );
    const { values, report } = await recalc(input, { set: ["A1=2024-01-31"] });
    expect(values("A1 B1 C1 D1 E1 F1")).toEqual([JAN_31 - 1462, FEB_29 - 1462, "2024-02-29", 28, 28, 2024]);
    expect(report.changes[0].after.text).toBe("2024-02-29");
  });

  test("a formula from before spills takes the cell in line with it", async () => {
    const rows = [
      [1, saved("B1", "A1:A2*2", 2)],
      [2, saved("B2", "A1:A2*2", 4)],
    ];
    expect((await recalc(book(rows), { set: ["A2=5", "A1=3"] })).values("B1 B2 B3")).toEqual([6, 10, null]);
  });

  test("a fixed array keeps its size", async () => {
    const rows = [
      [1, saved("B1", "A1:A2*2", 2, 't="array" ref="B1:B3"')],
      [2, 4],
      [null, 0],
    ];
    expect((await recalc(book(rows), { set: ["A2=5"] })).values("B1 B2 B3")).toEqual([2, 10, "#N/A"]);
  });

  test("INDIRECT and OFFSET find a changed cell that their text doesn't name", async () => {
    const row = [
      saved("A1", 'INDIRECT("D"&1)+1', 0),
      saved("B1", "OFFSET(C1,0,1)+2", 0),
      JAN_31,
      '=DT.PLUS(C1,"1 month")',
    ];
    expect((await recalc(book([row]))).values("A1 B1")).toEqual([FEB_29 + 1, FEB_29 + 2]);
  });

  test.each(["INDEX(D:D,MATCH(B#,A:A,0))", "VLOOKUP(B#,$A$1:$D$3,4,FALSE)", "_xlfn.XLOOKUP(B#,A:A,D:D)"])(
    "rows that look each other up with %s are no cycle",
    async (lookup) => {
      const task = (id, after, row) => [
        id,
        after,
        `=IF(B${row}="",${JAN_31},${lookup.replace("#", row)})`,
        `=DT.PLUS(C${row},2)`,
      ];
      const { values, report } = await recalc(
        book([task("a", "c", 1), task("b", null, 2), task("c", "b", 3)]),
      );
      expect([values("D1 D2 D3"), report.kept]).toEqual([[JAN_31 + 6, JAN_31 + 2, JAN_31 + 4], []]);
    },
  );
});

describe("spills", () => {
  const DAYS = `=DT.SEQUENCE(${JAN_31},"1 day",A1)`;
  const READERS = ["=ROWS(B1#)", "=COUNT(B:B)", "=B5", "=DT.PLUS(B1#,10)"];

  test("one that grows is seen by every formula that reads its new cells", async () => {
    const { values, xml, format, parts } = await recalc(await computed([[2, DAYS, ...READERS]]), {
      set: ["A1=5", "G1=1"],
    });
    expect(values("B5 C1 D1 F5")).toEqual([JAN_31 + 4, 5, 5, JAN_31 + 14]);
    expect(values("E1")).toEqual([JAN_31 + 4]);
    expect(xml("B1")).toMatch(/cm="1".*t="array" ref="B1:B5"/);
    expect(format("B5")).toBe("yyyy-mm-dd");
    expect(parts[SHEET]).toContain('<dimension ref="A1:G5"/>');
  });

  test("one that shrinks leaves nothing behind", async () => {
    const { values, xml } = await recalc(await computed([[5, DAYS, ...READERS]]), { set: ["A1=2"] });
    expect(values("B2 B3 B5 C1 D1 E1 F3")).toEqual([JAN_31 + 1, null, null, 2, 2, 0, null]);
    expect(xml("B1")).toContain('ref="B1:B2"');
  });

  test("one that is blocked overwrites nothing, and spills again once there is room", async () => {
    const blocked = await recalc(await computed([[2, DAYS, "=ROWS(B1#)"], [], [null, "mine"]]), {
      set: ["A1=3"],
    });
    expect(blocked.values("B1 B2 B3 C1")).toEqual(["#VALUE!", null, "mine", "#REF!"]);
    expect(blocked.report.changes[0].after).toMatchObject({
      text: "#SPILL!",
      error: expect.stringContaining("B3 is not empty"),
    });
    expect((await recalc(blocked.bytes)).report.changes).toEqual([]);
    expect((await recalc(blocked.bytes, { set: ["B3="] })).values("B3 C1")).toEqual([JAN_31 + 2, 3]);
  });

  test.each([
    ["a formula that reads it", book([[3, DAYS], [], [null, "=SUM(B1#)"]]), "B3 holds a formula"],
    [
      "merged cells",
      edited(book([[3, DAYS]]), SHEET, "</sheetData>", '$&<mergeCells><mergeCell ref="B2:C2"/></mergeCells>'),
      "merged",
    ],
    [
      "a table",
      book([], {
        sheets: [{ name: "S", rows: [[3, DAYS], ["a", "b"], [1]], table: { name: "T", headerRow: 2 } }],
      }),
      "table T",
    ],
    [
      "the sheet's end",
      edited(
        book([[3]]),
        SHEET,
        "</sheetData>",
        `<row r="1048575"><c r="B1048575"><f>${DAYS.slice(1)}</f></c></row>$&`,
      ),
      "ends",
    ],
  ])("%s blocks it", async (_, input, cause) => {
    expect((await recalc(input)).report.changes[0].after.error).toContain(cause);
  });

  test("one grows into the room that another gives up", async () => {
    const across = { value: "=TRANSPOSE(DT.SEQUENCE(45000,1,D1))" };
    const input = await computed([[null, "=DT.SEQUENCE(46000,1,4-D1)", null, 1], [], [across]]);
    expect((await recalc(input, { set: ["D1=2"] })).values("B2 A3 B3")).toEqual([46001, 45000, 45001]);
  });

  test("new rows take the format of the last one", async () => {
    const style = { format: "d mmm" };
    const { format } = await recalc(
      await computed([
        [2, { value: DAYS, style }],
        [null, { style }],
      ]),
      { set: ["A1=4"] },
    );
    expect(format("B4")).toBe("d mmm");
  });

  test("new rows of Excel's own spill are reported as the dates that they show", async () => {
    const dates = { value: `=SEQUENCE(A1,1,${JAN_31})`, spills: true, style: { format: "d mmm" } };
    const { report } = await recalc(book([[1, dates]]), { set: ["A1=2"] });
    expect(report.changes.map(({ after }) => after.text)).toEqual(["2024-01-31", "2024-02-01"]);
  });

  test("in a file from another program, it gets Excel's marks", async () => {
    const input = book([[3, { xml: `<c r="B1"><f>${DAYS.slice(1).toLowerCase()}</f></c>` }]]);
    const { value, xml, parts, bytes } = await recalc(input);
    expect(value("B3")).toBe(JAN_31 + 2);
    expect(xml("B1")).toMatch(/cm="1".*t="array" ref="B1:B3"/);
    expect(parts["xl/metadata.xml"]).toMatch(
      /XLDAPR.*fDynamic="1".*<cellMetadata count="1"><bk><rc t="1" v="0"/s,
    );
    expect(parts["[Content_Types].xml"] + parts["xl/_rels/workbook.xml.rels"]).toMatch(
      /metadata\.xml.*metadata\.xml/s,
    );
    expect((await recalc(bytes, { set: ["A1=4"] })).value("B4")).toBe(JAN_31 + 3);
  });
});

describe("formulas that can't be evaluated faithfully", () => {
  test.each([
    ["_xldudf_ACME_RATE(B1)", "calls ACME.RATE"],
    ["B1+[1]Sheet1!A1", "another workbook"],
    ["B1+C1", "circular"],
    ["B1+RAND()", "calls RAND"],
    ["B1+Missing", "not defined"],
    ["DT.FUTURE(B1)", "this version"],
    ['B1-"01/02/2024"', "depends on the region"],
    ['B1-DATEVALUE("01/02/2024")', "depends on the region"],
    ['COUNTIF(B1,">01/02/2024")', "depends on the region"],
    ['TEXT(B1,"TT.MM.JJJJ")', "not English"],
    ['ACME(INDIRECT("B1"))', "calls ACME"],
    ['INDIRECT("R1C2",FALSE)', "R1C1"],
  ])("%s keeps its value, which is stale only once what it reads changes", async (formula, reason) => {
    const input = book([
      [JAN_31, saved("B1", STORED_MONTH_ON, FEB_29), saved("C1", formula, 42), saved("D1", "C1+1", 43)],
    ]);
    const unchanged = await recalc(input);
    expect([unchanged.bytes === input, unchanged.stale]).toEqual([true, {}]);
    const changed = await recalc(input, { set: ["A1=2025-01-31"] });
    expect(changed.values("B1 C1 D1")).toEqual([serial("2025-02-28"), 42, 43]);
    expect(changed.stale.C1).toContain(reason);
    expect(changed.stale.D1).toContain("depends on S!C1");
    expect(changed.parts["xl/workbook.xml"]).toContain('fullCalcOnLoad="1"');
    expect((await recalc(changed.bytes, { check: true })).stale.C1).toContain(reason);
  });

  test("what depends on a stale value is stale too, and is not frozen", async () => {
    const input = book([[1, saved("B1", "ACME(A1)", JAN_31), saved("C1", "DT.PLUS(B1,A1)", JAN_31 + 1)]]);
    const { stale, xml, bytes } = await recalc(input, { set: ["A1=2"], freeze: true });
    expect(stale.C1).toBe("It depends on S!B1, which is stale.");
    expect(xml("C1")).toBe(inspect(input).xml("C1"));
    expect(Object.keys((await recalc(bytes)).stale)).toEqual(["B1", "C1"]);
  });

  test("a saved value that nothing changed is used", async () => {
    const { value, stale } = await recalc(book([[saved("A1", "[1]Sheet1!A1", JAN_31), MONTH_ON]]));
    expect([value("B1"), stale]).toEqual([FEB_29, {}]);
  });

  test("a spill that only grows makes its readers stale", async () => {
    const input = await computed([
      [2, `=DT.SEQUENCE(${JAN_31},1,A1)`, saved("C1", "ACME(_xlfn.ANCHORARRAY(B1))", 7)],
    ]);
    expect(Object.keys((await recalc(input, { set: ["A1=3"] })).stale)).toEqual(["C1"]);
  });

  test("an unproven function is trusted only if it gives Excel's value from the saved inputs", async () => {
    const input = book([[4, saved("B1", "FACT(A1)", 24), saved("C1", "FACT(A1)", 25)]]);
    const { values, stale, bytes } = await recalc(input, { set: ["A1=5"] });
    expect([values("B1 C1"), Object.keys(stale)]).toEqual([[120, 25], ["C1"]]);
    expect(changedParts(input, bytes)).toEqual(["xl/workbook.xml", SHEET]);
  });

  test.each([
    ["no saved value", "=FACT(A1)"],
    ["a saved value from another branch", saved("B1", 'IF(A1<0,"",FACT(A1))', "")],
    ["a saved value that hides an error", saved("B1", "IFERROR(FACT(A1),7)", 7)],
  ])("%s proves nothing about such a function", async (_, cell) => {
    const { stale } = await recalc(book([[-1, cell]]), { set: ["A1=5"] });
    expect(stale.B1).toContain("calls FACT, and has no saved result");
  });

  test("such a function of the clock is stale once its result has moved", async () => {
    const row = [saved("A1", "YEARFRAC(1,TODAY())", 100), saved("B1", "DT.PLUS(45000,INT(A1))", 45100)];
    expect(Object.keys((await recalc(book([row]))).stale)).toEqual(["A1", "B1"]);
  });

  test("an approximate search of an unsorted range needs the same proof", async () => {
    const { stale, value } = await recalc(book([[1, "=MATCH(A1,{3,1,9,2})", "=MATCH(A1*9,{3,1,9,2})"]]), {
      set: ["A1=2"],
    });
    expect([Object.keys(stale), value("C1")]).toEqual([["B1"], 4]);
  });
});
