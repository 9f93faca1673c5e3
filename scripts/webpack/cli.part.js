const fs = require("fs");
const path = require("path");
const { BannerPlugin } = require("webpack");
const { nodeLibrary } = require("./base");

const cli = nodeLibrary("cli", { cli: "./src/cli/main.ts" });

function makeExecutable(compiler) {
  compiler.hooks.afterEmit.tap("makeExecutable", () =>
    fs.chmodSync(path.join(cli.output.path, "cli.js"), 0o755),
  );
}

// Everything is bundled, so that the package has no dependencies to install.
module.exports = {
  ...cli,
  plugins: [new BannerPlugin({ banner: "#!/usr/bin/env node", raw: true, entryOnly: true }), makeExecutable],
};
