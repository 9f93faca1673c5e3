// What a formula in a file means, which depends on how it is stored as well as on its text.
import type { Cell, Formula, Workbook } from "../model";
import { compileFormula } from "./compile";
import type { CompiledFormula } from "./expression";
import { Obstacle, Reference, type Site } from "./references";
import { isDtName, STORED_DT_PREFIX } from "./tokens";

export interface StoredFormula extends CompiledFormula {
  readonly kind: Formula["kind"];
  readonly callsDt: boolean;
}

/**
 * Excel stores every DT formula as one that spills. Other programs can't, so theirs are taken to spill too.
 * A file with spill marks comes from Excel, and there a DT formula without one was meant not to spill.
 */
function isMeantToSpill(workbook: Workbook, { kind, text }: Formula, { value }: Cell): boolean {
  if (workbook.spillMark === null) return true;
  return kind === "plain" && (value === null || !text.includes(STORED_DT_PREFIX));
}

/** A what-if table reads the row above it and the column to its left. */
function whatIfTable(workbook: Workbook, site: Site, { area }: Formula): StoredFormula {
  const [top, left] = [Math.max(0, area.top - 1), Math.max(0, area.left - 1)];
  const edges = [
    { ...area, top, left, bottom: top },
    { ...area, top, left, right: left },
  ];
  return {
    ...compileFormula(workbook, site, "0", false),
    reads: edges.map((edge) => new Reference(site.sheet, edge)),
    obstacle: new Obstacle("is a what-if data table"),
    kind: "dataTable",
    callsDt: false,
  };
}

export function compileStoredFormula(
  workbook: Workbook,
  site: Site,
  cell: Cell,
  formula: Formula,
): StoredFormula {
  if (formula.kind === "dataTable") return whatIfTable(workbook, site, formula);
  const spillsIfDt = isMeantToSpill(workbook, formula, cell);
  const isLegacy = formula.kind === "plain" && !(spillsIfDt && /DT[._]/i.test(formula.text));
  let compiled = compileFormula(workbook, site, formula.text, isLegacy);
  const callsDt = compiled.functionNames.some(isDtName);
  const kind = callsDt && spillsIfDt ? "dynamic" : formula.kind;
  // The guess from the text saves compiling each DT formula twice.
  if (isLegacy !== (kind === "plain")) compiled = compileFormula(workbook, site, formula.text, !isLegacy);
  return Object.assign(compiled, { kind, callsDt });
}
