// The built add-in in Chromium under Microsoft's office.js, on the host that the tests use.
const fs = require("fs");
const typescript = require("typescript");
const { gzipSync } = require("zlib");
const { inputColumns, ZONE } = require("./columns/inputs");
const { median } = require("./columns/race");

require.extensions[".ts"] = (module, file) => {
  const options = { module: "commonjs", target: "es2022", esModuleInterop: true };
  module._compile(typescript.transpile(fs.readFileSync(file, "utf8"), options), file);
};
const { ADD_IN_ORIGIN, fileAt } = require("../test/support/officeFiles.ts");
const { openOfficePage } = require("../test/support/officePage.ts");

// Such a request is never answered.
const withholdChunks = (page) => page.route("**/chunks/**", () => undefined);

/** The gzipped bytes of our scripts that a first answer needs, with the pane and the libraries withheld. */
async function firstAnswerBytes(browser) {
  const { page, call, requested } = await openOfficePage(browser, {}, withholdChunks);
  const { rows } = await call("PLUS", "31 Jan 2024", "1 month", "Pacific Standard Time");
  await page.close();
  if (!rows) throw new Error("The first call failed.");
  return requested
    .filter((url) => url.startsWith(ADD_IN_ORIGIN) && url.endsWith(".js"))
    .reduce((bytes, url) => bytes + gzipSync(fs.readFileSync(fileAt(url))).length, 0);
}

/** Runs in the page. */
async function timeCalls({ starts, zone }) {
  const numberFormat = "yyyy-mm-dd hh:mm:ss";
  globalThis.CustomFunctions.associate("BARE", (dates) =>
    dates.map(([serial]) => [{ type: "FormattedNumber", basicValue: serial + 31.125, numberFormat }]),
  );
  const timesMs = { PLUS: [], BARE: [] };
  for (let round = 0; round < 9; round++) {
    for (const name of Object.keys(timesMs)) {
      // The runtime holds results back until half a second has passed since its last batch.
      await new Promise((resolve) => setTimeout(resolve, 700));
      const startMs = performance.now();
      const { rows } = await window.excelHost.call(name, [starts, [["1 month 3 hours"]], [[zone]], null]);
      timesMs[name].push(performance.now() - startMs);
      if (rows?.length !== starts.length) throw new Error(`${name} failed under office.js.`);
    }
  }
  return timesMs;
}

/** The milliseconds from Excel's call to the result's delivery, for PLUS and for a function that only returns cells. */
async function throughRuntime(browser, rowCount) {
  const { page, call } = await openOfficePage(browser, {}, withholdChunks);
  await call("VERSION");
  const { PLUS, BARE } = await page.evaluate(timeCalls, {
    starts: inputColumns(rowCount).starts,
    zone: ZONE,
  });
  await page.close();
  return { plusMs: median(PLUS), bareMs: median(BARE) };
}

module.exports = { firstAnswerBytes, throughRuntime };
