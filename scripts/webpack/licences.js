// The minifier drops licence comments, so each part gets a file with the licences of what it bundles.
const fs = require("fs");
const path = require("path");
const { Compilation, sources } = require("webpack");
const { root } = require("./base");

// The generated tables hold data from these.
const DATA_PACKAGES = ["moment-timezone", "cldr-core", "@vvo/tzdb"];
const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;

function packageFoldersOf(resource = "") {
  if (!resource.endsWith(".generated.ts")) return PACKAGE_FOLDER.exec(resource)?.[0] ?? [];
  const [credit] = fs.readFileSync(resource, "utf8").split("\n", 1);
  return DATA_PACKAGES.filter((name) => credit.includes(name)).map((name) =>
    path.join(root, "node_modules", name),
  );
}

function licenceText(folders) {
  const namesByText = new Map();
  for (const folder of folders) {
    const { name, version, license } = JSON.parse(fs.readFileSync(path.join(folder, "package.json"), "utf8"));
    const texts = fs
      .readdirSync(folder)
      .filter((file) => /^(licen[cs]e|notice)/i.test(file))
      .map((file) => fs.readFileSync(path.join(folder, file), "utf8").trim());
    const text = texts.join("\n\n") || `Licence: ${license}`;
    namesByText.set(text, new Set(namesByText.get(text)).add(`${name} ${version}`));
  }
  return Array.from(namesByText, ([text, names]) => `=== ${[...names].join(", ")}\n\n${text}\n`).join("\n");
}

/** A plugin that writes licences/PART.txt. */
function emitLicences(partName) {
  const options = { name: "emitLicences", stage: Compilation.PROCESS_ASSETS_STAGE_ADDITIONAL };
  return (compiler) =>
    compiler.hooks.thisCompilation.tap(options.name, (compilation) => {
      let resources;
      compilation.hooks.finishModules.tap(options.name, (modules) => {
        resources = Array.from(modules, (module) => module.resource);
      });
      compilation.hooks.processAssets.tap(options, () => {
        const folders = [...new Set(resources.flatMap(packageFoldersOf))].sort();
        if (folders.length > 0)
          compilation.emitAsset(`licences/${partName}.txt`, new sources.RawSource(licenceText(folders)));
      });
    });
}

module.exports = { emitLicences };
