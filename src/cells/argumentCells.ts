// The rules for blanks, which depend on the kind of argument.
import type { Parameter } from "./parameters";
import { Problem } from "./problem";
import { type Cell, type InputRange, plainCell } from "./values";

/** A time of day that rounds to 00:00, and that is not blank as 0 is. */
export const MIDNIGHT = Number.MIN_VALUE;

const ZERO_TEXT = /^\s*0+(\.0+)?\s*$/;
const CLOCK_TEXT = /^\s*\d\d?:\d\d(:\d\d(\.\d+)?)?\s*([ap]m\s*)?$/i;
const DIGIT_ZERO = 48;
const SPACE = 32;

/** `plainCell`, but a date of 0 that is stored as text, such as SAP's `00000000`, is blank too. */
export function dateCell(input: unknown): Cell | Problem {
  const cell = plainCell(input);
  if (typeof cell !== "string") return cell;
  const firstCode = cell.charCodeAt(0);
  return (firstCode === DIGIT_ZERO || firstCode <= SPACE) && ZERO_TEXT.test(cell) ? null : cell;
}

export function argumentCell(input: unknown, parameter: Parameter): Cell | Problem {
  // Most cells are dates, which need no closer look.
  if (typeof input === "number" && input > 0 && input < Infinity) return input;
  return parameter.kind === "date" ? dateCell(input) : plainCell(input);
}

export function isZero(input: unknown): boolean {
  return input === 0 || (input as { basicValue?: unknown } | null)?.basicValue === 0;
}

/** Whether the range has times of day and no other values, so that a 0 in it is midnight. */
export function holdsOnlyTimes(range: InputRange): boolean {
  let hasTime = false;
  for (const row of range) {
    for (const input of row) {
      const cell = plainCell(input);
      if (cell === null || cell instanceof Problem) continue;
      if (typeof cell === "number" ? cell < 0 || cell >= 1 : !CLOCK_TEXT.test(String(cell))) return false;
      hasTime = true;
    }
  }
  return hasTime;
}

/** The result that errors and blanks among the arguments settle by themselves, if they do. */
export function settledResult(
  parameters: readonly Parameter[],
  cells: readonly (Cell | Problem)[],
): "" | Problem | undefined {
  let hasBlankDate = false;
  let missing: Parameter | undefined;
  for (let index = 0; index < parameters.length; index++) {
    const cell = cells[index];
    if (typeof cell !== "object") continue;
    if (cell !== null) return cell;
    const parameter = parameters[index];
    if (parameter.optional || parameter.takesBlank || parameter.kind === "duration") continue;
    if (parameter.kind === "date" || parameter.kind === "interval") hasBlankDate = true;
    else missing ??= parameter;
  }
  // An empty row of a table is blank in every column, and is no mistake.
  if (hasBlankDate) return "";
  return missing && missingArgument(missing);
}

export function missingArgument({ name, description }: Parameter): Problem {
  return new Problem("missing-argument", `The argument "${name}" is blank. ${description}`);
}
