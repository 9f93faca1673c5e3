// dist/taskpane.html in Chromium, under Microsoft's office.js, over the fake workbook.
import { installFakeWorkbook } from "../support/fakeWorkbook";
import { ADD_IN_ORIGIN } from "../support/officeFiles";
import { openOfficePage } from "../support/officePage";

const { launchChromium } = require("../../scripts/chromium");

let browser;
beforeAll(async () => void (browser = await launchChromium()));
afterAll(() => browser.close());

test("the pane mounts beside the functions, and follows Excel's selection and theme", async () => {
  const errors = [];
  const { page, call, requested } = await openOfficePage(browser, {}, (page) => {
    page.on("pageerror", (error) => errors.push(error.message));
    return page.addInitScript(installFakeWorkbook);
  });
  await page.getByRole("tab", { name: "Explain" }).click();
  expect(await page.getByRole("tab").count()).toBe(4);
  expect((await call("ISVALID", "2024-02-30")).rows).toEqual([[false]]);

  await page.evaluate(async () => {
    const { Excel, fakeWorkbook } = window as any;
    await Excel.run((context) => {
      context.workbook.worksheets.getItem("Sheet1").getRangeByIndexes(2, 1, 1, 1).formulas = [
        ["'2024-02-30"],
      ];
      return context.sync();
    });
    fakeWorkbook.theme = { bodyBackgroundColor: 0x262626 };
    fakeWorkbook.select([{ sheet: "Sheet1", row: 2, column: 1, rowCount: 1, columnCount: 1 }]);
  });
  await page.getByRole("tabpanel").getByText("February 2024 has 29 days").first().waitFor();
  const scheme = await page.getByRole("tablist").evaluate((tabs) => getComputedStyle(tabs).colorScheme);
  expect(scheme).toBe("dark");

  const origins = new Set(requested.map((address) => new URL(address).origin));
  expect([...origins].sort()).toEqual(["https://appsforoffice.microsoft.com", ADD_IN_ORIGIN]);
  expect(errors).toEqual([]);
});
