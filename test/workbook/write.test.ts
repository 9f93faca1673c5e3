import fc from "fast-check";
import { readWorkbook } from "../../src/workbook/readWorkbook";
import { recalculate } from "../../src/workbook/recalc/recalculate";
import { callsLeftByFreezing } from "../../src/workbook/write/leftCalls";
import {
  book,
  changedParts,
  computed,
  edited,
  inspect,
  partsOf,
  recalc,
  saved,
  serial,
  SHEET,
  zipParts,
} from "../support/books";

const JAN_31 = serial("2024-01-31");
const FEB_29 = serial("2024-02-29");
const asDate = (value) => ({ value, style: { format: "dd/mm/yyyy" } });

function withCalculationChain(parts) {
  parts["xl/calcChain.xml"] = '<calcChain><c r="B1" i="1"/></calcChain>';
  const add = (name, closing, xml) => (parts[name] = parts[name].replace(closing, `${xml}$&`));
  add(
    "xl/_rels/workbook.xml.rels",
    "</Relationships>",
    '<Relationship Id="c" Type="x/calcChain" Target="calcChain.xml"/>',
  );
  add("[Content_Types].xml", "</Types>", '<Override PartName="/xl/calcChain.xml" ContentType="c"/>');
}

test("only the cells that change are touched, and every other part keeps its bytes", async () => {
  const sheets = [
    { name: "S", rows: [[asDate(JAN_31), asDate('=DT.PLUS(A1,"1 month")'), "text"]] },
    { name: "Other", rows: [[saved("A1", "1+1", 2)]] },
  ];
  const start = await computed([], { sheets }, (parts) => {
    withCalculationChain(parts);
    parts["xl/media/image1.png"] = Uint8Array.of(0x89, 0xff, 0, 0xfe);
    parts[SHEET] = parts[SHEET].replace(
      "</sheetData>",
      "\r\n<!-- a remark -->$&<extLst><ext uri='x'><odd/></ext></extLst>",
    );
  });
  const { bytes, parts } = await recalc(start, { set: ["S!A1=2025-01-31"] });
  expect(changedParts(start, bytes)).toEqual([SHEET]);
  const original = partsOf(start)[SHEET];
  const expected = original
    .replace(`${JAN_31}`, `${serial("2025-01-31")}`)
    .replace(`${FEB_29}`, `${serial("2025-02-28")}`);
  expect(parts[SHEET]).toBe(expected);
});

test("a changed date loses its stale rich value and gains a format, on top of the cell's own style", async () => {
  const cell = {
    xml: '<c r="B1" s="1" cm="1" vm="1"><f t="array" ref="B1">_xldudf_DT_PLUS(A1,"9h")</f><v>1</v></c>',
  };
  const { xml, format, bytes } = await recalc(book([[{ value: JAN_31, style: { isBold: true } }, cell]]));
  expect(xml("B1")).not.toContain("vm=");
  expect(format("B1")).toBe("yyyy-mm-dd hh:mm");
  expect(readWorkbook(bytes).styles.at(-1)?.isBold).toBe(true);
});

test("new cells and rows go in their order, wherever they fall", async () => {
  const place = fc
    .tuple(fc.constantFrom(..."ABCDE"), fc.integer({ min: 1, max: 7 }))
    .map((pair) => pair.join(""));
  const rows = edited(
    book([[], [null, 1, null, 2], [], [], [3]]),
    SHEET,
    '<row r="5">',
    '<row r="4" ht="30" spans="1:1"/>$&',
  );
  const property = fc.asyncProperty(fc.uniqueArray(place, { minLength: 1 }), async (addresses) => {
    const { parts, values } = await recalc(rows, {
      set: addresses.map((address, index) => `${address}=${index + 10}`),
    });
    expect(values(addresses.join(" "))).toEqual(addresses.map((_, index) => index + 10));
    const order = [...parts[SHEET].matchAll(/<(?:row|c) r="([A-Z]?)(\d)"/g)].map(
      ([, column, row]) => row + column,
    );
    expect(order).toEqual([...new Set(order)].sort());
  });
  await fc.assert(property, { seed: 8, numRuns: 40 });
});

test.each([
  ["a namespace prefix", (xml) => xml.replace(/<(\/?)(?=\w)/g, "<$1x:").replace("xmlns=", "xmlns:x=")],
  ["no addresses", (xml) => xml.replace(/ r="\w+"/g, "")],
  [
    "indentation and single quotes",
    (xml) => xml.replace(/="([^"]*)"/g, "='$1'").replace(/<(row|c|f|v)\b/g, "\n  $&"),
  ],
  ["UTF-16", (xml) => Buffer.from(`\ufeff${xml.replace("UTF-8", "UTF-16")}`, "utf16le")],
])("a sheet with %s is patched in its own manner", async (_, respell) => {
  const input = book(
    [[2, `=DT.SEQUENCE(${JAN_31},1,A1)`], ["é"]],
    {},
    (parts) => (parts[SHEET] = respell(parts[SHEET])),
  );
  const { cells } = readWorkbook((await recalc(input, { set: ["A1=3"] })).bytes).sheets[0];
  expect([cells.get(1, 0), cells.get(1, 1), cells.get(2, 1)].map((cell) => cell?.value)).toEqual([
    "é",
    JAN_31 + 1,
    JAN_31 + 2,
  ]);
});

test("any text stays the same text, as an input and as a result", async () => {
  const awkward = fc.constantFrom(
    "<",
    "&",
    '"',
    " ",
    "\r",
    "\n",
    "\t",
    "\0",
    "_x000D_",
    "]]>",
    "$&",
    "=",
    "😀",
    "\ud800",
  );
  const property = fc.asyncProperty(fc.string({ unit: awkward }), async (text) => {
    const { cells } = readWorkbook((await recalc(book([[1, "=A1"]]), { set: [`A1='${text}`] })).bytes)
      .sheets[0];
    expect([cells.get(0, 0)?.value, cells.get(0, 1)?.value, cells.get(0, 0)?.formula]).toEqual([
      text,
      text,
      undefined,
    ]);
  });
  await fc.assert(property, { seed: 8, numRuns: 60 });
});

test("a workbook without styles gets them when a date needs a format", async () => {
  const parts = partsOf(book([[`=DT.PLUS(${JAN_31},1)`]]));
  delete parts["xl/styles.xml"];
  parts["xl/_rels/workbook.xml.rels"] = parts["xl/_rels/workbook.xml.rels"].replace(
    /<Relationship [^>]*styles[^>]*>/,
    "",
  );
  expect((await recalc(zipParts(parts))).format("A1")).toBe("yyyy-mm-dd");
});

test("a date less some days gets a date's format, and a date less another date does not", async () => {
  const { format } = await recalc(book([[JAN_31, "=DT.PLUS(A1,9)-7", "=DT.PLUS(A1,9)-A1"]]));
  expect([format("B1"), format("C1")]).toEqual(["yyyy-mm-dd", "General"]);
});

test("a date is not built on a value that manual calculation left behind", async () => {
  const input = book([[JAN_31, saved("B1", "A1+1", 45_001), "=DT.PLUS(B1,1)"]], {}, (parts) => {
    const settings = '<calcPr calcMode="manual" calcOnSave="0"';
    parts["xl/workbook.xml"] = parts["xl/workbook.xml"].replace("<calcPr", settings);
  });
  const { values, bytes } = await recalc(input);
  expect(values("B1 C1")).toEqual([JAN_31 + 1, JAN_31 + 2]);
  expect((await recalc(bytes)).bytes).toBe(bytes);
});

describe("freezing", () => {
  test("DT formulas become formatted values, and other formulas stay", async () => {
    const row = [
      JAN_31,
      "=DT.SEQUENCE(A1,1,2)",
      '=DT.FORMAT(A1,"mmm")',
      "=B2+1",
      '=DT.PLUS("x",1)',
      "=DT.ISVALID(A1)",
    ];
    const { values, format, parts, xml } = await recalc(await computed([row], {}, withCalculationChain), {
      freeze: true,
    });
    expect(values("B1 B2 C1 D1 E1 F1")).toEqual([JAN_31, JAN_31 + 1, "Jan", JAN_31 + 2, "#VALUE!", true]);
    expect(format("B2")).toBe("yyyy-mm-dd");
    expect(parts[SHEET].match(/<f\b.*?<\/f>|cm=/g)).toEqual(["<f>B2+1</f>"]);
    expect(xml("C1")).toContain('t="inlineStr"');
    expect(Object.entries(parts).join()).not.toContain("calcChain");
  });

  test("references to a frozen spill become ranges, in cells, names and validations", async () => {
    const rows = [["=DT.SEQUENCE(45000,1,3)", "=SUM(A1#)", "=MAX(Days)"]];
    const validation =
      '<dataValidations><dataValidation sqref="D1"><formula1>_xlfn.ANCHORARRAY($A$1)</formula1></dataValidation></dataValidations>';
    const input = edited(
      book(rows, { names: { Days: "_xlfn.ANCHORARRAY(S!$A$1)" } }),
      SHEET,
      "</sheetData>",
      `$&${validation}`,
    );
    const { parts, xml, values } = await recalc(input, { freeze: true });
    expect(xml("B1")).toContain("SUM($A$1:$A$3)");
    expect(values("B1 C1")).toEqual([135_003, 45_002]);
    expect(parts["xl/workbook.xml"]).toContain(">S!$A$1:$A$3<");
    expect(parts[SHEET]).toContain("<formula1>$A$1:$A$3<");
  });

  test("a spill on a sheet whose name could be a cell, which a table's column reads", async () => {
    const rows = [["Total"], ["=SUM(_xlfn.ANCHORARRAY('C'!$A$1))"]];
    const sheets = [
      { name: "S", rows, table: { name: "T", headerRow: 1 } },
      { name: "C", rows: [["=DT.SEQUENCE(45000,1,3)"]] },
    ];
    const { parts } = await recalc(book([], { sheets }), { freeze: true });
    for (const part of [SHEET, "xl/tables/table1.xml"]) expect(parts[part]).toContain("SUM('C'!$A$1:$A$3)");
  });

  test("the #NAME? that Excel saved without the add-in is not frozen", async () => {
    const xml = '<c r="A1" t="e"><f>_xldudf_DT_PLUS([1]Sheet1!A1,1)</f><v>#NAME?</v></c>';
    const result = await recalc(book([[{ xml }]]), { freeze: true });
    expect([Object.keys(result.stale), result.xml("A1")]).toEqual([["A1"], xml]);
  });

  test("a table no longer fills new rows with the formula", async () => {
    const rows = [
      ["Day", "Next", "Twice"],
      [JAN_31, "=DT.PLUS(T[[#This Row],[Day]],1)", "=T[[#This Row],[Next]]*2"],
    ];
    const { parts } = await recalc(
      book([], { sheets: [{ name: "S", rows, table: { name: "T", headerRow: 1 } }] }),
      { freeze: true },
    );
    expect(parts["xl/tables/table1.xml"].match(/(?<=<calculatedColumnFormula[^>]*>)[^<]*/g)).toEqual([
      "T[[#This Row],[Next]]*2",
    ]);
  });

  test.each([
    ["is frozen", "DT.PLUS(A2,1)", ""],
    ["reads a frozen spill", "MAX(_xlfn.ANCHORARRAY($D$1))", "MAX($D$1:$D$2)"],
    ["is stale", "DT.PLUS(ACME(E1),1)", "DT.PLUS(ACME(E1),1)"],
  ])("a table agrees with a total that %s", async (_, formula, expected) => {
    const rows = [["Day"], [JAN_31], [saved("A3", formula, JAN_31 + 1)]];
    const input = book([], { sheets: [{ name: "S", rows, table: { name: "T", headerRow: 1 } }] }, (parts) => {
      const spill = '<c r="D1"><f>DT.SEQUENCE(45000,1,2)</f></c>';
      parts[SHEET] = parts[SHEET].replace("</row>", `${spill}$&`);
      parts["xl/tables/table1.xml"] = parts["xl/tables/table1.xml"]
        .replace(" ref=", ' totalsRowCount="1"$&')
        .replace(
          /<tableColumn .*(?=<\/tableColumns>)/,
          `<tableColumn id="1" name="Day" totalsRowFunction="custom"><totalsRowFormula>${formula}</totalsRowFormula></tableColumn>`,
        );
    });
    const { parts, xml } = await recalc(input, { set: ["E1=1"], freeze: true });
    const table = parts["xl/tables/table1.xml"];
    expect(/<totalsRowFormula>([^<]*)/.exec(table)?.[1] ?? "").toBe(expected);
    expect(/<f\b[^>]*>([^<]*)/.exec(xml("A3"))?.[1] ?? "").toBe(expected);
    expect(table.includes("totalsRowFunction")).toBe(expected !== "");
  });

  test.each([
    ['SUM(INDIRECT("A1#"))', true],
    ['SUM(INDIRECT("S!$A$1#"))', true],
    ['SUM(INDIRECT("A"&amp;1&amp;"#"))', true],
    ["SUM(INDIRECT(C1))", true],
    ['SUM(_xlfn.ANCHORARRAY(INDIRECT("A1")))', true],
    ['SUM(INDIRECT("Z1#"))', false],
    ['SUM(INDIRECT("A1:A3"))', false],
    ["SUM(_xlfn.ANCHORARRAY(A1))", false],
  ])("whether %s is reported as losing its spill: %s", async (formula, isReported) => {
    const xml = `<c r="B1"><f>${formula}</f><v>135003</v></c>`;
    const workbook = readWorkbook(book([["=DT.SEQUENCE(45000,1,3)", { xml }, "A1#"]]));
    const recalculation = await recalculate(workbook, { inputs: [], stopsClock: false });
    expect(callsLeftByFreezing(recalculation)).toEqual(
      isReported ? [{ kind: "computed spill reference", sheet: "S", place: "B1" }] : [],
    );
  });

  test.each([
    ["=DT.PLUS(SUBTOTAL(4,A1),1)", "=SUBTOTAL(3,A1:A2)", true],
    ["=DT.PLUS(SUBTOTAL(4,A1),1)", "=SUBTOTAL(3,A1:A1)", false],
    ["=DT.PLUS(SUBTOTAL(4,A1),1)", "=COUNT(A1:A2)", false],
    ["=DT.PLUS(A1,1)", "=SUBTOTAL(3,A1:A2)", false],
  ])("whether freezing %s is reported to change %s: %s", async (frozen, total, isReported) => {
    const workbook = readWorkbook(book([[JAN_31], [frozen], [total]]));
    const recalculation = await recalculate(workbook, { inputs: [], stopsClock: false });
    expect(callsLeftByFreezing(recalculation)).toEqual(
      isReported ? [{ kind: "total over a frozen subtotal", sheet: "S", place: "A3" }] : [],
    );
  });

  test("a stale member of a shared formula gets its own text when the others are frozen", async () => {
    const rows = [
      [JAN_31, saved("B1", "DT.PLUS(A1,1)", JAN_31 + 1, 't="shared" ref="B1:B2" si="0"'), 1],
      [saved("A2", "ACME(C1)", JAN_31), saved("B2", "", JAN_31 + 1, 't="shared" si="0"')],
    ];
    const { bytes } = await recalc(book(rows), { set: ["C1=2"], freeze: true });
    expect(["B1", "B2"].map((address) => /<f.*f>/.exec(inspect(bytes).xml(address))?.[0])).toEqual([
      undefined,
      "<f>DT.PLUS(A2,1)</f>",
    ]);
  });
});
