import { parseArgs, type ParseArgsConfig } from "util";
import { quote } from "../cells/problem";
import { Refusal } from "../workbook/refusal";

export const EXIT = {
  done: 0,
  /** The command ran, and found a stale value, a call that it could not freeze, or an error. */
  found: 1,
  refused: 2,
  fault: 3,
} as const;

export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

export interface Command {
  /** Its line in the list of commands. */
  readonly summary: string;
  readonly help: string;
  run(args: string[]): Promise<ExitCode>;
}

/** The command line itself is wrong, so the message is followed by a pointer to the help. */
export class UsageError extends Refusal {}

type Options = NonNullable<ParseArgsConfig["options"]>;
type Parsed<Known extends Options> = ReturnType<typeof parseArgs<{ options: Known; allowPositionals: true }>>;

export function readArguments<Known extends Options>(args: string[], options: Known): Parsed<Known> {
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (thrown) {
    throw new UsageError(`${(thrown as Error).message.split(/\.\s/)[0].replace(/\.$/, "")}.`);
  }
}

/** `what` completes "Give …". */
export function onlyArgument(positionals: readonly string[], what: string): string {
  if (positionals.length === 1 && positionals[0] !== "") return positionals[0];
  const extra =
    positionals.length > 1 ? ` ${quote(positionals[1])} is one too many: quote what has spaces.` : "";
  throw new UsageError(`Give ${what}.${extra}`);
}
