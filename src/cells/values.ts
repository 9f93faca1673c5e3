// What goes into a function and what comes out, in terms that every host can translate.
import { checkTextLength } from "./limits";
import { Problem, quote } from "./problem";

/** What a function must know of the workbook and of the program that shows it. */
export interface Host {
  readonly date1904: boolean;
  /** Whether a result can carry a number format. */
  readonly formatsNumbers: boolean;
}

/** A value that is not blank. */
export type Value = string | number | boolean;

/** An argument's cell. Every kind of blank is null. */
export type Cell = Value | null;

/** Cells as a host sends them: plain values, results of other functions, and Excel's errors and rich values. */
export type InputRange = readonly (readonly unknown[])[];

/** Null is an omitted argument. */
export type Arguments = readonly (InputRange | null)[];

export interface FormattedNumber {
  readonly type: "FormattedNumber";
  readonly basicValue: number;
  readonly numberFormat: string;
}

export type ResultCell = Value | FormattedNumber | Problem;

/** Never empty and never ragged. */
export type ResultRange = ResultCell[][];

const BLANK_TEXT = /^[\s\u200b-\u200f\u202a-\u202e\u2060\u2066-\u2069]*$/;

export function errorInput(errorCode: string): Problem {
  return new Problem(
    "error-input",
    `An argument is the error ${errorCode}. Mend the cell that it comes from.`,
    { errorCode },
  );
}

function unwrap(input: object): Cell | Problem {
  if (input instanceof Problem) return input;
  const { type, basicType, basicValue, code } = input as Record<string, unknown>;
  if (typeof code === "string") return errorInput(code);
  if (type === "Error") return errorInput(String(basicValue ?? "#VALUE!"));
  if (basicType !== "Error" && basicValue !== undefined && typeof basicValue !== "object")
    return plainCell(basicValue);
  return new Problem("wrong-type", "An argument is a picture or a linked data type. Refer to a plain value.");
}

/** Some Excel builds send a blank cell as 0, so 0 is blank everywhere. */
export function plainCell(input: unknown): Cell | Problem {
  if (typeof input === "number") {
    if (input === 0) return null;
    return Number.isFinite(input) ? input : errorInput("#NUM!");
  }
  if (typeof input === "string") {
    const firstCode = input.charCodeAt(0);
    return (firstCode > 32 && firstCode < 127) || !BLANK_TEXT.test(input) ? input : null;
  }
  if (typeof input === "boolean") return input;
  return typeof input === "object" && input !== null ? unwrap(input) : null;
}

/** The value as text within the length limit. `what` is "a unit", "a pattern" and so on. */
export function textOf(value: Value, what: string): string {
  if (typeof value !== "string")
    throw new Problem("wrong-type", `${quote(value)} is not ${what}. Check the order of the arguments.`);
  checkTextLength(value, what);
  return value;
}
