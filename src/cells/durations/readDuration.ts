import { boundedCache } from "../../engine/core/boundedCache";
import type { UnitAmounts } from "../../engine/core/units";
import { Problem, quote } from "../problem";
import { findUnit } from "../units";
import { type Cell, textOf, type Value } from "../values";
import { type CellDuration, durationOf, ZERO_DURATION } from "./duration";

const findDuration = boundedCache((value: Value): CellDuration => {
  if (typeof value === "number") return durationOf({ days: value });
  const text = textOf(value, "a duration");
  const amounts: UnitAmounts = {};
  const rest = text.replace(/(-?\d+) *([a-z]+)/g, (part, amount: string, word: string) => {
    const unit = findUnit(word);
    if (unit) amounts[unit.name] = Number(amount);
    return unit ? "" : part;
  });
  if (rest.trim() === "") return durationOf(amounts);
  throw new Problem("unreadable-duration", `${quote(text)} is not a duration.`, { text });
});

/** A blank is zero. */
export function readDuration(cell: Cell): CellDuration {
  return cell === null ? ZERO_DURATION : findDuration(cell);
}
