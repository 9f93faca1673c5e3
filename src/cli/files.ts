import { randomBytes } from "crypto";
import fs from "fs";
import path from "path";
import type { Workbook } from "../workbook/model";
import { MAX_UNPACKED_BYTES, tooLarge } from "../workbook/package/zip";
import { readWorkbook } from "../workbook/readWorkbook";
import { Refusal } from "../workbook/refusal";

/** The bundle is lib/cli.js. */
export const PACKAGE_FOLDER = path.resolve(__dirname, "..");

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "part of its path is a file",
  EEXIST: "a file is in the way",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
  EPERM: "permission is denied, or it is open in Excel",
  EBUSY: "it is open in another program",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
};

/** Turns a failure of the file system into a Refusal. `action` completes "Can't …". */
export function withFiles<Result>(action: string, work: () => Result): Result {
  try {
    return work();
  } catch (thrown) {
    const { code, message } = thrown as NodeJS.ErrnoException;
    throw code ? new Refusal(`Can't ${action}: ${CAUSES[code] ?? message}.`) : thrown;
  }
}

export function readBook(file: string): Uint8Array {
  return withFiles(`read ${file}`, () => {
    const stats = fs.statSync(file);
    if (!stats.isFile())
      throw new Refusal(
        `Can't read ${file}: it is ${stats.isDirectory() ? "a folder" : "no ordinary file"}.`,
      );
    if (stats.size > MAX_UNPACKED_BYTES) throw tooLarge();
    return fs.readFileSync(file);
  });
}

export function openBook(file: string, bytes: Uint8Array): Workbook {
  try {
    return readWorkbook(bytes);
  } catch (thrown) {
    throw thrown instanceof Refusal ? new Refusal(`${file}: ${thrown.message}`) : thrown;
  }
}

/** The file that writing to `file` would replace, past any link. It refuses before long work is spent. */
export function writableTarget(file: string): string {
  return withFiles(`write ${file}`, () => {
    const stats = fs.statSync(file, { throwIfNoEntry: false });
    if (stats ? !stats.isFile() : /[\\/]$/.test(file))
      throw new Refusal(`Can't write ${file}: it is a folder or a device. Give the name of a file.`);
    const target = stats ? fs.realpathSync(file) : file;
    if (stats) fs.accessSync(target, fs.constants.W_OK);
    fs.accessSync(path.dirname(target), fs.constants.W_OK);
    return target;
  });
}

/** A reader sees the old file or the new one, and a failure leaves the old one. */
export function writeAtomically(file: string, content: Uint8Array | string): void {
  const target = writableTarget(file);
  const draft = path.join(path.dirname(target), `.dt-excel-${randomBytes(6).toString("hex")}.tmp`);
  withFiles(`write ${file}`, () => {
    const mode = fs.statSync(target, { throwIfNoEntry: false })?.mode;
    try {
      fs.writeFileSync(draft, content, { flag: "wx", flush: true, mode });
      if (mode !== undefined) fs.chmodSync(draft, mode);
      fs.renameSync(draft, target);
    } finally {
      fs.rmSync(draft, { force: true });
    }
  });
}

/** The built add-in and sandbox. */
export function siteFolder(): string {
  const folder = path.join(PACKAGE_FOLDER, "dist");
  if (["manifest.xml", "index.html"].every((name) => fs.existsSync(path.join(folder, name)))) return folder;
  throw new Refusal(`The site is missing from ${folder}. Run "npm run build", or install dt-excel again.`);
}
