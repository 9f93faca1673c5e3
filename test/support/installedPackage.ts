// The built package as another project has it: by its name, in a folder of its own, with no other packages.
import { execFileSync } from "child_process";
import fs from "fs";
import os from "os";
import path from "path";
import ts from "typescript";

const root = path.resolve(__dirname, "..", "..");

export const RESOLUTIONS: [moduleResolution: string, module: string, names: string[]][] = [
  ["node16", "node16", ["use.cts", "use.mts"]],
  ["bundler", "esnext", ["use.ts"]],
];

/** Call it at the top of a test file. `files` are copied beside package.json and the types. */
export function installedPackage(files: string[]) {
  const project = fs.mkdtempSync(path.join(os.tmpdir(), "dt-package-"));
  beforeAll(() => {
    for (const name of ["package.json", "lib/types", ...files])
      fs.cpSync(path.join(root, name), path.join(project, "node_modules/dt-excel", name), {
        recursive: true,
      });
  });
  afterAll(() => fs.rmSync(project, { recursive: true }));

  function write(name: string, text: string): string {
    fs.writeFileSync(path.join(project, name), text);
    return path.join(project, name);
  }

  return {
    /** Runs an ES module, and gives the JSON that it prints. */
    run: (code: string, env = {}) =>
      JSON.parse(
        execFileSync(process.execPath, [write("run.mjs", code)], {
          cwd: project,
          encoding: "utf8",
          env: { ...process.env, ...env },
        }),
      ),

    typeErrors(code: string, moduleResolution: string, module: string, names: string[]): string {
      const { options } = ts.convertCompilerOptionsFromJson(
        { moduleResolution, module, strict: true, target: "es2020", lib: ["es2020"], types: [] },
        project,
      );
      const program = ts.createProgram(
        names.map((name) => write(name, code)),
        { ...options, skipDefaultLibCheck: true },
      );
      return ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), ts.createCompilerHost({}));
    },
  };
}
