// Draws the PNG icons that the manifest names from assets/icon.svg.
const fs = require("fs");
const path = require("path");
const { launchChromium } = require("./chromium");

const assets = path.resolve(__dirname, "..", "assets");

async function drawIcons() {
  const browser = await launchChromium();
  const page = await browser.newPage();
  await page.setContent(`<body style="margin: 0">${fs.readFileSync(path.join(assets, "icon.svg"), "utf8")}`);
  for (const sizePx of [16, 32, 64, 80]) {
    await page.setViewportSize({ width: sizePx, height: sizePx });
    await page.screenshot({ path: path.join(assets, `icon-${sizePx}.png`), omitBackground: true });
  }
  await browser.close();
}

drawIcons();
