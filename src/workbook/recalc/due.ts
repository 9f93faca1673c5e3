// Which formulas a recalculation touches. All others keep their saved values, right or wrong.
import { isOneCell } from "../address";
import { CellError, type Workbook } from "../model";
import { type FormulaCell, mayBeOutdated, readsClock } from "./formulaCell";
import type { Ordering } from "./order";

type Groups = readonly (readonly number[])[];

function markDependents({ precedents }: Ordering, groups: Groups, marks: Uint8Array): void {
  for (const group of groups) {
    if (group.some((vertex) => marks[vertex] || precedents[vertex].some((precedent) => marks[precedent])))
      for (const vertex of group) marks[vertex] = 1;
  }
}

function withPrecedents({ precedents }: Ordering, groups: Groups, marks: Uint8Array): Uint8Array {
  const reached = marks.slice();
  for (let index = groups.length - 1; index >= 0; index--) {
    if (!groups[index].some((vertex) => reached[vertex])) continue;
    for (const vertex of groups[index]) for (const precedent of precedents[vertex]) reached[precedent] = 1;
  }
  return reached;
}

/** What blocked its spill may be gone, though it reads nothing that changed. */
function mayBeBlocked({ cell, formula }: FormulaCell): boolean {
  if (formula.kind !== "dynamic" || !isOneCell(formula.area) || !(cell.value instanceof CellError))
    return false;
  return cell.value.code === "#VALUE!" || cell.value.code === "#SPILL!";
}

/**
 * Marks the vertices of the DT formulas and the inputs, of whatever depends on them, and of those formulas that
 * they need whose saved value is of no use. The inputs' vertices follow the formulas'.
 */
export function findDue(
  workbook: Workbook,
  formulas: readonly FormulaCell[],
  inputCount: number,
  ordering: Ordering,
  groups: Groups,
): Uint8Array {
  const due = new Uint8Array(ordering.precedents.length).fill(
    1,
    formulas.length,
    formulas.length + inputCount,
  );
  formulas.forEach(
    (each, vertex) =>
      (due[vertex] = Number(each.compiled.callsDt || !!each.mayReadChange || mayBeBlocked(each))),
  );
  for (let hasGrown = true; hasGrown;) {
    markDependents(ordering, groups, due);
    const needed = withPrecedents(ordering, groups, due);
    hasGrown = false;
    formulas.forEach((each, vertex) => {
      if (due[vertex] || !needed[vertex] || !(mayBeOutdated(workbook, each) || readsClock(each))) return;
      due[vertex] = 1;
      hasGrown = true;
    });
  }
  return due;
}
