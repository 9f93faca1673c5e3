import { serialOfWallMs } from "../../cells/dates/serial";
import { MS_PER_DAY } from "../../engine/core/units";
import { CellError, type CellValue } from "../model";
import type { Parts } from "../package/parts";
import { child, isTrue, parseXml, unescapeText, type XmlElement } from "../package/xml";

export interface ValueContext {
  readonly sharedStrings: readonly string[];
  readonly date1904: boolean;
}

/** Plain text, or runs of rich text. The phonetic guides of Japanese text are no part of the value. */
function stringOf(item: XmlElement): string {
  const runs = item.children.map((each) =>
    each.name === "t" ? each : each.name === "r" && child(each, "t"),
  );
  return runs.map((run) => (run ? unescapeText(run.text) : "")).join("");
}

export function readSharedStrings(parts: Parts, workbookPartName: string): string[] {
  const strings: string[] = [];
  const partName = parts.related(workbookPartName, "sharedStrings");
  if (partName)
    parseXml(parts.read(partName), (item) => item.name === "si" && strings.push(stringOf(item)) > 0);
  return strings;
}

const ISO_CELL = /^(\d{4}-\d\d-\d\d)?T?(\d\d:\d\d(?::\d\d(?:\.\d+)?)?)?Z?$/;

/** Strict files store dates as ISO text. One that has no serial stays text. */
function dateValue(text: string, date1904: boolean): CellValue {
  const [isIso, date, time = "00:00"] = ISO_CELL.exec(text) ?? [];
  if (!isIso) return text;
  const hasDate = date !== undefined && !(date1904 ? /^1904-01-01/ : /^1899-12-3/).test(date);
  const wallMs = Date.parse(`${hasDate ? date : "1970-01-01"}T${time}Z`);
  const serial = hasDate ? serialOfWallMs(wallMs, date1904) : wallMs / MS_PER_DAY;
  return Number.isNaN(serial) ? text : serial;
}

/** Undefined if the cell's content doesn't fit its type. */
export function readValue(cell: XmlElement, context: ValueContext): CellValue | undefined {
  const type = cell.attributes.t ?? "n";
  const inline = type === "inlineStr" && child(cell, "is");
  if (inline) return stringOf(inline);
  const stored = child(cell, "v")?.text;
  if (stored === undefined) return null;
  if (type === "str" || type === "inlineStr") return unescapeText(stored);
  const text = stored.trim();
  if (text === "") return null;
  if (type === "s") return context.sharedStrings[Number(text)];
  if (type === "b") return isTrue(text.toLowerCase());
  if (type === "e") return new CellError(text);
  if (type === "d") return dateValue(text, context.date1904);
  if (Number.isFinite(Number(text))) return Number(text);
  // Some libraries write what their own arithmetic gave.
  return /^[+-]?(nan|inf|infinity)$/i.test(text) ? new CellError("#NUM!") : undefined;
}
