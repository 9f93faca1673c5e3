// XML with the position of every tag, so that a part can be patched and the rest left as it was.
import { SaxesParser } from "saxes";
import { damaged, Refusal } from "../refusal";

export interface XmlElement {
  /** Without its namespace prefix. */
  readonly name: string;
  /** `x:`, or nothing. */
  readonly prefix: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: XmlElement[];
  text: string;
  readonly start: number;
  readonly contentStart: number;
  contentEnd: number;
  end: number;
}

export interface XmlPart {
  readonly name: string;
  readonly source: string;
}

const MAX_DEPTH = 200;

/**
 * Gives the root element. `take` sees each element as it closes, and returns true to keep it out of the tree:
 * that is how a sheet of a million rows is read in little memory.
 */
export function parseXml(
  { name: partName, source }: XmlPart,
  take?: (element: XmlElement, parent: XmlElement) => boolean,
): XmlElement {
  const parser = new SaxesParser();
  const open: XmlElement[] = [];
  let root: XmlElement | undefined;
  const addText = (text: string): void => {
    if (open.length > 0) open[open.length - 1].text += text;
  };
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.on("doctype", () => {
    throw damaged(`${partName} declares a document type, which no workbook does`);
  });
  parser.on("opentag", ({ name, attributes }) => {
    if (open.length > MAX_DEPTH) throw damaged(`${partName} is nested too deeply`);
    const nameStart = name.indexOf(":") + 1;
    const { position } = parser;
    open.push({
      name: name.slice(nameStart),
      prefix: name.slice(0, nameStart),
      attributes,
      children: [],
      text: "",
      start: source.lastIndexOf("<", position - 1),
      contentStart: position,
      contentEnd: position,
      end: position,
    });
  });
  parser.on("closetag", ({ isSelfClosing }) => {
    const element = open.pop()!;
    element.end = parser.position;
    if (!isSelfClosing) element.contentEnd = source.lastIndexOf("<", element.end - 1);
    const parent = open[open.length - 1];
    if (!parent) root = element;
    else if (!take?.(element, parent)) parent.children.push(element);
  });
  parser.on("error", ({ message }) => {
    throw damaged(`${partName} is not well-formed XML (${message.replace(/\.$/, "")})`);
  });
  parser.write(source).close();
  if (!root) throw new Refusal(`${partName} is empty.`);
  return root;
}

export function child(element: XmlElement | undefined, name: string): XmlElement | undefined {
  return element?.children.find((candidate) => candidate.name === name);
}

export function childrenOf(element: XmlElement | undefined, name: string): XmlElement[] {
  return element?.children.filter((candidate) => candidate.name === name) ?? [];
}

export function descendants(element: XmlElement, name: string): XmlElement[] {
  return element.children.flatMap((each) => (each.name === name ? [each] : descendants(each, name)));
}

export const isTrue = (attribute: string | undefined): boolean => attribute === "1" || attribute === "true";

export function numberOf(attribute: string | undefined): number | undefined {
  return attribute && Number.isFinite(Number(attribute)) ? Number(attribute) : undefined;
}

/** Workbooks write a character that XML can't hold as `_x000D_`. */
export function unescapeText(text: string): string {
  if (!text.includes("_x")) return text;
  return text.replace(/_x([\da-fA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

const NEEDS_CODE = /_(?=x[\da-fA-F]{4}_)|(?![\t\n\x7f-\x9f])[\p{Cc}\p{Cs}\ufffe\uffff]/gu;
const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

export function escapeAttribute(text: string): string {
  return text.replace(/[&<>"\t\n\r]/g, (character) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`);
}

export function escapeText(text: string): string {
  return text
    .replace(
      NEEDS_CODE,
      (character) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`,
    )
    .replace(/[&<>]/g, (character) => ENTITIES[character]);
}
