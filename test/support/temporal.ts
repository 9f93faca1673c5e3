// The package exports only ES modules, which Jest on Node 20 can't load. Its script build sets a global.
require("../../node_modules/temporal-polyfill/global.js");

export const { Temporal } = globalThis as any;
