import { broadcast, type CellFunction } from "../cells/broadcast";
import type { Parameter } from "../cells/parameters";
import type { Arguments, Host, ResultRange } from "../cells/values";

export const NAMESPACE = "DT";

export type Category = "Math" | "Text" | "Zones" | "Fields" | "Intervals" | "Working time" | "Schedules";

export interface Example {
  /** It refers to no cells, so that it can be inserted anywhere. */
  readonly formula: string;
  /** What the cell shows, or the rows of a spill. Left out only where the answer changes by itself. */
  readonly shows?: string | readonly (readonly string[])[];
}

export interface FunctionHelp {
  /** Without the namespace: `PLUS`. */
  readonly name: string;
  readonly category: Category;
  /** One line of at most 255 characters, shown in Excel's autocomplete. */
  readonly description: string;
  /** Sentences for the reference. Backticks mark code. */
  readonly notes?: readonly string[];
  readonly parameters: readonly Parameter[];
  readonly examples: readonly Example[];
  readonly isVolatile?: boolean;
}

/** All that is known of a function. The metadata, each host's registration and the references derive from it. */
export interface DtFunction extends FunctionHelp {
  /** Use `callFunction`, which prepares the arguments and catches what this throws. */
  readonly run: (host: Host, args: Arguments) => ResultRange | Promise<ResultRange>;
}

/** Declares a function whose arguments all broadcast. */
export function cellFunction(declaration: FunctionHelp & CellFunction): DtFunction {
  const { parameters, compute, columnCount, ...help } = declaration;
  const eachCell: CellFunction = { parameters, compute, columnCount };
  return { ...help, parameters, run: (host, args) => broadcast(eachCell, host, args) };
}

/** `DT.PLUS(date, duration, [zone], [options])`. */
export function signatureOf({ name, parameters }: FunctionHelp): string {
  const names = parameters.map((parameter) => (parameter.optional ? `[${parameter.name}]` : parameter.name));
  return `${NAMESPACE}.${name}(${names.join(", ")})`;
}
