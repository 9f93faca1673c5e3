// `npm start` and its kin, in a scratch project, so that a developer's own server and Excel are left alone.
// The build and the tools that change the machine are stand-ins that write to a log.
import { type ChildProcess, spawn } from "child_process";
import { once } from "events";
import fs from "fs";
import https from "https";
import os from "os";
import path from "path";

const ROOT = path.resolve(__dirname, "../..");
const { scripts } = require("../../package.json");

const STAND_INS = {
  // Runs before each command, to play a machine.
  "machine.js": `
    const os = require("os");
    os.platform = () => process.env.PLATFORM;
    os.homedir = () => __dirname;
    require("child_process").spawnSync = () => ({ status: process.env.HAS_EXCEL ? 0 : 1 });
    const fs = require("fs"), { existsSync } = fs;
    fs.existsSync = (file) => /Excel\\.app$/.test(file) ? Boolean(process.env.HAS_EXCEL) : existsSync(file);
    global.log = (line) => fs.appendFileSync(__dirname + "/log", line + "\\n");`,
  "webpack.config.js": `module.exports = [{ name: "site", output: { path: require("path").join(__dirname, "dist") } }];`,
  "scripts/build.js": `
    const fs = require("fs");
    exports.build = async ([part]) => {
      log("build " + part);
      if (part === "server") return fs.cpSync("server.js", "lib/staticServer.js");
      for (const name of ["index.html", "manifest.xml", "functions.js"]) fs.cpSync("src/page", "dist/" + name);
    };`,
  // The real server, on a free port in place of 3000.
  "server.js": `
    exports.startStaticServer = (options) => {
      log("listen " + options.port);
      const real = require(${JSON.stringify(path.join(ROOT, "lib/staticServer.js"))});
      return real.startStaticServer({ ...options, port: options.port === 3000 ? 0 : options.port });
    };`,
  "node_modules/office-addin-debugging/index.js": `
    exports.startDebugging = async (manifest, { app, appType }) => {
      if (process.env.HAS_EXCEL === "broken") throw new Error("Excel did not start.");
      log(["sideload", require("path").basename(manifest), app, appType].join(" "));
    };
    exports.stopDebugging = async () => log("unload");`,
  "node_modules/office-addin-dev-certs/index.js": `
    exports.getHttpsServerOptions = async () => (log("trust an authority"), {});
    exports.generateCertificates = (...files) =>
      require(${JSON.stringify(require.resolve("office-addin-dev-certs"))}).generateCertificates(...files);`,
  "src/page": "the page",
};

let project: string;
let children: ChildProcess[];

beforeEach(() => {
  project = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "dt-start-")));
  children = [];
  for (const name of ["scripts/start.js", "scripts/start"])
    fs.cpSync(path.join(ROOT, name), path.join(project, name), { recursive: true });
  for (const [name, text] of Object.entries(STAND_INS)) {
    fs.mkdirSync(path.dirname(path.join(project, name)), { recursive: true });
    fs.writeFileSync(path.join(project, name), text);
  }
});
afterEach(() => {
  for (const child of children) child.kill("SIGKILL");
  fs.rmSync(project, { recursive: true, maxRetries: 5 });
});

/** Runs a script of package.json, and resolves once it has ended or given its last instruction. */
async function run(command, machine = {}) {
  const [name, ...flags] = command.split(" ");
  const args = ["--require", "./machine.js", ...scripts[name].split(" ").slice(1), ...flags];
  const env = { ...process.env, PLATFORM: "linux", ...machine };
  const child = spawn(process.execPath, args, { cwd: project, env });
  children.push(child);
  const exitCode = once(child, "close").then(([code]) => code);
  let output = "";
  const isServing = new Promise((resolve) => {
    for (const stream of [child.stdout, child.stderr])
      stream.on("data", (text) => /Upload .*manifest\.xml/.test((output += text)) && resolve(true));
  });
  await Promise.race([exitCode, isServing]);
  return { output, exitCode, url: / at (https?:\/\/localhost:\d+)/.exec(output)?.[1] };
}

/** What the stand-ins have done since the last look. */
function takeLog() {
  const lines = fs.readFileSync(path.join(project, "log"), "utf8").trim().split("\n");
  fs.writeFileSync(path.join(project, "log"), "");
  return lines;
}

test.each(["linux", "darwin", "win32"])(
  "on %s without Excel, start builds and serves the sandbox until stop",
  async (PLATFORM) => {
    const { output, url, exitCode } = await run("start", { PLATFORM });
    expect(await (await fetch(url)).text()).toBe("the page");
    expect(output).toMatch(/not Excel[^]*Excel on the web[^]*Upload My Add-in/);
    expect((await run("stop", { PLATFORM })).output).toBe("Stopped.\n");
    expect(await exitCode).toBe(0);
    expect(takeLog()).toEqual(["build server", "listen 3000", "build site", "listen 3000"]);
    expect((await run("stop", { PLATFORM })).output).toBe("Nothing was running.\n");
  },
);

test("the site is built again only after a source has changed", async () => {
  await run("start:sandbox");
  takeLog();
  await run("start:sandbox");
  expect(takeLog()).toEqual(["listen 3000"]);
  fs.writeFileSync(path.join(project, "src/page"), "a new page");
  const { url } = await run("start:sandbox");
  expect(await (await fetch(url)).text()).toBe("a new page");
});

test.each(["darwin", "win32"])("on %s with Excel, start sideloads and stop unloads", async (PLATFORM) => {
  const machine = { PLATFORM, HAS_EXCEL: "yes" };
  const { url, exitCode } = await run("start", machine);
  expect(url).toMatch(/^https:/);
  expect(takeLog()).toEqual(
    expect.arrayContaining(["trust an authority", "sideload manifest.xml excel desktop"]),
  );
  await run("stop", machine);
  expect([takeLog(), await exitCode]).toEqual([["unload"], 0]);

  expect((await run("start:sandbox", machine)).url).toMatch(/^http:/);
  expect(takeLog()).toEqual(["listen 3000"]);
});

test("if sideloading fails, start ends and points to the sandbox", async () => {
  const { output, exitCode } = await run("start", { PLATFORM: "darwin", HAS_EXCEL: "broken" });
  expect(output).toContain("Excel did not start.\n`npm run start:sandbox` works without Excel.");
  expect(await exitCode).toBe(1);
});

test("on Linux, start:excel serves HTTPS for Excel on the web, and installs no authority", async () => {
  const { output, url } = await run("start:excel");
  const ca = fs.readFileSync(/import (.+) as an authority/.exec(output)[1]);
  const [response] = await once(https.get(`${url}/functions.js`, { ca }), "response");
  expect([response.resume().statusCode, response.headers["access-control-allow-origin"]]).toEqual([200, "*"]);
  expect(takeLog().join()).not.toMatch(/trust|sideload/);
});

test("a busy port and a wrong one each get advice", async () => {
  const { port } = new URL((await run("start")).url);
  for (const [command, advice] of [
    [`start --port ${port}`, `Port ${port} is in use.`],
    ["start --port eighty", '"eighty" is not a port.'],
    ["start:excel --port 3001", "Excel needs port 3000"],
  ]) {
    const { output, exitCode } = await run(command);
    expect([output, await exitCode]).toEqual([expect.stringContaining(advice), 1]);
  }
});
