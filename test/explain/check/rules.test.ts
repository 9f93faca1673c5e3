import fc from "fast-check";
import { readZone } from "../../../src/cells/zones/readZone";
import { scanAreas } from "../../../src/explain/check/scan";
import { editsOfRepair } from "../../../src/taskpane/check/repairs";
import { date, DATE_FORMAT, error, memorySheet, serialOf } from "../../taskpane/memorySheet";
import { blockOf, HOST } from "../workbook";

async function scan(book, { zone = null, areas = undefined, host = HOST, ...settings }: any = {}) {
  const blocks = areas?.map(blockOf) ?? [await book.usedArea("Plan")];
  return scanAreas(blocks, { book, host, zone: readZone(zone), ...settings });
}

/** The groups of one column that starts in A1, by kind. */
async function check(cells, settings?): Promise<any> {
  const { groups } = await scan(memorySheet({ A1: cells }, settings?.spills), settings);
  return Object.fromEntries(groups.map((group) => [group.kind, group]));
}

const rowsOf = (group) => group.findings.map(({ cell }) => cell.row + 1);
const reasonsOf = (group) => Promise.all(group.findings.map((finding) => finding.describe()));
const isoOf = (wallMs) => new Date(wallMs).toISOString().replace(/(T00:00)?:00.000Z/, "");
const mendsOf = ({ mends }) =>
  Object.fromEntries(mends.map(({ cell, wallMs }) => [cell.row + 1, isoOf(wallMs)]));

describe("dates stored as text", () => {
  test("are found in any spelling, and real dates and headings are not", async () => {
    const found = await check([
      "Due 2024",
      "2024-03-15",
      date("2024-03-16"),
      "17 March 2024 9:30 pm",
      "Mar 18, 2024",
      null,
      " 2024/3/19 ",
    ]);
    expect(Object.keys(found)).toEqual(["text-date"]);
    expect(mendsOf(found["text-date"].repairs[0])).toEqual({
      2: "2024-03-15",
      4: "2024-03-17T21:30",
      5: "2024-03-18",
      7: "2024-03-19",
    });
  });

  test.each([
    ["25/01/2024", "2024-02-01", "day first"],
    ["01/25/2024", "2024-01-02", "month first"],
  ])("%s settles 01/02/2024, and the note says so", async (witness, expected, order) => {
    const { "text-date": group } = await check(["01/02/2024", witness]);
    expect(mendsOf(group.repairs[0])[1]).toBe(expected);
    expect(group.note).toContain(order);
  });

  test("run-together digits count only under a heading that names dates", async () => {
    expect(mendsOf((await check(["Order date", "20240315", "20240401"]))["text-date"].repairs[0])).toEqual({
      2: "2024-03-15",
      3: "2024-04-01",
    });
    expect(await check(["Order", "20240315", "20240401"])).toEqual({});
  });

  test("text with an offset is repaired only into a chosen zone, and not into its repeated hour", async () => {
    const cells = ["2024-11-03T04:00:00Z", "2024-11-03T06:30:00Z"];
    expect((await check(cells))["text-date"].repairs).toEqual([]);
    const group = (await check(cells, { zone: "America/New_York" }))["text-date"];
    expect(mendsOf(group.repairs[0])).toEqual({ 1: "2024-11-03" });
    expect(group.note).toContain("stay text");
  });

  test("a repair keeps the column's format unless that would hide a time, and obeys the 1904 system", async () => {
    const editsOf = async (text, host = HOST) => {
      const group = (await check([date("2024-03-20"), text], { host }))["text-date"];
      return editsOfRepair(group, group.repairs[0], host);
    };
    expect(await editsOf("2024-03-15")).toMatchObject([
      { content: 45366, numberFormat: DATE_FORMAT, mends: "2024-03-15" },
    ]);
    expect(await editsOf("2024-03-15 12:00")).toMatchObject([
      { content: 45366.5, numberFormat: "yyyy-mm-dd hh:mm" },
    ]);
    expect(await editsOf("2024-03-15", { ...HOST, date1904: true })).toMatchObject([
      { content: 45366 - 1462 },
    ]);
  });
});

describe("a repair", () => {
  test.each([
    ["mmm-yy", "2024-03-17", "yyyy-mm-dd"],
    ["dddd", "2024-03-17", "yyyy-mm-dd"],
    ["ddd d mmm", "2024-03-17", "ddd d mmm"],
    ["d/m/yy h:mm", "2024-03-17 09:00:45", "yyyy-mm-dd hh:mm:ss"],
  ])("in a column of %s shows %s as %s", async (numberFormat, text, expected) => {
    const group = (await check([{ value: 45366, numberFormat }, text]))["text-date"];
    expect(editsOfRepair(group, group.repairs[0], HOST)[0].numberFormat).toBe(expected);
  });

  test.each([
    [["Born", "15/03/45", "20/07/52"], "text-date", ["two digits"]],
    [["Born", "01/02/45", "03/04/52"], "two-way", ["two digits"]],
    [["Born", "15/03/1945", "31 Dec 1999 24:00"], "text-date", []],
    [
      [date("2024-01-15"), date("2024-08-01"), date("2024-09-01"), "13/01/2024"],
      "text-date",
      ["row 2, may have day and month swapped"],
    ],
    [[date("2024-01-15"), date("2024-01-08"), date("2024-01-09"), "13/01/2024"], "text-date", []],
  ])("of %j warns of what it can't know", async (cells, kind, phrases) => {
    expect((await check(cells))[kind].warnings).toEqual(
      phrases.map((phrase) => expect.stringContaining(phrase)),
    );
  });
});

describe("dates with two readings", () => {
  test("get both repairs, and no guess", async () => {
    const found = await check(["01/02/2024", "03/04/2024"]);
    expect(Object.keys(found)).toEqual(["two-way"]);
    expect(found["two-way"].repairs.map(mendsOf)).toEqual([
      { 1: "2024-02-01", 2: "2024-04-03" },
      { 1: "2024-01-02", 2: "2024-03-04" },
    ]);
    expect((await reasonsOf(found["two-way"]))[0]).toBe(
      "Thursday 1 February 2024 or Tuesday 2 January 2024?",
    );
  });

  test("stay open when the column has both orders", async () => {
    const found = await check(["25/01/2024", "01/26/2024", "01/02/2024"]);
    expect(rowsOf(found["two-way"])).toEqual([3]);
    expect(mendsOf(found["text-date"].repairs[0])).toEqual({ 1: "2024-01-25", 2: "2024-01-26" });
  });
});

describe("impossible dates", () => {
  test.each([
    ["2023-02-29", /February 2023 has 28 days/],
    ["31/04/2024", /April.* 30 days/],
    ["31 June 2024", /June.* 30 days/],
    ["2024-13-01", /13/],
    ["2024-03-15 25:00", /25/],
    ["2024-07-01T12:00:00-05:00[America/New_York]", /contradicts itself/],
    [{ value: 60, numberFormat: DATE_FORMAT }, /1900/],
    [{ value: -3, numberFormat: DATE_FORMAT }, /negative/i],
  ])("%j", async (cell, reason) => {
    const found = await check([date("2024-03-20"), cell, date("2024-03-21")]);
    expect(Object.keys(found)).toEqual(["impossible"]);
    expect(await reasonsOf(found.impossible)).toEqual([expect.stringMatching(reason)]);
    expect(found.impossible.repairs).toEqual([]);
  });

  test("the offending part is marked", async () => {
    const [{ mark }] = (await check(["2023-02-29"])).impossible.findings;
    expect(mark.text.slice(mark.start, mark.end)).toBe("29");
  });

  test("digits in a date format, which Excel shows as ####, can be repaired", async () => {
    const { impossible } = await check([{ value: 20240315, numberFormat: DATE_FORMAT }]);
    expect(mendsOf(impossible.repairs[0])).toEqual({ 1: "2024-03-15" });
  });
});

describe("swapped days and months", () => {
  const pad = (number) => String(number).padStart(2, "0");

  /** What Excel leaves of a date that it reads in the other order. */
  function misread(iso: string, isDayFirst: boolean) {
    const [year, month, day] = iso.split("-").map(Number);
    if (day <= 12) return date(`${year}-${pad(day)}-${pad(month)}`);
    return isDayFirst ? `${pad(day)}/${pad(month)}/${year}` : `${month}/${day}/${year}`;
  }

  const series = fc
    .record({
      firstDay: fc.integer({ min: 15_000, max: 22_000 }),
      steps: fc.array(fc.integer({ min: 1, max: 6 }), { minLength: 30, maxLength: 60 }),
    })
    .map(({ firstDay, steps }) => steps.map((step) => isoOf((firstDay += step) * 864e5)));

  test("the repair gives back the source's dates, sorted or not", () =>
    fc.assert(
      fc.asyncProperty(series, fc.boolean(), fc.boolean(), async (sorted, isDayFirst, isShuffled) => {
        const source = isShuffled ? sorted.map((_, index) => sorted[(index * 61) % sorted.length]) : sorted;
        const cells: any[] = source.map((iso) => misread(iso, isDayFirst));
        const found = await check(cells);
        const mends = mendsOf(found.swapped.repairs[0]);
        expect(
          cells.map((cell, index) => (mends[index + 1] ? serialOf(mends[index + 1]) : cell.value)),
        ).toEqual(source.map(serialOf));
        expect(found["text-date"].repairs).toEqual([]);
      }),
      { seed: 7, numRuns: 100 },
    ));

  test("real dates that are right, with a few typed as text, are no swap", () =>
    fc.assert(
      fc.asyncProperty(series, async (source) => {
        const cells = source.map((iso, index) =>
          index % 4 === 0 ? iso.split("-").reverse().join("/") : date(iso),
        );
        expect((await check(cells)).swapped).toBeUndefined();
      }),
      { seed: 7, numRuns: 50 },
    ));

  test.each([
    ["a few days in a row", [date("2024-03-10"), date("2024-03-11"), date("2024-03-12"), "13/03/2024"]],
    ["the first of each month", [date("2024-02-01"), date("2024-03-01"), date("2024-04-01"), "15/04/2024"]],
  ])("%s are no swap", async (_, cells) => {
    expect(Object.keys(await check(cells))).toEqual(["text-date"]);
  });

  test("the time of day is kept, and the finding names both dates", async () => {
    const { swapped } = await check([date("2024-08-01T09:30"), date("2024-09-01T10:00"), "13/01/2024 11:00"]);
    expect(mendsOf(swapped.repairs[0])).toEqual({
      1: "2024-01-08T09:30",
      2: "2024-01-09T10:00",
      3: "2024-01-13T11:00",
    });
    expect((await reasonsOf(swapped))[0]).toBe("Probably Monday 8 January 2024, not Thursday 1 August 2024.");
  });
});

describe("mixed offsets", () => {
  const cells = ["2024-03-01T09:00:00Z", "2024-03-01T09:00:00+01:00", "2024-03-02T09:00:00+00:00"];

  test("the odd one comes first, and there is no repair without a zone", async () => {
    const found = await check(cells);
    expect(Object.keys(found)).toEqual(["mixed-offsets"]);
    expect(rowsOf(found["mixed-offsets"])).toEqual([2, 1, 3]);
    expect(found["mixed-offsets"].repairs).toEqual([]);
  });

  test("a zone puts them on one clock", async () => {
    const group = (await check(cells, { zone: "Asia/Tokyo" }))["mixed-offsets"];
    expect(mendsOf(group.repairs[0])).toEqual({
      1: "2024-03-01T18:00",
      2: "2024-03-01T17:00",
      3: "2024-03-02T18:00",
    });
  });

  test("a time with no offset among those with one is a mixture", async () => {
    expect((await check([cells[0], "2024-03-01 09:00"]))["mixed-offsets"].note).toContain("1 with no offset");
  });
});

describe("skipped and repeated times", () => {
  const cells = [
    "2024-03-10T01:59",
    "2024-03-10T02:00",
    "2024-03-10T02:30",
    "2024-03-10T03:00",
    "2024-11-03T00:59",
    "2024-11-03T01:00",
    "2024-11-03T02:00",
  ].map(date);

  test("are found up to the minute, and only skipped ones are repaired", async () => {
    const group = (await check(cells, { zone: "America/New_York" }))["clock-change"];
    expect(rowsOf(group)).toEqual([2, 3, 6]);
    expect(mendsOf(group.repairs[0])).toEqual({ 2: "2024-03-10T03:00", 3: "2024-03-10T03:30" });
    expect(await reasonsOf(group)).toEqual(
      [/does not exist/, /does not exist/, /01:00 happens twice in New York/].map(expect.stringMatching),
    );
  });

  test.each([null, "Europe/London", "UTC"])("are none in the zone %s", async (zone) => {
    expect(await check(cells, { zone })).toEqual({});
  });

  test("a date alone is not a skipped midnight", async () => {
    expect(await check([date("2018-11-04")], { zone: "America/Sao_Paulo" })).toEqual({});
  });
});

describe("formulas", () => {
  const failing = (formula, code = "#VALUE!") => ({ formula, value: error(code) });

  test("errors in DT formulas get their reasons, and other errors are left to Excel", async () => {
    const found = await check([
      "soon",
      failing('=DT.PLUS(A1, "1 day")'),
      failing("=1/0", "#DIV/0!"),
      failing('=DT.SEQUENCE("2024-01-01", "1 day", 9)', "#SPILL!"),
      failing('=DT.PLUS("2024-01-01", "1 day")'),
    ]);
    expect(rowsOf(found["formula-error"])).toEqual([2, 4, 5]);
    expect(await reasonsOf(found["formula-error"])).toEqual(
      [/"soon"/, /needs more cells/, /Recompute/].map(expect.stringMatching),
    );
  });

  test("an error inside a spill gets its own reason", async () => {
    const spill = [
      { formula: '=DT.PLUS({"2024-01-01";"2023-02-29"}, "1 day")', ...date("2024-01-02") },
      { value: error("#VALUE!") },
    ];
    const group = (await check(spill, { spills: ["A1:A2"] }))["formula-error"];
    expect(await reasonsOf(group)).toEqual([expect.stringContaining("February 2023 has 28 days")]);
  });

  test("text that a formula gives or spills is never offered for repair", async () => {
    const spill = [{ formula: "=DT.FORMAT(B1:B2)", value: "2024-01-01" }, "2024-01-02"];
    const found = await check(["2023-12-30", ...spill, "2024-01-03", ...spill, "2024-01-04"], {
      spills: ["A2:A3", "A5:A6"],
    });
    expect(rowsOf(found["text-date"])).toEqual([1, 4, 7]);
  });
});

describe("ordinary data raises no alarm", () => {
  test.each(
    Object.entries({
      "real dates": ["Due", date("2024-01-02"), date("2024-03-04"), date("2024-12-31T23:59")],
      "notes among dates": [
        "Due",
        date("2024-01-02"),
        "TBD",
        "n/a",
        "-",
        date("2024-01-22"),
        date("2024-01-23"),
        "see row 12",
        date("2024-01-25"),
        "Total 2024",
      ],
      amounts: ["Amount", 45366, 12.5, -3, 20240315, { value: 1500, numberFormat: '#,##0.00 "days";[Red]0' }],
      "numbers as text": ["Code", "00123", "45366", "1,500.00", "20240315", "1700000000"],
      versions: ["Version", "1.2.10", "2.0.1", "10.4.12", "3.11.2"],
      outline: ["WBS", "1", "1.1", "1.1.1", "1.2.3", "2.10.11"],
      addresses: ["IP", "10.1.12.20", "192.168.1.1", "10.10.20.24"],
      phones: [
        "Phone",
        "555-12-3456",
        "+44 20 7946 0958",
        "(212) 555-0123",
        "06.12.34.56.78",
        "01 02 03 04 05",
      ],
      "sort codes": ["Sort code", "20-45-77", "40-11-62", "09-01-28", "60-83-71", "30-96-26"],
      "part numbers": ["Part", "2024-17-45", "2019-88-31", "2021-03-77", "AB-2024-001"],
      invoices: ["Invoice", "INV-2024-03-15", "INV-2024-03-16", "PO 2024/03/15-7"],
      "file names": ["File", "report_2024-03-15.xlsx", "2024-03-15 minutes.docx"],
      sentences: [
        "Notes",
        "Called on 15 March 2024, no answer",
        "May need 2 more by 2025",
        "Moved from 2024-03-15",
      ],
      scores: ["Score", "3-1", "2-0", "1/2", "3/4", "6-4 6-3"],
      periods: ["Period", "Q1 2024", "FY24", "2024", "March 2024", "Week 12", "2023/24"],
      times: [
        "Opens",
        "09:00",
        "17:30",
        { value: 0.5, numberFormat: "hh:mm" },
        { value: 61.5, numberFormat: "[h]:mm" },
      ],
      durations: ["Length", "1 month 2 days", "P1D", "3d", "36:30"],
      streets: ["Address", "12 March Street 2024", "1 May Road", "4 Augusta 12"],
      sizes: ["Size", "10x12x20", "10/12/14", "8/10/12", "32/34/36", "38/40/42", "44/46/48"],
      "zoned text": [
        "Start",
        "2024-01-15T09:00:00-05:00[America/New_York]",
        "2024-07-15T09:00:00-04:00[America/New_York]",
      ],
      "dates before 1900": ["Born", "1815-12-10", "1791-12-26"],
      flags: ["Done", true, false, "", " ", { value: 0, numberFormat: DATE_FORMAT }],
    }),
  )("%s", async (_, cells) => {
    const found = await check(cells, { zone: "America/New_York" });
    expect(Object.values(found).map((group: any) => [group.kind, rowsOf(group)])).toEqual([]);
  });
});

describe("the scan", () => {
  const longColumn = () =>
    memorySheet({ A1: Array.from({ length: 25_000 }, (_, row) => (row === 24_999 ? "2023-02-29" : row)) });

  test("reads in pieces, reports progress up to 1, and reaches the last cell", async () => {
    const book = longColumn();
    const shares: number[] = [];
    const { filledCount, groups } = await scan(book, { onProgress: (share) => shares.push(share) });
    expect([filledCount, groups.map(rowsOf)]).toEqual([25_000, [[25_000]]]);
    expect(book.reads.map(({ rowCount }) => rowCount)).toEqual([10_000, 10_000, 5_000]);
    expect(shares).toEqual([0.2, 0.4, 0.5, 1]);
  });

  test("stops reading once it is cancelled", async () => {
    const book = longColumn();
    const controller = new AbortController();
    await expect(
      scan(book, { signal: controller.signal, onProgress: () => controller.abort("stop") }),
    ).rejects.toBe("stop");
    expect(book.reads).toHaveLength(1);
  });

  test("counts a cell once if areas overlap", async () => {
    const book = memorySheet({ A1: ["2024-01-01", "2024-01-02", "2024-01-03", "2024-01-04"] });
    const { filledCount, groups } = await scan(book, { areas: ["A2:A3", "A1:A2"] });
    expect([filledCount, groups.map(rowsOf)]).toEqual([3, [[1, 2, 3]]]);
  });

  test("refuses more than 5,000,000 cells before reading any", async () => {
    const book = memorySheet({});
    await expect(scan(book, { areas: ["A1:F1000000"] })).rejects.toMatchObject({
      message: expect.stringContaining("limit is 5,000,000"),
    });
    expect(book.reads).toEqual([]);
  });
});
