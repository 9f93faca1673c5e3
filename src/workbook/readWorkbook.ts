// Bytes to a model. This runs in the browser too, so nothing that it imports may need Node.
import type { DefinedName, Sheet, Workbook } from "./model";
import { notAWorkbook, openParts, type Parts } from "./package/parts";
import { child, childrenOf, isTrue, parseXml, unescapeText, type XmlElement } from "./package/xml";
import { readSheet, type SheetContext } from "./read/readSheet";
import { readStyles } from "./read/readStyles";
import { readSharedStrings } from "./read/readValue";
import { SizeLimit } from "./read/sizeLimit";
import { damaged } from "./refusal";

function findWorkbookPart(parts: Parts): string {
  const partName = parts.related("", "officeDocument");
  if (partName?.endsWith(".bin")) throw notAWorkbook("a binary .xlsb workbook");
  if (partName) return partName;
  if (parts.has("content.xml")) throw notAWorkbook("an OpenDocument file, such as .ods");
  if (parts.has("[Content_Types].xml")) throw damaged("its list of sheets is missing");
  throw notAWorkbook("a zip archive with no workbook in it");
}

/** One entry for each tab. A tab without cells, such as a chart, is null. */
function readTabs(context: SheetContext, workbookPartName: string, root: XmlElement): (Sheet | null)[] {
  const relationships = new Map(
    context.parts.relationshipsOf(workbookPartName).map((each) => [each.id, each]),
  );
  return childrenOf(child(root, "sheets"), "sheet").map(({ attributes }) => {
    const name = unescapeText(attributes.name ?? "");
    const id = Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1];
    const relationship = relationships.get(id ?? "");
    if (id && !relationship) throw damaged(`the sheet "${name}" is missing`);
    if (relationship?.type !== "worksheet") return null;
    const isHidden = (attributes.state ?? "visible") !== "visible";
    return readSheet(context, { name, partName: relationship.partName, isHidden });
  });
}

function readNames(root: XmlElement, tabs: readonly (Sheet | null)[]): DefinedName[] {
  return childrenOf(child(root, "definedNames"), "definedName").flatMap(({ attributes, text }) => {
    const { name = "", localSheetId } = attributes;
    const scope = localSheetId === undefined ? null : tabs[Number(localSheetId)];
    if (localSheetId !== undefined && !scope) return [];
    return [{ name, text: unescapeText(text).replace(/^\s*=/, ""), scope }];
  });
}

function readSpillMark(parts: Parts, workbookPartName: string): string | null {
  const partName = parts.related(workbookPartName, "sheetMetadata");
  if (!partName) return null;
  const root = parseXml(parts.read(partName));
  const types = childrenOf(child(root, "metadataTypes"), "metadataType");
  const typeNumber = types.findIndex(({ attributes }) => attributes.name === "XLDAPR") + 1;
  const index = childrenOf(child(root, "cellMetadata"), "bk").findIndex(
    (block) => Number(child(block, "rc")?.attributes.t) === typeNumber,
  );
  return index < 0 ? null : String(index + 1);
}

function isUnfinished(root: XmlElement): boolean {
  const { calcCompleted = "1", calcMode, calcOnSave = "1" } = child(root, "calcPr")?.attributes ?? {};
  // Calculated by hand and not before saving, any value may be older than its inputs.
  return !isTrue(calcCompleted) || (calcMode === "manual" && !isTrue(calcOnSave));
}

/** Throws a Refusal, whose message is for the user, if the bytes are not a sound .xlsx or .xlsm file. */
export function readWorkbook(bytes: Uint8Array): Workbook {
  const parts = openParts(bytes);
  const partName = findWorkbookPart(parts);
  const root = parseXml(parts.read(partName));
  if (root.name !== "workbook") throw notAWorkbook("another kind of Office document");
  const date1904 = isTrue(child(root, "workbookPr")?.attributes.date1904);
  const tabs = readTabs(
    { parts, date1904, size: new SizeLimit(), sharedStrings: readSharedStrings(parts, partName) },
    partName,
    root,
  );
  return {
    parts,
    partName,
    date1904,
    roundsAsShown: !isTrue(child(root, "calcPr")?.attributes.fullPrecision ?? "1"),
    asksToRecompute: isTrue(child(root, "calcPr")?.attributes.fullCalcOnLoad),
    isUnfinished: isUnfinished(root),
    sheets: tabs.filter((tab) => tab !== null),
    names: readNames(root, tabs),
    styles: readStyles(parts, partName),
    spillMark: readSpillMark(parts, partName),
  };
}
