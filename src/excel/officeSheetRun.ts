import { REFUSALS, SheetError } from "../taskpane/sheet";

export const errorCodeOf = (thrown: unknown): unknown => (thrown as { code?: unknown } | null)?.code;

/** `sheet` is the one that the request was about, if any. */
export function sheetErrorOf(thrown: unknown, sheet?: string): SheetError {
  if (thrown instanceof SheetError) return thrown;
  const code = errorCodeOf(thrown);
  if (code === "InvalidOperationInCellEditMode") return REFUSALS.editing();
  if (code === "InvalidSelection") return REFUSALS.noCellsSelected();
  if (code === "ItemNotFound" && sheet !== undefined) return REFUSALS.missingSheet(sheet);
  const cause = (thrown as { message?: unknown } | null)?.message ?? thrown;
  return new SheetError("failed", `Excel could not do that: ${cause}`);
}

/** `Excel.run`, with its failures turned into SheetErrors. */
export async function runInExcel<Result>(
  work: (context: Excel.RequestContext) => Promise<Result>,
  sheet?: string,
): Promise<Result> {
  try {
    return await Excel.run(work);
  } catch (thrown) {
    throw sheetErrorOf(thrown, sheet);
  }
}
