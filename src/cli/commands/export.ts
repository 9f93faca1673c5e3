import fs from "fs";
import path from "path";
import { quote } from "../../cells/problem";
import { escapeAttribute } from "../../workbook/package/xml";
import { Refusal } from "../../workbook/refusal";
import { type Command, EXIT, type ExitCode, onlyArgument, readArguments, UsageError } from "../command";
import { PACKAGE_FOLDER, siteFolder, withFiles, writeAtomically } from "../files";
import { print } from "../output";

const MANIFEST = "manifest.xml";
const METADATA = "functions.json";
const LEGAL_FILES = ["LICENSE", "THIRD-PARTY-NOTICES.md"];

function readAddress(text: string | undefined): URL {
  if (!text) throw new UsageError("Give --url, the address at which the folder will be served.");
  const refuse = (cause: string): never => {
    throw new UsageError(`${quote(text)} can't be the add-in's address: ${cause}.`);
  };
  if (!/^\s*https:\/\//i.test(text)) refuse("Excel needs one that starts with https://");
  if (!URL.canParse(text)) refuse("it is malformed");
  const url = new URL(text);
  if (url.username || url.password || /[?#]/.test(text)) refuse("it must have no login, no ? and no #");
  if (/\.(html?|xml)$/i.test(url.pathname)) refuse("give the folder, not a file in it");
  return url;
}

const valueIn = (manifest: string, pattern: RegExp): string | undefined => pattern.exec(manifest)?.[1];
const idOf = (manifest: string): string | undefined => valueIn(manifest, /<Id>(.*?)<\/Id>/);

function filesIn(folder: string): string[] {
  const names = fs.readdirSync(folder, { recursive: true, encoding: "utf8" });
  return names.filter((name) => fs.statSync(path.join(folder, name)).isFile());
}

/** Excel reads the manifest and the scripts at any moment, so what they load is written before them. */
function siteFor(url: URL, site: string): Map<string, Uint8Array | string> {
  const read = (name: string): Buffer => fs.readFileSync(path.join(site, name));
  const manifest = read(MANIFEST).toString();
  const builtFor = valueIn(manifest, /<AppDomain>(.*?)<\/AppDomain>/)!;
  const base = url.origin + url.pathname.replace(/\/+$/, "");
  const isInFolder = (name: string): number => Number(name !== path.basename(name));
  const names = filesIn(site).sort((a, b) => isInFolder(b) - isInFolder(a));
  const files = new Map<string, Uint8Array | string>(names.map((name) => [name, read(name)]));
  for (const name of LEGAL_FILES) {
    const file = path.join(PACKAGE_FOLDER, name);
    if (fs.existsSync(file)) files.set(name, fs.readFileSync(file));
  }
  files.set(METADATA, read(METADATA).toString().split(builtFor).join(base));
  const pieces = manifest
    .split(`${builtFor}/`)
    .map((piece) => piece.split(builtFor).join(escapeAttribute(url.origin)));
  return files.set(MANIFEST, pieces.join(`${escapeAttribute(base)}/`));
}

/** Files may be replaced only in a folder that holds an earlier export. */
function requireRoom(folder: string, site: string, files: Map<string, Uint8Array | string>): void {
  const real = fs.existsSync(folder) ? fs.realpathSync(folder) : path.resolve(folder);
  if (
    real === fs.realpathSync(PACKAGE_FOLDER) ||
    (real + path.sep).startsWith(fs.realpathSync(site) + path.sep)
  )
    throw new Refusal(`${folder} belongs to dt-excel itself. Choose another folder.`);
  const taken = [...files.keys()].filter((name) => fs.existsSync(path.join(folder, name)));
  const earlier =
    [MANIFEST, METADATA].every((name) => taken.includes(name)) &&
    fs.readFileSync(path.join(folder, MANIFEST), "utf8");
  if (taken.length > 0 && idOf(earlier || "") !== idOf(String(files.get(MANIFEST))))
    throw new Refusal(
      `${folder} already has a file ${taken[0]}, and is no earlier export. Choose an empty folder.`,
    );
}

async function run(args: string[]): Promise<ExitCode> {
  const { values, positionals } = readArguments(args, { url: { type: "string" } });
  const url = readAddress(values.url);
  const folder = onlyArgument(positionals, "one folder to write the site to");
  const site = siteFolder();
  const files = siteFor(url, site);
  withFiles(`write to ${folder}`, () => {
    requireRoom(folder, site, files);
    for (const [name, content] of files) {
      fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
      writeAtomically(path.join(folder, name), content);
    }
  });
  print([
    `Wrote ${files.size} files to ${folder}.`,
    `Serve them at ${url.href}, then install ${path.join(folder, MANIFEST)} in Excel.`,
  ]);
  return EXIT.done;
}

export const exportSite: Command = {
  summary: "Write the add-in's static site and manifest for an HTTPS address",
  help: `Usage: dt-excel export --url https://HOST/PATH DIR

  --url ADDRESS  Where DIR will be served. It may have a path.

Example: dt-excel export --url https://intranet.example.com/tools/dt site`,
  run,
};
