import type { Area, SheetCell } from "../taskpane/sheet";
import { errorCodeOf, sheetErrorOf } from "./officeSheetRun";

export function rangeOf(context: Excel.RequestContext, area: Area): Excel.Range {
  const worksheet = context.workbook.worksheets.getItem(area.sheet);
  return worksheet.getRangeByIndexes(area.row, area.column, area.rowCount, area.columnCount);
}

function valueOf(value: string | number | boolean, type: string): SheetCell["value"] {
  if (type === "Empty") return null;
  // A picture or a linked data type comes as the text of an error.
  const isError = type === "Error" || (type === "RichValue" && String(value).startsWith("#"));
  return isError ? { type: "Error", basicValue: String(value) } : value;
}

async function readAtOnce(context: Excel.RequestContext, area: Area): Promise<SheetCell[][]> {
  const range = rangeOf(context, area).load(["values", "valueTypes", "formulas", "numberFormat"]);
  await context.sync();
  const { values, valueTypes, formulas, numberFormat } = range;
  return values.map((cells, row) =>
    cells.map((value, column) => {
      // For a constant, Excel repeats the value here. So text that starts with = is told by being the same.
      const formula = formulas[row][column];
      return {
        value: valueOf(value, valueTypes[row][column]),
        formula: typeof formula === "string" && formula.startsWith("=") && formula !== value ? formula : null,
        numberFormat: numberFormat[row][column],
        ...(formula === "" && value !== "" && { isSpilled: true as const }),
      };
    }),
  );
}

async function readInHalves(area: Area): Promise<SheetCell[][]> {
  if (area.rowCount > 1) {
    const rowCount = area.rowCount >> 1;
    const top = await readArea({ ...area, rowCount });
    return top.concat(
      await readArea({ ...area, row: area.row + rowCount, rowCount: area.rowCount - rowCount }),
    );
  }
  const columnCount = area.columnCount >> 1;
  const [left] = await readArea({ ...area, columnCount });
  const [right] = await readArea({
    ...area,
    column: area.column + columnCount,
    columnCount: area.columnCount - columnCount,
  });
  return [left.concat(right)];
}

export async function readArea(area: Area): Promise<SheetCell[][]> {
  try {
    return await Excel.run((context) => readAtOnce(context, area));
  } catch (thrown) {
    // Cells with long texts can pass the 5 MB that Excel on the web allows.
    const isTooLarge = errorCodeOf(thrown) === "ResponsePayloadSizeLimitExceeded";
    if (isTooLarge && area.rowCount * area.columnCount > 1) return readInHalves(area);
    throw sheetErrorOf(thrown, area.sheet);
  }
}
