// Reads `'My plan'!B1=2027-01-04`: the cell that it means, and the value that goes there.
import { listWords, quote } from "../../cells/problem";
import { holds, isOneCell, isSameArea, parsePosition } from "../address";
import { isFormatted, plainValue } from "../evaluate/values";
import { compileFormula, referenceIn } from "../formulas/compile";
import { definitionsOf, type Reference, type Site, siteName } from "../formulas/references";
import { type CellValue, findSheet, numberFormatAt, type Sheet, type Workbook } from "../model";
import { Refusal } from "../refusal";
import { typedValue } from "./typedValue";

export interface Input extends Site {
  readonly value: CellValue;
  /** What typing the value would give a cell that has no format. */
  readonly numberFormat?: string;
}

// A quoted sheet name may hold "=" and "!", and the quotes may be left out if it doesn't.
const ASSIGNMENT = /^\s*(?:(?:'((?:[^']|'')+)'|([^=!]+))!)?([^=!]+)=(.*)$/s;

const sheetNames = ({ sheets }: Workbook): string =>
  listWords(
    sheets.slice(0, 20).map(({ name }) => quote(name)),
    "and",
  );

function sheetNamed(workbook: Workbook, name: string): Sheet {
  const sheet = findSheet(workbook, name) ?? findSheet(workbook, name.trim());
  if (sheet) return sheet;
  throw new Refusal(`There is no sheet ${quote(name)}. The workbook has ${sheetNames(workbook)}.`);
}

function namedRange(workbook: Workbook, sheet: Sheet | undefined, name: string): Reference {
  const all = definitionsOf(workbook, name);
  const inScope = all.find(({ scope }) => scope === sheet) ?? all.find(({ scope }) => scope === null);
  if (!inScope && !sheet && all.length > 1)
    throw new Refusal(
      `Several sheets define the name ${name}. Put the sheet before it, as in Sheet1!${name}.`,
    );
  const defined = inScope ?? (sheet ? undefined : all[0]);
  if (!defined) {
    const known = workbook.names.map((each) => each.name).filter((each) => !each.startsWith("_xl"));
    const hint = known.length > 0 ? ` The workbook has ${listWords(known.slice(0, 20), "and")}.` : "";
    throw new Refusal(`${quote(name)} is neither one cell nor a defined name.${hint}`);
  }
  const site = { sheet: defined.scope ?? workbook.sheets[0], row: 0, column: 0 };
  const reference = referenceIn(compileFormula(workbook, site, defined.text, false).expression);
  const isMergedCell = reference?.sheet.merges.some((merge) => isSameArea(merge, reference.area));
  if (reference && (isOneCell(reference.area) || isMergedCell)) return reference;
  throw new Refusal(`The name ${defined.name} stands for ${defined.text}, which is not one cell.`);
}

function findSite(workbook: Workbook, sheetName: string | undefined, target: string): Site {
  const sheet = sheetName === undefined ? undefined : sheetNamed(workbook, sheetName);
  const position = parsePosition(target);
  if (!position) {
    const reference = namedRange(workbook, sheet, target);
    return { sheet: reference.sheet, row: reference.area.top, column: reference.area.left };
  }
  if (sheet || workbook.sheets.length === 1) return { sheet: sheet ?? workbook.sheets[0], ...position };
  throw new Refusal(`Put the sheet before ${target}. The workbook has ${sheetNames(workbook)}.`);
}

/** Typing into these would destroy a formula, or leave a file that Excel has to repair. */
function requireInputCell(site: Site): void {
  const { sheet, row, column } = site;
  const refuse = (what: string): never => {
    throw new Refusal(`${siteName(site)} ${what}, so it is no input.`);
  };
  sheet.cells.forEach(({ formula }, ownRow, ownColumn) => {
    if (!formula || !holds(formula.area, row, column)) return;
    const owner = siteName({ sheet, row: ownRow, column: ownColumn });
    refuse(
      ownRow === row && ownColumn === column ? "holds a formula" : `holds part of the result of ${owner}`,
    );
  });
  if (sheet.merges.some((area) => holds(area, row, column) && (area.top !== row || area.left !== column)))
    refuse("is hidden in a merged cell");
  if (
    sheet.tables.some(
      ({ area, headerRowCount }) => holds(area, row, column) && row < area.top + headerRowCount,
    )
  )
    refuse("is the header of a table");
}

function readInput(workbook: Workbook, assignment: string): Input {
  const [isSound, quotedSheet, bareSheet, target, typed] = ASSIGNMENT.exec(assignment) ?? [];
  if (!isSound)
    throw new Refusal(`Write a cell or a name, "=" and a value, as in "'My plan'!B1=2027-01-04".`);
  const site = findSite(workbook, quotedSheet?.replaceAll("''", "'") ?? bareSheet, target.trim());
  requireInputCell(site);
  const value = typedValue(
    typed,
    numberFormatAt(workbook, site.sheet, site.row, site.column),
    workbook.date1904,
  );
  return {
    ...site,
    value: plainValue(value),
    numberFormat: isFormatted(value) ? value.numberFormat : undefined,
  };
}

/** The last assignment to a cell counts. Throws a Refusal that quotes the assignment at fault. */
export function readInputs(workbook: Workbook, assignments: readonly string[]): Input[] {
  const inputs = new Map<string, Input>();
  for (const assignment of assignments) {
    try {
      const input = readInput(workbook, assignment);
      inputs.set(siteName(input), input);
    } catch (thrown) {
      throw thrown instanceof Refusal
        ? new Refusal(`Can't set ${quote(assignment)}. ${thrown.message}`)
        : thrown;
    }
  }
  return [...inputs.values()];
}
