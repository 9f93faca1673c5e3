import { quote } from "../cells/problem";
import { PACKAGE_VERSION } from "../engine/core/version.generated";
import { Refusal } from "../workbook/refusal";
import { type Command, EXIT, type ExitCode, UsageError } from "./command";
import { evaluate } from "./commands/eval";
import { exportSite } from "./commands/export";
import { JSON_VERSION, recalc } from "./commands/recalc";
import { serve } from "./commands/serve";
import { print, tableLines } from "./output";
import { ServerError } from "./staticServer";

const COMMANDS = new Map<string, Command>(
  Object.entries({ recalc, eval: evaluate, serve, export: exportSite }),
);

const HELP = [
  "Usage: dt-excel COMMAND [OPTIONS]",
  "",
  ...tableLines([...COMMANDS].map(([name, { summary }]) => [`  ${name}`, summary])),
  "",
  "dt-excel COMMAND --help describes a command, and dt-excel --version prints the version.",
  "",
  "Exit codes: 0 done; 1 a value is stale, unfrozen or an error; 2 the input is refused; 3 a fault in dt-excel.",
];

const isHelpFlag = (argument: string): boolean => argument === "--help" || argument === "-h";

function answer(lines: readonly string[]): ExitCode {
  print(lines);
  return EXIT.done;
}

async function dispatch([name, ...args]: string[]): Promise<ExitCode> {
  if (name === undefined) {
    print(HELP, process.stderr);
    return EXIT.refused;
  }
  if (name === "--version" || name === "-v") return answer([PACKAGE_VERSION]);
  if (name === "help" || isHelpFlag(name)) return answer(COMMANDS.get(args[0])?.help.split("\n") ?? HELP);
  const command = COMMANDS.get(name);
  if (!command)
    throw new UsageError(`There is no command ${quote(name)}. Use ${[...COMMANDS.keys()].join(", ")}.`);
  return args.some(isHelpFlag) ? answer(command.help.split("\n")) : command.run(args);
}

function explainFailure(thrown: unknown, args: readonly string[]): ExitCode {
  const isRefusal = thrown instanceof Refusal || thrown instanceof ServerError;
  const cause = thrown instanceof Error ? thrown.message : JSON.stringify(thrown);
  const message = isRefusal ? cause : `Something failed that should not. Please report it. (${cause})`;
  const helpCommand = COMMANDS.has(args[0]) ? `dt-excel ${args[0]}` : "dt-excel";
  print(
    [`dt-excel: ${message}`, ...(thrown instanceof UsageError ? [`See ${helpCommand} --help.`] : [])],
    process.stderr,
  );
  if (args[0] === "recalc" && args.includes("--json"))
    print([JSON.stringify({ version: JSON_VERSION, error: message })]);
  return isRefusal ? EXIT.refused : EXIT.fault;
}

const args = process.argv.slice(2);
// A reader such as `head` may close the pipe once it has what it wants.
process.stdout.on("error", (failure: NodeJS.ErrnoException) => {
  if (failure.code === "EPIPE") return;
  print([`dt-excel: Can't print the output: ${failure.message}`], process.stderr);
  process.exit(EXIT.refused);
});
process.on("uncaughtException", (thrown) => process.exit(explainFailure(thrown, args)));
dispatch(args)
  .catch((thrown) => explainFailure(thrown, args))
  .then((code) => (process.exitCode = code));
