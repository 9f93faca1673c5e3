import type { Recalculation } from "./recalc/recalculate";
import { CellEdits } from "./write/cellEdits";
import { Freezer } from "./write/freeze";
import { addSpillMark, markUnfinished, removeCalculationChain } from "./write/packageEdits";
import { patchSheet } from "./write/patchSheet";

/**
 * The file with the results patched in, or null if nothing in it changes. A part that needn't change keeps its
 * bytes. `freezes` replaces the DT formulas by their values.
 */
export function writeWorkbook(recalculation: Recalculation, freezes: boolean): Uint8Array | null {
  const { workbook, kept } = recalculation;
  const parts = workbook.parts.copy();
  const freezer = freezes ? new Freezer(recalculation) : undefined;
  let { spillMark } = workbook;
  const { edits, styles } = new CellEdits(
    recalculation,
    freezer,
    () => (spillMark ??= addSpillMark(parts, workbook)),
  );
  if (edits.size === 0) return null;

  for (const sheet of workbook.sheets) {
    if (!edits.has(sheet) && !freezer) continue;
    const part = parts.read(sheet.partName);
    const patched = patchSheet(part, edits.of(sheet), (root) => freezer?.patchFormulas(sheet, root) ?? []);
    if (patched.source !== part.source) parts.write(part.name, patched.source);
    if (patched.removesFormulas) removeCalculationChain(parts, workbook);
  }
  styles.write(parts);
  freezer?.patchTablesAndNames(parts);
  if ([...kept.values()].some(({ isStale }) => isStale)) markUnfinished(parts, workbook);
  return parts.toBytes();
}
