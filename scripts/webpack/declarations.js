const path = require("path");
const ts = require("typescript");
const { root } = require("./base");

// Users' projects may be set to an older library, which lacks some of the Intl options that these name.
const HEAD = '/// <reference lib="es2021.intl" />\n';

/** The type declarations of `entries` and all that they import, as a map of names under types/ to texts. */
function declarationFiles(entries) {
  const { config } = ts.readConfigFile(path.join(root, "tsconfig.json"), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, root);
  const sourceFolder = path.join(root, "src");
  const program = ts.createProgram(
    entries.map((entry) => path.join(root, entry)),
    {
      ...options,
      lib: ["lib.es2023.d.ts"],
      types: [],
      incremental: false,
      noCheck: true,
      noEmit: false,
      declaration: true,
      emitDeclarationOnly: true,
      rootDir: sourceFolder,
    },
  );
  const files = {};
  const { diagnostics } = program.emit(undefined, (file, text) => {
    const name = path.relative(sourceFolder, file).split(path.sep).join("/");
    files[`types/${name}`] = name.endsWith("/index.d.ts") ? HEAD + text : text;
  });
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
  return files;
}

module.exports = { declarationFiles };
