import { strToU8, zipSync } from "fflate";

const OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const link = (type, target) =>
  `<Relationships><Relationship Id="r1" Type="${OFFICE}/${type}" Target="${target}"/></Relationships>`;

/** A workbook of one sheet, Plan. A cell is a number, or `[formula, saved number]`. */
export function smallBook(rows, { date1904 = false, state = "visible" } = {}): Buffer {
  const cellXml = (cell) =>
    Array.isArray(cell) ? `<c><f>${cell[0]}</f><v>${cell[1]}</v></c>` : `<c><v>${cell}</v></c>`;
  const rowsXml = rows.map((cells) => `<row>${cells.map(cellXml).join("")}</row>`).join("");
  const parts = {
    "_rels/.rels": link("officeDocument", "xl/workbook.xml"),
    "xl/_rels/workbook.xml.rels": link("worksheet", "sheet.xml"),
    "xl/workbook.xml": `<workbook xmlns:r="${OFFICE}"><workbookPr date1904="${date1904}"/>
      <sheets><sheet name="Plan" state="${state}" r:id="r1"/></sheets></workbook>`,
    "xl/sheet.xml": `<worksheet><sheetData>${rowsXml}</sheetData></worksheet>`,
  };
  const files = Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)]);
  return Buffer.from(zipSync(Object.fromEntries(files)));
}
