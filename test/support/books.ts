// Small workbooks for tests, and a look into written ones that doesn't go through our own reader.
import { strFromU8, unzipSync } from "fflate";
import { readWorkbook } from "../../src/workbook/readWorkbook";
import { readInputs } from "../../src/workbook/recalc/inputs";
import { recalculate } from "../../src/workbook/recalc/recalculate";
import { reportOf } from "../../src/workbook/recalc/report";
import { writeWorkbook } from "../../src/workbook/writeWorkbook";

export const { workbookParts, zipParts } = require("../../scripts/examples/xlsx");
export const { serial } = require("../../scripts/examples/look");

export const SHEET = "xl/worksheets/sheet1.xml";

/** One sheet, "S". `more` adds to the workbook's description, and `edit` may change its parts. */
export function book(rows, more = {}, edit = (parts): unknown => parts): Uint8Array {
  const parts = workbookParts({ sheets: [{ name: "S", rows }], ...more });
  edit(parts);
  return zipParts(parts);
}

/** A cell with a formula and a saved value, as raw XML. */
export function saved(address: string, formula: string, value: number | string, attributes = "") {
  const type = typeof value === "string" ? ' t="str"' : "";
  const text = formula.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  return {
    xml: `<c r="${address}"${type}><f${attributes && ` ${attributes}`}>${text}</f><v>${value}</v></c>`,
  };
}

export function partsOf(bytes: Uint8Array): Record<string, string> {
  return Object.fromEntries(Object.entries(unzipSync(bytes)).map(([name, data]) => [name, strFromU8(data)]));
}

export function edited(bytes: Uint8Array, partName: string, from: string | RegExp, to: string): Uint8Array {
  const parts = partsOf(bytes);
  const text = parts[partName].replace(from, to);
  if (text === parts[partName]) throw new Error(`${partName} has no ${from}`);
  return zipParts({ ...parts, [partName]: text });
}

export function changedParts(before: Uint8Array, after: Uint8Array): string[] {
  const [a, b] = [unzipSync(before), unzipSync(after)];
  const isSame = (name) => a[name] && b[name] && Buffer.from(a[name]).equals(b[name]);
  return [...new Set([...Object.keys(a), ...Object.keys(b)])].filter((name) => !isSame(name)).sort();
}

const unescape = (text) => text.replaceAll("&lt;", "<").replaceAll("&gt;", ">").replaceAll("&amp;", "&");

export function inspect(bytes: Uint8Array, partName = SHEET) {
  const parts = partsOf(bytes);
  const xml = (address) =>
    new RegExp(`<c r="${address}"[^>]*?(/>|>.*?</c>)`, "s").exec(parts[partName])?.[0] ?? "";
  function value(address) {
    const type = / t="(\w+)"/.exec(/^[^>]*/.exec(xml(address))![0])?.[1];
    const text = /<[vt](?: [^>]*)?>(.*?)<\/[vt]>|<t\/>/s.exec(xml(address));
    if (!text) return null;
    if (type === "s")
      return unescape(
        [...parts["xl/sharedStrings.xml"].matchAll(/<t[^>]*>(.*?)<\/t>/gs)][Number(text[1])][1],
      );
    return type === "b" ? text[1] === "1" : type ? unescape(text[1] ?? "") : Number(text[1]);
  }
  function format(address) {
    const styles = parts["xl/styles.xml"];
    const index = Number(/ s="(\d+)"/.exec(xml(address))?.[1] ?? 0);
    const id = [...styles.split("<cellXfs")[1].matchAll(/<xf [^>]*?numFmtId="(\d+)"/g)][index][1];
    return new RegExp(`numFmtId="${id}" formatCode="([^"]*)"`).exec(styles)?.[1] ?? "General";
  }
  return { parts, xml, value, format, values: (addresses: string) => addresses.split(" ").map(value) };
}

/** What `dt-excel recalc` does, without files. */
export async function recalc(
  input: Uint8Array,
  { set = [] as string[], freeze = false, check = false } = {},
) {
  const workbook = readWorkbook(input);
  const recalculation = await recalculate(workbook, { inputs: readInputs(workbook, set), stopsClock: check });
  const bytes = writeWorkbook(recalculation, freeze) ?? input;
  // Whatever is written must be sound enough to read again.
  readWorkbook(bytes);
  const report = reportOf(recalculation);
  const stale = Object.fromEntries(
    report.kept.filter((each) => each.isStale).map((each) => [each.cell, each.reason]),
  );
  return { bytes, report, stale, ...inspect(bytes) };
}

/** A workbook whose formulas all have their values. */
export const computed = async (...args: Parameters<typeof book>) => (await recalc(book(...args))).bytes;
