// What the pane may rely on from any `Sheet`. Excel's side and the sandbox's side both run these tests.
import type { Area, Sheet } from "../../src/taskpane/sheet";

/** The sheet, and what a user can do behind its back. */
export interface SheetSide {
  sheet: Omit<Sheet, "onChange">;
  /** Gives a workbook of the empty sheets Data and "My plan", with A1 of Data selected. */
  reset(date1904?: boolean): Promise<unknown>;
  selectAreas(areas: Area[]): Promise<unknown>;
  protect(sheet: string): Promise<unknown>;
  hide(sheet: string): Promise<unknown>;
  startEditing(): Promise<unknown>;
  /** `scope` is a sheet's name, for a name that only it sees. */
  defineName(name: string, target: Area | number, scope?: string): Promise<unknown>;
  /** Starts to count the calls of an `onChange` listener. */
  listen(): Promise<{ count(): Promise<number>; stop(): Promise<unknown> }>;
  /** The rows in a whole column. */
  rowCount: number;
}

export const cell = (row, column, sheet = "Data") => ({ sheet, row, column });
export const area = (row, column, rowCount, columnCount, sheet = "Data") => ({
  sheet,
  row,
  column,
  rowCount,
  columnCount,
});
const pause = (delayMs) => new Promise((resolve) => setTimeout(resolve, delayMs));

export function testSheetContract(sideOf: () => SheetSide) {
  let side: SheetSide;
  let sheet: SheetSide["sheet"];
  beforeEach(async () => {
    side = sideOf();
    await side.reset();
    sheet = side.sheet;
  });

  const writeColumn = (contents, column = 0) =>
    sheet.write(contents.map((content, row) => ({ address: cell(row, column), content })));
  const readColumn = async (rowCount, column = 0) => (await sheet.read(area(0, column, rowCount, 1))).flat();
  const valuesOf = async (rowCount, column = 0) =>
    (await readColumn(rowCount, column)).map(({ value }) => value);
  const refusal = (reason, words = "") => ({ reason, message: expect.stringContaining(words) });

  test("an empty workbook has sheets, a selection and no used area", async () => {
    expect(await sheet.sheetNames()).toEqual(["Data", "My plan"]);
    expect(await sheet.selection()).toEqual({ areas: [area(0, 0, 1, 1)], activeCell: cell(0, 0) });
    expect(await sheet.usedArea("Data")).toBeNull();
    expect(await readColumn(1)).toEqual([{ value: null, formula: null, numberFormat: "General" }]);
  });

  test("it tells the date system", async () => {
    expect(await sheet.dateSystem()).toEqual({ date1904: false, isAssumed: false });
    await side.reset(true);
    expect(await side.sheet.dateSystem()).toEqual({ date1904: true, isAssumed: false });
  });

  test("every kind of constant comes back as it was written, and text stays text", async () => {
    const texts = [
      "plain",
      "=1+2",
      "+44 20",
      "-x",
      "#N/A",
      "2024-01-31",
      "007",
      "TRUE",
      "'quoted",
      " padded ",
      "a\nb",
    ];
    const contents = [0, 1, -2.5, 45351.000011574, true, false, ...texts];
    await writeColumn(contents);
    expect(await readColumn(contents.length)).toEqual(
      contents.map((value) => ({ value, formula: null, numberFormat: "General" })),
    );
  });

  test("a formula has its text and its result, even an error or empty text", async () => {
    await writeColumn([{ formula: "=1+2" }, { formula: "=1/0" }, { formula: '=""' }]);
    expect(await readColumn(3)).toMatchObject([
      { value: 3, formula: "=1+2" },
      { value: { type: "Error", basicValue: "#DIV/0!" }, formula: "=1/0" },
      { value: "", formula: '=""' },
    ]);
  });

  test("a write replaces any kind of content, and null empties the cell", async () => {
    await writeColumn([{ formula: "=1+2" }, "text", 5, { formula: "=1+2" }]);
    await writeColumn([7, { formula: "=2+2" }, null, null]);
    expect(await readColumn(4)).toMatchObject([
      { value: 7, formula: null },
      { value: 4, formula: "=2+2" },
      { value: null, formula: null },
      { value: null, formula: null },
    ]);
  });

  test("a number format is set only where one is given, and before the content", async () => {
    const edit = (row, content, numberFormat?) => ({ address: cell(row, 0), content, numberFormat });
    await sheet.write([edit(0, 1, "0.00"), edit(1, "x", "@"), edit(2, 1, "0.00")]);
    await sheet.write([edit(0, 2), edit(1, { formula: "=1+2" }, "General"), edit(2, 45351, "yyyy-mm-dd")]);
    expect(await readColumn(3)).toMatchObject([
      { value: 2, numberFormat: "0.00" },
      { value: 3, numberFormat: "General" },
      { value: 45351, numberFormat: "yyyy-mm-dd" },
    ]);
  });

  test("scattered edits, in any order and on several sheets, leave the cells between alone", async () => {
    await writeColumn(["a", "007", { formula: "=1+2" }, "d"]);
    const addresses = [cell(3, 0), cell(1, 1, "My plan"), cell(0, 0)];
    await sheet.write(addresses.map((address, content) => ({ address, content })));
    await sheet.write([]);
    expect(await valuesOf(4)).toEqual([2, "007", 3, 0]);
    expect(await sheet.usedArea("My plan")).toEqual(area(1, 1, 1, 1, "My plan"));
  });

  test("the used area counts values and spills, and not formats", async () => {
    await sheet.write([
      { address: cell(2, 1), content: 1 },
      { address: cell(3, 3), content: { formula: "=SEQUENCE(4)" } },
      { address: cell(20, 9), content: null, numberFormat: "0.00" },
    ]);
    expect(await sheet.usedArea("Data")).toEqual(area(2, 1, 5, 3));
  });

  test("a spill is found from any of its cells, and only its first has the formula", async () => {
    await writeColumn([{ formula: "=SEQUENCE(1)" }, { formula: "=SEQUENCE(3)" }]);
    const spills = await Promise.all([0, 1, 2, 3, 4].map((row) => sheet.spillArea(cell(row, 0))));
    expect(spills).toEqual([null, area(1, 0, 3, 1), area(1, 0, 3, 1), area(1, 0, 3, 1), null]);
    expect((await readColumn(4)).slice(1)).toMatchObject([
      { value: 1, formula: "=SEQUENCE(3)" },
      { value: 2, formula: null },
      { value: 3, formula: null },
    ]);
  });

  test("a name is found in any case, a sheet's own before the workbook's", async () => {
    await side.defineName("Days", area(1, 1, 3, 2, "My plan"));
    await side.defineName("Days", area(0, 0, 2, 1), "Data");
    await side.defineName("Rate", 5);
    expect(await sheet.namedArea("DAYS", "My plan")).toEqual(area(1, 1, 3, 2, "My plan"));
    expect(await sheet.namedArea("days", "Data")).toEqual(area(0, 0, 2, 1));
    expect(await sheet.namedArea("Rate", "Data")).toBeNull();
    expect(await sheet.namedArea("Unknown", "Data")).toBeNull();
  });

  test("a selection can have several areas, and a whole column", async () => {
    const areas = [area(0, 3, side.rowCount, 1), area(4, 0, 2, 2)];
    await side.selectAreas(areas);
    expect(await sheet.selection()).toEqual({ areas, activeCell: cell(4, 0) });
  });

  test("select goes to a cell of any sheet that is not hidden", async () => {
    await sheet.select(cell(700, 2, "My plan"));
    expect((await sheet.selection()).activeCell).toEqual(cell(700, 2, "My plan"));
    await side.hide("Data");
    await expect(sheet.select(cell(0, 0))).rejects.toMatchObject(refusal("failed", "hidden"));
  });

  test("a protected sheet can be read, and stops the whole of a write", async () => {
    await side.protect("My plan");
    const edits = [cell(0, 0), cell(0, 0, "My plan")].map((address) => ({ address, content: 1 }));
    await expect(sheet.write(edits)).rejects.toMatchObject(refusal("protected", '"My plan"'));
    expect(await sheet.usedArea("Data")).toBeNull();
    expect(await sheet.read(area(0, 0, 1, 1, "My plan"))).toMatchObject([[{ value: null }]]);
  });

  test("nothing is written while a cell is being edited", async () => {
    await side.startEditing();
    await expect(writeColumn([1], 3)).rejects.toMatchObject(refusal("editing"));
  });

  test("a sheet's name may be in any case, and a missing one is named", async () => {
    await writeColumn([1]);
    expect(await sheet.usedArea("DATA")).toEqual(area(0, 0, 1, 1));
    const gone = cell(0, 0, "Gone");
    for (const attempt of [
      () => sheet.usedArea("Gone"),
      () => sheet.read(area(0, 0, 1, 1, "Gone")),
      () => sheet.spillArea(gone),
      () => sheet.select(gone),
      () => sheet.write([{ address: gone, content: 1 }]),
    ])
      await expect(attempt()).rejects.toMatchObject(refusal("missing-sheet", '"Gone"'));
  });

  test("a listener hears of moves and edits until it is stopped", async () => {
    const listener = await side.listen();
    // Only the test's own time limit ends the wait, so a slow machine can't fail it.
    async function hear({ count }, change) {
      // Once a read is answered, the news of earlier changes is out.
      await readColumn(1);
      const before = await count();
      // Excel takes a moment to attach its handlers, so the first change may go unheard.
      while ((await count()) === before) await change().then(() => pause(50));
    }
    await hear(listener, () => side.selectAreas([area(2, 2, 1, 1)]));
    await hear(listener, () => writeColumn([1]));
    await listener.stop();
    const countWhenStopped = await listener.count();
    const witness = await side.listen();
    await hear(witness, () => writeColumn([2]));
    await witness.stop();
    expect(await listener.count()).toBe(countWhenStopped);
  });

  test("recompute keeps the results", async () => {
    await writeColumn([{ formula: "=1+2" }]);
    await sheet.recompute();
    expect(await valuesOf(1)).toEqual([3]);
  });

  test("a long column is written whole, and read in pieces", async () => {
    const numbers = Array.from({ length: 12_000 }, (_, index) => index);
    await writeColumn(numbers);
    const rest = await sheet.read(area(10_000, 0, 2_000, 1));
    expect([...(await valuesOf(10_000)), ...rest.map(([{ value }]) => value)]).toEqual(numbers);
  });
}
