const fs = require("fs");
const path = require("path");
const { Compilation, sources } = require("webpack");
const { base, nodeLibrary, root } = require("./base");
const { emitFiles } = require("./emitFiles");
const { PATCHED_FILES } = require("./patchUniver");

const read = (file) => fs.readFileSync(path.join(root, file));

function filesIn(folder, pattern) {
  const names = fs.existsSync(path.join(root, folder)) ? fs.readdirSync(path.join(root, folder)) : [];
  return names.filter((name) => pattern.test(name)).sort();
}

function staticFiles() {
  const examples = filesIn("examples", /^[^~.].*\.xlsx$/);
  const copied = [
    ...examples.map((name) => `examples/${name}`),
    ...filesIn("assets", /\.png$/).map((name) => `assets/${name}`),
  ];
  return {
    ...Object.fromEntries(copied.map((file) => [file, read(file)])),
    "examples/index.json": JSON.stringify(examples),
    // `dt-excel serve` answers this address with the name of its workbook.
    "book.json": "{}",
    "sandbox.css": read("src/sandbox/sandbox.css"),
  };
}

/** Writes index.html once the scripts have their final names. */
function emitPage(compiler) {
  const options = { name: "emitPage", stage: Compilation.PROCESS_ASSETS_STAGE_REPORT };
  compiler.hooks.thisCompilation.tap(options.name, (compilation) =>
    compilation.hooks.processAssets.tap(options, () => {
      const scripts = compilation.entrypoints.get("sandbox").getFiles();
      const tags = scripts.map((file) => `<script defer src="${file}"></script>`).join("");
      const page = read("src/sandbox/index.html").toString().replace("<!-- scripts -->", tags);
      compilation.emitAsset("index.html", new sources.RawSource(page));
    }),
  );
}

const NO_HYPHENATION = 'var Promise.resolve(["", "{}", []])';

const sandbox = base("sandbox", "dist");
const scriptName = "sandbox/[name].[contenthash:8].js";

const page = {
  ...sandbox,
  target: ["web", "es2020"],
  entry: { sandbox: "./src/sandbox/main.ts" },
  output: {
    ...sandbox.output,
    filename: scriptName,
    chunkFilename: scriptName,
    uniqueName: "dtSandbox",
    clean: { keep: (file) => !file.startsWith("sandbox/") },
  },
  module: {
    rules: [...sandbox.module.rules, { test: PATCHED_FILES, loader: require.resolve("./patchUniver") }],
  },
  // Univer's hyphenation dictionaries, several megabytes of them, serve only its word processor.
  externals: [
    ({ context, request }, done) =>
      /engine-render/.test(context) && /^\.\/(?!doc-skeleton)/.test(request)
        ? done(null, NO_HYPHENATION)
        : done(),
  ],
  optimization: {
    ...sandbox.optimization,
    // The grid is most of the code and never changes, so it has a file of its own that caches keep.
    concatenateModules: false,
    splitChunks: {
      cacheGroups: {
        grid: { test: /node_modules.(@univerjs|rxjs)/, name: "grid", chunks: "initial", enforce: true },
        libraries: { test: /node_modules/, name: "libraries", chunks: "initial", priority: -1 },
      },
    },
  },
  plugins: [emitFiles(staticFiles), emitPage],
};

module.exports = [page, nodeLibrary("server", { staticServer: "./src/cli/staticServer.ts" })];
