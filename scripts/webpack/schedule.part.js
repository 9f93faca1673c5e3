const { nodeLibrary } = require("./base");
const { moduleFace } = require("./moduleFace");

module.exports = {
  ...nodeLibrary("schedule", { schedule: "./src/schedule/index.ts" }),
  // The engine's part writes the types of both.
  dependencies: ["engine"],
  plugins: [moduleFace("schedule", "./types/schedule/index.js")],
};
