const fs = require("fs");
const path = require("path");
const { helpPage } = require("../site/helpPage");
const { functionsMetadata } = require("../site/metadata");
const { base, nodeLibrary, root } = require("./base");
const { emitFiles } = require("./emitFiles");

const read = (file) => fs.readFileSync(path.join(root, file));

function siteFiles() {
  const declarations = require(path.join(root, "lib", "functions.js"));
  const manifest = read("manifest.xml").toString();
  const [, helpPageUrl] = manifest.match(/<SupportUrl DefaultValue="([^"]+)"/);
  const icons = fs
    .readdirSync(path.join(root, "assets"))
    .map((name) => [`assets/${name}`, read(`assets/${name}`)]);
  return {
    "manifest.xml": manifest,
    "taskpane.html": read("src/excel/taskpane.html"),
    "functions.json": JSON.stringify(functionsMetadata(declarations.FUNCTIONS, helpPageUrl), null, 1),
    "help.html": helpPage(declarations),
    ...Object.fromEntries(icons),
  };
}

const addin = base("addin", "dist");

// The pane has its own copy of the functions' code. Modules that two chunks share can't be merged, and
// calls between them are slower. Only the zone data and the large libraries stay shared.
const LAYERS = [
  { test: /showPane\.ts$/, layer: "pane" },
  { test: /zoneData\.generated\.ts$|node_modules.(date-holidays|rrule-temporal)[\\/]/, layer: "shared" },
];

module.exports = [
  nodeLibrary("functions", { functions: "./src/functions/index.ts" }),
  {
    ...addin,
    dependencies: ["functions"],
    target: ["web", "es2020"],
    entry: { functions: "./src/excel/main.ts" },
    module: { rules: [...addin.module.rules, ...LAYERS] },
    // Excel can keep an old functions.js for a day, so a chunk's name says which build it belongs to.
    output: { ...addin.output, chunkFilename: "chunks/[name].[contenthash:8].js", uniqueName: "dtDates" },
    plugins: [emitFiles(siteFiles)],
  },
];
