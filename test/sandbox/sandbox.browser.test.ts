// The sandbox as a new user meets it. New York's clocks go forward on 2027-03-14, and back on 2027-11-07.
import { openSandbox, type Sandbox } from "../support/sandbox";

let sandbox: Sandbox;
beforeAll(async () => void (sandbox = await openSandbox()));
afterAll(() => sandbox.close());
afterEach(() => expect([...sandbox.errors.splice(0), ...sandbox.outsideRequests]).toEqual([]));

const column = async (address) => (await sandbox.shown(address)).flat();
const seen = (where, text) => where.getByText(text).first().waitFor();

test("it says that it is not Excel, and opens on a schedule that follows its start date", async () => {
  expect(await sandbox.page.getByRole("banner").innerText()).toContain("This is not Excel.");
  expect(await sandbox.shown("C11:F11")).toEqual([
    ["2027-03-13 12:00", "2027-03-14 12:00", "23", "2027-03-14 16:00"],
  ]);
  await sandbox.type("B4", "2027-11-05 09:00");
  expect(await sandbox.shown("C9:F14")).toEqual([
    ["2027-11-05 09:00", "2027-11-05 12:00", "3", "2027-11-05 16:00"],
    ["2027-11-05 12:00", "2027-11-06 12:00", "24", "2027-11-06 16:00"],
    ["2027-11-06 12:00", "2027-11-07 12:00", "25", "2027-11-07 17:00"],
    ["2027-11-07 12:00", "2027-11-07 13:30", "1.5", "2027-11-07 18:30"],
    ["2027-11-07 13:30", "2027-11-08 13:30", "24", "2027-11-08 18:30"],
    ["2027-11-08 13:30", "2027-12-08 13:30", "720", "2027-12-08 18:30"],
  ]);
});

describe("on an empty sheet", () => {
  beforeEach(() => sandbox.reset());

  test("a formula is completed as it is typed, follows its input, and is explained", async () => {
    const { page, pane } = sandbox;
    await sandbox.type("A1", "2024-01-15");
    await sandbox.startTyping("B1", "=DT.");
    const suggestions = page.locator("ul[data-u-comp=sheets-formula-editor] li");
    await seen(suggestions, "Adds a duration to a date.");
    expect(await suggestions.count()).toBe(require("../../dist/functions.json").functions.length);
    await page.keyboard.type("PL");
    await suggestions.nth(1).waitFor({ state: "detached" });
    await page.keyboard.press("Tab");
    // The hint comes once the caret is inside the brackets.
    await seen(page.locator("[data-u-comp=rect-popup]"), "[zone]");
    await page.keyboard.type('A1,"1 month")\n');
    await sandbox.click("B1");
    expect(await column("B1")).toEqual(["2024-02-15"]);

    await sandbox.type("A1", "2024-01-31");
    expect(await column("B1")).toEqual(["2024-02-29"]);
    await sandbox.click("B1");
    await pane.getByRole("tab", { name: "Explain" }).click();
    await seen(pane.getByRole("tabpanel"), /31 February.*29 February/);
  });

  test("a spill shows dates throughout, and A1# follows it as it grows and shrinks", async () => {
    await sandbox.setCells("A1", [
      [2, '=DT.PLUS("2024-01-31", SEQUENCE(A1) & " months")', '=DT.PLUS(B1#, "1 day")'],
    ]);
    expect(await column("C1:C3")).toEqual(["2024-03-01", "2024-04-01", ""]);
    await sandbox.setCells("A1", 3);
    expect(await column("C1:C3")).toEqual(["2024-03-01", "2024-04-01", "2024-05-01"]);
    await sandbox.setCells("A1", 1);
    expect(await column("B1:C2")).toEqual(["2024-02-29", "2024-03-01", "", ""]);
  });

  test("an error inside a spill shows its own message", async () => {
    await sandbox.setCells("A1", [["2024-02-28", '=DT.PLUS(A1:A2, "1 day")'], ["2023-02-29"]]);
    expect(await column("B1:B2")).toEqual(["2024-02-29", "#VALUE!"]);
    await sandbox.click("B2");
    await seen(sandbox.page.locator("[data-u-comp=rect-popup]"), "February 2023 has 28 days");
  });

  test("a date with dots is not taken month first, typed or pasted", async () => {
    await sandbox.type("A1", "12.03.2027");
    await sandbox.click("A2");
    await sandbox.inPage(() => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", "01.02.2027\n2027-02-01");
      document.activeElement.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
    });
    await sandbox.page.waitForFunction(() => (window as any).rangeAt("A3").getValue());
    const serial = (Date.UTC(2027, 1, 1) - Date.UTC(1899, 11, 30)) / 864e5;
    expect(await sandbox.values("A1:A3")).toEqual([["12.03.2027"], ["01.02.2027"], [serial]]);
  });

  test("a circular formula is pointed out until it is mended", async () => {
    const warning = sandbox.page.locator("#notice details");
    await sandbox.setCells("B2", '=DT.PLUS(B2, "1 day")');
    expect(await warning.textContent()).toMatch(/depend on their own results.*Sheet1!B2/);
    await sandbox.setCells("B2", '=DT.PLUS("2024-01-01", "1 day")');
    await warning.waitFor({ state: "detached" });
  });
});

test("holidays, which load on first use, come from the sandbox's own site too", async () => {
  await sandbox.setCells("A5", '=DT.HOLIDAYS("GB-ENG", 2027)');
  expect(await column("A5:A6")).toEqual(["2027-01-01", "2027-03-26"]);
});
