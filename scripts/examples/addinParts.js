// What Excel saves with a workbook so that its custom functions find their add-in again.
const fs = require("fs");
const path = require("path");
const { tag } = require("./xml");

const OFFICE = "http://schemas.microsoft.com/office";
const manifest = fs.readFileSync(path.join(__dirname, "..", "..", "manifest.xml"), "utf8");

const SPILL_METADATA = [
  '<metadataTypes count="1"><metadataType name="XLDAPR" minSupportedVersion="120000" copy="1" pasteAll="1"',
  ' pasteValues="1" merge="1" splitFirst="1" rowColShift="1" clearFormats="1" clearComments="1" assign="1"',
  ' coerce="1" cellMeta="1"/></metadataTypes><futureMetadata name="XLDAPR" count="1"><bk><extLst>',
  '<ext uri="{bdbb8cdc-fa1e-496e-a857-3c3f30c029c3}"><xda:dynamicArrayProperties',
  ` xmlns:xda="${OFFICE}/spreadsheetml/2017/dynamicarray" fDynamic="1" fCollapsed="0"/></ext></extLst></bk>`,
  '</futureMetadata><cellMetadata count="1"><bk><rc t="1" v="0"/></bk></cellMetadata>',
];

function webExtension(storedNames) {
  const [, id] = manifest.match(/<Id>(.*?)<\/Id>/);
  const [, version] = manifest.match(/<Version>(.*?)<\/Version>/);
  const extension = (uri, content) =>
    tag("a:ext", { "xmlns:a": "http://schemas.openxmlformats.org/drawingml/2006/main", uri }, content);
  const ids = storedNames.map((name) => tag("we:customFunctionIds", {}, name));
  return tag(
    "we:webextension",
    { "xmlns:we": `${OFFICE}/webextensions/webextension/2010/11`, id: `{${id.toUpperCase()}}` },
    [
      tag("we:reference", { id, version, store: "developer", storeType: "Registry" }),
      ...["alternateReferences", "properties", "bindings", "snapshot"].map((name) => tag(`we:${name}`)),
      tag("we:extLst", {}, [
        extension("{D87F86FE-615C-45B5-9D79-34F1136793EB}", tag("we:containsCustomFunctions")),
        extension("{7C84B067-C214-45C3-A712-C9D94CD141B2}", tag("we:customFunctionIdList", {}, ids)),
      ]),
    ],
  );
}

function taskPanes(relationshipsNamespace) {
  const reference = tag("wetp:webextensionref", { "xmlns:r": relationshipsNamespace, "r:id": "rId1" });
  const pane = tag("wetp:taskpane", { dockstate: "right", visibility: 0, width: 350, row: 1 }, reference);
  return tag("wetp:taskpanes", { "xmlns:wetp": `${OFFICE}/webextensions/taskpanes/2010/11` }, pane);
}

module.exports = { OFFICE, SPILL_METADATA, taskPanes, webExtension };
