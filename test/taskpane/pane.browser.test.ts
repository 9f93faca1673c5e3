import axe from "axe-core";
import { openSandbox, type Sandbox } from "../support/sandbox";
import { serialOf } from "./memorySheet";
import { paneDriver } from "./paneDriver";

const ZONES = { version: 1, from: "America/New_York", targets: ["Europe/London"], recent: [] };
const DAY_FORMAT = "yyyy-mm-dd";

let sandbox: Sandbox;
let user: ReturnType<typeof paneDriver>;

beforeAll(async () => {
  // In a window of this width, the pane has 320 px.
  sandbox = await openSandbox({
    pageOptions: { viewport: { width: 1100, height: 800 }, reducedMotion: "reduce" },
  });
  user = paneDriver(sandbox);
});

afterAll(() => sandbox?.close());

beforeEach(async () => {
  await sandbox.page.evaluate(
    (zones) => localStorage.setItem("dt-dates.zones", JSON.stringify(zones)),
    ZONES,
  );
  await sandbox.reset({ sheets: ["Sheet1", "Other"] });
});

afterEach(() => {
  expect([...sandbox.errors.splice(0), ...sandbox.outsideRequests.splice(0)]).toEqual([]);
});

const column = (...values) => values.map((value) => [value]);
const shown = async (address) => (await sandbox.shown(address)).flat();
const press = (key) => sandbox.page.keyboard.press(key);

/** Day-first text of January 2024, as Excel leaves it after reading it month first. */
async function importSwapped() {
  await sandbox.setCells("A1", column("Due", null, null, "13/01/2024"));
  await sandbox.setCells("A2", column(serialOf("2024-08-01"), serialOf("2024-09-01")), DAY_FORMAT);
}

describe("Convert", () => {
  test("starts from the machine's zone, converts to several zones, and remembers them", async () => {
    await sandbox.page.evaluate(() => localStorage.setItem("dt-dates.zones", "{junk"));
    await sandbox.reset();
    const from = sandbox.pane.getByRole("combobox", { name: "From" });
    expect(await from.inputValue()).toBe("Kathmandu, Nepal");

    await user.dateBox.fill("15 March 2024 9:30 pm");
    await user.pickZone("From", "Eastern Standard Time");
    await user.pickZone("To", "japan");
    await user.button("Remove Kathmandu").click();
    expect(await user.clock("Tokyo").innerText()).toMatch(/10:30\s+Saturday 16 March 2024\s+the next day/);
    expect(await user.clock("London").innerText()).toMatch(/01:30\s+Saturday 16 March 2024/);
    await user.see("So in UTC it is Saturday 16 March 2024 at 01:30.");
    await user.see("London: Forward 1 hour on Sunday 31 March 2024 at 01:00.");
    await user.see(/IANA release \d{4}[a-z]/);

    await sandbox.reset();
    expect(await from.inputValue()).toBe("New York, United States");
    expect(await sandbox.pane.getByRole("img", { name: "The hours around" }).count()).toBe(3);
    await from.click();
    expect(await sandbox.page.getByRole("group", { name: "Recent" }).innerText()).toMatch(
      /Tokyo[^]*New York/,
    );
    await press("ArrowUp");
    await press("Tab");
    expect(await from.inputValue()).toBe("New York, United States");
  });

  test("a skipped or repeated time offers both candidates, and the choice goes into the formula", async () => {
    await user.dateBox.fill("2024-03-10 02:30");
    await user.see("02:00 to 03:00 is skipped");
    expect(await user.clock("London").innerText()).toContain("07:30");
    await user.choose("Earlier: 01:30");
    expect(await user.clock("London").innerText()).toContain("06:30");

    await user.dateBox.fill("2024-11-03 01:30");
    await user.see("01:00 to 02:00 happens twice");
    expect(await user.clock("London").innerText()).toContain("05:30");
    await user.choose("Later: 01:30 (EST");
    await user.insert("London", "live formula");
    await user.apply();
    expect(await sandbox.formulas("A1")).toEqual([
      ['=DT.CONVERT("2024-11-03 01:30", "America/New_York", "Europe/London", "later")'],
    ]);
    expect(await shown("A1")).toEqual(["2024-11-03 06:30"]);
  });

  test("a time alone asks for its day, and a date with two readings for the one that is meant", async () => {
    await user.dateBox.fill("9:30");
    await user.button("Use today").click();
    expect(await user.clock("New York").innerText()).toContain("09:30");
    await user.dateBox.fill("01/02/2024 9:00");
    await user.button("Use 2 January 2024 09:00").click();
    expect(await user.clock("London").innerText()).toMatch(/14:00\s+Tuesday 2 January 2024/);
  });

  test("a value replaces a cell only after the preview, and can be undone", async () => {
    await sandbox.setCells("A1", "00123");
    await user.dateBox.fill("2024-07-01 07:00");
    await user.insert("London", "value");
    expect(await user.previewRows()).toEqual([["A1", "“00123”", "2024-07-01 12:00"]]);
    await user.button("Cancel").click();
    expect(await sandbox.values("A1")).toEqual([["00123"]]);
    await user.insert("London", "value");
    await user.apply();
    expect(await sandbox.values("A1")).toEqual([[serialOf("2024-07-01T12:00")]]);
    await user.undo();
    expect([await sandbox.values("A1"), await sandbox.numberFormats("A1")]).toEqual([
      [["00123"]],
      [["General"]],
    ]);
  });

  test("a formula for the selected date goes beside it, and follows it", async () => {
    await user.button("Use selected cell").click();
    await user.see("A1 is blank");
    await sandbox.setCells("A1", serialOf("2024-07-01T06:00"), "yyyy-mm-dd hh:mm");
    await user.button("Use selected cell").click();
    await user.see("Date and time, from A1");
    await user.insert("London", "live formula");
    await user.apply();
    await sandbox.setCells("A1", serialOf("2024-03-15T06:00"));
    expect(await shown("A1:B1")).toEqual(["2024-03-15 06:00", "2024-03-15 10:00"]);
  });

  test("a 1904 workbook gets its own numbers", async () => {
    await sandbox.reset({ date1904: true });
    await user.dateBox.fill("2024-07-01 07:00");
    await user.insert("London", "value");
    await user.apply();
    expect(await sandbox.values("A1")).toEqual([[serialOf("2024-07-01T12:00") - 1462]]);
  });

  test.each([
    ["values", false, ""],
    ["a formula", true, "#VALUE!"],
  ])("a whole column converts to %s after a preview, and can be undone", async (_, isLive, badResult) => {
    await sandbox.setCells("A1", [
      ["Start", "Who"],
      ["2024-03-15 09:00"],
      [null],
      ["soon"],
      ["2024-07-01 19:00"],
    ]);
    await sandbox.select("A:A");
    await user.choose("A whole column");
    await sandbox.pane.getByRole("checkbox", { name: "live formula" }).setChecked(isLive);
    await user.button("Convert the column…").click();
    expect(await user.previewRows()).toContainEqual(["C2", "2024-03-15 09:00", "2024-03-15 13:00"]);
    await user.see(/1 cell can’t be converted.*A4/);
    expect((await shown("C1:C5")).join("")).toBe("");
    await user.apply();
    expect(await shown("C1:C5")).toEqual([
      "Start (London)",
      "2024-03-15 13:00",
      "",
      badResult,
      "2024-07-02 00:00",
    ]);
    await user.undo();
    expect(await sandbox.sheet("read", await sandbox.area("C1:C5"))).toEqual(
      Array(5).fill([{ value: null, formula: null, numberFormat: "General" }]),
    );
  });

  test("a formula for a column that is written in pieces spills, and goes with Undo", async () => {
    await sandbox.reset({ rowCount: 7_000 });
    await sandbox.setCells("A1", Array(6_000).fill(["2024-07-01 07:00"]));
    await sandbox.select("A:A");
    await user.choose("A whole column");
    await sandbox.pane.getByRole("checkbox", { name: "live formula" }).check();
    await user.button("Convert the column…").click();
    await user.apply();
    expect(await shown("B1:B6000")).toEqual(Array(6_000).fill("2024-07-01 12:00"));
    await user.undo();
    await user.see(/^Restored 6,000 cells\.$/);
    expect(await shown("B1:B6000")).toEqual(Array(6_000).fill(""));
  });
});

describe("Check", () => {
  test("a finding jumps to its cell on another sheet, and each scope covers what it says", async () => {
    await sandbox.setCells("A1", column("2024-01-15", "2024-01-16", "2024-01-17"));
    await sandbox.setCells("Other!C40", "2023-02-29");
    await user.openTab("Check");
    expect(await user.check()).toBe("Checked 3 cells in “Sheet1”: 3 findings.");
    await user.choose("Selection");
    await sandbox.select("A1", "A3");
    expect(await user.check()).toBe("Checked 2 cells in 2 ranges: 2 findings.");
    await sandbox.select("A:A");
    expect(await user.check()).toMatch(/^Checked 3 cells in A/);
    await user.choose("Workbook");
    expect(await user.check()).toBe("Checked 4 cells in the workbook: 4 findings.");
    expect(await sandbox.pane.locator("mark").innerText()).toBe("29");
    await user.button("Go to C40").click();
    await sandbox.page.waitForFunction(() => (window as any).areaAt("A1").sheet === "Other");
    expect((await sandbox.sheet("selection")).activeCell).toEqual({ sheet: "Other", row: 39, column: 2 });
  });

  test("swapped dates are repaired after a preview, checked again, and restored by Undo", async () => {
    await importSwapped();
    const before = await sandbox.sheet("read", await sandbox.area("A1:A4"));
    await user.openTab("Check");
    await user.check();
    await user.button(/^Swap back/).click();
    expect(await user.previewRows()).toEqual([
      ["A2", "2024-08-01", "2024-01-08"],
      ["A3", "2024-09-01", "2024-01-09"],
      ["A4", "“13/01/2024”", "2024-01-13"],
    ]);
    await user.apply();
    await user.see("no date problems found");
    expect(await sandbox.values("A2:A4")).toEqual(
      column(...["2024-01-08", "2024-01-09", "2024-01-13"].map(serialOf)),
    );
    await user.undo();
    await user.see("Day and month swapped");
    expect(await sandbox.sheet("read", await sandbox.area("A1:A4"))).toEqual(before);
  });

  test("a chosen zone finds skipped times, and puts mixed offsets on its clock", async () => {
    await sandbox.setCells("A1", serialOf("2024-03-31T02:30"), "yyyy-mm-dd hh:mm");
    await sandbox.setCells("B1", column("2024-07-01T09:00Z", "2024-07-01T09:00-04:00"));
    await user.openTab("Check");
    await user.pickZone("Time zone", "berlin");
    await user.check();
    await user.see("02:30 does not exist in Berlin");
    await user.button(/^Mixed offsets/).click();
    await user.button("Convert to Berlin time…").click();
    await user.apply();
    expect(await shown("B1:B2")).toEqual(["2024-07-01 11:00", "2024-07-01 15:00"]);
  });

  test("an error inside a DT spill shows its reason", async () => {
    await sandbox.setCells("A1", [["1 day", '=DT.PLUS("2024-01-01", A1:A2)'], ["2 fortnites"]]);
    await user.openTab("Check");
    expect(await user.check()).toMatch(/: 1 finding\.$/);
    await user.button("Go to B2").waitFor();
    await user.see('"2 fortnites" is not a duration');
  });

  test("Recompute works the formulas out again", async () => {
    await sandbox.setCells("A1", "=RAND()");
    const before = await sandbox.values("A1");
    await user.openTab("Check");
    await user.button("Recompute the workbook").click();
    await user.see("Done.");
    expect(await sandbox.values("A1")).not.toEqual(before);
  });

  test("200,000 cells are read in pieces, with progress and cancel", async () => {
    await sandbox.inPage(async (page) => {
      const rowOf = (_, row) => {
        const day = new Date(Date.UTC(2000, 0, 1 + row)).toISOString().slice(0, 10);
        const texts = [`Task ${row}`, day, row === 39_999 ? "2023-02-29" : "open"].map((v) => ({ v, t: 4 }));
        return { ...[...texts, { v: row }, { v: 36_526 + row, s: "day" }] };
      };
      const cellData = { ...Array.from({ length: 40_000 }, rowOf) };
      const sheets = { Big: { id: "Big", name: "Big", rowCount: 40_000, columnCount: 5, cellData } };
      await page.sandbox.showBook({
        sheetOrder: ["Big"],
        sheets,
        styles: { day: { n: { pattern: "yyyy-mm-dd" } } },
      });
      // The fifth piece waits for the test, so that the check is sure to be under way.
      const { sheet } = page.sandbox;
      const read = sheet.read.bind(sheet);
      page.pieceSizes = [];
      sheet.read = async (area) => {
        if (page.pieceSizes.push(area.rowCount * area.columnCount) === 5)
          await new Promise((resume) => (page.resume = resume));
        return read(area);
      };
    });
    await user.openTab("Check");
    await user.button("Check").click();
    // Reading is half of the work, and four of twenty pieces are read.
    await sandbox.pane.locator('[role=progressbar][aria-valuenow="0.1"]').waitFor();
    await user.button("Cancel").click();
    await sandbox.inPage((page) => page.resume());
    await user.see("The check was cancelled");

    expect(await user.check()).toBe("Checked 200,000 cells in “Big”: 40,001 findings.");
    expect(await sandbox.inPage((page) => page.pieceSizes)).toEqual(Array(5 + 20).fill(10_000));
    await user.button("Go to C40000").waitFor();
    await user.button(/^Dates stored as text/).click();
    await user.button("Show more (39,995 left)").click();
    await user.button("Go to B55").waitFor();
  });
});

test("Functions finds a function by its Excel name, and inserts an example that gives what it shows", async () => {
  await user.openTab("Functions");
  const search = sandbox.pane.getByRole("searchbox");
  await search.fill("xyzzy");
  await user.see("No function matches");
  await search.fill("edate");
  await user.button(/^DT\.PLUS/).click();
  const promised = await sandbox.pane.getByRole("table", { name: "Result" }).first().innerText();
  await sandbox.select("B2");
  await user
    .button(/^Insert =DT\.PLUS/)
    .first()
    .click();
  await user.apply();
  expect((await sandbox.formulas("B2"))[0][0]).toMatch(/^=DT\.PLUS\(/);
  expect(await shown("B2")).toEqual([promised.trim()]);
});

describe("care", () => {
  test("a protected sheet is checked but not changed, until it is unprotected", async () => {
    await sandbox.setCells("A1", "2024-03-15");
    await sandbox.protect("Sheet1");
    await user.openTab("Check");
    await user.check();
    await user.button("Convert to real dates…").click();
    await user.button("Apply").click();
    await user.see('The sheet "Sheet1" is protected');
    expect(await sandbox.values("A1")).toEqual([["2024-03-15"]]);
    await sandbox.protect("Sheet1", false);
    await user.apply();
    expect(await sandbox.values("A1")).toEqual([[45366]]);
  });

  test("a cell that is being edited holds up an undo, which works afterwards", async () => {
    await user.insert("London", "value");
    await user.apply();
    await sandbox.startTyping("C3", "abc");
    // A real click would end the edit in the sandbox, though not in Excel.
    await user.button("Undo").dispatchEvent("click");
    await user.see("A cell is being edited");
    await press("Escape");
    await user.undo();
    expect(await sandbox.values("A1")).toEqual([[null]]);
  });

  test("a repair that fails half way says so, and what it wrote can be undone", async () => {
    await sandbox.setCells("A1", column("15/03/45", "16/03/45"));
    await sandbox.inPage(({ sandbox: { sheet } }) => {
      sheet.write = async (edits) => {
        delete sheet.write;
        await sheet.write(edits.slice(0, 1));
        throw new Error("The connection was lost.");
      };
    });
    await user.openTab("Check");
    await user.check();
    await user.button("Convert to real dates…").click();
    await user.see("A year of two digits");
    await user.apply();
    await user.see(/connection was lost.*Undo restores A1/);
    await user.undo();
    expect(await sandbox.values("A1:A2")).toEqual(column("15/03/45", "16/03/45"));
  });

  test("the preview warns of what may be a picture in a cell", async () => {
    await sandbox.inPage(({ rangeAt }) => void rangeAt("A1").setValue({ v: "#VALUE!", t: 1 }));
    await user.insert("London", "value");
    await user.see("If A1 holds a picture");
  });

  test("an empty sheet and several areas each get a message", async () => {
    await user.choose("A whole column");
    await user.button("Convert the column…").click();
    await user.see("The selected cells are empty");
    await sandbox.select("A1:A2", "C1");
    await user.see("Selected: A1:A2, C1");
    await user.button("Convert the column…").click();
    await user.see("2 separate ranges");
    await user.openTab("Check");
    expect(await user.check()).toBe("There is nothing to check: no cell in “Sheet1” is filled.");
  });

  test("users' text stays text in the page, in cells and in formulas", async () => {
    const heading = '=SUM(B:B) <img src="x">';
    const name = "<b>Bob's";
    await sandbox.reset({ sheets: ["Sheet1", name] });
    await user.dateBox.fill(heading);
    await user.see('<img src="x">');

    const address = { sheet: name, row: 0, column: 0 };
    await sandbox.sheet("write", [
      { address, content: heading },
      { address: { ...address, row: 1 }, content: "2024-07-01 07:00" },
    ]);
    await sandbox.select(`${name}!A1:A2`);
    await user.choose("A whole column");
    await user.button("Convert the column…").click();
    await user.see(`on “${name}”`);
    expect(await sandbox.pane.locator("img, b").count()).toBe(0);
    await user.apply();
    expect(await sandbox.sheet("read", await sandbox.area("B1"))).toMatchObject([
      [{ value: `${heading} (London)`, formula: null }],
    ]);

    await user.choose("One date");
    await user.dateBox.fill('"2024-07-01 07:00"');
    await sandbox.select("Sheet1!A1");
    await user.insert("London", "live formula");
    await user.apply();
    expect((await sandbox.formulas("A1"))[0][0]).toContain('("""2024-07-01 07:00""",');
    expect(await shown("A1")).toEqual(["2024-07-01 12:00"]);
  });

  test("the keyboard alone converts, inserts, and moves between tabs", async () => {
    const focusOn = (locator) => locator.and(sandbox.page.locator(":focus")).waitFor();
    async function tabTo(locator) {
      for (let presses = 0; presses < 12; presses++) {
        await press("Tab");
        if (await locator.evaluate((element) => element === document.activeElement)) return;
      }
      throw new Error(`The Tab key does not reach ${locator}.`);
    }
    const tab = (name) => sandbox.pane.getByRole("tab", { name });
    const insertButton = user.button("Insert the time in Tokyo");

    await tab("Convert").focus();
    await tabTo(user.dateBox);
    await sandbox.page.keyboard.type("2024-07-01 07:00");
    await tabTo(sandbox.pane.getByRole("combobox", { name: "To" }));
    await sandbox.page.keyboard.type("tokyo");
    await press("Enter");
    await tabTo(insertButton);
    for (const key of ["Escape", "Enter"]) {
      await press("Enter");
      await focusOn(sandbox.page.getByRole("menuitem", { name: "As a value" }));
      await press("Enter");
      await user.dialog.waitFor();
      await tabTo(user.button("Apply"));
      await press(key);
      await user.dialog.waitFor({ state: "detached" });
      await focusOn(insertButton);
    }
    expect(await shown("A1")).toEqual(["2024-07-01 20:00"]);

    await tab("Convert").focus();
    await press("ArrowLeft");
    await focusOn(tab("Functions"));
    await sandbox.pane.getByRole("tabpanel", { name: "Functions" }).waitFor();
  });

  test.each([
    ["light", { colorScheme: "light" }, "rgb(255, 255, 255)"],
    ["dark", { colorScheme: "dark" }, "rgb(41, 41, 41)"],
    ["high contrast", { colorScheme: "dark", forcedColors: "active" }, "rgb(0, 0, 0)"],
  ])(
    "in the %s theme, every view fits 320 px and axe finds nothing serious",
    async (_, media, background) => {
      const { page, pane } = sandbox;
      const faults: string[] = [];
      async function inspect(view) {
        await page.evaluate(() =>
          Promise.allSettled(document.getAnimations().map(({ finished }) => finished)),
        );
        const found = await pane.evaluate(async (root) => {
          const { violations } = await (window as any).axe.run(root, { resultTypes: ["violations"] });
          const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
          const boxes = [root, ...root.querySelectorAll("[role=tabpanel], [role=dialog], [role=tablist]")];
          return [
            ...serious.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`),
            ...boxes.filter((box) => box.scrollWidth > box.clientWidth).map((box) => `too wide: ${box.role}`),
          ];
        });
        faults.push(...found.map((fault) => `${view}: ${fault}`));
      }

      await page.evaluate(axe.source);
      await page.emulateMedia({ forcedColors: "none", ...media });
      await importSwapped();
      await sandbox.setCells("B1", column("x".repeat(200), "2023-02-29"));
      expect((await pane.boundingBox()).width).toBe(320);
      await user.dateBox.fill("2024-11-03 01:30");
      await inspect("a repeated time");
      await user.dateBox.fill("01/02/2024");
      await inspect("two readings");
      await user.choose("A whole column");
      await inspect("a column");
      await user.openTab("Functions");
      await pane.getByRole("searchbox").fill("gantt");
      await user.button(/^DT\.SCHEDULE/).click();
      await inspect("a function");
      await user.openTab("Check");
      await user.check();
      await user.button(/^Impossible/).click();
      await user.button(/^Swap back/).click();
      await user.dialog.waitFor();
      await inspect("a preview");
      await user.apply();
      await user.see("1 finding.");
      await inspect("findings");
      expect(faults).toEqual([]);
      const provider = pane.locator(".fui-FluentProvider").first();
      expect(await provider.evaluate((element) => getComputedStyle(element).backgroundColor)).toBe(
        background,
      );
    },
  );
});
