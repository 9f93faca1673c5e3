import fs from "fs";
import path from "path";
import { book, computed, edited, inspect, saved, serial, SHEET } from "../support/books";
import { CLI, examplePath, ROOT, run, scratchFolder, whileServing } from "../support/command";

const folder = scratchFolder();
const dt = (...args: string[]) => run(process.execPath, [CLI, ...args], folder);
const read = (name: string) => fs.readFileSync(path.join(folder, name));
const write = (name: string, content) => fs.writeFileSync(path.join(folder, name), content);

beforeAll(async () => {
  write(
    "in.xlsx",
    await computed([
      [{ value: serial("2024-01-31"), style: { format: "d/m/yy" } }, '=DT.PLUS(A1,"1 month")'],
    ]),
  );
  write("cut.xlsx", read("in.xlsx").subarray(0, 900));
});

test("--version and --help", () => {
  expect(dt("--version")).toEqual({
    status: 0,
    stdout: `${require("../../package.json").version}\n`,
    stderr: "",
  });
  expect(dt("--help").stdout).toMatch(/recalc.*eval.*serve.*export.*Exit codes/s);
  expect(dt("recalc", "-h")).toMatchObject({ status: 0, stdout: expect.stringContaining("--freeze") });
});

test.each([
  ["recalculate", 'no command "recalculate"'],
  ["recalc in.xlsx", "Give -o"],
  ["recalc in.xlsx --fast", "Unknown option '--fast'"],
  ["recalc in.xlsx --check --freeze", "--check writes nothing"],
  ["recalc gone.xlsx -o never.xlsx", "Can't read gone.xlsx: there is no such file"],
  ["recalc cut.xlsx -o never.xlsx", "cut short"],
  ["recalc in.xlsx -o nowhere/never.xlsx", "Can't write nowhere/never.xlsx"],
  ["recalc in.xlsx -o .", "it is a folder"],
  ["recalc in.xlsx -o never.csv", "must end in .xlsx"],
  ["recalc in.xlsx -o never.xlsx --set A1=01/02/2027", "day first or month first"],
  ["eval =DT.PLUS(", "can't be read"],
  ["eval =DT.PLSU(1,1)", "Did you mean DT.PLUS?"],
  ["eval =DT.PLUS(A1,1)", "refers to cells"],
  ["eval =DT.PLUS(2024-01-31,1)", "2024-01-31 without double quotes"],
  ["serve --port 70000", "not a port"],
  ["serve cut.xlsx", "cut short"],
  ["export --url http://example.com never", "https://"],
  ["export --url https://example.com/?a never", "no ?"],
])("%s is refused in a line or two, and writes nothing", (line, cause) => {
  const { status, stdout, stderr } = dt(...line.split(" "));
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toContain(cause);
  expect(stderr).toMatch(/^dt-excel: .*\n(See .*\n)?$/);
  expect(fs.readdirSync(folder).filter((name) => /never|\.tmp$/.test(name))).toEqual([]);
});

describe("eval", () => {
  test.each([
    ['=DT.PLUS("2024-01-31","1 month")', "2024-02-29\n"],
    ['dt.plus("2024-01-31"; "36h")', "2024-02-01 12:00\n"],
    ['=YEAR(DT.PLUS(DATE(2024,12,31),1))&"!"', "2025!\n"],
    ['=DT.DIFF("2024-01-01",{"2024-02-11";"2025-01-02"},"months, days")', "1   10\n12  1\n"],
  ])("%s", (formula, stdout) => {
    expect(dt("eval", formula)).toEqual({ status: 0, stdout, stderr: "" });
  });

  test("an error has its explanation, inside a spill too", () => {
    const cause = expect.stringContaining("February 2023 has 28 days");
    expect(dt("eval", '=DT.PLUS("2023-02-29",1)')).toEqual({ status: 1, stdout: cause, stderr: "" });
    expect(dt("eval", '=DT.PLUS({"2023-02-28";"2023-02-29"},1)')).toEqual({
      status: 1,
      stdout: "2023-03-01\n#VALUE!\n",
      stderr: cause,
    });
  });
});

describe("recalc", () => {
  test("prints what changed", () => {
    expect(dt("recalc", "in.xlsx", "-o", "out.xlsx", "--set", "A1=2027-01-04")).toMatchObject({
      status: 0,
      stdout: [
        "Set:",
        "  S!A1  2024-01-31  -> 2027-01-04",
        "Changed:",
        "  S!B1  2024-02-29  -> 2027-02-04",
        "Recomputed 1 formula: 1 cell changed. Wrote out.xlsx.\n",
      ].join("\n"),
    });
    expect(inspect(read("out.xlsx")).value("B1")).toBe(serial("2027-02-04"));
  });

  test("--check finds a stale value, writes nothing, and reports it as JSON", () => {
    expect(dt("recalc", "in.xlsx", "--check").status).toBe(0);
    const stale = edited(read("in.xlsx"), SHEET, `${serial("2024-02-29")}`, `${serial("2024-03-02")}`);
    write("stale.xlsx", stale);
    const { status, stdout } = dt("recalc", "stale.xlsx", "--check", "--json");
    expect([status, read("stale.xlsx").equals(stale)]).toEqual([1, true]);
    const value = (text) => ({ value: serial(text), text });
    expect(JSON.parse(stdout)).toEqual({
      version: 1,
      output: null,
      staleCount: 1,
      frozenCount: 0,
      recomputedCount: 1,
      inputs: [],
      changes: [{ sheet: "S", cell: "B1", before: value("2024-03-02"), after: value("2024-02-29") }],
      kept: [],
      unfrozen: [],
    });
  });

  test("a kept value that is now stale is named, and the exit code is 1", () => {
    write("other.xlsx", book([[1, saved("B1", "ACME(A1)", 7)]]));
    const { status, stdout } = dt("recalc", "other.xlsx", "-o", "other.xlsx", "--set", "A1=2");
    expect(status).toBe(1);
    expect(stdout).toMatch(/now stale:\n {2}S!B1 {2}It calls ACME/);
    expect(inspect(read("other.xlsx")).values("A1 B1")).toEqual([2, 7]);
  });

  test("--freeze names the DT calls that it must leave, and the exit code is 1", () => {
    const rules = `<conditionalFormatting sqref="A1:A9"><cfRule><formula>A1&gt;Due</formula></cfRule></conditionalFormatting>
      <conditionalFormatting sqref="B1"><cfRule><formula>B1="DT.PLUS(1)"</formula></cfRule></conditionalFormatting>
      <dataValidations><dataValidation sqref="C1"><formula1>_xldudf_DT_ISVALID(C1)</formula1></dataValidation></dataValidations>
      <extLst><ext><x14:dataValidation><x14:formula1><xm:f>_xldudf_DT_ISVALID(D1)</xm:f></x14:formula1>
      <xm:sqref>D1 D3</xm:sqref></x14:dataValidation></ext></extLst>`;
    const names = { Due: "_xldudf_DT_PLUS(S!$A$1,1)", First: "S!$A$1" };
    write("rules.xlsx", edited(book([[45000, "=Due"]], { names }), SHEET, "</sheetData>", `$&${rules}`));
    const { status, stdout } = dt("recalc", "rules.xlsx", "-o", "out.xlsx", "--freeze");
    expect([status, inspect(read("out.xlsx")).value("B1")]).toEqual([1, 45001]);
    expect(stdout).toMatch(/can't be frozen.*\n {2}Due +a defined name\n {2}S!A1:A9 +a conditional format/);
    expect(
      JSON.parse(dt("recalc", "rules.xlsx", "-o", "out.xlsx", "--freeze", "--json").stdout).unfrozen,
    ).toEqual([
      { kind: "defined name", sheet: null, place: "Due" },
      { kind: "conditional format", sheet: "S", place: "A1:A9" },
      { kind: "data validation", sheet: "S", place: "C1" },
      { kind: "data validation", sheet: "S", place: "D1 D3" },
    ]);
    expect(dt("recalc", "rules.xlsx", "-o", "out.xlsx").status).toBe(0);
  });

  test("--freeze leaves a blocked spill its formula", () => {
    write("blocked.xlsx", book([["=DT.SEQUENCE(45000,1,3)"], ["mine"]]));
    const { status, stdout } = dt("recalc", "blocked.xlsx", "-o", "blocked.xlsx", "--freeze");
    expect([status, stdout]).toEqual([1, expect.stringContaining("S!A1  a blocked spill")]);
    expect(inspect(read("blocked.xlsx")).xml("A1")).toContain("DT_SEQUENCE");
  });

  test("the output replaces a file whole, through a link and with its permissions", () => {
    write("private.xlsx", "old");
    fs.chmodSync(path.join(folder, "private.xlsx"), 0o600);
    fs.symlinkSync("private.xlsx", path.join(folder, "link.xlsx"));
    const reader = fs.openSync(path.join(folder, "private.xlsx"), "r");
    expect(dt("recalc", "in.xlsx", "-o", "link.xlsx").status).toBe(0);
    expect(fs.readFileSync(reader, "utf8")).toBe("old");
    fs.closeSync(reader);
    expect(read("private.xlsx").equals(read("in.xlsx"))).toBe(true);
    expect(fs.statSync(path.join(folder, "private.xlsx")).mode & 0o777).toBe(0o600);
  });

  test("text from a workbook can't steer the terminal", () => {
    const { stdout } = dt("recalc", "in.xlsx", "--check", "--set", "C1=a\x1b[2J\nb");
    expect(stdout).toContain('"a\\u001b[2J\\nb"');
  });
});

test("serve opens the workbook, and serves nothing beside it", async () => {
  const exitCode = await whileServing(CLI, [examplePath("project-plan")], async (url) => {
    expect(await (await fetch(`${url}book.json`)).json()).toEqual({ name: "project-plan.xlsx" });
    const served = Buffer.from(await (await fetch(`${url}book.xlsx`)).arrayBuffer());
    expect(served.equals(fs.readFileSync(examplePath("project-plan")))).toBe(true);
    expect((await fetch(url)).status).toBe(200);
    for (const address of ["shift-roster.xlsx", "..%2fpackage.json"])
      expect((await fetch(url + address)).status).toBe(404);
  });
  expect(exitCode).toBe(0);
});

describe("export", () => {
  test("every address in the manifest is a file of the site, under the sub-path", () => {
    expect(dt("export", "--url", "https://example.com/old", "site").status).toBe(0);
    expect(dt("export", "--url", "https://Example.com:8443/R&D tools/$&/", "site").status).toBe(0);
    const manifest = read("site/manifest.xml").toString();
    const base = "https://example.com:8443/R&amp;D%20tools/$&amp;/";
    const addresses = manifest.match(/(?<=")https:[^"]*/g)!;
    expect(addresses.length).toBeGreaterThan(8);
    for (const address of addresses) {
      expect(address.slice(0, base.length)).toBe(base);
      expect(read(`site/${address.slice(base.length)}`).length).toBeGreaterThan(0);
    }
    expect(manifest).toContain("<AppDomain>https://example.com:8443</AppDomain>");
    expect(JSON.parse(read("site/functions.json").toString()).functions[0].helpUrl).toBe(
      "https://example.com:8443/R&D%20tools/$&/help.html#PLUS",
    );
  });

  test("it overwrites neither someone else's site nor its own source", () => {
    fs.mkdirSync(path.join(folder, "theirs"));
    write("theirs/index.html", "theirs");
    expect(dt("export", "--url", "https://example.com", "theirs").stderr).toContain("no earlier export");
    expect(fs.readdirSync(path.join(folder, "theirs"))).toEqual(["index.html"]);
    expect(dt("export", "--url", "https://example.com", path.join(ROOT, "dist")).stderr).toContain(
      "dt-excel itself",
    );
  });
});
