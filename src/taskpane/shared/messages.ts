import { groupDigits } from "../../cells/limits";
import { Problem } from "../../cells/problem";
import { SheetError } from "../sheet";

/** What to tell the user about anything that was thrown. */
export function messageOf(thrown: unknown): string {
  if (thrown instanceof SheetError || thrown instanceof Problem) return thrown.message;
  const cause = thrown instanceof Error ? thrown.message : String(thrown);
  return `Something went wrong in DT Dates. Try again, and please report it if it goes on. (${cause})`;
}

/** `1 cell`, `2,000 cells`. */
export function countOf(count: number, noun: string): string {
  return `${groupDigits(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** A formula needs DT.READ for a date with two readings. The pane has buttons for that. */
export function withoutFormulaAdvice(message: string): string {
  return message.replace(/ [^.]*\bDT\.READ\b.*$/, "");
}
