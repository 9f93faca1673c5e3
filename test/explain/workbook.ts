// A workbook for the evaluator to read: { A1: 5, "Other!B2": "text" }, with the home sheet named Plan.
import { parseA1Ref } from "@borgar/fx";
import { Problem } from "../../src/cells/problem";
import { explainFormula } from "../../src/explain/explainFormula";
import { evaluateFormula } from "../../src/explain/formula/evaluate";

export const HOST = { date1904: false, formatsNumbers: true };

export function blockOf(reference) {
  const { context, range } = parseA1Ref(reference) as any;
  const [rowCount, columnCount] = [range.bottom - range.top + 1, range.right - range.left + 1];
  return { sheet: context[0] ?? "Plan", row: range.top, column: range.left, rowCount, columnCount };
}

const holds = (block, { sheet, row, column }) =>
  block.sheet === sheet &&
  row >= block.row &&
  row < block.row + block.rowCount &&
  column >= block.column &&
  column < block.column + block.columnCount;

/** A value may be rows of values, which fill the cells from there. */
export function contextOf(cells = {}, { names = {}, spills = [], host = HOST }: any = {}) {
  const sheets = new Map();
  for (const [reference, content] of Object.entries(cells)) {
    const { sheet, row, column } = blockOf(reference);
    if (!sheets.has(sheet)) sheets.set(sheet, []);
    (Array.isArray(content) ? content : [[content]]).forEach((values, down) =>
      values.forEach((value, across) => ((sheets.get(sheet)[row + down] ??= [])[column + across] = value)),
    );
  }
  const reads = [];
  const resolver = {
    async usedArea(sheet) {
      const rows = sheets.get(sheet);
      const columnCount = rows?.reduce((most, values) => Math.max(most, values.length), 0);
      return rows ? { sheet, row: 0, column: 0, rowCount: rows.length, columnCount } : null;
    },
    async read(block) {
      reads.push(block);
      return Array.from({ length: block.rowCount }, (_, down) =>
        Array.from({ length: block.columnCount }, (_, across) => ({
          value: sheets.get(block.sheet)?.[block.row + down]?.[block.column + across] ?? null,
          formula: null,
          numberFormat: "General",
        })),
      );
    },
    spillArea: async (cell) => spills.map(blockOf).find((block) => holds(block, cell)) ?? null,
    namedArea: async (name) => (names[name] ? blockOf(names[name]) : null),
  };
  return { sheet: "Plan", host, resolver, reads };
}

/** Explains one cell of a formula in Z1, which is taken to show what the formula gives unless `value` is set. */
export async function explain(
  formula,
  cells = {},
  { row = 0, column = 0, value = undefined, ...setup } = {},
) {
  const context = contextOf(cells, setup);
  const { value: rows } = await evaluateFormula(formula, context);
  const item = rows[row]?.[column] ?? null;
  const stored = item instanceof Problem ? { basicValue: item.errorCode } : (item?.basicValue ?? item);
  const spill = blockOf(setup["spill"] ?? "Z1");
  return explainFormula({ formula, spill, place: { row, column }, value: value ?? stored }, context);
}
