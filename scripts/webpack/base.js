const path = require("path");
const { EsbuildPlugin } = require("esbuild-loader");

const root = path.resolve(__dirname, "..", "..");

/** What every part of the build shares. `npm run typecheck` checks the types, so the loader need not. */
function base(name, folder) {
  return {
    name,
    context: root,
    mode: "production",
    output: { path: path.join(root, folder) },
    resolve: { extensions: [".ts", ".tsx", ".js"] },
    module: {
      rules: [
        {
          test: /\.tsx?$/,
          loader: "ts-loader",
          options: { transpileOnly: true, compilerOptions: { noEmit: false } },
        },
        { test: /\.css$/, use: ["style-loader", "css-loader"] },
      ],
    },
    // Webpack's default minifier breaks the grid, and takes minutes.
    optimization: { minimizer: [new EsbuildPlugin({ target: "es2020", legalComments: "none" })] },
    cache: {
      type: "filesystem",
      name,
      cacheDirectory: path.join(root, ".cache", "webpack"),
      buildDependencies: { config: [`${__dirname}${path.sep}`] },
    },
    performance: false,
  };
}

/** A part for Node, left unminified so that class names and stack traces stay readable. */
function nodeLibrary(name, entry) {
  const config = base(name, "lib");
  return {
    ...config,
    target: "node20",
    entry,
    output: { ...config.output, chunkFilename: `chunks/${name}-[name].js`, library: { type: "commonjs2" } },
    optimization: { minimize: false },
  };
}

module.exports = { base, nodeLibrary, root };
