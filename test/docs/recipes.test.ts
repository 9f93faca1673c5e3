// Enters each recipe's sheet and formulas, and compares what they spill with the table that follows them.
import fs from "fs";
import path from "path";
import { showCell } from "../../src/cells/show";
import { d } from "../support/cases";
import { evaluate } from "../support/formula";

const page = fs.readFileSync(path.resolve(__dirname, "../../docs/recipes.md"), "utf8");
const recipes = page
  .split(/^## /m)
  .slice(1)
  .map((text) => [text.split("\n")[0], text]);

const rowsOf = (table) =>
  table
    .trim()
    .split("\n")
    .slice(2)
    .map((line) =>
      line
        .split("|")
        .slice(1, -1)
        .map((cell) => cell.trim()),
    );

/** What Excel makes of typed text. */
function typed(text) {
  if (/^\d{4}-\d\d-\d\d( \d\d:\d\d)?$/.test(text)) return d(text).basicValue;
  return /^[\d.]+$/.test(text) ? Number(text) : text;
}

const constantOf = (rows) =>
  `{${rows.map((cells) => cells.map((cell) => JSON.stringify(cell.basicValue ?? cell))).join(";")}}`;

test("there are five recipes", () => expect(recipes).toHaveLength(5));

test.each(recipes)("%s", async (_title, text) => {
  const sheet = rowsOf(/(^\|.*\n)+/m.exec(text)[0]).map((cells) => cells.slice(1).map(typed));
  const spills = {};
  function cellsAt(reference) {
    if (reference.endsWith("#")) return spills[reference];
    const [first, last = first] = reference
      .split(":")
      .map((cell) => ({ column: cell.charCodeAt(0) - 65, row: Number(cell.slice(1)) - 1 }));
    return sheet.slice(first.row, last.row + 1).map((cells) => cells.slice(first.column, last.column + 1));
  }

  const blocks = Array.from(text.matchAll(/```text\n([^`]+)```\n\n((?:\|.*\n)+)/g));
  expect(blocks).toHaveLength(text.split("```text").length - 1);
  expect(blocks).not.toHaveLength(0);
  for (const [, formulas, table] of blocks) {
    const shown = [];
    for (const [, address, formula] of formulas.matchAll(/^(\w+) +(=.+)/gm)) {
      const withValues = formula.replace(/"[^"]*"|\b([A-Z]\d+(?:#|:[A-Z]\d+)?)/g, (all, reference) =>
        reference ? constantOf(cellsAt(reference)) : all,
      );
      const rows = (spills[`${address}#`] = await evaluate(withValues));
      rows.forEach((cells, row) => (shown[row] ??= []).push(...cells.map((cell) => showCell(cell, false))));
    }
    expect(shown).toEqual(rowsOf(table));
  }
});
