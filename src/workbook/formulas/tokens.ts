// Formulas as text: the spellings that files use, and moving a formula to another cell.
import { isRange, type Token, tokenize } from "@borgar/fx/xlsx";
import { dtNameOf } from "../../explain/formula/parse";
import { NAMESPACE } from "../../functions/declaration";
import { columnLetters, columnOfLetters, MAX_COLUMNS, MAX_ROWS } from "../address";

export const STORED_DT_PREFIX = `_xldudf_${NAMESPACE}_`;

/** A name as it is typed: without the prefixes that files add, and with `DT.PLUS` for `_xldudf_DT_PLUS`. */
export function typedName(storedName: string): string {
  const name = storedName.replace(/^(?:_xl(?:fn|ws|pm|op|udf|eta)\.)+/i, "");
  const dtName = dtNameOf(name);
  return dtName === undefined ? name : `${NAMESPACE}.${dtName.toUpperCase()}`;
}

export const isDtName = (name: string): boolean => name.startsWith(`${NAMESPACE}.`);

/** Replaces tokens, and leaves the rest of the text as it is. `replace` gives a text and how many tokens it stands for. */
export function rewriteTokens(
  text: string,
  replace: (token: Token, index: number, tokens: Token[]) => [text: string, count: number] | undefined,
): string {
  const tokens = tokenize(text);
  let rewritten = "";
  for (let index = 0; index < tokens.length;) {
    const [replacement, count] = replace(tokens[index], index, tokens) ?? [tokens[index].value, 1];
    rewritten += replacement;
    index += count;
  }
  return rewritten;
}

/** The argument of `name(reference)`, if such a call starts at `index`. It takes four tokens. */
export function loneReferenceOf(name: string, index: number, tokens: readonly Token[]): string | undefined {
  const [callee, , argument, close] = tokens.slice(index, index + 4);
  const isCall = callee.type === "func" && typedName(callee.value).toUpperCase() === name;
  return isCall && close?.value === ")" ? argument.value : undefined;
}

const wrap = (index: number, size: number): number => ((index % size) + size) % size;

/** As in Excel, a relative reference that leaves the sheet comes back in on the other side. */
export function moveRange(reference: string, rows: number, columns: number): string {
  const start = reference.lastIndexOf("!") + 1;
  const moved = reference.slice(start).replace(/\$?(?:([a-z]+)|(\d+))/gi, (whole, letters, digits) => {
    if (whole.startsWith("$")) return whole;
    if (letters) return columnLetters(wrap(columnOfLetters(letters) + columns, MAX_COLUMNS));
    return String(wrap(Number(digits) - 1 + rows, MAX_ROWS) + 1);
  });
  return reference.slice(0, start) + moved;
}

/** Gives what the formula becomes when it is copied so many rows down and columns across. */
export function formulaMover(text: string): (rows: number, columns: number) => string {
  const tokens = tokenize(text);
  return (rows, columns) =>
    tokens.map((token) => (isRange(token) ? moveRange(token.value, rows, columns) : token.value)).join("");
}

/** Tokens that the parser accepts: it knows no prefixes, no `Sheet1!#REF!` and no `-A1#`. */
export function parserTokens(text: string): Token[] {
  const tokens: Token[] = [];
  for (const token of tokenize(text)) {
    const { type, value } = token;
    const last = tokens[tokens.length - 1];
    if (type === "error" && last?.value === "!") tokens.splice(-2, 2, token);
    else if (value === "#" && last?.type.startsWith("range")) last.value += "#";
    else if (value === "(" && last?.type === "whitespace" && isDtName(typedName(tokens.at(-2)?.value ?? "")))
      tokens.splice(-2, 2, { type: "func", value: typedName(tokens.at(-2)!.value) }, token);
    else tokens.push(type === "func" ? { type, value: typedName(value) } : token);
  }
  return tokens;
}

/** The names of the functions that a text calls, even if it is no sound formula. */
export function calledNames(text: string): string[] {
  return parserTokens(text).flatMap(({ type, value }) => (type === "func" ? [value.toUpperCase()] : []));
}
