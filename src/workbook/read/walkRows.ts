import { MAX_COLUMNS, MAX_ROWS, parsePosition, type Position } from "../address";
import { parseXml, type XmlElement, type XmlPart } from "../package/xml";
import { damaged } from "../refusal";

export interface PlacedCell extends Position {
  readonly element: XmlElement;
}

/**
 * Visits each row of a sheet, and gives the rest of the sheet as a tree. A row or a cell that doesn't
 * say where it is follows the one before it.
 */
export function walkRows(
  part: XmlPart,
  visit: (row: number, element: XmlElement, cells: PlacedCell[]) => void,
): XmlElement {
  let row = -1;
  return parseXml(part, (rowElement, parent) => {
    if (rowElement.name !== "row" || parent.name !== "sheetData") return false;
    const elements = rowElement.children.filter(({ name }) => name === "c");
    const number = rowElement.attributes.r ?? elements[0]?.attributes.r?.replace(/^\D+/, "");
    row = number === undefined ? row + 1 : Number(number) - 1;
    if (!Number.isInteger(row) || row < 0 || row >= MAX_ROWS)
      throw damaged(`${part.name} has a row ${number}`);
    let column = -1;
    const cells = elements.map((element) => {
      const { r: address } = element.attributes;
      const position = address === undefined ? { row, column: column + 1 } : parsePosition(address);
      if (position?.row !== row || position.column >= MAX_COLUMNS)
        throw damaged(`row ${row + 1} of ${part.name} has a cell ${address ?? "beyond the last column"}`);
      column = position.column;
      return { row, column, element };
    });
    visit(row, rowElement, cells);
    return true;
  });
}
