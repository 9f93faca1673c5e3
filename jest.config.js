// Univer requires these, but they are ES modules, which Jest on Node 20 can't load as they are.
const ES_MODULES = "kdbush|franc-min|trigram-utils|n-gram|collapse-white-space";

const shared = {
  transform: {
    [`\\.tsx?$|node_modules.(${ES_MODULES}).+\\.js$`]: ["ts-jest", { tsconfig: "test/tsconfig.json" }],
  },
  transformIgnorePatterns: [`node_modules/(?!(${ES_MODULES})/)`],
  moduleNameMapper: {
    "^lodash-es$": "lodash",
    "^astronomia/data/vsop87Bearth$": "<rootDir>/test/support/earthSeries.js",
  },
  roots: ["<rootDir>/src", "<rootDir>/test"],
  // Jest's sandbox makes each use of a global slow, and the engine uses this one in every loop.
  sandboxInjectedGlobals: ["Math"],
};

module.exports = {
  testTimeout: 120_000,
  projects: [
    {
      ...shared,
      displayName: "unit",
      testMatch: ["<rootDir>/test/**/*.test.ts"],
      testPathIgnorePatterns: ["\\.(browser|system)\\.test\\.ts$"],
    },
    // These need Chromium.
    { ...shared, displayName: "browser", testMatch: ["<rootDir>/test/**/*.browser.test.ts"] },
    // These need other programs (zdump, LibreOffice) or install the package.
    { ...shared, displayName: "system", testMatch: ["<rootDir>/test/**/*.system.test.ts"] },
  ],
};
