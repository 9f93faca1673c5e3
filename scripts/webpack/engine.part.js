const { nodeLibrary } = require("./base");
const { declarationFiles } = require("./declarations");
const { emitFiles } = require("./emitFiles");
const { moduleFace } = require("./moduleFace");

const ENTRY = "./src/engine/index.ts";

module.exports = {
  ...nodeLibrary("engine", { engine: ENTRY }),
  plugins: [
    moduleFace("engine", "./types/engine/index.js"),
    emitFiles(() => declarationFiles([ENTRY, "./src/schedule/index.ts"])),
  ],
};
