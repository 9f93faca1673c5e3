// Evaluates a formula that stands in no workbook.
import { closest, distance } from "fastest-levenshtein";
import { FUNCTIONS } from "../functions/catalogue";
import { NAMESPACE } from "../functions/declaration";
import { Evaluation } from "./evaluate/evaluate";
import { libraryFor, obstacleOfCalls } from "./evaluate/library";
import type { Matrix } from "./evaluate/values";
import { compileFormula } from "./formulas/compile";
import { Obstacle } from "./formulas/references";
import { rewriteTokens } from "./formulas/tokens";
import { emptySheet, type Workbook } from "./model";
import { Parts } from "./package/parts";
import { Cells } from "./recalc/cells";
import { Refusal } from "./refusal";

const BARE_DATE = /(?<![\w.])(\d{4}([-/])\d\d?\2\d\d?|\d\d?([-/])\d\d?\3\d{4})(?![\d.])/;

function emptyWorkbook(): Workbook {
  return {
    parts: new Parts(new Map()),
    partName: "",
    date1904: false,
    roundsAsShown: false,
    asksToRecompute: false,
    isUnfinished: false,
    sheets: [emptySheet({ name: "Sheet1", partName: "", isHidden: false })],
    names: [],
    styles: [{ numberFormat: "General" }],
    spillMark: null,
  };
}

/** Where the decimal sign is a comma, Excel separates arguments by semicolons. */
function withCommas(text: string): string {
  let isInArray = false;
  let hasComma = false;
  const rewritten = rewriteTokens(text, ({ value }) => {
    if (value === "{" || value === "}") isInArray = value === "{";
    hasComma ||= value === "," && !isInArray;
    return value === ";" && !isInArray ? [",", 1] : undefined;
  });
  return hasComma ? text : rewritten;
}

function hintFor(text: string, functionNames: readonly string[]): string {
  const known = FUNCTIONS.map(({ name }) => `${NAMESPACE}.${name}`);
  for (const name of functionNames.filter((each) => !known.includes(each))) {
    const nearest = known.includes(`${NAMESPACE}.${name}`) ? `${NAMESPACE}.${name}` : closest(name, known);
    if (nearest.endsWith(`.${name}`) || distance(name, nearest) <= 2) return ` Did you mean ${nearest}?`;
  }
  return text.includes('"') ? "" : " Text needs double quotes: check that the shell has not removed them.";
}

/** Some shells remove double quotes, and what is left of a date is a sum that gives a day in 1905. */
function refuseBareDate(text: string): void {
  const bare = BARE_DATE.exec(text.replace(/"[^"]*"/g, '""'))?.[0];
  if (bare)
    throw new Refusal(
      `The formula has ${bare} without double quotes, which makes it arithmetic. Check that the shell has not removed them.`,
    );
}

/** Throws a Refusal if the text is no formula, or one that can't be evaluated here. */
export async function evaluateAlone(formula: string): Promise<Matrix> {
  const text = withCommas(formula.trim().replace(/^=/, ""));
  if (text.trim() === "") throw new Refusal("The formula is empty.");
  refuseBareDate(text);
  const workbook = emptyWorkbook();
  const site = { sheet: workbook.sheets[0], row: 0, column: 0 };
  const { expression, functionNames, reads, obstacle } = compileFormula(workbook, site, text, false);
  const library = await libraryFor(functionNames);
  try {
    const unusable = obstacle ?? obstacleOfCalls(functionNames, library);
    if (unusable) throw new Obstacle(`${unusable.reason}.${hintFor(text, functionNames)}`);
    if (reads.length > 0)
      throw new Obstacle("refers to cells, and there is no workbook. Write their values instead.");
    return await new Evaluation(site, new Cells(workbook), library).run(expression);
  } catch (thrown) {
    throw thrown instanceof Obstacle
      ? new Refusal(`The formula ${thrown.reason.replace(/[^.?]$/, "$&.")}`)
      : thrown;
  }
}
