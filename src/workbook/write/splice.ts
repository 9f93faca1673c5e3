// Edits to XML text that leave everything around them as it was.
import type { Parts } from "../package/parts";
import { escapeAttribute, parseXml, type XmlElement } from "../package/xml";

export interface Splice {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export type Attributes = Readonly<Record<string, string | number | undefined>>;

export const insertion = (at: number, text: string): Splice => ({ start: at, end: at, text });
export const replacement = ({ start, end }: XmlElement, text: string): Splice => ({ start, end, text });

export const contentReplacement = (element: XmlElement, text: string): Splice => ({
  start: element.contentStart,
  end: element.contentEnd,
  text,
});

/** Insertions at one place keep their order, and go before a replacement that starts there. */
export function applySplices(source: string, splices: readonly Splice[]): string {
  const pieces: string[] = [];
  let position = 0;
  for (const { start, end, text } of [...splices].sort((a, b) => a.start - b.start || a.end - b.end)) {
    pieces.push(source.slice(position, start), text);
    position = end;
  }
  return pieces.join("") + source.slice(position);
}

function attributeText(attributes: Attributes): string {
  let text = "";
  for (const name in attributes)
    if (attributes[name] !== undefined) text += ` ${name}="${escapeAttribute(String(attributes[name]))}"`;
  return text;
}

/** An attribute that is undefined is left out. `content` is XML. */
export function tag(name: string, attributes: Attributes, content = ""): string {
  return content === ""
    ? `<${name}${attributeText(attributes)}/>`
    : `<${name}${attributeText(attributes)}>${content}</${name}>`;
}

/** Changes some attributes of an element, and adds XML at the end of its content. It may be self-closing. */
export function amend(element: XmlElement, changes: Attributes, addition = ""): Splice[] {
  const name = element.prefix + element.name;
  const attributes = { ...element.attributes, ...changes };
  if (element.end === element.contentStart) return [replacement(element, tag(name, attributes, addition))];
  const opening = {
    start: element.start,
    end: element.contentStart,
    text: `<${name}${attributeText(attributes)}>`,
  };
  return [opening, insertion(element.contentEnd, addition)];
}

/** A part for which `edit` gives no splices keeps its bytes. */
export function patchPart(
  parts: Parts,
  name: string,
  edit: (root: XmlElement, source: string) => Splice[],
): void {
  const part = parts.read(name);
  const splices = edit(parseXml(part), part.source);
  if (splices.length > 0) parts.write(name, applySplices(part.source, splices));
}
