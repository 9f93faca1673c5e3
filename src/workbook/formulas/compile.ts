import { type AstExpression, type CallExpression, parse, type ReferenceIdentifier } from "@borgar/fx/xlsx";
import { areaAt, heightOf, isOneCell, widthOf } from "../address";
import { CellError, type CellValue, type DefinedName, type Workbook } from "../model";
import type { CompiledFormula, Expression } from "./expression";
import { type Expectation, legacyExpectation } from "./legacyArguments";
import {
  intersectAt,
  Obstacle,
  Reference,
  resolveName,
  resolveRange,
  resolveTable,
  type Site,
} from "./references";
import { calledNames, moveRange, parserTokens, typedName } from "./tokens";

/** Names that each use another twice would otherwise grow without end. */
const MAX_NODE_COUNT = 20_000;
/** Excel's own limit is 8,192 characters as typed, and files add prefixes. */
const MAX_TEXT_LENGTH = 32_768;

const MAKE_REFERENCES = new Set(["INDIRECT", "OFFSET", ":"]);
const MAY_GIVE_RANGES = new Set([
  ...MAKE_REFERENCES,
  "INDEX",
  "IF",
  "CHOOSE",
  "XLOOKUP",
  "ROW",
  "COLUMN",
  " ",
]);
/** These ask where their first argument is, not what it holds. */
const TAKE_A_PLACE = new Set(["ROW", "ROWS", "COLUMN", "COLUMNS", "OFFSET"]);
const REFERENCE_OPERATORS = new Set([":", ",", " "]);
const UNARY_NAMES: Record<string, string> = { "-": "NEGATE", "%": "%", "@": "SINGLE", "#": "ANCHORARRAY" };

const constant = (value: CellValue | CellValue[][] | Reference): Expression => ({ kind: "constant", value });
const variableName = (name: string): string => typedName(name).toUpperCase();

export function referenceIn(expression: Expression | null | undefined): Reference | undefined {
  return expression?.kind === "constant" && expression.value instanceof Reference
    ? expression.value
    : undefined;
}

class Compiler {
  readonly formula: CompiledFormula = {
    expression: constant(null),
    reads: [],
    functionNames: [],
    makesReferences: false,
    hasImplicitReference: false,
  };
  private variables: readonly string[] = [];
  private readonly openNames: DefinedName[] = [];
  private nodeCount = 0;

  constructor(
    private readonly workbook: Workbook,
    private readonly site: Site,
  ) {}

  /** Compiling goes on past an obstacle, since what the formula reads tells whether it is stale. */
  private blocked(obstacle: Obstacle | string): Expression {
    this.formula.obstacle ??= typeof obstacle === "string" ? new Obstacle(obstacle) : obstacle;
    return constant(null);
  }

  text(text: string, expected: Expectation): Expression {
    if (text.length > MAX_TEXT_LENGTH) {
      this.formula.makesReferences = true;
      return this.blocked("is longer than Excel allows");
    }
    const tokens = parserTokens(text);
    try {
      return this.node(parse(tokens), expected);
    } catch (thrown) {
      this.formula.functionNames.push(...calledNames(text));
      for (const { type, value } of tokens) {
        const kind = type === "structured" ? "table" : type === "range_named" ? "name" : "range";
        if (/^(range|structured)/.test(type))
          this.reference({ type: "ReferenceIdentifier", kind, value }, "array");
      }
      this.formula.obstacle = undefined;
      return this.blocked(`can't be read (${(thrown as Error).message})`);
    }
  }

  private node(node: AstExpression, expected: Expectation): Expression {
    if (++this.nodeCount > MAX_NODE_COUNT) return this.blocked("is too large once its names are written out");
    const expression = this.whole(node, expected);
    if (expected !== "value") return expression;
    const reference = referenceIn(expression);
    if (reference && !isOneCell(reference.area)) {
      const cell = intersectAt(this.site, reference);
      this.formula.hasImplicitReference = true;
      this.replaceRead(reference, cell instanceof Reference ? cell : undefined);
      return constant(cell);
    }
    const mayBeRange = expression.kind === "call" && MAY_GIVE_RANGES.has(expression.name);
    return mayBeRange ? { kind: "call", name: "SINGLE", args: [expression] } : expression;
  }

  private whole(node: AstExpression, expected: Expectation): Expression {
    const operand = expected === "array" ? "array" : "value";
    switch (node.type) {
      case "Literal":
        return constant(node.value);
      case "ErrorLiteral":
        return constant(new CellError(node.value));
      case "ArrayExpression": {
        if (node.elements.some((row) => row.length !== node.elements[0].length))
          return this.blocked("has an array whose rows differ in length");
        const valueOf = (item: AstExpression): CellValue =>
          item.type === "Literal"
            ? item.value
            : new CellError(item.type === "ErrorLiteral" ? item.value : "#N/A");
        return constant(node.elements.map((row) => row.map(valueOf)));
      }
      case "ReferenceIdentifier":
        return this.reference(node, expected);
      case "UnaryExpression": {
        if (node.operator === "+") return this.node(node.arguments[0], expected);
        const takes = node.operator === "@" || node.operator === "#" ? "array" : operand;
        return this.call(UNARY_NAMES[node.operator], [this.node(node.arguments[0], takes)]);
      }
      case "BinaryExpression": {
        const name = node.operator.trim() || " ";
        const takes = REFERENCE_OPERATORS.has(name) ? "array" : operand;
        return this.call(name, [this.node(node.arguments[0], takes), this.node(node.arguments[1], takes)]);
      }
      case "LambdaExpression":
        return this.lambda(
          node.params.map(({ name }) => name),
          () => this.node(node.body!, "array"),
        );
      case "LetExpression": {
        const from = (index: number): Expression => {
          if (index === node.declarations.length) return this.node(node.body!, "array");
          const { id, init } = node.declarations[index];
          const args = [this.node(init!, "array")];
          return { kind: "invoke", callee: this.lambda([id.name], () => from(index + 1)), args };
        };
        return from(0);
      }
      case "CallExpression":
        return this.callNode(node, expected);
    }
  }

  private lambda(names: readonly string[], compileBody: () => Expression): Expression {
    const parameters = names.map(variableName);
    return {
      kind: "lambda",
      parameters,
      body: this.withVariables([...this.variables, ...parameters], compileBody),
    };
  }

  private withVariables(variables: readonly string[], compile: () => Expression): Expression {
    const outer = this.variables;
    this.variables = variables;
    const expression = compile();
    this.variables = outer;
    return expression;
  }

  private callNode(node: CallExpression, expected: Expectation): Expression {
    const callee = node.callee as AstExpression | CallExpression["callee"];
    const argsAs = (expectationAt: (index: number) => Expectation): (Expression | null)[] =>
      node.arguments.map((argument, index) => argument && this.node(argument, expectationAt(index)));
    if (callee.type !== "Identifier")
      return { kind: "invoke", callee: this.node(callee, "array"), args: argsAs(() => "array") };
    const name = callee.name.toUpperCase();
    // A name such as "Days" or "Rate" doesn't hide Excel's function: only a LAMBDA can be called.
    const defined = resolveName(this.workbook, this.site.sheet, name);
    const isNamedLambda = defined && "text" in defined && /^\s*(_xlfn\.)?LAMBDA\(/i.test(defined.text);
    if (isNamedLambda || this.variables.includes(name))
      return { kind: "invoke", callee: this.name(name), args: argsAs(() => "array") };
    return this.call(
      name,
      argsAs((index) => (expected === "array" ? "array" : legacyExpectation(name, index))),
    );
  }

  private call(name: string, args: (Expression | null)[]): Expression {
    const [first, , third] = args.map(referenceIn);
    if (/^[A-Z_]/.test(name)) this.formula.functionNames.push(name);
    if (MAKE_REFERENCES.has(name)) this.formula.makesReferences = true;
    if (first && TAKE_A_PLACE.has(name)) this.replaceRead(first);
    if (first && third && (name === "SUMIF" || name === "AVERAGEIF")) {
      // Excel gives the range of values the shape of the range that is tested.
      const corner = { row: third.area.top, column: third.area.left };
      const values = new Reference(third.sheet, areaAt(corner, heightOf(first.area), widthOf(first.area)));
      this.replaceRead(third, values);
      args[2] = constant(values);
    }
    return { kind: "call", name, args };
  }

  private replaceRead(read: Reference, replacement?: Reference): void {
    const index = this.formula.reads.lastIndexOf(read);
    if (index >= 0) this.formula.reads.splice(index, 1, ...(replacement ? [replacement] : []));
  }

  private found(target: Reference | CellError | Obstacle): Expression {
    if (target instanceof Obstacle) return this.blocked(target);
    if (target instanceof Reference) this.formula.reads.push(target);
    return constant(target);
  }

  private reference(node: ReferenceIdentifier, expected: Expectation): Expression {
    const { kind, value } = node;
    if (value.endsWith("#"))
      return this.call("ANCHORARRAY", [this.reference({ ...node, value: value.slice(0, -1) }, expected)]);
    if (kind === "name") return this.name(value);
    if (kind === "table") return this.table(value);
    const text = this.openNames.length > 0 ? moveRange(value, this.site.row, this.site.column) : value;
    if (text !== value) this.formula.hasImplicitReference = true;
    const targets = resolveRange(this.workbook, this.site, text);
    if (!Array.isArray(targets)) return this.found(targets);
    const each = targets.map((target) => this.found(target));
    return each.length === 1 ? each[0] : this.call(",", each);
  }

  private table(text: string): Expression {
    const target = resolveTable(this.workbook, this.site, text);
    return target ? this.found(target) : this.blocked(`uses the name ${text}, which is not defined`);
  }

  private name(text: string): Expression {
    if (this.variables.includes(variableName(text))) return { kind: "variable", name: variableName(text) };
    const defined = resolveName(this.workbook, this.openNames.at(-1)?.scope ?? this.site.sheet, text);
    if (!defined) return this.table(text);
    if (defined instanceof Obstacle) return this.blocked(defined);
    if (this.openNames.includes(defined))
      return this.blocked(`uses the name ${defined.name}, which uses itself`);
    if (this.nodeCount > MAX_NODE_COUNT) return constant(null);
    this.openNames.push(defined);
    const expression = this.withVariables([], () => this.text(defined.text, "array"));
    this.openNames.pop();
    return expression;
  }
}

/** `isLegacy` is for a formula that is not stored as an array. It never throws. */
export function compileFormula(
  workbook: Workbook,
  site: Site,
  text: string,
  isLegacy: boolean,
): CompiledFormula {
  const compiler = new Compiler(workbook, site);
  compiler.formula.expression = compiler.text(text, isLegacy ? "value" : "array");
  return compiler.formula;
}
