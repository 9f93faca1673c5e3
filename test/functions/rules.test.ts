import { _, cases, col, d, DT, error, expectCells, functionsIn, has, NA, row, t } from "../support/cases";

const NY = "America/New_York";

describe("Excel's serial numbers", () => {
  // prettier-ignore
  cases([
    [() => DT.FORMAT(41722.4097222222), "2014-03-24T09:50:00"],
    [() => DT.FORMAT(59, "date"), "1900-02-28"],
    [() => DT.FORMAT(60, "date"), error("1900")],
    [() => DT.PLUS(59, "1 day"), d("1900-03-01")],
    [() => DT.MINUS(d("1950-06-01"), "100 years"), "1850-06-01"],
    [() => DT.PLUS("1850-06-01", "100 years"), d("1950-06-01")],
    [() => DT.PLUS(-5, "1 day"), error()],
    [() => DT.PLUS(1, 1), { ...d("1900-03-01"), basicValue: 2 }],
    [() => DT.MINUS(1, 1), "1899-12-31"],
    [() => DT.PLUS(60.5, 1), error("1900")],
  ]);
});

describe("ranges, blanks and errors", () => {
  // prettier-ignore
  cases([
    [() => DT.PLUS(col(d("2024-01-31"), null, 0, "", "2023-02-29", NA), "1 month"), col(d("2024-02-29"), "", "", "", error("28"), NA)],
    [() => DT.PLUS(col(d("2024-01-01"), d("2024-06-01")), row("1 day", "1 year")), [[d("2024-01-02"), d("2025-01-01")], [d("2024-06-02"), d("2025-06-01")]]],
    [() => DT.PLUS(col(d("2024-01-01"), d("2024-01-02")), col(1, 2, 3)), error("2", "3")],
    [() => DT.DIFF(col(d("2020-02-29"), null), d("2021-04-01"), "years, months, days"), [[1, 1, 3], ["", "", ""]]],
    [() => DT.PLUS(d("2024-01-01"), null), d("2024-01-01")],
    [() => DT.PLUS(d("2024-01-01"), "soon"), error("soon")],
    [() => DT.PLUS(d("2024-01-01"), "1 day", _, "eon"), error("eon", "eom")],
    [() => DT.PLUS(true, "1 day"), error()],
    [() => DT.PLUS("x".repeat(30000), "1 day"), error("1,000")],
    [() => DT.ISVALID(col("2024-02-29", "2024-02-31T22:03:08Z", null)), col(true, false, false)],
    [() => DT.ISVALID(d("2024-03-10 02:30"), NY), false],
    [() => DT.EXPLAIN("2023-02-29"), has("February", "28")],
    [() => DT.EXPLAIN(d("2024-03-10 02:30"), NY), has("03:30")],
    [() => DT.PLUS(col(" ", "\u00a0", "00000000"), 1), col("", "", "")],
    [() => DT.PLUS(col(t("09:00"), 0, null), "1h"), col(t("10:00"), t("01:00"), "")],
    [() => DT.PLUS(col(t("09:00"), 0, d("2024-01-01")), "1h"), col(t("10:00"), "", d("2024-01-01 01:00"))],
    [() => DT.PLUS(null, NA), NA],
    [() => DT.PLUS(d("2024-01-01"), 1, 0, " "), d("2024-01-02")],
    [() => DT.PLUS(d("2024-01-01"), 1, _, "constructor"), error("constructor", "eom")],
    [() => DT.PLUS(d("2024-01-01"), 1, _, "earlier, later"), error("earlier", "later")],
    [() => DT.PLUS({ type: "Entity", basicType: "Error", basicValue: "#VALUE!" }, 1), error("data type")],
    [() => DT.ISVALID(d("2024-11-03 01:30"), NY), true],
    [() => DT.ISVALID(d("2024-11-03"), "Nowhere"), error("Nowhere")],
    [() => DT.EXPLAIN(d("2024-11-03 01:30"), NY), has("twice", "-04:00", "-05:00")],
    [() => DT.EXPLAIN("2024-07-01T12:00Z", "Tokyo"), has("12:00", "21:00")],
  ]);
});

describe("limits", () => {
  // prettier-ignore
  cases([
    [() => DT.PLUS(d("2024-01-01"), "1 day".padEnd(1000)), d("2024-01-02")],
    [() => DT.PLUS(d("2024-01-01"), "1 day".padEnd(1001)), error("1,000")],
    [() => DT.PLUS(d("2024-01-01"), 1, "UTC".padEnd(1001)), error("1,000")],
    [() => DT.INTERVAL("2024-01-01/P1D".padEnd(1001)), error("1,000")],
    [() => DT.PLUS(col(...Array(2501).fill(45000)), row(...Array(2000).fill(1))), error("5,000,000")],
    [() => DT.DIFF(Array(600_000).fill([45000]), 46000, "y, q, mo, w, d, h, min, s, ms"), error("5,000,000")],
    [() => DT.ZONES(Array(2000).fill([null])), error("1,048,576")],
  ]);
});

test("a 1904 workbook is obeyed", async () => {
  const DT1904 = functionsIn({ date1904: true, formatsNumbers: true });
  await expectCells(DT1904.FORMAT(35064, "date"), "2000-01-01");
  await expectCells(DT1904.PLUS("2024-01-31", "1 month"), d("2024-02-29", true));
  await expectCells(DT1904.PLUS(d("2024-01-31", true), "1 month"), d("2024-02-29", true));
  await expectCells(DT1904.MINUS(d("1950-01-01", true), "48 years"), "1902-01-01");
  // As a serial it would be a time of day.
  await expectCells(DT1904.PLUS("1904-01-01", "6 hours"), "1904-01-01T06:00:00");
});

test("a host without formatted results gets bare numbers", async () => {
  const bare = functionsIn({ date1904: false, formatsNumbers: false });
  await expectCells(bare.PLUS(col(d("2024-01-31"), NA), "1 day"), col(d("2024-02-01").basicValue, NA));
});

test("long work pauses for the host, and loses no row", async () => {
  let nowMs = Date.now();
  const clock = jest.spyOn(Date, "now").mockImplementation(() => (nowMs += 100));
  const Channel = MessageChannel;
  const turns = jest.spyOn(globalThis, "MessageChannel").mockImplementation(() => new Channel());
  const serials = Array.from({ length: 2000 }, (_value, index) => 45000 + index);
  const rows = await DT.PLUS(col(...serials), row(1, 2));
  expect(turns.mock.calls.length).toBeGreaterThan(10);
  expect(rows.map((cells) => cells.map((cell) => cell.basicValue))).toEqual(
    serials.map((serial) => [serial + 1, serial + 2]),
  );
  clock.mockRestore();
  turns.mockRestore();
});
