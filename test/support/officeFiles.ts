import fs from "fs";
import path from "path";

export const DIST = path.resolve(__dirname, "../../dist");
export const ADD_IN_ORIGIN = "https://localhost:3000";
export const PAGE_URL = `${ADD_IN_ORIGIN}/taskpane.html`;

const OFFICE_JS = path.join(path.dirname(require.resolve("@microsoft/office-js/package.json")), "dist");

/** The file that stands for an address: the build's own, or Microsoft's from its package, but never its telemetry. */
export function fileAt(address) {
  const { origin, pathname } = new URL(address);
  const hosted =
    origin === "https://appsforoffice.microsoft.com" &&
    /^\/lib\/[\d.]+\/hosted\/(?!.*telemetry)(.+)/.exec(pathname);
  const file =
    origin === ADD_IN_ORIGIN ? path.join(DIST, pathname) : hosted && path.join(OFFICE_JS, hosted[1]);
  return file && fs.existsSync(file) ? file : undefined;
}

export const metadata = () => JSON.parse(fs.readFileSync(path.join(DIST, "functions.json"), "utf8"));

/** Arguments as Excel sends them: a range or null for each declared parameter, with rich values as JSON. */
export function wireArguments(name, args) {
  const wireCell = (cell) => (cell?.type ? { value: JSON.stringify(cell) } : cell);
  const { parameters } = metadata().functions.find((declared) => declared.name === name);
  return parameters.map((_parameter, index) => {
    if (args[index] === undefined) return null;
    return (Array.isArray(args[index]) ? args[index] : [[args[index]]]).map((row) => row.map(wireCell));
  });
}
