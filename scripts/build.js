// Builds dist/ (the add-in and the sandbox) and lib/ (the engine and the command).
// `npm run build -- addin` builds only the named parts, and the parts that they depend on.
const fs = require("fs");
const path = require("path");
const webpack = require("webpack");
const { generate } = require("./generate");

const root = path.resolve(__dirname, "..");

function compile(config) {
  return new Promise((resolve, reject) => {
    webpack(config, (failure, stats) => {
      if (failure || stats.hasErrors()) reject(failure ?? new Error(stats.toString("errors-only")));
      else resolve();
    });
  });
}

async function build(names) {
  generate();
  const parts = new Map(require("../webpack.config").map((config) => [config.name, config]));
  const built = new Set();

  async function buildPart(name) {
    if (built.has(name)) return;
    if (!parts.has(name))
      throw new Error(`There is no part "${name}". Choose from ${[...parts.keys()].join(", ")}.`);
    built.add(name);
    const { dependencies = [], ...config } = parts.get(name);
    for (const dependency of dependencies) await buildPart(dependency);
    const startMs = Date.now();
    await compile(config);
    console.error(`Built ${name} in ${((Date.now() - startMs) / 1000).toFixed(1)} s`);
  }

  if (names.length === 0) {
    for (const folder of ["dist", "lib"])
      fs.rmSync(path.join(root, folder), { recursive: true, force: true });
  }
  for (const name of names.length > 0 ? names : parts.keys()) await buildPart(name);
}

if (require.main === module) {
  build(process.argv.slice(2)).catch((failure) => {
    console.error(failure.message);
    process.exitCode = 1;
  });
}

module.exports = { build };
