// Just enough of Office for dist/functions.js to register its functions, so that they can be timed alone.
const functions = {};

class CellError extends Error {
  constructor(code, message) {
    super(message);
    this.code = code;
  }
}

globalThis.CustomFunctions = {
  associate: (name, implementation) => (functions[name] = implementation),
  Error: CellError,
  ErrorCode: { invalidValue: "#VALUE!" },
};

globalThis.Office = {
  onReady: async (start) => start({ host: "Excel" }),
  context: { requirements: { isSetSupported: () => true } },
};

const date = () => ({ load: () => ({ value: 36526 }) });
globalThis.Excel = { run: (_options, work) => work({ workbook: { functions: { date } }, sync() {} }) };

module.exports = { functions };
