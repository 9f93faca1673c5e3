// Runs one measure of bench/columns on the built functions, in a fresh page or a fresh Node process.
const { execFileSync } = require("child_process");
const fs = require("fs");
const path = require("path");
const { promisify } = require("util");
const vm = require("vm");
const { launchChromium } = require("../scripts/chromium");

const root = path.resolve(__dirname, "..");
const BUNDLE = path.join(root, ".cache", "bench", "columns.js");
const SCRIPTS = [BUNDLE, path.join(root, "dist", "functions.js")];

async function bundleColumns() {
  const stats = await promisify(require("webpack"))({
    mode: "production",
    entry: path.join(__dirname, "columns", "index.js"),
    output: { path: path.dirname(BUNDLE), filename: path.basename(BUNDLE) },
    optimization: { minimize: false },
    performance: false,
  });
  if (stats.hasErrors()) throw new Error(stats.toString("errors-only"));
}

async function chromiumHost() {
  const browser = await launchChromium(["--js-flags=--expose-gc", "--enable-precise-memory-info"]);
  return {
    name: `Chromium ${browser.version()}`,
    browser,
    async measure(name, rowCount) {
      const page = await browser.newPage();
      await page.route("**/*", (route) => {
        const file = SCRIPTS[Number(new URL(route.request().url()).pathname.slice(1, -3) || NaN)];
        const body = SCRIPTS.map((_file, index) => `<script src="${index}.js"></script>`).join("");
        return route.fulfill(file ? { path: file } : { body, contentType: "text/html; charset=utf-8" });
      });
      await page.goto("http://localhost/");
      const result = await page.evaluate((args) => globalThis.measure(...args), [name, rowCount]);
      await page.close();
      return result;
    },
  };
}

const nodeHost = {
  name: `Node ${process.versions.node}`,
  measure(name, rowCount) {
    const args = ["--expose-gc", "--max-old-space-size=8192", __filename, name, rowCount];
    return JSON.parse(execFileSync(process.execPath, args, { stdio: ["ignore", "pipe", "inherit"] }));
  },
};

async function measureHere(name, rowCount) {
  globalThis.self = globalThis;
  globalThis.document = { currentScript: { tagName: "SCRIPT", src: "file:///" }, getElementById: () => null };
  for (const file of SCRIPTS) vm.runInThisContext(fs.readFileSync(file, "utf8"), file);
  // The add-in's timers would keep the process alive.
  process.stdout.write(JSON.stringify(await globalThis.measure(name, rowCount)), () => process.exit());
}

if (require.main === module) void measureHere(process.argv[2], Number(process.argv[3]));

module.exports = { bundleColumns, chromiumHost, nodeHost };
