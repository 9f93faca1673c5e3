// Runs the built command (`npm run build -- cli` first).
import { spawn, spawnSync } from "child_process";
import fs from "fs";
import os from "os";
import path from "path";

export const ROOT = path.resolve(__dirname, "../..");
export const CLI = path.join(ROOT, "lib/cli.js");

export const examplePath = (name: string) => path.join(ROOT, "examples", `${name}.xlsx`);

/** A folder that is removed after the file's tests. */
export function scratchFolder(): string {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "dt-excel-"));
  afterAll(() => fs.rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function run(program: string, args: string[], cwd: string) {
  // An unusual zone, so that any dependence on the machine shows.
  const env = { ...process.env, TZ: "Asia/Kathmandu" };
  const { status, stdout, stderr, error } = spawnSync(program, args, { cwd, env, encoding: "utf8" });
  if (error) throw error;
  return { status, stdout, stderr };
}

/** Calls `work` with the address that `serve` prints, then stops it and gives its exit code. */
export async function whileServing(cli: string, args: string[], work: (url: string) => Promise<void>) {
  const server = spawn(process.execPath, [cli, "serve", "--port", "0", ...args]);
  const exited = new Promise((resolve) => server.on("exit", resolve));
  try {
    const firstLines = await new Promise((resolve, reject) => {
      server.stdout.once("data", resolve);
      server.stderr.once("data", (data) => reject(new Error(String(data))));
    });
    await work(/http:\S+/.exec(String(firstLines))![0]);
  } finally {
    server.kill();
  }
  return exited;
}
