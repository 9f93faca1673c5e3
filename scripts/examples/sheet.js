const { escape, tag } = require("./xml");

const letters = (column) =>
  (column < 26 ? "" : letters(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));

/** As a file stores it: `DT.PLUS(` is `_xldudf_DT_PLUS(`, and `A1#` is `_xlfn.ANCHORARRAY(A1)`. */
function storedFormula(typed) {
  return typed.slice(1).replace(/"[^"]*"|\bDT\.(\w+\()|(\$?[A-Z]+\$?\d+)#/g, (whole, call, anchor) => {
    if (call) return `_xldudf_DT_${call}`;
    return anchor ? `_xlfn.ANCHORARRAY(${anchor})` : whole;
  });
}

const isFormula = (value) => typeof value === "string" && value.startsWith("=");
const spills = (stored) => /_xldudf_|ANCHORARRAY/.test(stored);
const valueOf = (cell) => (cell?.constructor === Object ? cell.value : cell);

function cellXml(book, r, cell) {
  if (cell?.xml) return cell.xml;
  const value = valueOf(cell) ?? null;
  const s = cell?.style && book.styles.idOf(cell.style);
  if (value === null) return s ? tag("c", { r, s }) : "";
  if (typeof value === "number") return tag("c", { r, s }, tag("v", {}, String(value)));
  if (typeof value === "boolean") return tag("c", { r, s, t: "b" }, tag("v", {}, value ? "1" : "0"));
  if (!isFormula(value)) {
    if (!book.strings.has(value)) book.strings.set(value, book.strings.size);
    return tag("c", { r, s, t: "s" }, tag("v", {}, String(book.strings.get(value))));
  }
  const stored = storedFormula(value);
  for (const [name] of stored.matchAll(/_xldudf_DT_\w+/g)) book.dtNames.add(name);
  if (!spills(stored) && !cell.spills) return tag("c", { r, s }, tag("f", {}, escape(stored)));
  book.hasSpills = true;
  return tag("c", { r, s, cm: 1 }, tag("f", { t: "array", ref: r }, escape(stored)));
}

function viewXml({ frozenRowCount, hidesGridLines }) {
  const pane = {
    ySplit: frozenRowCount,
    topLeftCell: `A${frozenRowCount + 1}`,
    activePane: "bottomLeft",
    state: "frozen",
  };
  const view = { showGridLines: hidesGridLines ? 0 : undefined, workbookViewId: 0 };
  return tag("sheetViews", {}, tag("sheetView", view, frozenRowCount ? tag("pane", pane) : ""));
}

function sheetContent(book, sheet) {
  const { rows, widths = [], table } = sheet;
  const columns = widths.map((width, index) =>
    tag("col", { min: index + 1, max: index + 1, width, customWidth: 1 }),
  );
  const rowsXml = rows.map((cells, row) => {
    const cellsXml = cells
      .map((cell, column) => cellXml(book, `${letters(column)}${row + 1}`, cell))
      .join("");
    return cellsXml && tag("row", { r: row + 1 }, cellsXml);
  });
  const width = rows.reduce((widest, cells) => Math.max(widest, cells.length), 1);
  return [
    tag("sheetPr", {}, tag("pageSetUpPr", { fitToPage: 1 })),
    tag("dimension", { ref: `A1:${letters(width - 1)}${Math.max(1, rows.length)}` }),
    viewXml(sheet),
    columns.length > 0 ? tag("cols", {}, columns) : "",
    tag("sheetData", {}, rowsXml),
    tag("pageSetup", { orientation: "landscape", fitToHeight: 0 }),
    table ? tag("tableParts", { count: 1 }, tag("tablePart", { "r:id": "rId1" })) : "",
  ];
}

/** The table runs from its header, counted from 1, to the sheet's last row. */
function tableOf({ rows, table: { name, headerRow } }, id) {
  const columns = rows[headerRow - 1].map((heading, column) => {
    const first = valueOf(rows[headerRow][column]);
    const stored = isFormula(first) && storedFormula(first);
    const formula = stored
      ? tag("calculatedColumnFormula", { array: spills(stored) ? 1 : undefined }, escape(stored))
      : "";
    return tag("tableColumn", { id: column + 1, name: valueOf(heading) }, formula);
  });
  const ref = `A${headerRow}:${letters(columns.length - 1)}${rows.length}`;
  return {
    attributes: { id, name, displayName: name, ref, totalsRowShown: 0 },
    content: [tag("autoFilter", { ref }), tag("tableColumns", { count: columns.length }, columns)],
  };
}

module.exports = { sheetContent, storedFormula, tableOf };
