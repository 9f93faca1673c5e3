const ROUNDS = 3;
const MIN_TURN_MS = 1_000;

const median = (numbers) => [...numbers].sort((a, b) => a - b)[numbers.length >> 1];
const plain = (cell) => cell?.basicValue ?? cell;

/** Quick work is repeated to fill its turn, so that it pays for its share of garbage collection. */
async function turn(work) {
  globalThis.gc();
  const startMs = performance.now();
  let runs = 0;
  let rows;
  do {
    rows = await work();
    runs++;
  } while (performance.now() - startMs < MIN_TURN_MS);
  return { ms: (performance.now() - startMs) / runs, rows };
}

/**
 * Runs the contenders in turn, and gives each one's median nanoseconds a row. Throws if any answer
 * differs from the first contender's.
 */
async function race(title, contenders) {
  const timesNs = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]));
  let answers;
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, work] of Object.entries(contenders)) {
      const { ms, rows } = await turn(work);
      timesNs[name].push((ms * 1e6) / rows.length);
      answers ??= rows.map(([cell]) => plain(cell));
      const row = answers.findIndex((answer, index) => answer !== plain(rows[index][0]));
      if (row >= 0)
        throw new Error(`${title}, row ${row}: ${name} gives ${plain(rows[row][0])}, not ${answers[row]}.`);
    }
  }
  return Object.fromEntries(Object.entries(timesNs).map(([name, times]) => [name, median(times)]));
}

module.exports = { median, race };
