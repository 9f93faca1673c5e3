import { libraryFor } from "../evaluate/library";
import type { Workbook } from "../model";
import { Refusal } from "../refusal";
import type { Cells } from "./cells";
import { type FormulaCell, listFormulaCells } from "./formulaCell";
import type { Input } from "./inputs";
import { type Keeping, Pass, type PassSettings } from "./pass";
import type { Placement } from "./spill";

/** Each further pass follows a spill that grew, or a reference that INDIRECT made, one level deeper. */
const MAX_PASS_COUNT = 100;

export type RecalcOptions = Partial<Pick<PassSettings, "inputs" | "stopsClock" | "onProgress">>;

export interface Recalculation {
  readonly workbook: Workbook;
  readonly inputs: readonly Input[];
  readonly formulas: readonly FormulaCell[];
  readonly changes: Cells["changes"];
  /** The results of the formulas that were recomputed. */
  readonly placements: ReadonlyMap<FormulaCell, Placement>;
  /** The formulas that were due, and can't be evaluated faithfully. */
  readonly kept: ReadonlyMap<FormulaCell, Keeping>;
}

/** Recomputes the DT formulas, and those that depend on them or on the inputs. The workbook is left as it is. */
export async function recalculate(workbook: Workbook, options: RecalcOptions = {}): Promise<Recalculation> {
  const { inputs = [] } = options;
  const listed = listFormulaCells(workbook);
  const formulas = inputs.length > 0 || listed.some(({ compiled }) => compiled.callsDt) ? listed : [];
  const library = await libraryFor(new Set(formulas.flatMap(({ compiled }) => compiled.functionNames)));
  for (let count = 0; count < MAX_PASS_COUNT; count++) {
    const pass = new Pass({ ...options, workbook, formulas, inputs, library });
    await pass.run();
    const { cells, placements, kept, isOutOfOrder } = pass;
    if (!isOutOfOrder) return { workbook, inputs, formulas, changes: cells.changes, placements, kept };
  }
  throw new Refusal(
    `The workbook's spills and indirect references are still moving after the limit of ${MAX_PASS_COUNT} passes. Recompute it in Excel.`,
  );
}
