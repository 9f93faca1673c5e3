// The files inside a workbook, and the relationships that lead from one to another.
import { damaged, Refusal } from "../refusal";
import { childrenOf, parseXml, type XmlElement, type XmlPart } from "./xml";
import { unzip, zip } from "./zip";

export interface Relationship {
  readonly id: string;
  /** The last word of the type's address, which is the same in strict and transitional files: `worksheet`. */
  readonly type: string;
  readonly partName: string;
  readonly element: XmlElement;
}

const keyOf = (name: string): string => name.replaceAll("\\", "/").replace(/^\//, "").toLowerCase();

function decode(name: string, bytes: Uint8Array): string {
  const isLittleEndian = bytes[0] === 0xff || bytes[1] === 0;
  const isBigEndian = bytes[0] === 0xfe || bytes[0] === 0;
  const declared = /^<\?xml[^>]*encoding=["'](?!utf)([\w-]+)/i.exec(
    String.fromCharCode(...bytes.subarray(0, 99)),
  );
  const encoding = isLittleEndian ? "utf-16le" : isBigEndian ? "utf-16be" : (declared?.[1] ?? "utf-8");
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw damaged(`${name} is not valid ${encoding} text`);
  }
}

export function relationshipsPartOf(partName: string): string {
  return partName.replace(/[^/]*$/, "_rels/$&.rels");
}

function resolveTarget(fromPartName: string, target: string): string {
  const segments = target.startsWith("/") ? [] : fromPartName.split("/").slice(0, -1);
  for (const segment of target.split(/[\\/]/)) {
    if (segment === "..") segments.pop();
    else if (segment !== "." && segment !== "") segments.push(segment);
  }
  return segments.join("/");
}

/** Part names are compared without regard to case, as Excel does. */
export class Parts {
  private readonly storedNames: Map<string, string>;

  constructor(private readonly files: Map<string, Uint8Array>) {
    this.storedNames = new Map([...files.keys()].map((name) => [keyOf(name), name]));
  }

  private storedName(name: string): string | undefined {
    return this.storedNames.get(keyOf(name)) ?? this.storedNames.get(keyOf(name.replaceAll("%20", " ")));
  }

  has(name: string): boolean {
    return this.storedName(name) !== undefined;
  }

  read(name: string): XmlPart {
    const storedName = this.storedName(name);
    if (storedName === undefined) throw damaged(`its part ${name} is missing`);
    return { name, source: decode(name, this.files.get(storedName)!) };
  }

  write(name: string, source: string): void {
    const inUtf8 = source.replace(/^(<\?xml[^>]*encoding=["'])(?!utf-8)[\w-]+/i, "$1UTF-8");
    if (!this.has(name)) this.storedNames.set(keyOf(name), name);
    this.files.set(this.storedName(name)!, new TextEncoder().encode(inUtf8));
  }

  delete(name: string): void {
    const storedName = this.storedName(name) ?? name;
    this.files.delete(storedName);
    this.storedNames.delete(keyOf(storedName));
  }

  /** Those that lead to other parts. The package's own are those of `""`. */
  relationshipsOf(partName: string): Relationship[] {
    const name = relationshipsPartOf(partName);
    if (!this.has(name)) return [];
    return childrenOf(parseXml(this.read(name)), "Relationship")
      .filter(({ attributes }) => attributes.TargetMode !== "External")
      .map((element) => {
        const { Id = "", Type = "", Target = "" } = element.attributes;
        return { id: Id, type: Type.replace(/.*\//, ""), partName: resolveTarget(partName, Target), element };
      });
  }

  /** The name of the first part of a type that `partName` leads to, if it is there. */
  related(partName: string, type: string): string | undefined {
    return this.relationshipsOf(partName).find((each) => each.type === type && this.has(each.partName))
      ?.partName;
  }

  copy(): Parts {
    return new Parts(new Map(this.files));
  }

  toBytes(): Uint8Array {
    return zip(this.files);
  }
}

const SAVE_AS = "Open it in Excel and save it as an Excel Workbook (.xlsx)";

/** Encrypted workbooks and those of Excel 97-2003 share one container, whose directory is in UTF-16. */
function refuseCompoundFile(bytes: Uint8Array): Refusal {
  const isEncrypted = /Encrypt(edPackage|ionInfo)/.test(new TextDecoder("utf-16le").decode(bytes));
  return new Refusal(
    isEncrypted
      ? "The workbook is encrypted. Save a copy without the password or the sensitivity label."
      : `This is an old .xls workbook, or an encrypted one. ${SAVE_AS}, without a password.`,
  );
}

export function notAWorkbook(what: string): Refusal {
  return new Refusal(`This is not an .xlsx workbook: it is ${what}. ${SAVE_AS}.`);
}

export function openParts(bytes: Uint8Array): Parts {
  if (bytes.length === 0) throw new Refusal("The file is empty, so it is not an .xlsx workbook.");
  if (bytes[0] === 0xd0 && bytes[1] === 0xcf) throw refuseCompoundFile(bytes);
  if (bytes[0] !== 0x50 || bytes[1] !== 0x4b)
    throw notAWorkbook("text, such as CSV, or another kind of file");
  return new Parts(unzip(bytes));
}
