// What must change around a DT formula when it is replaced by its values.
import { type Area, areaName } from "../address";
import { compileFormula, referenceIn } from "../formulas/compile";
import type { Site } from "../formulas/references";
import { isDtName, loneReferenceOf, rewriteTokens } from "../formulas/tokens";
import { Grids } from "../grid";
import type { Sheet, Workbook } from "../model";
import type { Parts } from "../package/parts";
import { descendants, escapeText, unescapeText, type XmlElement } from "../package/xml";
import type { FormulaCell } from "../recalc/formulaCell";
import type { Recalculation } from "../recalc/recalculate";
import { amend, contentReplacement, patchPart, replacement, type Splice } from "./splice";

const MENTIONS_SPILL = /ANCHORARRAY|#/i;

/** A stale value or a blocked spill is not frozen: its formula is all that can mend it. */
export function formulasToFreeze({ formulas, kept, placements }: Recalculation): FormulaCell[] {
  return formulas.filter(
    (each) => each.compiled.callsDt && !kept.get(each)?.isStale && !placements.get(each)?.isBlocked,
  );
}

export class Freezer {
  readonly formulas: ReadonlySet<FormulaCell>;
  private readonly workbook: Workbook;
  private readonly areas = new Grids<Sheet, Area>();

  constructor(recalculation: Recalculation) {
    this.workbook = recalculation.workbook;
    this.formulas = new Set(formulasToFreeze(recalculation));
    for (const each of this.formulas) {
      const { area } = recalculation.placements.get(each) ?? each.formula;
      this.areas.of(each.sheet).set(each.row, each.column, area);
    }
  }

  /** `B2#` means nothing once B2 is a value, so it becomes the range that was spilled. */
  withoutSpillReferences(site: Site, text: string): string {
    if (!MENTIONS_SPILL.test(text)) return text;
    return rewriteTokens(text, (token, index, tokens) => {
      const isTyped = token.type.startsWith("range") && tokens[index + 1]?.value === "#";
      const anchorText = isTyped ? token.value : loneReferenceOf("ANCHORARRAY", index, tokens);
      const anchor =
        anchorText && referenceIn(compileFormula(this.workbook, site, anchorText, false).expression);
      const area = anchor ? this.areas.get(anchor.sheet)?.get(anchor.area.top, anchor.area.left) : undefined;
      if (!anchor || !area) return undefined;
      const isLocal = token.type !== "range_named" && /^\$?[a-z]+\$?\d+$/i.test(anchorText);
      const sheetPrefix = isLocal ? "" : String(anchor).replace(/[^!]*$/, "");
      const range = sheetPrefix + areaName(area).replace(/[A-Z]+|\d+/g, "$$$&");
      return [range, isTyped ? 2 : 4];
    });
  }

  /** For the formulas of defined names, validations and conditional formats. */
  patchFormulas(sheet: Sheet, root: XmlElement): Splice[] {
    return ["definedName", "formula", "formula1", "formula2", "f"]
      .flatMap((name) => descendants(root, name))
      .flatMap((element) => this.patchFormula({ sheet, row: 0, column: 0 }, element));
  }

  private patchFormula(site: Site, element: XmlElement): Splice[] {
    const text = unescapeText(element.text);
    const rewritten = this.withoutSpillReferences(site, text);
    return rewritten === text ? [] : [contentReplacement(element, escapeText(rewritten))];
  }

  /** A table has its own copy of a column's formulas, and would put them into new rows and into its totals. */
  private patchColumn(site: Site, column: XmlElement, keepsTotal: boolean): Splice[] {
    return column.children.flatMap((element) => {
      const isTotal = element.name === "totalsRowFormula";
      if (!isTotal && element.name !== "calculatedColumnFormula") return [];
      const { functionNames } = compileFormula(this.workbook, site, unescapeText(element.text), false);
      if (!functionNames.some(isDtName) || (isTotal && keepsTotal)) return this.patchFormula(site, element);
      return [...(isTotal ? amend(column, { totalsRowFunction: undefined }) : []), replacement(element, "")];
    });
  }

  patchTablesAndNames(parts: Parts): void {
    const { workbook } = this;
    for (const sheet of workbook.sheets) {
      for (const { partName, area, totalsRowCount } of sheet.tables) {
        const site = { sheet, row: area.top, column: area.left };
        // A stale total keeps its formula, and the table must agree with the cell.
        const keepsTotal = (column: number): boolean =>
          totalsRowCount > 0 &&
          sheet.cells.get(area.bottom, column)?.formula !== undefined &&
          !this.areas.get(sheet)?.get(area.bottom, column);
        patchPart(parts, partName, (root) =>
          descendants(root, "tableColumn").flatMap((column, index) =>
            this.patchColumn(site, column, keepsTotal(area.left + index)),
          ),
        );
      }
    }
    patchPart(parts, workbook.partName, (root) => this.patchFormulas(workbook.sheets[0], root));
  }
}
