import fc from "fast-check";
import { readWorkbook } from "../../src/workbook/readWorkbook";
import { Refusal } from "../../src/workbook/refusal";
import { book, edited, SHEET, zipParts } from "../support/books";

const SOUND = book([[1, "text", "=DT.PLUS(A1,1)"]]);
const COMPOUND_FILE = Buffer.from("d0cf11e0a1b11ae1", "hex");

/** Changes the size that the archive declares for its first part. */
function declaring(size: number): Uint8Array {
  const bytes = Buffer.from(SOUND);
  bytes.writeUInt32LE(size, bytes.indexOf("PK\x01\x02") + 24);
  return bytes;
}

test.each(
  [
    ["empty", Buffer.alloc(0), "is empty"],
    ["cut", SOUND.subarray(0, SOUND.length - 100), "cut short"],
    ["CSV", Buffer.from("a,b\n1,2\n"), "such as CSV"],
    [".xls", Buffer.concat([COMPOUND_FILE, Buffer.from("Workbook", "utf16le")]), "old .xls"],
    ["encrypted", Buffer.concat([COMPOUND_FILE, Buffer.from("EncryptedPackage", "utf16le")]), "is encrypted"],
    [".ods", zipParts({ "content.xml": "<a/>" }), "OpenDocument"],
    ["too large", declaring(600_000_000), "limit of 500 MB"],
    ["larger than it says", declaring(10), "more than the size that it declares"],
    [
      "too many cells",
      edited(SOUND, SHEET, "</row>", `${"<c/>".repeat(5_000_000)}$&`),
      "limit of 5,000,000 cells",
    ],
    [
      "too many formulas",
      edited(SOUND, SHEET, "</row>", `${"<c><f/></c>".repeat(500_000)}$&`),
      "limit of 500,000 formulas",
    ],
    ["malformed", edited(SOUND, SHEET, "</row>", ""), "not well-formed"],
    [
      "with entities",
      edited(SOUND, SHEET, "<worksheet", '<!DOCTYPE a [<!ENTITY b "c">]>$&'),
      "document type",
    ],
  ].map(([kind, bytes, cause]) => ({ kind, bytes, cause })),
)("a file that is $kind is refused", ({ bytes, cause }) => {
  expect(() => readWorkbook(bytes)).toThrow(cause);
});

test("a file with any byte changed is refused, or read the same", () => {
  const property = fc.property(fc.nat(SOUND.length - 1), fc.integer({ min: 1, max: 255 }), (at, mask) => {
    const bytes = SOUND.slice();
    bytes[at] ^= mask;
    try {
      return readWorkbook(bytes).sheets[0].cells.get(0, 1)?.value === "text";
    } catch (thrown) {
      return thrown instanceof Refusal;
    }
  });
  fc.assert(property, { seed: 8, numRuns: 300 });
});
