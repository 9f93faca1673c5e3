import fs from "fs";
import path from "path";
import { SaxesParser } from "saxes";
import { version } from "../../package.json";
import { FUNCTIONS } from "../../src/functions/catalogue";
import { DIST, fileAt, metadata } from "../support/officeFiles";

function parseXml(text) {
  const open: any[] = [{ children: [] }];
  const parser = new SaxesParser({ xmlns: true });
  parser.on("opentag", ({ local, attributes }) => {
    const values = Object.fromEntries(
      Object.values(attributes).map((attribute) => [attribute.local, attribute.value]),
    );
    const element = { name: local, ...values, children: [], text: "" };
    open.at(-1).children.push(element);
    open.push(element);
  });
  parser.on("text", (text) => (open.at(-1).text += text));
  parser.on("closetag", () => open.pop());
  parser.write(text).close();
  return open[0].children[0];
}

const root = parseXml(fs.readFileSync(path.join(DIST, "manifest.xml"), "utf8"));
const descendants = (element) => element.children.flatMap((child) => [child, ...descendants(child)]);
const find = (...names) =>
  names.reduce((parent, name) => descendants(parent).find((element) => element.name === name), root);

test("the id, which saved workbooks refer to, never changes", () => {
  expect(find("Id").text).toBe("b7587f10-bfab-4ed9-9697-649779ad43e6");
});

test("the version is the package's", () => {
  expect(find("Version").text).toBe(`${version}.0`);
});

test.each([
  [
    [],
    "Id Version ProviderName DefaultLocale DisplayName Description IconUrl HighResolutionIconUrl SupportUrl AppDomains Hosts Requirements DefaultSettings Permissions VersionOverrides",
  ],
  [["VersionOverrides"], "Hosts Resources"],
  [["VersionOverrides", "Host"], "Runtimes AllFormFactors DesktopFormFactor"],
  [["AllFormFactors", "ExtensionPoint"], "Script Page Metadata Namespace"],
  [["DesktopFormFactor"], "GetStarted FunctionFile ExtensionPoint"],
  [["Group"], "Label Icon Control"],
  [["Control"], "Label Supertip Icon Action"],
  [["Action"], "SourceLocation"],
  [["Resources"], "Images Urls ShortStrings LongStrings"],
])("the elements in %j are in the schema's order", (parents, order) => {
  expect(find(...parents).children.map(({ name }) => name)).toEqual(order.split(" "));
});

test("every resid names a resource of the right kind, and every resource is used", () => {
  const listOf = {
    Image: "Images",
    Title: "ShortStrings",
    Label: "ShortStrings",
    Namespace: "ShortStrings",
    Description: "LongStrings",
  };
  const used = descendants(root)
    .filter(({ resid }) => resid)
    .map(({ name, resid }) => `${listOf[name] ?? "Urls"} ${resid}`);
  const defined = find("Resources").children.flatMap((list) =>
    list.children.map(({ id }) => `${list.name} ${id}`),
  );
  expect([...new Set(used)].sort()).toEqual(defined.sort());
});

test("ids and strings are within their limits", () => {
  const longest = (list, field) =>
    Math.max(...descendants(find(list)).map((element) => element[field]?.length ?? 0));
  expect(longest("Resources", "id")).toBeLessThanOrEqual(32);
  expect(longest("ShortStrings", "DefaultValue")).toBeLessThanOrEqual(125);
  expect(longest("LongStrings", "DefaultValue")).toBeLessThanOrEqual(250);
});

test("the functions and the pane share one long-lived runtime", () => {
  const users = [find("Page", "SourceLocation"), find("FunctionFile"), find("Action", "SourceLocation")];
  expect(users.map(({ resid }) => resid)).toEqual(Array(3).fill(find("Runtime").resid));
  expect(find("Runtime").lifetime).toBe("long");
  expect(find("Set").Name).toBe("SharedRuntime");
});

test("every address is a file of the build", () => {
  const addresses = descendants(root)
    .map((element) => element.DefaultValue)
    .filter((value) => /^http/.test(value));
  expect(addresses).toHaveLength(11);
  expect(addresses.filter((address) => !fileAt(address))).toEqual([]);
});

test("every icon is a PNG of its stated size", () => {
  const icons = descendants(find("Control")).filter(({ size }) => size);
  const addressOf = (resid) => find("Images").children.find(({ id }) => id === resid).DefaultValue;
  const sized = [
    [32, find("IconUrl").DefaultValue],
    [64, find("HighResolutionIconUrl").DefaultValue],
    ...icons.map(({ size, resid }) => [Number(size), addressOf(resid)]),
  ];
  for (const [sizePx, address] of sized) {
    const png = fs.readFileSync(fileAt(address));
    expect([png.toString("latin1", 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([
      "PNG",
      sizePx,
      sizePx,
    ]);
  }
});

describe("functions.json", () => {
  test("lets errors and rich values in, and lists every function", () => {
    expect(metadata()).toMatchObject({ allowErrorForDataTypeAny: true, allowCustomDataForDataTypeAny: true });
    expect(metadata().functions.map(({ id }) => id)).toEqual(FUNCTIONS.map(({ name }) => name));
  });

  test.each(metadata().functions)(
    "$name takes ranges, and has its help",
    ({ name, description, helpUrl, parameters, result, options }: any) => {
      for (const part of [...parameters, result])
        expect(part).toMatchObject({ type: "any", dimensionality: "matrix" });
      for (const text of [description, ...parameters.map((parameter) => parameter.description)])
        expect(text).toMatch(/^.{10,255}$/);
      expect(fs.readFileSync(fileAt(helpUrl), "utf8")).toContain(`id="${new URL(helpUrl).hash.slice(1)}"`);
      expect(options?.volatile ?? false).toBe(name === "NOW");
    },
  );
});
