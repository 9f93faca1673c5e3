// The entry of the bundle that runs in both hosts, before dist/functions.js.
const { functions } = require("./bareHost");
const { blocking, growth, keptBytes } = require("./growth");
const { classMethods, oneCellCalls, wholeColumns, zoneOnEachRow } = require("./races");

const MEASURES = { wholeColumns, oneCellCalls, zoneOnEachRow, classMethods, growth, blocking, keptBytes };

globalThis.measure = async (name, rowCount) => {
  // The first call waits for the workbook's date system.
  await functions.VERSION();
  return MEASURES[name](rowCount);
};
