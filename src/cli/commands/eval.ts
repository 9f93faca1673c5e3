import { isFormatted, isSingle, plainValue, type Scalar } from "../../workbook/evaluate/values";
import { evaluateAlone } from "../../workbook/evaluateAlone";
import { CellError } from "../../workbook/model";
import { showValue } from "../../workbook/showValue";
import { type Command, EXIT, type ExitCode, onlyArgument, readArguments } from "../command";
import { print, tableLines } from "../output";

const MAX_EXPLAINED = 20;

const shown = (value: Scalar): string =>
  showValue(plainValue(value) ?? 0, isFormatted(value) ? value.numberFormat : "General", false);

async function run(args: string[]): Promise<ExitCode> {
  const result = await evaluateAlone(
    onlyArgument(readArguments(args, {}).positionals, "one formula, in quotes"),
  );
  const errors = result.flatMap((cells, row) =>
    cells.flatMap((value) => (value instanceof CellError ? [{ row, ...value }] : [])),
  );
  if (isSingle(result) && errors[0]?.message) {
    print([`${errors[0].code} ${errors[0].message}`]);
  } else {
    print(tableLines(result.map((cells) => cells.map(shown))));
    const explanations = errors
      .filter(({ message }) => message)
      .map(({ row, message }) => `Row ${row + 1}: ${message}`);
    print([...new Set(explanations)].slice(0, MAX_EXPLAINED), process.stderr);
  }
  return errors.length > 0 ? EXIT.found : EXIT.done;
}

export const evaluate: Command = {
  summary: "Print the value of one formula",
  help: `Usage: dt-excel eval FORMULA

A spill is printed as a table. An error is printed with its explanation, and the exit code is 1.

Example: dt-excel eval '=DT.PLUS("2024-01-31","1 month")'`,
  run,
};
