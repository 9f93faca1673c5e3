// The sandbox's side of the sheet interface.
import { areaName } from "../../src/taskpane/shared/address";
import { openSandbox, type Sandbox } from "../support/sandbox";
import { type SheetSide, testSheetContract } from "../support/sheetContract";

let sandbox: Sandbox;
beforeAll(async () => void (sandbox = await openSandbox()));
afterAll(() => sandbox.close());
afterEach(() => expect(sandbox.errors.splice(0)).toEqual([]));

/** Playwright keeps only an error's message, so a refusal crosses over as a value. */
async function callSheet(method, args) {
  const answer = await sandbox.inPage(
    ({ sandbox }, [name, json]) =>
      sandbox.sheet[name](...JSON.parse(json)).then(
        (result) => JSON.stringify({ result }),
        ({ reason, message }) => JSON.stringify({ refusal: { reason, message } }),
      ),
    [method, JSON.stringify(args)],
  );
  const { result, refusal } = JSON.parse(answer);
  return refusal ? Promise.reject(refusal) : result;
}

const reference = (area) => `'${area.sheet}'!${areaName(area).replace(/[A-Z]+|\d+/g, "$$$&")}`;

const side: SheetSide = {
  sheet: new Proxy({} as any, {
    get:
      (_, method) =>
      (...args) =>
        callSheet(method, args),
  }),
  rowCount: 1000,
  reset: (date1904) => sandbox.reset({ sheets: ["Data", "My plan"], date1904 }),
  selectAreas: (areas) => sandbox.select(...areas.map(areaName)),
  protect: (name) => sandbox.protect(name),
  hide: (name) =>
    sandbox.inPage(({ sandbox }, name) => void sandbox.grid.workbook.getSheetByName(name).hideSheet(), name),
  startEditing: () => sandbox.startTyping("A1", "12"),
  defineName: (name, target, scope) =>
    sandbox.defineName(name, typeof target === "number" ? `=${target}` : reference(target), scope),
  async listen() {
    const heard = await sandbox.page.evaluateHandle(() => {
      const state = { count: 0, stop: (window as any).sandbox.sheet.onChange(() => state.count++) };
      return state;
    });
    return {
      count: () => heard.evaluate(({ count }) => count),
      stop: () => heard.evaluate(({ stop }) => stop()),
    };
  },
};

testSheetContract(() => side);

test("the page gets a turn between the pieces of a read of 200,000 cells", async () => {
  await sandbox.reset({ rowCount: 20_000 });
  await sandbox.setCells("A1", "=SEQUENCE(20000,10)");
  const { sum, turnsBetween } = await sandbox.inPage(async ({ sandbox: { sheet } }) => {
    let [sum, turnsBetween] = [0, 0];
    for (let row = 0; row < 20_000; row += 1_000) {
      let hadTurn = false;
      setTimeout(() => (hadTurn = true));
      const rows = await sheet.read({ sheet: "Sheet1", row, column: 0, rowCount: 1_000, columnCount: 10 });
      for (const { value } of rows.flat()) sum += value;
      turnsBetween += Number(hadTurn);
    }
    return { sum, turnsBetween };
  });
  expect({ sum, turnsBetween }).toEqual({ sum: (200_000 * 200_001) / 2, turnsBetween: 20 });
});

test("a large write gives the page turns, reaches formulas, and is one step of the grid's own undo", async () => {
  await sandbox.reset({ rowCount: 20_000 });
  await sandbox.setCells("A1", [["old", "=SUM(A1:A20000)", '=DT.PLUS(A19999:A20000, "1 day")']]);
  const lastAtFirstTurn = await sandbox.inPage(async ({ sandbox: { sheet }, rangeAt }) => {
    const edit = (_, row) => ({
      address: { sheet: "Sheet1", row, column: 0 },
      content: row + 1,
      numberFormat: "0.0",
    });
    const writing = sheet.write(Array.from({ length: 20_000 }, edit));
    await new Promise((resolve) => setTimeout(resolve));
    const lastMeanwhile = rangeAt("A20000").getValue();
    await writing;
    return lastMeanwhile;
  });
  expect(lastAtFirstTurn).toBeNull();
  expect(await sandbox.values("B1:C2")).toEqual([
    [(20_000 * 20_001) / 2, 20_000],
    [null, 20_001],
  ]);
  expect(await sandbox.shown("A1")).toEqual([["1.0"]]);
  await sandbox.click("E5");
  await sandbox.inPage(({ sandbox }) => sandbox.grid.api.undo());
  expect(await sandbox.values("A1:B2")).toEqual([
    ["old", 0],
    [null, null],
  ]);
});

test("a read marks the cells that a formula spills into", async () => {
  await sandbox.reset();
  await sandbox.setCells("A1", [["=SEQUENCE(1,2)", null, 3]]);
  const [cells] = await sandbox.sheet("read", await sandbox.area("A1:D1"));
  expect(cells.map(({ isSpilled }) => isSpilled)).toEqual([undefined, true, undefined, undefined]);
});
