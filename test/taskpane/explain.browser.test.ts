import axe from "axe-core";
import { openSandbox, type Sandbox } from "../support/sandbox";
import { openScenes, SCENES } from "./explainScenes";

// 1 February 2024.
const FEBRUARY_SERIAL = 45292 + 31;

let sandbox: Sandbox;
let panel;
let show;

beforeAll(async () => {
  // In a window of this width, the pane has 320 px.
  sandbox = await openSandbox({
    pageOptions: { viewport: { width: 1100, height: 800 }, reducedMotion: "reduce" },
  });
  ({ panel, show } = await openScenes(sandbox));
});

afterAll(() => sandbox?.close());

afterEach(() => {
  expect([...sandbox.errors.splice(0), ...sandbox.outsideRequests.splice(0)]).toEqual([]);
});

const see = (words) => panel.getByText(words).first().waitFor();
const button = (name) => sandbox.page.getByRole("button", { name, exact: true });
const seeCell = (name) => panel.getByRole("heading", { name }).waitFor();
const chartedIds = () => panel.getByRole("img", { name: "Gantt chart" }).locator("title").allTextContents();

async function undo() {
  await sandbox.pane.getByRole("button", { name: "Undo" }).click();
  await sandbox.pane.getByText(/^Restored/).waitFor();
}

describe("a value", () => {
  test("follows a click, and has its fault marked", async () => {
    await show(...SCENES.empty);
    await sandbox.click("A1");
    await see("February 2023 has 28 days");
    expect(await panel.locator("mark").innerText()).toBe("29");
  });

  test("is repaired by keyboard after a preview, and restored by Undo", async () => {
    await show(...SCENES.ambiguous);
    await button("Use Thursday 1 February 2024").press("Enter");
    expect(await sandbox.page.getByRole("dialog").innerText()).toMatch(/A2\s+“01\/02\/2024”\s+2024-02-01/);
    expect(await sandbox.values("A2")).toEqual([["01/02/2024"]]);
    await button("Apply").press("Enter");
    await see(`${FEBRUARY_SERIAL} is Excel's number for Thursday 1 February 2024`);
    expect(await sandbox.page.locator("#pane :focus").count()).toBe(1);
    await undo();
    await see("Which did you mean?");
    expect(await sandbox.values("A2")).toEqual([["01/02/2024"]]);
  });

  test("is left alone on a protected sheet", async () => {
    await show(...SCENES.duration);
    await sandbox.protect("Values");
    await button("Use 2 weeks").click();
    await button("Apply").click();
    await sandbox.page.getByRole("dialog").getByText("is protected").waitFor();
    await button("Cancel").click();
    await sandbox.protect("Values", false);
    expect(await sandbox.values("A5")).toEqual([["2 weks"]]);
  });

  test("can be read in a zone that skips it", async () => {
    await show("Values!A7", "Sunday 10 March 2024 at 02:30, with no time zone");
    const zoneBox = panel.getByRole("combobox");
    await zoneBox.fill("new york");
    await sandbox.page.getByRole("option", { name: "New York" }).first().click();
    await see("skip 02:30 that day");
    await zoneBox.fill("");
    await zoneBox.blur();
    await see("with no time zone");
  });

  test("that looks like markup stays text", async () => {
    await show("Values!A8", "<b>2024</b>-01-32");
    expect(await panel.locator("b").count()).toBe(0);
  });

  test("is the active cell of a whole column, or of several areas", async () => {
    await show("Values!A:A", "This is the active cell");
    await see("February 2023 has 28 days");
    await sandbox.select("Values!A1", "Values!A4");
    await see("a day in 1905");
  });
});

describe("a formula", () => {
  test("in a spill leads to its argument's cell", async () => {
    await show(...SCENES.spill);
    await see("DT.PLUS, row 2 of 3");
    await button("Go to A2").click();
    await seeCell("A2 Formulas");
  });

  test("is told inner call first, and follows an edit", async () => {
    await show(...SCENES.nested);
    expect(await panel.getByRole("heading", { name: "DT." }).allInnerTexts()).toEqual([
      "1. DT.PLUS",
      "2. DT.WORKPLUS",
    ]);
    await sandbox.setCells("A5", "2024-06-03");
    await see("Skipped 4 July 2024, Independence Day.");
    await sandbox.setCells("A5", "2024-11-24");
  });

  test("is mended in the cell that causes its error", async () => {
    await show(...SCENES.error);
    await button("Use Thursday 1 February 2024").click();
    await button("Apply").click();
    await see("+1 month is Friday 1 March 2024.");
    expect(await sandbox.values("A3:B3")).toEqual([[FEBRUARY_SERIAL, FEBRUARY_SERIAL + 29]]);
    await undo();
  });

  test("is mended in its own text", async () => {
    await show("Formulas!B8", "Did you mean");
    await button("Use Europe/London").click();
    await button("Apply").click();
    await see("+1 day is Tuesday 2 January 2024.");
    expect(await sandbox.formulas("B8")).toEqual([['=DT.PLUS(A7, 1, "Europe/London")']]);
    await undo();
    await see("Did you mean");
  });
});

describe("a plan", () => {
  test("selects a task's row from its bar, or by keyboard from the table", async () => {
    await show(...SCENES.plan);
    await panel.locator("g", { hasText: "Drains" }).click();
    await seeCell("E6 Plan");
    await see(`"Drains" can't start until 8 working hours after "Dig" starts.`);
    await panel.locator("summary").press("Enter");
    const critical = panel.getByRole("row").filter({ hasText: "Critical" }).getByRole("rowheader");
    expect(await critical.allInnerTexts()).toEqual(["Survey", "Permit", "Dig", "Pour", "Handover"]);
    await button("Signs").press("Enter");
    await see('has the predecessor "Paint"');
  });

  test("that is long has pages, and can show its critical path alone", async () => {
    const ids = (first, step) => Array.from({ length: 15 }, (_, index) => `T${first + index * step}`);
    await show(...SCENES["long-plan"]);
    expect(await chartedIds()).toEqual(ids(16, 1));
    await button("Next").click();
    expect(await chartedIds()).toEqual(ids(31, 1));
    await show("Long!D300", "286 to 300 of 300");
    await panel.getByRole("checkbox", { name: "Only the critical path" }).check();
    expect(await chartedIds()).toEqual(ids(271, 2));
  });
});

test.each([
  ["light", { colorScheme: "light" }, Object.keys(SCENES)],
  ["dark", { colorScheme: "dark" }, ["suspicious", "error", "unknown", "plan"]],
  ["high contrast", { colorScheme: "light", forcedColors: "active" }, ["error", "plan"]],
])("in %s, it fits 320 px and axe finds nothing", async (_, media, names) => {
  await sandbox.page.evaluate(axe.source);
  await sandbox.page.emulateMedia(media);
  expect((await sandbox.pane.boundingBox()).width).toBe(320);
  const faults = [];
  for (const name of names) {
    await show(...SCENES[name]);
    const found = await panel.evaluate(async (element) => {
      element.querySelector("details")?.setAttribute("open", "");
      const { violations } = await (window as any).axe.run(element, { resultTypes: ["violations"] });
      const overflow = element.scrollWidth > element.clientWidth ? ["too wide"] : [];
      return [...overflow, ...violations.map(({ id, nodes }) => `${id} at ${nodes[0].html}`)];
    });
    faults.push(...found.map((fault) => `${name}: ${fault}`));
  }
  expect(faults).toEqual([]);
});

test("a cell that is out of date says so, until the workbook is recomputed", async () => {
  await sandbox.reset();
  await sandbox.setCells("A1", [[FEBRUARY_SERIAL, "=DT.PLUS(A1, 1)"]]);
  // Behind the grid's back, as under manual calculation in Excel.
  await sandbox.inPage(({ sandbox: { grid } }) => void (grid.cells.stored("Sheet1", 0, 0).v += 7));
  await sandbox.pane.getByRole("tab", { name: "Explain" }).click();
  await show("B1", "out of date: it holds Friday 2 February 2024");
  await button("Recompute the workbook").click();
  await panel.getByText("out of date").waitFor({ state: "detached" });
  await see("+1 day is Friday 9 February 2024.");
  expect(await sandbox.values("B1")).toEqual([[FEBRUARY_SERIAL + 8]]);
});

test("a 1904 workbook's numbers are read its way", async () => {
  await sandbox.reset({ date1904: true });
  await sandbox.setCells("A1", [[FEBRUARY_SERIAL - 1462, "=DT.PLUS(A1, 1)"]]);
  await sandbox.pane.getByRole("tab", { name: "Explain" }).click();
  await show("B1", "+1 day is Friday 2 February 2024.");
  expect(await panel.innerText()).not.toContain("out of date");
});
