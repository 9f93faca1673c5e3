module.exports = {
  file: "src/engine/core/version.generated.ts",
  source: "package.json",
  constants: { PACKAGE_VERSION: ["string", require("../../package.json").version] },
};
