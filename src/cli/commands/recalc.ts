import path from "path";
import { groupDigits } from "../../cells/limits";
import { readInputs } from "../../workbook/recalc/inputs";
import { recalculate } from "../../workbook/recalc/recalculate";
import { type Report, reportOf } from "../../workbook/recalc/report";
import { formulasToFreeze } from "../../workbook/write/freeze";
import { callsLeftByFreezing } from "../../workbook/write/leftCalls";
import { writeWorkbook } from "../../workbook/writeWorkbook";
import { type Command, EXIT, type ExitCode, onlyArgument, readArguments, UsageError } from "../command";
import { openBook, readBook, writableTarget, writeAtomically } from "../files";
import { print } from "../output";
import { Progress } from "../progress";
import { counted, leftCallLines, reportLines } from "../reportText";

export const JSON_VERSION = 1;
/** A file of this size takes a second or more to read and to write. */
const LONG_FILE_BYTES = 1_000_000;

const OPTIONS = {
  output: { type: "string", short: "o" },
  set: { type: "string", multiple: true },
  check: { type: "boolean" },
  freeze: { type: "boolean" },
  json: { type: "boolean" },
} as const;

function checkOutput(input: string, output: string | undefined): void {
  if (!output)
    throw new UsageError("Give -o OUT.xlsx, which may be the same file, or --check to write nothing.");
  const [from, to] = [input, output].map((file) => path.extname(file).toLowerCase());
  // Excel won't open a file whose ending belies its content.
  if (from !== to && /^\.xl[st][xm]$/.test(from) && /^\.(xl[st][xmb]?|csv|ods)$/.test(to))
    throw new UsageError(`The format stays the same, so the output must end in ${from} too.`);
  writableTarget(output);
}

function summaryOf(
  report: Report,
  staleCount: number,
  output: string | undefined,
  frozenCount?: number,
): string {
  const recomputed = `Recomputed ${counted(report.recomputedCount, "formula")}`;
  const isStale = (count: number): string =>
    `${counted(count, "saved value")} ${count === 1 ? "is" : "are"} stale`;
  if (!output) {
    const uncheckedCount = report.kept.filter((each) => !each.isStale).length;
    const unchecked =
      uncheckedCount > 0 ? ` ${counted(uncheckedCount, "formula")} could not be checked.` : "";
    return `${recomputed}: ${staleCount > 0 ? isStale(staleCount) : "no saved value is stale"}.${unchecked}`;
  }
  return [
    `${recomputed}: ${counted(report.changes.length, "cell")} changed.`,
    ...(frozenCount === undefined ? [] : [`Froze ${counted(frozenCount, "formula")}.`]),
    `Wrote ${output}.`,
    ...(staleCount > 0 ? [`${isStale(staleCount)}: open the file in Excel to recompute.`] : []),
  ].join(" ");
}

async function run(args: string[]): Promise<ExitCode> {
  const { values, positionals } = readArguments(args, OPTIONS);
  const { output, check = false, freeze = false } = values;
  const input = onlyArgument(positionals, "one workbook to recompute");
  if (!check) checkOutput(input, output);
  else if (output !== undefined || freeze)
    throw new UsageError("--check writes nothing, so leave out -o and --freeze.");

  const progress = new Progress();
  try {
    const bytes = readBook(input);
    const isLong = bytes.length > LONG_FILE_BYTES;
    if (isLong) progress.show("Reading the workbook");
    const workbook = openBook(input, bytes);
    const recalculation = await recalculate(workbook, {
      inputs: readInputs(workbook, values.set ?? []),
      stopsClock: check,
      onProgress: (doneCount, totalCount) =>
        progress.update(() => `Recomputing: ${groupDigits(doneCount)} of ${counted(totalCount, "formula")}`),
    });
    if (output) {
      if (isLong) progress.show("Writing the workbook");
      writeAtomically(output, writeWorkbook(recalculation, freeze) ?? bytes);
    }
    progress.clear();

    const report = reportOf(recalculation);
    const staleCount =
      report.kept.filter(({ isStale }) => isStale).length + (check ? report.changes.length : 0);
    const frozenCount = freeze ? formulasToFreeze(recalculation).length : undefined;
    const totals = { output: output ?? null, staleCount, frozenCount: frozenCount ?? 0 };
    const unfrozen = freeze ? callsLeftByFreezing(recalculation) : [];
    const summary = summaryOf(report, staleCount, output, frozenCount);
    if (values.json) print([JSON.stringify({ version: JSON_VERSION, ...totals, ...report, unfrozen })]);
    else print([...reportLines(report, check), summary, ...leftCallLines(unfrozen)]);
    return staleCount > 0 || unfrozen.length > 0 ? EXIT.found : EXIT.done;
  } finally {
    progress.clear();
  }
}

export const recalc: Command = {
  summary: "Recompute a workbook's DT formulas, and whatever depends on them",
  help: `Usage: dt-excel recalc IN.xlsx -o OUT.xlsx [--set CELL=VALUE]... [--freeze] [--json]
       dt-excel recalc IN.xlsx --check [--json]

  -o, --output FILE  Where to write. It may be IN.xlsx itself.
  --set CELL=VALUE   First change an input, read as if typed. CELL may be a defined name.
  --check            Write nothing, and exit 1 if a saved value is stale.
  --freeze           Replace the DT formulas by their values, for readers without the add-in.
  --json             Print the report as JSON.

A formula that only Excel can evaluate keeps its saved value. If that is now stale, the exit code is 1.
So it is if --freeze has to leave a DT call, as in a defined name or a conditional format.

Example: dt-excel recalc plan.xlsx -o new.xlsx --set "'My plan'!B1=2027-01-04"`,
  run,
};
