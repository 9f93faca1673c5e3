import { boundedCache } from "../../engine/core/boundedCache";
import { findZoneRules } from "../../engine/core/zones";
import { Problem, quote } from "../problem";
import { type Cell, textOf, type Value } from "../values";
import { type CellZone, cellZone, FLOATING } from "./zone";

const findZone = boundedCache((value: Value): CellZone => {
  const text = textOf(value, "a zone");
  const rules = findZoneRules(text.trim());
  if (rules) return cellZone(rules);
  throw new Problem("unknown-zone", `${quote(text)} is not a known zone.`, { text });
});

/** A blank gives FLOATING. */
export function readZone(cell: Cell): CellZone {
  return cell === null ? FLOATING : findZone(cell);
}
