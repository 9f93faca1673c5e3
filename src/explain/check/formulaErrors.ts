// Excel keeps no reason with an error, so the formula is worked out again, once it is asked for.
import { Problem } from "../../cells/problem";
import type { Block, Place } from "../formula/operand";
import { callsDt } from "../formula/parse";
import { formulaProblems } from "../formula/problems";
import type { Column } from "./column";
import type { CheckContext, ColumnCell, Finding, Verdict } from "./findings";

type ProblemAt = Awaited<ReturnType<typeof formulaProblems>>;

const EXCEL_REASONS: Readonly<Record<string, string>> = {
  "#SPILL!": "The result needs more cells, and some of them are filled. Clear them, or move the formula.",
  "#NAME?": "A name in the formula is not known. Check its spelling and its quotes, then recompute.",
  "#BUSY!": "The formula was still being computed. Check again in a moment.",
};

function sentenceOf(found: ReturnType<ProblemAt>, code: string): string {
  if (found instanceof Problem) return found.message;
  if (found) return `The reason can’t be worked out here: ${found.source} is ${found.what}.`;
  return `The formula computes without ${code} now. Recompute the workbook.`;
}

/** For one sheet. A spill is read and evaluated once, however many of its cells are errors. */
export class FormulaErrors {
  private readonly spillFormulas = new Map<string, string | null>();
  private readonly evaluations = new Map<string, Promise<ProblemAt>>();

  constructor(
    private readonly sheet: string,
    private readonly context: CheckContext,
  ) {}

  async find({ errors, index }: Column, spills: ReadonlyMap<ColumnCell, Block>): Promise<Verdict> {
    const findings: Finding[] = [];
    for (const cell of errors) {
      await this.context.pacer.breathe();
      const spill = spills.get(cell);
      const formula = spill ? await this.dtFormulaOf(spill) : cell.formula;
      if (formula === null || (!spill && !callsDt(formula))) continue;
      const place = spill
        ? { row: cell.row - spill.row, column: index - spill.column }
        : { row: 0, column: 0 };
      findings.push({ cell, describe: () => this.reasonFor(cell, formula, place) });
    }
    return { kind: "formula-error", findings, repairs: [] };
  }

  private async dtFormulaOf(spill: Block): Promise<string | null> {
    const key = `${spill.row} ${spill.column}`;
    if (!this.spillFormulas.has(key)) {
      const [[{ formula }]] = await this.context.book.read({ ...spill, rowCount: 1, columnCount: 1 });
      this.spillFormulas.set(key, formula !== null && callsDt(formula) ? formula : null);
    }
    return this.spillFormulas.get(key) ?? null;
  }

  private async reasonFor({ value }: ColumnCell, formula: string, place: Place): Promise<string> {
    const code = (value as { basicValue: string }).basicValue;
    if (Object.hasOwn(EXCEL_REASONS, code)) return EXCEL_REASONS[code];
    let evaluation = this.evaluations.get(formula);
    if (!evaluation) {
      evaluation = formulaProblems(formula, {
        sheet: this.sheet,
        host: this.context.host,
        resolver: this.context.book,
      });
      this.evaluations.set(formula, evaluation);
      evaluation.catch(() => this.evaluations.delete(formula));
    }
    return sentenceOf((await evaluation)(place), code);
  }
}
