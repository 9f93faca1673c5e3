// How time, memory and pauses behave at the largest sizes.
const { functions: DT } = require("./bareHost");
const { inputColumns, ZONE } = require("./inputs");
const { median } = require("./race");
const { JOBS } = require("./races");

const SHEET_ROWS = 1_048_576;

function heapBytes() {
  globalThis.gc();
  return performance.memory?.usedJSHeapSize ?? globalThis.process.memoryUsage().heapUsed;
}

/** Results are kept until a sheet's worth of rows is done, so that both sizes leave the collector the same work. */
async function costInOneRound(call, rowCount) {
  const startBytes = heapBytes();
  const startMs = performance.now();
  const results = [];
  while (results.length < Math.floor(SHEET_ROWS / rowCount)) results.push(await call());
  const elapsedNs = (performance.now() - startMs) * 1e6;
  const bytes = heapBytes() - startBytes;
  const rowsDone = results.length * rowCount;
  if (bytes < rowsDone) throw new Error("The heap did not grow, so it held other results at the start.");
  return { ns: elapsedNs / rowsDone, bytes: bytes / rowsDone };
}

async function costOfRow(call, rowCount) {
  const costs = [];
  for (let round = 0; round < 5; round++) {
    // The task that delivered the last result holds on to it until it ends.
    await new Promise((resolve) => setTimeout(resolve, 50));
    costs.push(await costInOneRound(call, rowCount));
  }
  return { ns: median(costs.map(({ ns }) => ns)), bytes: median(costs.map(({ bytes }) => bytes)) };
}

/** For each job, the cost of a row in a call of `rowCount` rows and in one of a whole sheet's. */
async function growth(rowCount) {
  const inputs = inputColumns(SHEET_ROWS);
  const results = {};
  for (const [name, { columns, call }] of Object.entries(JOBS)) {
    results[name] = [];
    for (const size of [rowCount, SHEET_ROWS]) {
      const ranges = columns.map((column) => inputs[column].slice(0, size));
      results[name].push(await costOfRow(() => call([[ZONE]], ...ranges), size));
    }
  }
  return results;
}

async function longestBlockMs(call) {
  const { port1, port2 } = new MessageChannel();
  let longestMs = 0;
  let lastMs = performance.now();
  const tick = () => {
    longestMs = Math.max(longestMs, performance.now() - lastMs);
    lastMs = performance.now();
  };
  port1.onmessage = () => {
    tick();
    setTimeout(() => port2.postMessage(null), 10);
  };
  port2.postMessage(null);
  await call();
  tick();
  port1.close();
  return longestMs;
}

/** The longest that the thread is kept busy by calls of 5,000,000 cells, the most that is allowed. */
async function blocking() {
  const { starts, texts } = inputColumns(1_000_000);
  const five = (cell) => [new Array(5).fill(cell)];
  const badTexts = texts.map(([text]) => [text.replace(/-\d\d-/, "-13-")]);
  return {
    PLUS: await longestBlockMs(() => DT.PLUS(starts, five("1 month"), [[ZONE]], null)),
    FORMAT: await longestBlockMs(() => DT.FORMAT(starts, five("dddd d mmmm yyyy"), [[ZONE]], [["de"]])),
    "READ of bad text": await longestBlockMs(() => DT.READ(badTexts, null, five(ZONE), null)),
  };
}

/** Each bit of `bits` makes one letter a capital. */
function withCapitals(text, bits) {
  let place = 0;
  return text.replace(/[a-z]/g, (letter) => ((bits >> place++) & 1 ? letter.toUpperCase() : letter));
}

/** The bytes that stay behind after a million distinct values in each kind of argument that is cached. */
async function keptBytes() {
  const BATCH = 10_000;
  const distinct = {
    dates: (texts) =>
      DT.PLUS(
        texts((n) => new Date(n * 60_000).toUTCString()),
        [[1]],
        null,
        null,
      ),
    durations: (texts) =>
      DT.PLUS(
        [[45000]],
        texts((n) => `${n} minutes`),
        null,
        null,
      ),
    zones: (texts) =>
      DT.PLUS(
        [[45000]],
        [[1]],
        texts((n) => withCapitals("america/argentina/buenos_aires", n)),
        null,
      ),
    patterns: (texts) =>
      DT.FORMAT(
        [[45000]],
        texts((n) => `yyyy "${n}"`),
        null,
        null,
      ),
    options: (texts) =>
      DT.PLUS(
        [[45000]],
        [[1]],
        null,
        texts((n) => `eom${n.toString(2).replace(/0/g, " ").replace(/1/g, ",")}`),
      ),
  };
  const results = {};
  for (const [name, call] of Object.entries(distinct)) {
    const startBytes = heapBytes();
    for (let first = 0; first < 1_000_000; first += BATCH) {
      await call((textOf) => Array.from({ length: BATCH }, (_cell, row) => [textOf(first + row)]));
    }
    results[name] = heapBytes() - startBytes;
  }
  return results;
}

module.exports = { blocking, growth, keptBytes };
