// Opening workbooks, on a site that has the sandbox under a path and serves a workbook as `dt-excel serve` does.
import fs from "fs";
import os from "os";
import path from "path";
import { DIST } from "../support/officeFiles";
import { openSandbox, type Sandbox } from "../support/sandbox";
import { smallBook } from "./smallBook";

const JANUARY_31 = (Date.UTC(2024, 0, 31) - Date.UTC(1899, 11, 30)) / 864e5;
const DAYS_TO_1904 = 1462;
const PLUS_MONTH = '_xldudf_DT_PLUS(A1,"1 month")';
const bookFrom = (serial, settings?) => smallBook([[serial, [PLUS_MONTH, serial + 29]]], settings);

let folder: string;
let sandbox: Sandbox;

beforeAll(async () => {
  folder = fs.mkdtempSync(path.join(os.tmpdir(), "dt-site-"));
  fs.cpSync(DIST, path.join(folder, "tools", "dates"), { recursive: true });
  const routes = {
    "/tools/dates/book.json": JSON.stringify({ name: "Old plan.xlsx" }),
    "/tools/dates/book.xlsx": bookFrom(JANUARY_31 - DAYS_TO_1904, { date1904: true }),
  };
  sandbox = await openSandbox({ routes, site: { folder, path: "/tools/dates" } });
});
afterAll(async () => {
  await sandbox.close();
  fs.rmSync(folder, { recursive: true });
});
afterEach(() => expect([...sandbox.errors.splice(0), ...sandbox.outsideRequests]).toEqual([]));

/** Resolves to the notices, once the workbook has been opened or refused. */
async function opened(): Promise<string> {
  await sandbox.page.locator("#open:enabled").waitFor({ timeout: 90_000 });
  return (await sandbox.page.locator("#news").textContent()).trim();
}

async function choose(name, buffer) {
  const chooser = sandbox.page.waitForEvent("filechooser");
  await sandbox.page.getByRole("button", { name: "Open your .xlsx" }).click();
  await (await chooser).setFiles({ name, mimeType: "application/octet-stream", buffer });
  return opened();
}

test("it opens on the served workbook, in that workbook's date system", async () => {
  expect(await opened()).toBe("");
  expect(await sandbox.page.title()).toContain("Old plan.xlsx");
  expect(await sandbox.shown("B1")).toEqual([["2024-02-29"]]);
  expect(await sandbox.formulas("B1")).toEqual([['=DT.PLUS(A1,"1 month")']]);
});

test("each bad file is refused with its cause, and the open workbook stays", async () => {
  const manyFormulas = Array.from({ length: 1_001 }, () => Array(50).fill(["1", 1]));
  for (const [buffer, cause] of [
    [Buffer.alloc(0), "empty"],
    [Buffer.from("date,task\n"), "CSV"],
    [Buffer.from("d0cf11e0a1b11ae1", "hex"), "old .xls"],
    [bookFrom(JANUARY_31).subarray(0, 300), "cut short"],
    [bookFrom(JANUARY_31, { state: "hidden" }), "no visible sheet"],
    [Buffer.alloc(10_000_001), "11 megabytes, and the sandbox's limit is 10"],
    [smallBook(manyFormulas), "50,050 formulas, and the sandbox's limit is 50,000"],
  ])
    expect(await choose("<i>bad.xlsx", buffer)).toMatch(
      new RegExp(`^<i>bad.xlsx could not be opened.*${cause}`),
    );
  expect(await sandbox.shown("B1")).toEqual([["2024-02-29"]]);
  await sandbox.page.getByRole("button", { name: "Dismiss" }).click();
  expect(await sandbox.page.locator("#notice").isVisible()).toBe(false);
});

test("a user's file is computed, with a word on stale results and on those that can't be", async () => {
  const cells = [JANUARY_31, [PLUS_MONTH, JANUARY_31 + 31], ["_xldudf_OTHER_PRICE(A1)", 7], ["C1*2", 14]];
  await choose("Mine.xlsx", smallBook([cells]));
  expect(await sandbox.shown("B1:D1")).toEqual([["2024-02-29", "7", "14"]]);
  expect(await sandbox.page.locator("#news li").allTextContents()).toEqual([
    expect.stringContaining("Plan!C1 calls OTHER.PRICE"),
    "Plan!B1 was saved as 2024-03-02, and is 2024-02-29 here",
  ]);
});

test("edits are dropped only once the user agrees, and a file may be dropped on the page", async () => {
  await sandbox.setCells("A1", JANUARY_31 + 1);
  sandbox.page.once("dialog", (dialog) => dialog.dismiss());
  await choose("Other.xlsx", bookFrom(JANUARY_31));
  expect(await sandbox.shown("B1")).toEqual([["2024-03-01"]]);

  sandbox.page.once("dialog", (dialog) => dialog.accept());
  await sandbox.inPage(
    (_, bytes) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([new Uint8Array(bytes)], "Other.xlsx"));
      document.querySelector("canvas").dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
    },
    [...bookFrom(JANUARY_31)],
  );
  expect([await opened(), await sandbox.shown("B1")]).toEqual(["", [["2024-02-29"]]]);
});

test("a fault in one of the grid's own functions is reported, and another workbook can be opened", async () => {
  await sandbox.inPage(() => {
    Math.tanh = () => {
      throw new Error("No tangent.");
    };
  });
  const notices = await choose("Odd.xlsx", smallBook([[["TANH(1)", 0.76]]]));
  expect(notices).toMatch(/failed while computing.*No tangent/);
  expect(sandbox.errors.splice(0).join()).toContain("No tangent.");
  expect(await choose("Sound.xlsx", bookFrom(JANUARY_31))).toBe("");
});

test("every example is offered, and computes to the values that its file has saved", async () => {
  const menu = sandbox.page.getByRole("combobox", { name: "Open an example" });
  const files = fs
    .readdirSync(path.resolve(__dirname, "../../examples"))
    .filter((name) => /\.xlsx$/.test(name));
  const [, ...titles] = await menu.getByRole("option").allTextContents();
  expect(titles).toContain("Project plan");
  expect(titles).toHaveLength(files.length + 1);
  for (const label of titles) {
    await menu.selectOption({ label });
    expect([await opened(), await sandbox.page.title()]).toEqual(["", `${label} – DT Dates sandbox`]);
  }
});
