// The tables of texts and patterns. Those of formulas are run by pages.test.ts.
import fs from "fs";
import path from "path";
import { showCell } from "../../src/cells/show";
import { _, DT } from "../support/cases";

/** The code in each cell under that heading, after the code in the cell to its left. */
function rowsUnder(page, heading) {
  const blocks = fs.readFileSync(path.resolve(__dirname, "../../docs", page), "utf8").split("\n\n");
  return blocks.flatMap((block) => {
    const [headings, , ...rows] = block
      .trim()
      .split("\n")
      .map((line) => line.split(/ *\| */));
    const column = headings.indexOf(heading);
    return column < 0
      ? []
      : rows.map((cells) => cells.slice(column - 1, column + 1).map((code) => code.slice(1, -1)));
  });
}

test.each(rowsUnder("reading-dates.md", "Read as"))("%s is read as %s", async (text, shown) => {
  expect(showCell((await DT.READ(text, _, "UTC"))[0][0], false)).toBe(shown);
});

test.each(rowsUnder("reading-dates.md", "Reason"))("%s is refused as %s", async (text, reason) => {
  expect((await DT.READ(text))[0][0].reason).toBe(reason);
});

test.each(rowsUnder("patterns.md", "Writes"))("%s writes %s", async (pattern, shown) => {
  const [[cell]] = await DT.FORMAT("2026-03-05 14:07:09.250", pattern, "America/New_York");
  expect(showCell(cell, false)).toBe(shown);
});
