// A server runs for as long as its marker file exists. So `stop` signals no process, and can't end a wrong one.
const fs = require("fs");
const path = require("path");
const { setTimeout: sleep } = require("timers/promises");

const MARKERS = path.resolve(__dirname, "..", "..", ".cache", "start", "running");
const POLL_MS = 200;
const STOP_TIMEOUT_MS = 5_000;

function runUntilStopped(server) {
  const marker = path.join(MARKERS, String(process.pid));
  fs.mkdirSync(MARKERS, { recursive: true });
  fs.writeFileSync(marker, server.url);
  const timer = setInterval(() => {
    if (fs.existsSync(marker)) return;
    clearInterval(timer);
    void server.close();
  }, POLL_MS);
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => fs.rmSync(marker, { force: true }));
}

function isAlive(processId) {
  try {
    return process.kill(processId, 0);
  } catch {
    return false;
  }
}

/** Resolves, once the servers have ended, to whether there were any. */
async function stopRunning() {
  const processIds = fs.existsSync(MARKERS) ? fs.readdirSync(MARKERS).map(Number).filter(isAlive) : [];
  fs.rmSync(MARKERS, { recursive: true, force: true });
  const deadlineMs = Date.now() + STOP_TIMEOUT_MS;
  while (processIds.some(isAlive) && Date.now() < deadlineMs) await sleep(POLL_MS / 2);
  return processIds.length > 0;
}

module.exports = { runUntilStopped, stopRunning };
