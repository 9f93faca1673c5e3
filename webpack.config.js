const fs = require("fs");
const path = require("path");
const { emitLicences } = require("./scripts/webpack/licences");

const partsFolder = path.join(__dirname, "scripts", "webpack");

// Each file there describes one part of the build.
module.exports = fs
  .readdirSync(partsFolder)
  .filter((file) => file.endsWith(".part.js"))
  .flatMap((file) => require(path.join(partsFolder, file)))
  .map((part) => ({ ...part, plugins: [...(part.plugins ?? []), emitLicences(part.name)] }));
