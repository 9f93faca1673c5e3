import path from "path";
import { startStaticServer } from "../../src/cli/staticServer";
import { serial } from "../support/books";
import { CLI, examplePath, run, scratchFolder, whileServing } from "../support/command";

const { launchChromium } = require("../../scripts/chromium");

const folder = scratchFolder();
let browser;
beforeAll(async () => (browser = await launchChromium()));
afterAll(() => browser.close());

/** Opens the sandbox, and notes each request that fails or leaves its address. */
async function open(url: string) {
  const page = await browser.newPage();
  const strays: string[] = [];
  page.on("response", (response) => {
    if (response.url().startsWith("http") && (!response.ok() || !response.url().startsWith(url)))
      strays.push(response.url());
  });
  await page.goto(url);
  await page.waitForFunction(() => "sandbox" in window, null, { timeout: 90_000 });
  return { page, strays };
}

const waitForValue = (page, sheetName: string, address: string, value: number) =>
  page.waitForFunction(
    ([name, cell, wanted]) => {
      try {
        return (
          (window as any).sandbox.grid.workbook.getSheetByName(name)?.getRange(cell).getRawValue() === wanted
        );
      } catch {
        // The grid is between two workbooks.
        return false;
      }
    },
    [sheetName, address, value],
    { timeout: 90_000 },
  );

test("serve opens its workbook in the sandbox", async () => {
  await whileServing(CLI, [examplePath("shift-roster")], async (url) => {
    const { page, strays } = await open(url);
    await waitForValue(page, "Roster", "F5", 95);
    expect(strays).toEqual([]);
  });
});

test("an exported site works under a sub-path", async () => {
  run(
    process.execPath,
    [CLI, "export", "--url", "https://example.com/tools/dt", path.join("tools", "dt")],
    folder,
  );
  const server = await startStaticServer({ folder, port: 0 });
  try {
    const { page, strays } = await open(`${server.url}/tools/dt/`);
    await page.selectOption("#examples", { label: "Support tickets" });
    await waitForValue(page, "Tickets", "E13", serial("2026-12-29T14:20"));
    expect(strays).toEqual([]);
  } finally {
    await server.close();
  }
});
