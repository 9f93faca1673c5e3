// Works out a formula's DT calls afresh from the workbook's cells. It never guesses at the rest.
import type { AstExpression, CallExpression, LetExpression } from "@borgar/fx";
import { errorInput, type Host } from "../../cells/values";
import { callFunction } from "../../functions/call";
import type { DtFunction } from "../../functions/declaration";
import { wrongArgumentCount } from "../../functions/dtCalls";
import { applyRule } from "./applyRule";
import { BINARY_RULES, type ExcelRule, FUNCTION_RULES, UNARY_RULES } from "./excelRules";
import { type Item, type Items, type Operand, Unknown } from "./operand";
import { dtFunctionNamed, dtNameOf, type ParsedFormula, parseFormula } from "./parse";
import { readReference, type Resolver } from "./references";

export interface FormulaContext {
  /** The sheet that holds the formula. */
  readonly sheet: string;
  readonly host: Host;
  readonly resolver: Resolver;
  /** Once it is aborted, the evaluation rejects at its next read. */
  readonly signal?: AbortSignal;
}

/** The names that LET and LAMBDA bind, in lower case. */
type Scope = ReadonlyMap<string, Operand>;

const unprefixed = (name: string): string => name.replace(/^(_xl(fn|ws|pm)\.)+/i, "");
const scopeKey = (name: string): string => unprefixed(name).toLowerCase();

function unknown(source: string, what: string, parts: readonly (Operand | null)[] = []): Operand {
  return { source, parts, value: new Unknown(source, what) };
}

function constantOf(node: AstExpression): Item {
  if (node.type === "ErrorLiteral") return errorInput(node.value.toUpperCase());
  return node.type === "Literal" ? node.value : null;
}

/** Whole columns of different sheets are cut to different heights, but Excel sees them as equal. */
function levelWholeColumns(parts: readonly (Operand | null)[]): (Operand | null)[] {
  const itemsOf = (part: Operand | null): Items | null =>
    part?.isWholeColumn && !(part.value instanceof Unknown) ? part.value : null;
  const rowCount = Math.max(0, ...parts.map((part) => itemsOf(part)?.length ?? 0));
  return parts.map((part) => {
    const items = itemsOf(part);
    if (!part || !items || items.length === rowCount) return part;
    const emptyRows = new Array<Item[]>(rowCount - items.length).fill(items[0].map(() => null));
    return { ...part, value: items.concat(emptyRows) };
  });
}

class Evaluation {
  constructor(
    private readonly formula: ParsedFormula,
    private readonly context: FormulaContext,
  ) {}

  async operandOf(node: AstExpression, scope: Scope): Promise<Operand> {
    const source = this.formula.sourceOf(node);
    const { sheet, resolver, signal } = this.context;
    switch (node.type) {
      case "Literal":
      case "ErrorLiteral":
        return { source, parts: [], value: [[constantOf(node)]], start: node.loc?.[0] };
      case "ArrayExpression": {
        const value = node.elements.map((row) => row.map(constantOf));
        const isRagged = value.some((row) => row.length !== value[0].length);
        return isRagged ? unknown(source, "an array with uneven rows") : { source, parts: [], value };
      }
      case "ReferenceIdentifier":
        return scope.get(scopeKey(node.value)) ?? readReference(node, sheet, resolver, signal);
      case "UnaryExpression":
      case "BinaryExpression": {
        const parts = await this.partsOf(node.arguments, scope);
        const only = parts[0]?.value;
        const isSingle = Array.isArray(only) && only.length === 1 && only[0].length === 1;
        const rules = node.type === "UnaryExpression" ? UNARY_RULES : BINARY_RULES;
        // `@` leaves a single value as it is.
        const rule = rules[node.operator === "@" && isSingle ? "+" : node.operator];
        return this.excelOperand(rule, source, parts, "an Excel expression");
      }
      case "CallExpression":
        return this.callOf(node, source, scope);
      case "LetExpression":
        return this.letOf(node, source, scope);
      case "LambdaExpression": {
        const inner = new Map(scope);
        for (const { name } of node.params) inner.set(scopeKey(name), unknown(name, "a parameter of LAMBDA"));
        return unknown(source, "a LAMBDA", await this.partsOf([node.body], inner));
      }
    }
  }

  private async partsOf(nodes: readonly (AstExpression | null)[], scope: Scope): Promise<(Operand | null)[]> {
    return levelWholeColumns(await Promise.all(nodes.map((node) => node && this.operandOf(node, scope))));
  }

  private async callOf(node: CallExpression, source: string, scope: Scope): Promise<Operand> {
    const callee = node.callee as CallExpression["callee"] | AstExpression;
    if (callee.type !== "Identifier")
      return unknown(source, "a LAMBDA", await this.partsOf([callee, ...node.arguments], scope));
    const parts = await this.partsOf(node.arguments, scope);
    const dtFunction = dtFunctionNamed(callee.name);
    if (dtFunction) return this.dtCallOf(dtFunction, source, parts);
    if (dtNameOf(callee.name)) return unknown(callee.name, "not one of the DT functions", parts);
    const rule = FUNCTION_RULES[unprefixed(callee.name).toUpperCase()];
    return this.excelOperand(rule, source, parts, "an Excel function");
  }

  private async dtCallOf(
    dtFunction: DtFunction,
    source: string,
    parts: (Operand | null)[],
  ): Promise<Operand> {
    const miscount = wrongArgumentCount(dtFunction, parts.length);
    if (miscount) return { source, parts, value: [[miscount]] };
    const inputs = parts.map((part) => part?.value ?? null);
    const value =
      inputs.find((input) => input instanceof Unknown) ??
      (await callFunction(dtFunction, this.context.host, inputs));
    return { source, parts, value, dtFunction };
  }

  private async letOf(node: LetExpression, source: string, scope: Scope): Promise<Operand> {
    const inner = new Map(scope);
    for (const { id, init } of node.declarations) {
      const [bound] = await this.partsOf([init], inner);
      inner.set(scopeKey(id.name), bound ?? unknown(id.name, "a name without a value"));
    }
    return node.body ? this.operandOf(node.body, inner) : unknown(source, "an Excel expression");
  }

  private async excelOperand(
    rule: ExcelRule | undefined,
    source: string,
    parts: readonly (Operand | null)[],
    what: string,
  ): Promise<Operand> {
    const fits = rule && parts.length >= rule.minArguments && parts.length <= rule.maxArguments;
    return fits ? applyRule(rule, source, parts, this.context.host) : unknown(source, what, parts);
  }
}

/** Rejects only if the resolver does, or if it is aborted. */
export async function evaluateFormula(formula: string, context: FormulaContext): Promise<Operand> {
  const parsed = parseFormula(formula);
  if (!parsed) return unknown(formula, "written in a way that DT Dates can't read");
  return new Evaluation(parsed, context).operandOf(parsed.root, new Map());
}
