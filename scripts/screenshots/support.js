// Lets the screenshot scripts drive the sandbox with the tests' own helpers, which are TypeScript.
const fs = require("fs");
const ts = require("typescript");

require.extensions[".ts"] = (module, file) => {
  const compilerOptions = { module: "commonjs", target: "es2022", esModuleInterop: true };
  module._compile(ts.transpileModule(fs.readFileSync(file, "utf8"), { compilerOptions }).outputText, file);
};

const THEMES = {
  light: { colorScheme: "light", forcedColors: "none" },
  dark: { colorScheme: "dark", forcedColors: "none" },
  contrast: { colorScheme: "dark", forcedColors: "active" },
};

module.exports = { THEMES, openSandbox: require("../../test/support/sandbox").openSandbox };
