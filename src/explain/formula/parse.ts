import { type AstExpression, isReference, parse, type Token, tokenize } from "@borgar/fx";
import { findFunction } from "../../functions/catalogue";
import { type DtFunction, NAMESPACE } from "../../functions/declaration";

// Files store DT.PLUS as _xldudf_DT_PLUS, and Excel shows that while the add-in is not loaded.
const PREFIX = `(?:${NAMESPACE}\\.|_xldudf_${NAMESPACE}_)`;
const DT_NAME = new RegExp(`^${PREFIX}(.+)$`, "i");
const DT_MENTION = new RegExp(PREFIX, "i");

export interface ParsedFormula {
  readonly root: AstExpression;
  sourceOf(node: AstExpression): string;
}

/** What follows the namespace, or undefined if the function is not ours. */
export function dtNameOf(calledName: string): string | undefined {
  return DT_NAME.exec(calledName)?.[1];
}

export function dtFunctionNamed(calledName: string): DtFunction | undefined {
  return findFunction(dtNameOf(calledName) ?? "");
}

/** Whether the formula calls anything in our namespace. It is quick on those that don't. */
export function callsDt(formula: string): boolean {
  return (
    DT_MENTION.test(formula) &&
    tokenize(formula).some(({ type, value }) => type === "func" && dtNameOf(value))
  );
}

/** Makes `A1#` one token, since the parser refuses `-A1#`. */
function joinSpillMarks(tokens: readonly Token[]): Token[] {
  const joined: Token[] = [];
  for (const token of tokens) {
    const last = joined[joined.length - 1];
    if (token.value === "#" && isReference(last)) {
      joined[joined.length - 1] = { ...last, value: `${last.value}#`, loc: [last.loc![0], token.loc![1]] };
    } else joined.push(token);
  }
  return joined;
}

/** The parser leaves the first parenthesis of `(1+2)*3` out of the product's location. */
function balancedSource(formula: string, tokens: readonly Token[], [start, end]: number[]): string {
  let depth = 0;
  let lowest = 0;
  for (const { value, loc } of tokens) {
    if (loc![0] < start || loc![1] > end) continue;
    if (value === "(") depth++;
    else if (value === ")") lowest = Math.min(lowest, --depth);
  }
  return "(".repeat(-lowest) + formula.slice(start, end) + ")".repeat(depth - lowest);
}

/** Null if the text is not a formula that the parser knows. */
export function parseFormula(formula: string): ParsedFormula | null {
  try {
    const tokens = joinSpillMarks(tokenize(formula, { withLocation: true }));
    const root = parse(tokens);
    return root ? { root, sourceOf: (node) => balancedSource(formula, tokens, node.loc!) } : null;
  } catch {
    return null;
  }
}
