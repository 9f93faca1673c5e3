// Installs the packed package outside the checkout, and uses it as its users would.
import fs from "fs";
import path from "path";
import { inspect, serial } from "../support/books";
import { examplePath, ROOT, run, scratchFolder, whileServing } from "../support/command";

const [source, user] = [scratchFolder(), scratchFolder()];
const installed = path.join(user, "node_modules/dt-excel");
const dt = (...args: string[]) => run(path.join(user, "node_modules/.bin/dt-excel"), args, user);

function succeed(program: string, args: string[], cwd: string): string {
  const { status, stdout, stderr } = run(program, args, cwd);
  if (status !== 0) throw new Error(`${program} ${args.join(" ")} failed:\n${stdout}${stderr}`);
  return stdout;
}

beforeAll(() => {
  // Packing in the checkout would build it again, under the feet of other tests.
  for (const name of fs.readdirSync(ROOT).filter((each) => !/^(\.git|\.cache|node_modules)$/.test(each)))
    fs.cpSync(path.join(ROOT, name), path.join(source, name), { recursive: true });
  succeed("npm", ["pkg", "delete", "scripts.prepare"], source);
  const tarball = path.join(source, succeed("npm", ["pack", "--silent"], source).trim());
  fs.writeFileSync(path.join(user, "package.json"), "{}");
  succeed("npm", ["install", "--offline", "--no-audit", "--no-fund", tarball], user);
}, 600_000);

test("it is small, has no dependencies, and holds only what is built", () => {
  expect(fs.readdirSync(path.join(user, "node_modules")).filter((name) => !name.startsWith("."))).toEqual([
    "dt-excel",
  ]);
  expect(fs.readdirSync(installed).sort()).toEqual([
    "LICENSE",
    "README.md",
    "THIRD-PARTY-NOTICES.md",
    "dist",
    "lib",
    "package.json",
  ]);
  const names = fs.readdirSync(installed, { recursive: true, encoding: "utf8" });
  expect(names.reduce((bytes, name) => bytes + fs.statSync(path.join(installed, name)).size, 0)).toBeLessThan(
    40e6,
  );
});

test("eval, with the parts that load on first use", () => {
  expect(dt("eval", '=DT.PLUS("2024-01-31","1 month")').stdout).toBe("2024-02-29\n");
  const formula =
    '=TEXT(DT.ROLL(DT.RECUR("2026-12-01","FREQ=YEARLY;BYMONTH=12;BYMONTHDAY=25",1),,,"US"),"d mmm")';
  expect(dt("eval", formula).stdout).toBe("28 Dec\n");
});

test("recalc", () => {
  expect(
    dt("recalc", examplePath("project-plan"), "-o", "plan.xlsx", "--set", "Start=2027-01-04").status,
  ).toBe(0);
  expect(inspect(fs.readFileSync(path.join(user, "plan.xlsx"))).value("G4")).toBe(serial("2027-02-04T17:00"));
});

test("serve", async () => {
  await whileServing(path.join(installed, "lib/cli.js"), [examplePath("shift-roster")], async (url) => {
    const scripts = (await (await fetch(url)).text()).match(/(?<=<script[^>]* src=")[^"]*/g)!;
    for (const address of [...scripts, "book.xlsx"]) {
      const response = await fetch(url + address);
      expect([address, response.status, (await response.arrayBuffer()).byteLength > 0]).toEqual([
        address,
        200,
        true,
      ]);
    }
  });
});

test.each(["mts", "cts"])("the engine imports with its types, from an .%s file", (ending) => {
  const program = `import { DateTime } from "dt-excel";
    const day: number = DateTime.fromISO("2024-01-31", { zone: "UTC" }).plus({ months: 1 }).day;
    // @ts-expect-error The types are there, so this is refused.
    const wrong: string = DateTime.utc().year;
    console.log(day);`;
  fs.writeFileSync(path.join(user, `use.${ending}`), program);
  const options = ["--strict", "--module", "nodenext", "--target", "es2022"];
  succeed(process.execPath, [require.resolve("typescript/bin/tsc"), ...options, `use.${ending}`], user);
  expect(succeed(process.execPath, [`use.${ending.replace("t", "j")}`], user)).toBe("29\n");
});
