// `npm start`, `start:excel`, `start:sandbox` and `stop`.
const path = require("path");
const { parseArgs } = require("util");
const excel = require("./start/excel");
const { buildSite, isSiteFresh, serverModule } = require("./start/site");
const { runUntilStopped, stopRunning } = require("./start/running");

// The manifest names this port.
const MANIFEST_PORT = 3000;

function readPort(text) {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new Error(`"${text}" is not a port. Give a number up to 65535.`);
}

/** `whenBusy` is advice for a port that is in use. */
async function serveSite({ port, tls }, whenBusy) {
  const isFresh = isSiteFresh();
  const { startStaticServer } = await serverModule(isFresh);
  const listen = () =>
    startStaticServer({ folder: path.resolve(__dirname, "..", "dist"), port, tls }).catch((failure) => {
      throw new Error(`${failure.message}\n${whenBusy}`);
    });
  if (!isFresh) {
    // A busy port should be heard of before the wait, not after it.
    await (await listen()).close();
    console.log("Building DT Dates. The first time, this takes about a minute.");
    await buildSite();
  }
  return listen();
}

async function startSandbox(port) {
  const server = await serveSite(
    { port },
    "`npm run stop` ends an earlier start, and `npm run start:sandbox -- --port 3001` takes another port.",
  );
  runUntilStopped(server);
  console.log(`
The sandbox is at ${server.url}
It is not Excel: it runs the same functions and pane in a grid in your browser.
Stop it with Ctrl+C or \`npm run stop\`.

Excel on the web needs HTTPS. To load the add-in there, stop this, run \`npm run start:excel\`, and then:
${excel.webSteps()}`);
}

async function startExcel(port) {
  const server = await serveSite(
    { port, tls: await excel.certificate() },
    "`npm run stop` ends an earlier start. Excel needs this port, since the manifest names it.",
  );
  const hasDesktop = excel.isInstalled();
  try {
    if (hasDesktop) await excel.sideload();
  } catch (failure) {
    await server.close();
    throw new Error(`${failure.message}\n\`npm run start:sandbox\` works without Excel.`, { cause: failure });
  }
  runUntilStopped(server);
  console.log(`
The add-in is served at ${server.url}. Keep this running while you use it.
${hasDesktop ? "Excel is opening with DT Dates on its Home tab." : "Desktop Excel was not found."}
Stop it with \`npm run stop\`.

To load the add-in in Excel on the web:
${excel.webSteps()}`);
}

async function stop() {
  const wasRunning = await stopRunning();
  const wasSideloaded = await excel.unload();
  console.log(wasRunning || wasSideloaded ? "Stopped." : "Nothing was running.");
}

async function main(args) {
  const { values, positionals } = parseArgs({
    args,
    options: { port: { type: "string" } },
    allowPositionals: true,
  });
  const port = values.port === undefined ? MANIFEST_PORT : readPort(values.port);
  const [command = port === MANIFEST_PORT && excel.isInstalled() ? "excel" : "sandbox"] = positionals;
  if (command === "stop") return stop();
  if (command === "sandbox") return startSandbox(port);
  if (command !== "excel") throw new Error(`"${command}" is unknown. Choose excel, sandbox or stop.`);
  if (port !== MANIFEST_PORT)
    throw new Error(`Excel needs port ${MANIFEST_PORT}, since the manifest names it.`);
  return startExcel(port);
}

main(process.argv.slice(2)).catch((failure) => {
  console.error(failure.message);
  process.exitCode = 1;
});
