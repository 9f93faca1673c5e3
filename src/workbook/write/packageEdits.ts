// Adding and removing the parts that belong to the workbook as a whole.
import type { Workbook } from "../model";
import { type Parts, relationshipsPartOf } from "../package/parts";
import { child, childrenOf, descendants, type XmlElement } from "../package/xml";
import { amend, insertion, patchPart, replacement, type Splice, tag } from "./splice";

const CONTENT_TYPES = "[Content_Types].xml";
const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const MAIN_NAMESPACE = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
const STRICT_MAIN_NAMESPACE = "http://purl.oclc.org/ooxml/spreadsheetml/main";

/** The part of a type that the workbook leads to. If there is none, one is made with this root and content. */
export function ensurePart(
  parts: Parts,
  workbook: Workbook,
  type: string,
  rootName: string,
  content = "",
): string {
  const existing = parts.related(workbook.partName, type);
  if (existing) return existing;
  const relationships = parts.relationshipsOf(workbook.partName);
  const sheetType = relationships.find((each) => each.type === "worksheet")!.element.attributes.Type!;
  const partNameOf = (fileName: string): string => workbook.partName.replace(/[^/]*$/, fileName);
  let fileName = `${type === "sheetMetadata" ? "metadata" : type}.xml`;
  while (parts.has(partNameOf(fileName))) fileName = `dt-${fileName}`;
  const partName = partNameOf(fileName);
  const xmlns = sheetType.includes("purl.oclc.org") ? STRICT_MAIN_NAMESPACE : MAIN_NAMESPACE;
  parts.write(partName, XML_DECLARATION + tag(rootName, { xmlns }, content));
  patchPart(parts, relationshipsPartOf(workbook.partName), (root) => {
    const ids = new Set(root.children.map(({ attributes }) => attributes.Id));
    let number = ids.size + 1;
    while (ids.has(`rId${number}`)) number++;
    const attributes = { Id: `rId${number}`, Type: sheetType.replace(/worksheet$/, type), Target: fileName };
    return [insertion(root.contentEnd, tag(`${root.prefix}Relationship`, attributes))];
  });
  const ContentType = `application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml`;
  patchPart(parts, CONTENT_TYPES, (root) => [
    insertion(root.contentEnd, tag(`${root.prefix}Override`, { PartName: `/${partName}`, ContentType })),
  ]);
  return partName;
}

/** Excel repairs a file whose chain lists a cell without a formula, and builds a missing chain anew. */
export function removeCalculationChain(parts: Parts, workbook: Workbook): void {
  const chain = parts.relationshipsOf(workbook.partName).find(({ type }) => type === "calcChain");
  if (!chain) return;
  parts.delete(chain.partName);
  patchPart(parts, relationshipsPartOf(workbook.partName), () => [replacement(chain.element, "")]);
  patchPart(parts, CONTENT_TYPES, (root) =>
    root.children
      .filter(({ attributes }) => attributes.PartName?.toLowerCase() === `/${chain.partName}`.toLowerCase())
      .map((override) => replacement(override, "")),
  );
}

/** Inserts XML after the last child of `root` that has one of the names, or else first. */
function insertAfter(root: XmlElement, names: string, text: string): Splice {
  const before = root.children.findLast(({ name }) => names.split(" ").includes(name));
  return insertion(before?.end ?? root.contentStart, text);
}

/** Excel then recomputes the file as it opens, and a later run here still knows not to trust it. */
export function markUnfinished(parts: Parts, workbook: Workbook): void {
  if (workbook.asksToRecompute && workbook.isUnfinished) return;
  const request = { fullCalcOnLoad: 1, calcCompleted: 0 };
  patchPart(parts, workbook.partName, (root) => {
    const settings = child(root, "calcPr");
    if (settings) return amend(settings, request);
    return [
      insertAfter(
        root,
        "sheets functionGroups externalReferences definedNames",
        tag(`${root.prefix}calcPr`, request),
      ),
    ];
  });
}

const SPILL_TYPE = {
  name: "XLDAPR",
  minSupportedVersion: 120000,
  ...Object.fromEntries(
    "copy pasteAll pasteValues merge splitFirst rowColShift clearFormats clearComments assign coerce cellMeta"
      .split(" ")
      .map((flag) => [flag, 1]),
  ),
};

const SPILL_PROPERTIES = tag("xda:dynamicArrayProperties", {
  "xmlns:xda": "http://schemas.microsoft.com/office/spreadsheetml/2017/dynamicarray",
  fDynamic: 1,
  fCollapsed: 0,
});

/** Adds the record that marks a formula as one that spills, and gives the `cm` attribute that points to it. */
export function addSpillMark(parts: Parts, workbook: Workbook): string {
  const partName = ensurePart(parts, workbook, "sheetMetadata", "metadata", " ");
  let mark = 0;
  patchPart(parts, partName, (root) => {
    const own = (name: string, ...rest: [Record<string, string | number>, string?]): string =>
      tag(root.prefix + name, ...rest);
    const append = (listName: string, after: string, item: string): Splice[] => {
      const list = child(root, listName);
      return list
        ? amend(list, { count: list.children.length + 1 }, item)
        : [insertAfter(root, after, own(listName, { count: 1 }, item))];
    };
    const typeNumber = descendants(root, "metadataType").length + 1;
    mark = childrenOf(child(root, "cellMetadata"), "bk").length + 1;
    const extension = own(
      "extLst",
      {},
      own("ext", { uri: "{bdbb8cdc-fa1e-496e-a857-3c3f30c029c3}" }, SPILL_PROPERTIES),
    );
    const earlier = "metadataTypes metadataStrings mdxMetadata futureMetadata";
    return [
      ...append("metadataTypes", "", own("metadataType", SPILL_TYPE)),
      insertAfter(
        root,
        earlier,
        own("futureMetadata", { name: "XLDAPR", count: 1 }, own("bk", {}, extension)),
      ),
      ...append("cellMetadata", earlier, own("bk", {}, own("rc", { t: typeNumber, v: 0 }))),
    ];
  });
  return String(mark);
}
