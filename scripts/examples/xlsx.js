// Writes a new workbook, laid out as Excel lays one out. The examples, the tests and the benchmark use it.
// Formulas get no values here: `dt-excel recalc` computes them.
const { strToU8, zipSync } = require("fflate");
const { OFFICE, SPILL_METADATA, taskPanes, webExtension } = require("./addinParts");
const { sheetContent, storedFormula, tableOf } = require("./sheet");
const { Styles } = require("./styles");
const { escape, tag } = require("./xml");

const SCHEMAS = "http://schemas.openxmlformats.org";
const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;
const WORKBOOK = "xl/workbook.xml";
const TASK_PANES = "xl/webextensions/taskpanes.xml";

class Package {
  parts = {};
  overrides = [];
  relationships = {};

  put(name, xml) {
    this.parts[name] = `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n${xml}`;
  }

  add(name, xml, { from, Type, ContentType }) {
    this.put(name, xml);
    this.overrides.push(tag("Override", { PartName: `/${name}`, ContentType }));
    const list = (this.relationships[from.replace(/[^/]*$/, "_rels/$&.rels")] ??= []);
    const folder = from.replace(/[^/]*$/, "");
    const Target = name.startsWith(folder) ? name.slice(folder.length) : name.replace("xl/", "../");
    list.push(tag("Relationship", { Id: `rId${list.length + 1}`, Type, Target }));
  }

  /** A part in the spreadsheet's own namespace. */
  addOwn(name, type, rootName, { attributes, content, from = WORKBOOK, contentType = type }) {
    const root = { xmlns: `${SCHEMAS}/spreadsheetml/2006/main`, "xmlns:r": RELATIONSHIPS, ...attributes };
    this.add(name, tag(rootName, root, content), {
      from,
      Type: `${RELATIONSHIPS}/${type}`,
      ContentType: `application/vnd.openxmlformats-officedocument.spreadsheetml.${contentType}+xml`,
    });
  }

  addAddin(name, type, from, xml) {
    const Type = `${OFFICE}/2011/relationships/${type}`;
    this.add(name, xml, { from, Type, ContentType: `application/vnd.ms-office.${type}+xml` });
  }

  finish() {
    const content = this.parts;
    this.parts = {};
    this.put(
      "[Content_Types].xml",
      tag("Types", { xmlns: `${SCHEMAS}/package/2006/content-types` }, [
        tag("Default", {
          Extension: "rels",
          ContentType: "application/vnd.openxmlformats-package.relationships+xml",
        }),
        tag("Default", { Extension: "xml", ContentType: "application/xml" }),
        ...this.overrides,
      ]),
    );
    for (const [name, list] of Object.entries(this.relationships))
      this.put(name, tag("Relationships", { xmlns: `${SCHEMAS}/package/2006/relationships` }, list));
    return { ...this.parts, ...content };
  }
}

function workbookContent({ sheets, names = {}, date1904 }) {
  const tabs = sheets.map(({ name }, index) =>
    tag("sheet", { name, sheetId: index + 1, "r:id": `rId${index + 1}` }),
  );
  const definitions = Object.keys(names)
    .sort()
    .map((name) => tag("definedName", { name }, escape(storedFormula(`=${names[name]}`))));
  return [
    // Without this, LibreOffice recomputes the file as it opens, and has no DT functions to do it with.
    tag("fileVersion", { appName: "xl", lastEdited: 7, lowestEdited: 7 }),
    tag("workbookPr", { date1904: date1904 ? 1 : undefined }),
    tag("bookViews", {}, tag("workbookView")),
    tag("sheets", {}, tabs),
    definitions.length > 0 ? tag("definedNames", {}, definitions) : "",
    tag("calcPr", { calcId: 191029 }),
  ];
}

/**
 * Gives each part's text under its name. A sheet has `name` and `rows`, and may have `widths`, `table`,
 * `frozenRowCount` and `hidesGridLines`. A cell is a value, a formula, `{value, style, spills}` or `{xml}`.
 */
function workbookParts(description) {
  const book = { styles: new Styles(), strings: new Map(), dtNames: new Set(), hasSpills: false };
  const files = new Package();
  files.addOwn(WORKBOOK, "officeDocument", "workbook", {
    from: "",
    contentType: "sheet.main",
    content: workbookContent(description),
  });
  description.sheets.forEach((sheet, index) => {
    const name = `xl/worksheets/sheet${index + 1}.xml`;
    files.addOwn(name, "worksheet", "worksheet", { content: sheetContent(book, sheet) });
    if (sheet.table)
      files.addOwn(`xl/tables/table${index + 1}.xml`, "table", "table", {
        from: name,
        ...tableOf(sheet, index + 1),
      });
  });
  files.addOwn("xl/styles.xml", "styles", "styleSheet", { content: book.styles.toXml() });
  const strings = [...book.strings.keys()].map((text) =>
    tag("si", {}, tag("t", { "xml:space": "preserve" }, escape(text))),
  );
  files.addOwn("xl/sharedStrings.xml", "sharedStrings", "sst", { content: strings });
  if (book.hasSpills)
    files.addOwn("xl/metadata.xml", "sheetMetadata", "metadata", { content: SPILL_METADATA });
  if (book.dtNames.size > 0) {
    files.addAddin(TASK_PANES, "webextensiontaskpanes", "", taskPanes(RELATIONSHIPS));
    files.addAddin(
      "xl/webextensions/webextension1.xml",
      "webextension",
      TASK_PANES,
      webExtension([...book.dtNames]),
    );
  }
  return files.finish();
}

function zipParts(parts) {
  const entries = Object.entries(parts).map(([name, content]) => [
    name,
    typeof content === "string" ? strToU8(content) : content,
  ]);
  return zipSync(Object.fromEntries(entries), { mtime: new Date(1980, 0, 1, 12) });
}

module.exports = { workbookParts, zipParts };
