const fs = require("fs");
const path = require("path");
const { referencePages } = require("./site/referencePages");

for (const [file, text] of Object.entries(referencePages(require("../lib/functions.js")))) {
  fs.writeFileSync(path.resolve(__dirname, "..", file), text);
}
