// Writes docs/images/sandbox.png. Run `npm run build -- sandbox server` first.
const path = require("path");
const { startStaticServer } = require("../../lib/staticServer");
const { launchChromium } = require("../chromium");

const root = path.resolve(__dirname, "..", "..");
// The end of the step that crosses the clock change.
const EXPLAINED_CELL = { sheet: "Schedule", row: 10, column: 3 };
// The grid draws on a canvas, which doesn't say when it has finished.
const DRAWING_MS = 1_500;

async function photograph(browser, url) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 780 }, deviceScaleFactor: 1.5 });
  await page.goto(url);
  await page.getByRole("tab", { name: "Explain" }).click({ timeout: 120_000 });
  await page.evaluate((cell) => window.sandbox.sheet.select(cell), EXPLAINED_CELL);
  await page.getByRole("tabpanel").getByText("23 hours").first().waitFor();
  await page.mouse.move(0, 0);
  await page.waitForTimeout(DRAWING_MS);
  await page.screenshot({ path: path.join(root, "docs", "images", "sandbox.png"), animations: "disabled" });
}

async function main() {
  const browser = await launchChromium();
  const server = await startStaticServer({ folder: path.join(root, "dist"), port: 0 });
  await photograph(browser, server.url).finally(() => Promise.all([browser.close(), server.close()]));
}

main().catch((failure) => {
  console.error(failure);
  process.exitCode = 1;
});
