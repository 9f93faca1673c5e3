import type { DtFunction } from "./declaration";
import { MINUS, PLUS } from "./math/plus";
import { EXPLAIN, ISVALID } from "./text/validity";
import { CONVERT, ZONED } from "./zones/convert";

/** Every function, in the order of the reference. */
export const FUNCTIONS: readonly DtFunction[] = [
  // Math
  PLUS,
  MINUS,
  // Text
  ISVALID,
  EXPLAIN,
  // Zones
  CONVERT,
  ZONED,
  // Fields
  // Intervals
  // Working time and schedules
];

const functionsByName = new Map(FUNCTIONS.map((dtFunction) => [dtFunction.name, dtFunction]));

/** `name` has no namespace, and may be in any case. */
export function findFunction(name: string): DtFunction | undefined {
  return functionsByName.get(name.toUpperCase());
}
