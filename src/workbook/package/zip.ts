// fflate inflates, but its own reader trusts the sizes that a file declares and checks no checksums.
import { Inflate, type Zippable, zipSync } from "fflate";
import { damaged, Refusal } from "../refusal";

export const MAX_UNPACKED_BYTES = 500_000_000;
const MAX_PART_COUNT = 50_000;

const END_SIGNATURE = 0x06054b50;
const ZIP64_LOCATOR_SIGNATURE = 0x07064b50;
const ENTRY_SIGNATURE = 0x02014b50;
const IN_ZIP64_FIELD = 0xffffffff;
const STORED = 0;
const DEFLATED = 8;
// Deflate expands at most a thousandfold, so a lie about a size is caught within 16 MB.
const CHUNK_BYTES = 16_384;

interface Entry {
  readonly name: string;
  readonly method: number;
  readonly checksum: number;
  readonly size: number;
  readonly packed: Uint8Array;
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

function checksumOf(bytes: Uint8Array): number {
  let crc = -1;
  for (let index = 0; index < bytes.length; index++)
    crc = CRC_TABLE[(crc ^ bytes[index]) & 255] ^ (crc >>> 8);
  return ~crc >>> 0;
}

export function tooLarge(): Refusal {
  const limit = `${MAX_UNPACKED_BYTES / 1e6} MB`;
  return new Refusal(
    `The workbook is too large: it unpacks to more than the limit of ${limit}. Split it up.`,
  );
}

const longAt = (view: DataView, offset: number): number => Number(view.getBigUint64(offset, true));

function findDirectory(view: DataView): { offset: number; count: number } {
  const lowest = Math.max(0, view.byteLength - 22 - 0xffff);
  let end = view.byteLength - 22;
  while (end >= lowest && view.getUint32(end, true) !== END_SIGNATURE) end--;
  if (end < lowest) throw damaged("it is cut short, as by a download that didn't finish");
  if (end < 20 || view.getUint32(end - 20, true) !== ZIP64_LOCATOR_SIGNATURE)
    return { offset: view.getUint32(end + 16, true), count: view.getUint16(end + 10, true) };
  const zip64End = longAt(view, end - 12);
  return { offset: longAt(view, zip64End + 48), count: longAt(view, zip64End + 32) };
}

/** The size, the packed size and the header's offset, any of which can stand in a ZIP64 field. */
function extentsOf(view: DataView, entryOffset: number, extraOffset: number): number[] {
  const extents = [24, 20, 42].map((field) => view.getUint32(entryOffset + field, true));
  if (!extents.includes(IN_ZIP64_FIELD)) return extents;
  let offset = extraOffset;
  while (view.getUint16(offset, true) !== 1) offset += 4 + view.getUint16(offset + 2, true);
  offset -= 4;
  return extents.map((extent) => (extent === IN_ZIP64_FIELD ? longAt(view, (offset += 8)) : extent));
}

function listEntries(bytes: Uint8Array): Entry[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const shortAt = (at: number): number => view.getUint16(at, true);
  const directory = findDirectory(view);
  if (directory.count > MAX_PART_COUNT)
    throw new Refusal(`The workbook is too large: it has more than the limit of ${MAX_PART_COUNT} parts.`);
  const entries: Entry[] = [];
  for (let offset = directory.offset; entries.length < directory.count;) {
    if (view.getUint32(offset, true) !== ENTRY_SIGNATURE) throw damaged("its list of parts is broken");
    if (shortAt(offset + 8) & 1)
      throw new Refusal("The workbook is in an encrypted archive. Save a copy without the password.");
    const nameEnd = offset + 46 + shortAt(offset + 28);
    const [size, packedSize, header] = extentsOf(view, offset, nameEnd);
    const start = header + 30 + shortAt(header + 26) + shortAt(header + 28);
    entries.push({
      name: new TextDecoder().decode(bytes.subarray(offset + 46, nameEnd)),
      method: shortAt(offset + 10),
      checksum: view.getUint32(offset + 16, true),
      size,
      packed: bytes.subarray(start, start + packedSize),
    });
    offset = nameEnd + shortAt(offset + 30) + shortAt(offset + 32);
  }
  return entries;
}

function inflate({ name, packed, size }: Entry): Uint8Array {
  const content = new Uint8Array(size);
  let length = 0;
  const inflater = new Inflate((chunk) => {
    if (length + chunk.length > size)
      throw damaged(`${name} unpacks to more than the size that it declares, which is its limit`);
    content.set(chunk, length);
    length += chunk.length;
  });
  for (let start = 0; start < packed.length; start += CHUNK_BYTES)
    inflater.push(packed.subarray(start, start + CHUNK_BYTES), start + CHUNK_BYTES >= packed.length);
  return content.subarray(0, length);
}

function unpack(entry: Entry): Uint8Array {
  if (entry.method !== STORED && entry.method !== DEFLATED)
    throw damaged(`${entry.name} is compressed in a way that workbooks don't use`);
  const content = entry.method === STORED ? entry.packed : inflate(entry);
  if (checksumOf(content) !== entry.checksum) throw damaged(`${entry.name} fails its checksum`);
  return content;
}

/** The archive's files, in their order. */
export function unzip(bytes: Uint8Array): Map<string, Uint8Array> {
  try {
    const entries = listEntries(bytes);
    const totalBytes = entries.reduce((sum, { size, packed }) => sum + Math.max(size, packed.length), 0);
    if (totalBytes > MAX_UNPACKED_BYTES) throw tooLarge();
    const files = new Map(entries.map((entry) => [entry.name, unpack(entry)]));
    if (files.size < entries.length) throw damaged("two of its parts have the same name");
    return files;
  } catch (thrown) {
    throw thrown instanceof Refusal ? thrown : damaged("it can't be unpacked");
  }
}

/** The same files always give the same bytes. */
export function zip(files: ReadonlyMap<string, Uint8Array>): Uint8Array {
  const zippable: Zippable = Object.create(null);
  for (const [name, content] of files)
    zippable[name] = [content, { level: /(\/|\.png|\.jpe?g|\.gif)$/i.test(name) ? 0 : 4 }];
  return zipSync(zippable, { mtime: new Date(1980, 0, 1, 12) });
}
