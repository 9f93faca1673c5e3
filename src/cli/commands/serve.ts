import path from "path";
import { quote } from "../../cells/problem";
import { type Command, EXIT, type ExitCode, onlyArgument, readArguments, UsageError } from "../command";
import { openBook, readBook, siteFolder } from "../files";
import { print } from "../output";
import { type ServerOptions, startStaticServer } from "../staticServer";

const DEFAULT_PORT = "3000";

function readPort(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new UsageError(`${quote(text)} is not a port. Give a number up to 65535, or 0 for any free one.`);
}

/** The workbook is read first, so that a bad file is refused here and not in the browser. */
function routesFor(file: string): ServerOptions["routes"] {
  const bytes = readBook(file);
  openBook(file, bytes);
  return { "/book.xlsx": bytes, "/book.json": JSON.stringify({ name: path.basename(file) }) };
}

async function run(args: string[]): Promise<ExitCode> {
  const { values, positionals } = readArguments(args, { port: { type: "string" } });
  const port = readPort(values.port ?? DEFAULT_PORT);
  const routes = positionals.length > 0 ? routesFor(onlyArgument(positionals, "one workbook to open")) : {};
  const server = await startStaticServer({ folder: siteFolder(), port, routes });
  const stopped = new Promise((resolve) => process.once("SIGINT", resolve).once("SIGTERM", resolve));
  print([`The sandbox is at ${server.url}/`, "Press Ctrl+C to stop."]);
  await stopped;
  await server.close();
  return EXIT.done;
}

export const serve: Command = {
  summary: "Serve the sandbox to this machine, with a workbook open",
  help: `Usage: dt-excel serve [--port N] [BOOK.xlsx]

  --port N  The port, ${DEFAULT_PORT} by default. 0 takes any free one.

The sandbox is a grid in the browser, with the DT functions and the task pane. BOOK.xlsx is never changed.`,
  run,
};
