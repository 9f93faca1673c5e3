const { Compilation, sources } = require("webpack");

/**
 * A plugin that writes `<entry>.mjs` and its types. It passes on the exports of `<entry>.js`,
 * so that `import` and `require` share one set of classes and settings.
 */
function moduleFace(entry, typesFile) {
  const options = { name: "moduleFace", stage: Compilation.PROCESS_ASSETS_STAGE_ADDITIONAL };
  return (compiler) =>
    compiler.hooks.thisCompilation.tap(options.name, (compilation) =>
      compilation.hooks.processAssets.tap(options, () => {
        const { moduleGraph, entries } = compilation;
        const module = moduleGraph.getModule(entries.get(entry).dependencies[0]);
        const names = moduleGraph.getProvidedExports(module).join(", ");
        const code = `import library from "./${entry}.js";\nexport const { ${names} } = library;\n`;
        compilation.emitAsset(`${entry}.mjs`, new sources.RawSource(code));
        compilation.emitAsset(`${entry}.d.mts`, new sources.RawSource(`export * from "${typesFile}";\n`));
      }),
    );
}

module.exports = { moduleFace };
