// What the page fetches from its own site. Every address is relative, so the site works under any path.
import { Refusal } from "../workbook/refusal";

export interface BookSource {
  readonly name: string;
  load(): Promise<Blob>;
}

async function fetchFile(address: string): Promise<Blob> {
  const response = await fetch(address).catch(() => undefined);
  if (!response?.ok)
    throw new Refusal("The sandbox's server did not send it. Check that it is still running.");
  return response.blob();
}

/** Undefined if the site has no such file: the sandbox works without its lists. */
async function fetchJson(address: string): Promise<unknown> {
  try {
    return JSON.parse(await (await fetchFile(address)).text());
  } catch {
    return undefined;
  }
}

/** `project-plan.xlsx` is "Project plan". */
function titleOf(fileName: string): string {
  const words = fileName.replace(/\.xlsx$/, "").replace(/[-_]+/g, " ");
  return words.charAt(0).toUpperCase() + words.slice(1);
}

export async function listExamples(): Promise<BookSource[]> {
  const fileNames = await fetchJson("examples/index.json");
  return (Array.isArray(fileNames) ? fileNames.map(String) : []).map((fileName) => ({
    name: titleOf(fileName),
    load: () => fetchFile(`examples/${encodeURIComponent(fileName)}`),
  }));
}

/** The workbook of `dt-excel serve BOOK.xlsx`, which answers book.json with `{ "name": "BOOK.xlsx" }`. */
export async function findServedBook(): Promise<BookSource | undefined> {
  const { name } = ((await fetchJson("book.json")) ?? {}) as { name?: unknown };
  return typeof name === "string" ? { name, load: () => fetchFile("book.xlsx") } : undefined;
}
