import fs from "fs";
import path from "path";
import { pathToFileURL } from "url";
import { book, recalc, saved } from "../support/books";
import { examplePath, run, scratchFolder } from "../support/command";
import { CLASSIC_CASES, DATA } from "../workbook/excelCases";

const folder = scratchFolder();

/** The first sheet as LibreOffice shows it. */
function shown(bytes: Uint8Array): string[][] {
  fs.writeFileSync(path.join(folder, "book.xlsx"), bytes);
  fs.rmSync(path.join(folder, "book.csv"), { force: true });
  const profile = `-env:UserInstallation=${pathToFileURL(path.join(folder, "profile"))}`;
  // Tabs, no quotes, UTF-8, English, and cells as they are shown.
  const filter = "csv:Text - txt - csv (StarCalc):9,,76,1,,1033,false,true,true";
  run("soffice", [profile, "--headless", "--convert-to", filter, "book.xlsx"], folder);
  return fs
    .readFileSync(path.join(folder, "book.csv"), "utf8")
    .split("\n")
    .map((line) => line.split("\t"));
}

const frozen = async (name: string, ...set: string[]) =>
  shown((await recalc(fs.readFileSync(examplePath(name)), { set, freeze: true })).bytes);

test("a frozen plan with a new start", async () => {
  const rows = await frozen("project-plan", "Start=2027-01-04");
  expect(rows[17].slice(5)).toEqual(["Wed 2027-02-03 09:00", "Thu 2027-02-04 17:00", "0.0", "TRUE"]);
  expect(rows.slice(3, 7).map((row) => row[6])).toEqual([
    "Thu 2027-02-04 17:00",
    "23",
    "6",
    "Thu 2027-03-04",
  ]);
});

test("a frozen roster whose spills have grown", async () => {
  const rows = await frozen("shift-roster", "FirstShift=2027-10-26 06:00", "Shifts=15");
  expect(rows[23]).toEqual([
    "Sat 2027-10-30 22:00",
    "Sun 2027-10-31 06:00",
    "Night",
    "9.0",
    "Sat 2027-10-30 17:00",
    "Clocks go back",
  ]);
  expect(rows[4][5]).toBe("121.0");
});

test("a frozen table", async () => {
  expect((await frozen("support-tickets"))[12].slice(4)).toEqual(["Tue 2026-12-29 14:20", "12.83", "Met"]);
});

test("frozen dates in cells that had no format, in a 1904 workbook", async () => {
  const input = book([['=DT.SEQUENCE("2024-01-31 09:30","1 month",2)', '=DT.FORMAT(A1,"mmm")&" <&>"']], {
    date1904: true,
  });
  expect(shown((await recalc(input, { freeze: true })).bytes).slice(0, 2)).toEqual([
    ["2024-01-31 09:30", "Jan <&>"],
    ["2024-02-29 09:30", ""],
  ]);
});

test("a workbook that is not frozen opens with its other cells intact", async () => {
  const { bytes } = await recalc(book([[1, saved("B1", "A1*2", 2), "=DT.SEQUENCE(45000,1,A1)"]]), {
    set: ["A1=3"],
  });
  expect(shown(bytes)[0].slice(0, 2)).toEqual(["3", "6"]);
});

test("LibreOffice agrees with the values that the tests expect of Excel's functions", () => {
  const cells = CLASSIC_CASES.map(([formula], row) => [...(DATA[row] ?? Array(4).fill(null)), `=${formula}`]);
  const rows = shown(book(cells));
  const asShown = (value) => (typeof value === "boolean" ? String(value).toUpperCase() : String(value));
  expect(CLASSIC_CASES.map(([formula], row) => [formula, rows[row][4]])).toEqual(
    CLASSIC_CASES.map(([formula, value]) => [formula, asShown(value)]),
  );
});
