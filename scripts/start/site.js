// Builds dist/ and the server, if they are missing or older than their sources.
const fs = require("fs");
const path = require("path");

const root = path.resolve(__dirname, "..", "..");
const SOURCES = ["src", "scripts", "assets", "examples", "manifest.xml", "package-lock.json"];
const SERVER = "lib/staticServer.js";
const OUTPUTS = ["dist/index.html", "dist/manifest.xml", "dist/functions.js", SERVER];
// A rebuild leaves unchanged files untouched, so their times don't show that it took place.
const STAMP = ".cache/start/built";

const changedMs = (file) => fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;

function latestChangeMs(file) {
  const isFolder = fs.statSync(file, { throwIfNoEntry: false })?.isDirectory();
  const inside = isFolder ? fs.readdirSync(file).map((name) => latestChangeMs(path.join(file, name))) : [];
  return Math.max(changedMs(file), ...inside);
}

function isSiteFresh() {
  const oldestOutputMs = Math.min(...OUTPUTS.map((file) => changedMs(path.join(root, file))));
  const builtMs = Math.max(oldestOutputMs, changedMs(path.join(root, STAMP)));
  return oldestOutputMs > 0 && SOURCES.every((file) => latestChangeMs(path.join(root, file)) <= builtMs);
}

async function serverModule(isFresh) {
  if (!isFresh) await require("../build").build(["server"]);
  return require(path.join(root, SERVER));
}

async function buildSite() {
  const parts = require("../../webpack.config").filter(
    ({ output }) => output.path === path.join(root, "dist"),
  );
  await require("../build").build(parts.map(({ name }) => name));
  fs.mkdirSync(path.dirname(path.join(root, STAMP)), { recursive: true });
  fs.writeFileSync(path.join(root, STAMP), new Date().toISOString());
}

module.exports = { buildSite, isSiteFresh, serverModule };
