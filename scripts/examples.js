// Writes the example workbooks, and has the built command compute their values.
// `node scripts/examples.js FOLDER` writes them somewhere other than examples/.
const { execFileSync } = require("child_process");
const fs = require("fs");
const path = require("path");
const { workbookParts, zipParts } = require("./examples/xlsx");

const root = path.resolve(__dirname, "..");
const booksFolder = path.join(__dirname, "examples", "books");
const folder = process.argv[2] ?? path.join(root, "examples");

fs.mkdirSync(folder, { recursive: true });
for (const name of fs.readdirSync(booksFolder)) {
  const file = path.join(folder, name.replace(/\.js$/, ".xlsx"));
  fs.writeFileSync(file, zipParts(workbookParts(require(path.join(booksFolder, name)))));
  execFileSync(process.execPath, [path.join(root, "lib", "cli.js"), "recalc", file, "-o", file]);
  console.error(`Wrote ${file}`);
}
