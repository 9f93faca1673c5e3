const shared = {
  transform: { "\\.tsx?$": ["ts-jest", { tsconfig: "test/tsconfig.json" }] },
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
