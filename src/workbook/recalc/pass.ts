// One run through the formulas that are due, starting from the saved values.
import { MAX_RESULT_CELLS } from "../../cells/limits";
import { areaAt, heightOf, isSameArea, spanOf, widthOf } from "../address";
import { Evaluation } from "../evaluate/evaluate";
import { type ExcelLibrary, obstacleOfCalls } from "../evaluate/library";
import { Obstacle, type Reference } from "../formulas/references";
import { numberFormatAt, type Workbook } from "../model";
import { Cells, NotReady } from "./cells";
import { findDue } from "./due";
import { type FormulaCell, lacksValue, mayBeOutdated, readsClock } from "./formulaCell";
import type { Input } from "./inputs";
import { groupsOf, orderFormulas } from "./order";
import { applyPlacement, isAsSaved, type Placement, placeResult } from "./spill";

/** Why a formula still has its saved value. */
export interface Keeping {
  /** Completes "It …". */
  readonly reason: string;
  readonly isStale: boolean;
}

export interface PassSettings {
  readonly workbook: Workbook;
  readonly formulas: readonly FormulaCell[];
  readonly inputs: readonly Input[];
  readonly library: ExcelLibrary;
  /** Formulas that read the clock keep their saved values. */
  readonly stopsClock?: boolean;
  readonly onProgress?: (doneCount: number, totalCount: number) => void;
}

const IN_A_CYCLE = "is part of a circular reference";

export class Pass {
  readonly cells: Cells;
  readonly placements = new Map<FormulaCell, Placement>();
  readonly kept = new Map<FormulaCell, Keeping>();
  /** A spill grew or a reference was made that the order didn't allow for, so the pass must be run again. */
  isOutOfOrder = false;
  /** The formulas whose evaluation met an obstacle. */
  private readonly unfinished = new Set<FormulaCell>();
  private readonly savedCells: Cells;

  constructor(private readonly settings: PassSettings) {
    this.cells = new Cells(settings.workbook);
    this.savedCells = new Cells(settings.workbook);
  }

  async run(): Promise<void> {
    const { workbook, formulas, inputs, onProgress } = this.settings;
    for (const { sheet, row, column, value } of inputs) this.cells.set(sheet, row, column, value);
    const inputCells = inputs.map((input) => ({ sheet: input.sheet, area: areaAt(input), reads: [] }));
    const ordering = orderFormulas([...formulas, ...inputCells]);
    const groups = groupsOf(ordering);
    const due = findDue(workbook, formulas, inputs.length, ordering, groups);
    const dueCount = formulas.reduce((count, _, vertex) => count + due[vertex], 0);
    for (const group of groups) {
      const members = group.filter((vertex) => vertex < formulas.length).map((vertex) => formulas[vertex]);
      if (members.length === 0) continue;
      if (!due[group[0]]) for (const member of members) await this.discoverReferences(member);
      else if (ordering.cycles.has(group[0])) await this.settleTangle(members);
      else await this.settle(members[0]);
      onProgress?.(this.placements.size + this.kept.size, dueCount);
    }
    if (this.cells.changes.size === 0) return;
    // There is no telling what such a formula reads. The next pass makes it stale, and its dependents too.
    for (const formula of this.unfinished) {
      if (!formula.compiled.makesReferences || this.kept.get(formula)?.isStale) continue;
      formula.mayReadChange = this.isOutOfOrder = true;
    }
  }

  private obstacleOf({ compiled, formula }: FormulaCell): Obstacle | undefined {
    if (heightOf(formula.area) * widthOf(formula.area) > MAX_RESULT_CELLS)
      return new Obstacle("fills too many cells");
    return compiled.obstacle ?? obstacleOfCalls(compiled.functionNames, this.settings.library);
  }

  private learnReads(formula: FormulaCell, references: readonly Reference[]): void {
    if (references.length === 0) return;
    const known = new Set(formula.reads.map(String));
    for (const reference of references) {
      if (known.has(String(reference))) continue;
      known.add(String(reference));
      formula.reads.push(reference);
      this.isOutOfOrder = true;
    }
  }

  /** A formula with INDIRECT or OFFSET may depend on a change, and only running it tells. */
  private async discoverReferences(formula: FormulaCell): Promise<void> {
    if (!formula.compiled.makesReferences) return;
    const evaluation = new Evaluation(formula, this.cells, this.settings.library);
    const result = this.obstacleOf(formula) ?? (await this.attempt(formula, evaluation));
    this.learnReads(formula, evaluation.madeReferences);
    if (result instanceof Obstacle) this.giveUp(formula, result);
  }

  private async attempt(formula: FormulaCell, evaluation: Evaluation): Promise<Placement | Obstacle> {
    try {
      const result = await evaluation.run(formula.compiled.expression);
      if (formula.compiled.kind === "dynamic" && result.length > 1 && result.length === evaluation.cutHeight)
        return new Obstacle("spills a whole column");
      const placement = placeResult(evaluation.cells, formula, result);
      return this.roundingObstacle(formula, placement) ?? placement;
    } catch (thrown) {
      if (thrown instanceof Obstacle) return thrown;
      throw thrown;
    }
  }

  /** Throws NotReady if the formula reads a member of its tangle that is still to be settled. */
  private async settle(formula: FormulaCell): Promise<void> {
    const { workbook, library, stopsClock } = this.settings;
    if (stopsClock && !lacksValue(workbook, formula) && readsClock(formula))
      return this.keep(formula, "depends on the clock");
    const evaluation = new Evaluation(formula, this.cells, library);
    const result = this.obstacleOf(formula) ?? (await this.attempt(formula, evaluation));
    this.learnReads(formula, evaluation.madeReferences);
    if (result instanceof Obstacle) return this.giveUp(formula, result);
    const objection = await this.objectionTo(formula, result, [...evaluation.doubts.keys()]);
    if (objection) return this.keep(formula, objection, formula.compiled.callsDt || readsClock(formula));
    this.place(formula, result);
  }

  /** A doubtful step is trusted only if it leads from the saved inputs to the value that Excel saved. */
  private async objectionTo(
    formula: FormulaCell,
    result: Placement,
    doubts: readonly string[],
  ): Promise<string | undefined> {
    if (doubts.length === 0) return undefined;
    const { workbook, library } = this.settings;
    const untried = (doubt: string): string =>
      `${doubt}, and has no saved result of that to check it against`;
    if (lacksValue(workbook, formula)) return untried(doubts[0]);
    if (isAsSaved(formula, result)) return undefined;
    const trial = new Evaluation(formula, this.savedCells, library);
    const control = await this.attempt(formula, trial);
    if (control instanceof Obstacle || !isAsSaved(formula, control))
      return `${doubts[0]}, and from its saved inputs it doesn't give its saved value here`;
    const unproven = doubts.find((doubt) => !trial.doubts.get(doubt));
    return unproven && untried(unproven);
  }

  private roundingObstacle({ sheet, row, column }: FormulaCell, { values }: Placement): Obstacle | undefined {
    const { workbook } = this.settings;
    const isRounded =
      workbook.roundsAsShown &&
      values.flat().some((value) => typeof value === "number" && !Number.isInteger(value)) &&
      /^[^dmyhs]*[0#]/i.test(numberFormatAt(workbook, sheet, row, column));
    return isRounded ? new Obstacle("is in a workbook that rounds values as they are shown") : undefined;
  }

  private place(formula: FormulaCell, placement: Placement): void {
    applyPlacement(this.cells, formula, placement);
    this.placements.set(formula, placement);
    if (placement.blocker) this.learnReads(formula, [placement.blocker]);
    const area = spanOf(formula.area, placement.area);
    if (isSameArea(area, formula.area)) return;
    formula.area = area;
    this.isOutOfOrder = true;
  }

  private hasChangedInputs({ reads, compiled }: FormulaCell): boolean {
    const spillsOf = (read: Reference): (Reference | undefined)[] =>
      compiled.functionNames.includes("ANCHORARRAY")
        ? [this.savedCells.filledFrom(read), this.cells.filledFrom(read)]
        : [];
    return reads.some((read) =>
      [read, ...spillsOf(read)].some((each) => each && this.cells.hasChanged(each)),
    );
  }

  private giveUp(formula: FormulaCell, { reason }: Obstacle): void {
    this.unfinished.add(formula);
    this.keep(formula, reason, formula.mayReadChange);
  }

  private keep(formula: FormulaCell, reason: string, isKnownStale = false): void {
    const { sheet } = formula;
    const isStale =
      isKnownStale || mayBeOutdated(this.settings.workbook, formula) || this.hasChangedInputs(formula);
    this.kept.set(formula, { reason, isStale });
    if (isStale)
      sheet.cells.forEach(
        (_, row, column) => this.cells.stale.of(sheet).set(row, column, formula),
        formula.formula.area,
      );
  }

  /**
   * Formulas whose ranges take each other in need not form a cycle: INDEX reads one cell of its range. So each
   * is tried, and put off while a cell that it really reads is settled.
   */
  private async settleTangle(members: readonly FormulaCell[]): Promise<void> {
    const unsettled = new Set(members);
    const setPending = (member: FormulaCell, isPending: boolean): void => {
      const { sheet, area } = member;
      const pending = this.cells.pending.of(sheet);
      if (!isPending) {
        unsettled.delete(member);
        return pending.forEach((owner, row, column) => owner === member && pending.delete(row, column), area);
      }
      const bottom = Math.min(area.bottom, area.top + MAX_RESULT_CELLS / widthOf(area));
      for (let row = area.top; row <= bottom; row++)
        for (let column = area.left; column <= area.right; column++) pending.set(row, column, member);
    };
    for (const member of members) setPending(member, true);
    for (const first of unsettled) {
      const waiting = [first];
      const depths = new Map([[first, 0]]);
      while (waiting.length > 0) {
        try {
          await this.settle(waiting[waiting.length - 1]);
          setPending(waiting.pop()!, false);
        } catch (thrown) {
          if (!(thrown instanceof NotReady)) throw thrown;
          const needed = thrown.site as FormulaCell;
          if (!depths.has(needed)) depths.set(needed, waiting.push(needed) - 1);
          else
            for (const member of waiting.splice(depths.get(needed)!)) {
              this.keep(member, IN_A_CYCLE);
              setPending(member, false);
            }
        }
      }
    }
    // What a kept member reads may have changed since it was looked at, and any of them may read any other.
    const kept = members.filter((member) => this.kept.has(member));
    if (kept.some((member) => this.hasChangedInputs(member)))
      for (const member of kept) this.keep(member, this.kept.get(member)!.reason, true);
  }
}
