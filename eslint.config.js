const js = require("@eslint/js");
const { createTypeScriptImportResolver } = require("eslint-import-resolver-typescript");
const { importX } = require("eslint-plugin-import-x");
const globals = require("globals");
const tseslint = require("typescript-eslint");

// A folder may import only those before it.
const LAYERS = [
  "engine",
  "schedule",
  "cells",
  "functions",
  "explain",
  "taskpane",
  "excel",
  "workbook",
  "sandbox",
  "cli",
];

const layerZones = LAYERS.slice(0, -1).map((layer, index) => ({
  target: `./src/${layer}`,
  from: LAYERS.slice(index + 1).map((later) => `./src/${later}`),
}));

module.exports = [
  { ignores: ["dist", "lib", ".cache", "test-results", "**/*.generated.ts"] },
  js.configs.recommended,
  ...tseslint.configs.recommended.map((config) => ({ ...config, files: ["**/*.ts", "**/*.tsx"] })),
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: { eqeqeq: ["error", "smart"] },
  },
  { files: ["**/*.js"], languageOptions: { sourceType: "commonjs" } },
  {
    files: ["src/**/*.ts", "src/**/*.tsx"],
    plugins: { "import-x": importX },
    settings: {
      "import-x/extensions": [".ts", ".tsx"],
      "import-x/parsers": { "@typescript-eslint/parser": [".ts", ".tsx"] },
      "import-x/resolver-next": [createTypeScriptImportResolver()],
    },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/consistent-type-imports": ["error", { fixStyle: "inline-type-imports" }],
      "import-x/no-cycle": ["error", { ignoreExternal: true }],
      "import-x/no-restricted-paths": [
        "error",
        { zones: [...layerZones, { target: "./src/engine/core", from: "./src/engine", except: ["./core"] }] },
      ],
    },
  },
  {
    files: ["src/**/*.ts", "src/**/*.tsx"],
    ignores: ["src/excel/**"],
    rules: { "no-restricted-globals": ["error", "Office", "OfficeExtension", "Excel", "CustomFunctions"] },
  },
  {
    files: ["test/**"],
    languageOptions: { globals: globals.jest },
    rules: { "@typescript-eslint/no-explicit-any": "off", "@typescript-eslint/no-require-imports": "off" },
  },
];
