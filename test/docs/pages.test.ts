import fs from "fs";
import path from "path";
import * as declarations from "../../src/functions";
import { shows } from "../support/formula";

const { referencePages } = require("../../scripts/site/referencePages");

const ROOT = path.resolve(__dirname, "../..");
const read = (file) => fs.readFileSync(path.join(ROOT, file), "utf8");
const DOCS = fs
  .readdirSync(path.join(ROOT, "docs"))
  .filter((name) => name.endsWith(".md"))
  .map((name) => `docs/${name}`);

test.each(Object.entries(referencePages(declarations)))("%s is as `npm run docs` writes it", (file, text) => {
  expect(read(file)).toBe(text);
});

describe.each([
  "README.md",
  "docs/rules.md",
  "docs/durations-and-zones.md",
  "docs/reading-dates.md",
  "docs/patterns.md",
  "docs/schedules.md",
])("%s", (file) => {
  const examples = Array.from(read(file).matchAll(/^\| `(=.+?)` +\| `(.+?)`/gm), (match) => match.slice(1));
  test.each(examples)("%s shows %s", async (formula, result) => {
    expect(await shows(formula)).toBe(result);
  });
});

test.each(["README.md", ...DOCS])("the links of %s lead to files and headings that exist", (file) => {
  const anchorsOf = (page) =>
    Array.from(read(page).matchAll(/^#+ (.+)/gm), ([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replace(/ /g, "-"),
    );
  const broken = Array.from(read(file).matchAll(/\]\((?!https?:)([^)#\s]*)#?([^)\s]*)\)/g)).filter(
    ([, target, anchor]) => {
      const page = target ? path.join(path.dirname(file), target) : file;
      return !fs.existsSync(path.join(ROOT, page)) || (anchor !== "" && !anchorsOf(page).includes(anchor));
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});

test("the README lists every page", () => {
  expect(DOCS.filter((file) => !read("README.md").includes(`(${file})`))).toEqual([]);
});
