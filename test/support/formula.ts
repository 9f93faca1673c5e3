// Evaluates formulas made of DT calls and constants, as the examples in the declarations and the docs are.
import { parse, tokenize } from "@borgar/fx";
import { showCell } from "../../src/cells/show";
import { DT } from "./cases";

async function valueOf(node) {
  if (node === null) return null;
  if (node.type === "Literal") return node.value;
  if (node.type === "UnaryExpression" && node.operator === "-") return -(await valueOf(node.arguments[0]));
  if (node.type === "ArrayExpression")
    return Promise.all(node.elements.map((row) => Promise.all(row.map(valueOf))));
  if (node.type === "CallExpression" && node.callee.name.startsWith("DT.")) {
    return DT[node.callee.name.slice(3)](...node.arguments.map(valueOf));
  }
  throw new Error(`Only DT calls and constants can be evaluated here, not a ${node.type}.`);
}

/** The result's rows. */
export const evaluate = (formula) => valueOf(parse(tokenize(formula)));

/** What the cell shows, or the rows of a spill. */
export async function shows(formula) {
  const rows = (await evaluate(formula)).map((row) => row.map((cell) => showCell(cell, false)));
  return rows.length === 1 && rows[0].length === 1 ? rows[0][0] : rows;
}
