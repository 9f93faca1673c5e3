// Times the built command, as a process of its own, on workbooks of 10,000 and 100,000 formulas.
const { spawnSync } = require("child_process");
const fs = require("fs");
const os = require("os");
const path = require("path");
const { workbookParts, zipParts } = require("../scripts/examples/xlsx");

const CLI = path.resolve(__dirname, "..", "lib", "cli.js");
const REPORT_PEAK =
  'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';
const SIZES = [5, 10_000, 100_000];
const MAX_GROWTH = 1.5;

/** Five formulas: a chain down the sheet, a zone, a count, a lookup and a whole-column total. */
const formulasOf = (row) => [
  `=DT.PLUS(A${row - 1},"7 hours")`,
  `=DT.CONVERT(A${row},"America/New_York","Asia/Kolkata")`,
  `=IF(WEEKDAY(B${row},2)>5,"weekend",COUNTIF(B:B,B${row}))`,
  `=INDEX(B:B,MATCH(A${row},A:A,0))`,
  `=MAX(B:B)-D${row}`,
];

function recalc(...args) {
  const startMs = performance.now();
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ["--import", REPORT_PEAK, CLI, "recalc", ...args],
    { encoding: "utf8" },
  );
  if (status !== 0) throw new Error(`recalc failed. Has \`npm run build\` run?\n${stdout}${stderr}`);
  const seconds = (performance.now() - startMs) / 1000;
  return { seconds, megabytes: Number(stderr.trim().split("\n").at(-1)) / 1024, stdout };
}

function measure(folder, formulaCount) {
  const file = path.join(folder, `${formulaCount}.xlsx`);
  const rows = Array.from({ length: formulaCount / 5 }, (_, index) => formulasOf(index + 2));
  fs.writeFileSync(file, zipParts(workbookParts({ sheets: [{ name: "S", rows: [[45_000], ...rows] }] })));
  recalc(file, "-o", file);
  const runs = [1, 2].map(() => recalc(file, "-o", path.join(folder, "out.xlsx"), "--set", "A1=2027-01-04"));
  if (!runs[0].stdout.includes(`Recomputed ${formulaCount.toLocaleString("en-US")} formulas`))
    throw new Error(`Not every formula was recomputed:\n${runs[0].stdout}`);
  const least = (cost) => Math.min(...runs.map((each) => each[cost]));
  return { seconds: least("seconds"), megabytes: least("megabytes") };
}

async function run() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "dt-bench-"));
  try {
    const [start, small, large] = SIZES.map((formulaCount) => measure(folder, formulaCount));
    const row = (name, cost, show) => {
      // What any run costs is taken off, or it would hide growth.
      const growth = (large[cost] - start[cost]) / (small[cost] - start[cost]) / (SIZES[2] / SIZES[1]);
      return {
        name: `${name} a formula, from 10,000 to 100,000`,
        measured: `${growth.toFixed(2)}× (${show(small[cost])} to ${show(large[cost])} in all, ${show(start[cost])} to start)`,
        target: `≤ ${MAX_GROWTH}×`,
        holds: growth > 0 && growth <= MAX_GROWTH,
      };
    };
    return [
      row("Time", "seconds", (seconds) => `${seconds.toFixed(1)} s`),
      row("Peak memory", "megabytes", (megabytes) => `${Math.round(megabytes)} MB`),
    ];
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

module.exports = { run };
