// Excel's side of the sheet interface, under Microsoft's unmodified office.js, over a fake workbook.
import vm from "vm";
import { DateSystemWatch } from "../../src/excel/dateSystem";
import { OfficeSheet } from "../../src/excel/officeSheet";
import { installFakeWorkbook } from "../support/fakeWorkbook";
import { openOfficeVm } from "../support/officeVm";
import { area, cell, type SheetSide, testSheetContract } from "../support/sheetContract";

let excel;
let book;
let sheet: OfficeSheet;

beforeAll(async () => {
  excel = openOfficeVm();
  vm.runInContext(`(${installFakeWorkbook})()`, excel.window);
  book = excel.window.fakeWorkbook;
  await excel.call("PLUS");
  Object.assign(globalThis, { Excel: excel.window.Excel });
  // A watch sets timers for ever. The page's, unlike Jest's, are all stopped when it closes.
  jest.spyOn(globalThis, "setTimeout").mockImplementation(excel.window.setTimeout);
  sheet = new OfficeSheet(() => {
    const watch = new DateSystemWatch();
    watch.start();
    return watch.get();
  });
});
afterAll(() => {
  excel.close();
  jest.restoreAllMocks();
});

const side = (): SheetSide => ({
  sheet,
  rowCount: 1_048_576,
  async reset(date1904 = false) {
    book.reset(["Data", "My plan"]);
    excel.host.settings.date1904 = date1904;
  },
  selectAreas: async (areas) => book.select(areas),
  protect: async (name) => (book.sheet(name).isProtected = true),
  hide: async (name) => (book.sheet(name).isHidden = true),
  startEditing: async () => (book.isEditing = true),
  defineName: async (name, target, scope) => ((scope ? book.sheet(scope) : book).names[name] = target),
  async listen() {
    let count = 0;
    const stop = sheet.onChange(() => count++);
    return { count: async () => count, stop: async () => stop() };
  },
});

testSheetContract(side);

test("a selected chart, and a read during an edit, each get their own refusal", async () => {
  book.select(null);
  await expect(sheet.selection()).rejects.toMatchObject({ reason: "no-cells-selected" });
  book.isEditing = true;
  await expect(sheet.read(area(0, 0, 1, 1))).rejects.toMatchObject({ reason: "editing" });
});

test("neighbouring edits go as one run, and no other cell is written", async () => {
  await sheet.write([4, 0, 1, 2, 5].map((row) => ({ address: cell(row, 0), content: row })));
  expect([book.writeCount, book.writtenCellCount]).toEqual([2, 5]);
});

test("long texts and scattered cells stay under the 5 MB cap, going and coming", async () => {
  const text = "暦".repeat(2_000);
  await sheet.write(Array.from({ length: 1_000 }, (_, row) => ({ address: cell(row, 0), content: text })));
  const cells = (await sheet.read(area(0, 0, 1_000, 1))).flat();
  expect(cells.filter(({ value }) => value === text)).toHaveLength(1_000);

  const edit = (_, index) => ({ address: cell(index * 2, 1), content: index, numberFormat: "yyyy-mm-dd" });
  await sheet.write(Array.from({ length: 12_000 }, edit));
  expect(book.writtenCellCount).toBe(13_000);
});

test("recompute asks for a full calculation", async () => {
  excel.host.actionNames.length = 0;
  await sheet.recompute();
  expect(excel.host.actionNames).toContain("Calculate");
});

test("across hidden rows, each cell is written by itself", async () => {
  book.sheet("Data").hiddenRows = [1];
  await sheet.write([0, 1, 2].map((row) => ({ address: cell(row, 0), content: row })));
  expect(book.writeCount).toBe(3);
  await sheet.write([2, 3, 4].map((row) => ({ address: cell(row, 0), content: row })));
  expect(book.writeCount).toBe(4);
});

test("a formula that is put back under the Text format is still a formula", async () => {
  await sheet.write([{ address: cell(0, 0), content: { formula: "=1+2" }, numberFormat: "@" }]);
  expect(await sheet.read(area(0, 0, 1, 1))).toEqual([[{ value: 3, formula: "=1+2", numberFormat: "@" }]]);
});

test("a value with no entry behind it is part of a spill", async () => {
  await sheet.write([{ address: cell(0, 0), content: { formula: "=SEQUENCE(2)" } }]);
  book.sheet("Data").cells.get(1).formula = "";
  const cells = (await sheet.read(area(0, 0, 3, 1))).flat();
  expect(cells.map(({ isSpilled }) => isSpilled)).toEqual([undefined, true, undefined]);
});
