// The CommonJS builds of the holiday library's calendars take this module for its default export, and
// then fail on every Chinese date. The bundles use their ES modules, so only Jest needs this.
module.exports = require("../../node_modules/astronomia/lib/data/vsop87Bearth.cjs").default;
