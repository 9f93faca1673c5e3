import { Problem } from "../cells/problem";
import type { Host, InputRange, ResultRange } from "../cells/values";
import type { DtFunction } from "./declaration";

function asRange(input: unknown): InputRange | null {
  if (input === null || input === undefined) return null;
  if (!Array.isArray(input)) return [[input]];
  if (input.length === 0) return null;
  return Array.isArray(input[0]) ? (input as InputRange) : [input];
}

function failure(thrown: unknown): ResultRange {
  if (thrown instanceof Problem) return [[thrown]];
  const cause = thrown instanceof Error ? thrown.message : String(thrown);
  return [[new Problem("internal-fault", `DT Dates failed on this formula. Please report it. (${cause})`)]];
}

/**
 * How every host calls a function. An input is a range, a single value, or null if omitted; extra ones
 * are ignored. It never throws or rejects: a call that fails as a whole gives one Problem. It gives a
 * promise only for long work, or while a library loads.
 */
export function callFunction(
  dtFunction: DtFunction,
  host: Host,
  inputs: readonly unknown[],
): ResultRange | Promise<ResultRange> {
  const args = new Array<InputRange | null>(dtFunction.parameters.length);
  for (let index = 0; index < args.length; index++) args[index] = asRange(inputs[index]);
  try {
    const result = dtFunction.run(host, args);
    return Array.isArray(result) ? result : result.catch(failure);
  } catch (thrown) {
    return failure(thrown);
  }
}
