const { Compilation, sources } = require("webpack");

/** A plugin that adds files to the output. `makeFiles` gives a map of names to contents. */
function emitFiles(makeFiles) {
  const stage = Compilation.PROCESS_ASSETS_STAGE_ADDITIONAL;
  return (compiler) =>
    compiler.hooks.thisCompilation.tap("emitFiles", (compilation) =>
      compilation.hooks.processAssets.tap({ name: "emitFiles", stage }, () => {
        for (const [name, content] of Object.entries(makeFiles()))
          compilation.emitAsset(name, new sources.RawSource(content));
      }),
    );
}

module.exports = { emitFiles };
