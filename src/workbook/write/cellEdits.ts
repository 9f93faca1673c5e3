// Turns a recalculation into an edit for each cell that the file must change.
import { isSameArea } from "../address";
import { isFormatted, plainValue } from "../evaluate/values";
import type { Site } from "../formulas/references";
import { Grids } from "../grid";
import { numberFormatAt, type Sheet, styleIdAt } from "../model";
import type { FormulaCell } from "../recalc/formulaCell";
import type { Recalculation } from "../recalc/recalculate";
import { carriedFormat, type Placement } from "../recalc/spill";
import type { Freezer } from "./freeze";
import type { CellEdit } from "./patchSheet";
import { AddedStyles } from "./styles";

/** One format for each column: the finest, so that a midnight among other times looks like them. */
function columnFormats({ values }: Placement): string[] {
  const formats = values[0].map(() => "");
  for (const row of values) {
    row.forEach((value, column) => {
      if (isFormatted(value) && value.numberFormat.length > formats[column].length)
        formats[column] = value.numberFormat;
    });
  }
  return formats;
}

export class CellEdits {
  readonly edits = new Grids<Sheet, CellEdit>();
  readonly styles: AddedStyles;

  /** `spillMark` is asked for only if a formula needs one. */
  constructor(
    private readonly recalculation: Recalculation,
    private readonly freezer: Freezer | undefined,
    private readonly spillMark: () => string,
  ) {
    const { workbook, changes, inputs, placements } = recalculation;
    this.styles = new AddedStyles(workbook);
    for (const [sheet, values] of changes) {
      values.forEach((value, row, column) => {
        const formula = value === null ? null : undefined;
        Object.assign(this.editAt({ sheet, row, column }), { value, formula, isResult: true });
      });
    }
    for (const input of inputs) {
      const edit = this.edits.get(input.sheet)?.get(input.row, input.column);
      if (!edit) continue;
      edit.isResult = false;
      this.offerFormat(input, input.numberFormat);
    }
    for (const formula of freezer?.formulas ?? []) this.freeze(formula);
    for (const [formula, placement] of placements) this.formatResult(formula, placement);
    this.reshapeFormulas();
  }

  private editAt({ sheet, row, column }: Site): CellEdit {
    const grid = this.edits.of(sheet);
    if (!grid.get(row, column))
      grid.set(row, column, sheet.cells.get(row, column) ? {} : { styleId: styleIdAt(sheet, row, column) });
    return grid.get(row, column)!;
  }

  /** A format that the user chose always stays. */
  private offerFormat(site: Site, numberFormat: string | undefined): void {
    const { sheet, row, column } = site;
    if (!numberFormat || numberFormat === "General") return;
    if (numberFormatAt(this.recalculation.workbook, sheet, row, column) !== "General") return;
    this.editAt(site).styleId = this.styles.idOf(styleIdAt(sheet, row, column), numberFormat);
  }

  private formatResult(owner: FormulaCell, placement: Placement): void {
    const { sheet, compiled } = owner;
    const { area, values } = placement;
    const formats = columnFormats(placement);
    values.forEach((cells, down) =>
      cells.forEach((value, across) => {
        const site = { sheet, row: area.top + down, column: area.left + across };
        if (typeof plainValue(value) !== "number" || !this.edits.get(sheet)?.get(site.row, site.column))
          return;
        const own = compiled.callsDt && isFormatted(value) ? formats[across] : undefined;
        this.offerFormat(site, carriedFormat(this.recalculation.workbook, owner, site) ?? own);
      }),
    );
  }

  private freeze(owner: FormulaCell): void {
    const { sheet } = owner;
    const { area } = this.recalculation.placements.get(owner) ?? owner.formula;
    const freezeAt = (row: number, column: number): void => {
      const edit = this.editAt({ sheet, row, column });
      const value = edit.value === undefined ? sheet.cells.get(row, column)?.value : edit.value;
      Object.assign(edit, { value, formula: null, isResult: false });
    };
    sheet.cells.forEach((_, row, column) => freezeAt(row, column), area);
    this.recalculation.changes.get(sheet)?.forEach((_, row, column) => freezeAt(row, column), area);
  }

  private reshapeFormulas(): void {
    const { workbook, formulas, placements } = this.recalculation;
    const remaining = formulas.filter((each) => !this.freezer?.formulas.has(each));
    const areaOf = (each: FormulaCell): Placement["area"] => (placements.get(each) ?? each.formula).area;
    const hasMoved = (each: FormulaCell): boolean => !isSameArea(areaOf(each), each.formula.area);
    // Once a file has spill marks, a DT formula without one is taken not to spill. So all get one or none.
    const marksAll = workbook.spillMark === null && remaining.some(hasMoved);
    for (const each of remaining) {
      const { formula, compiled } = each;
      const text = this.freezer?.withoutSpillReferences(each, formula.text) ?? formula.text;
      if (compiled.kind === "dynamic" && (marksAll || hasMoved(each)))
        this.editAt(each).formula = { text, area: areaOf(each), spillMark: this.spillMark() };
      else if (text !== formula.text)
        this.editAt(each).formula = { text, area: formula.kind === "plain" ? undefined : formula.area };
    }
    this.unshareBrokenGroups();
  }

  /** A group of cells stores its text in one of them, so when one leaves, the others each need their own. */
  private unshareBrokenGroups(): void {
    const shared = this.recalculation.formulas.filter(({ formula }) => formula.sharedId !== undefined);
    const groupOf = ({ sheet, formula }: FormulaCell): string => `${formula.sharedId} ${sheet.name}`;
    const hasLeft = ({ sheet, row, column }: FormulaCell): boolean =>
      this.edits.get(sheet)?.get(row, column)?.formula !== undefined;
    const broken = new Set(shared.filter(hasLeft).map(groupOf));
    for (const each of shared)
      if (broken.has(groupOf(each)) && !hasLeft(each))
        this.editAt(each).formula = { text: each.formula.text };
  }
}
