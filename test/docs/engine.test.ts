// Runs the engine's examples. A result stands in a comment after its code: `// => 3`, or `// => throws RangeError`.
// Where Luxon gives something else, `// Luxon => 4` follows, and Luxon is run too.
import fs from "fs";
import * as luxon from "luxon";
import path from "path";
import vm from "vm";
import * as engine from "../../src/engine";

const read = (page: string): string => fs.readFileSync(path.resolve(__dirname, "../../docs", page), "utf8");
const EXAMPLE = /([^]*?)\/\/ => (.+)\n(?:\/\/ Luxon => (.+)\n)?/g;

function outcome(code: string, context: vm.Context): string {
  try {
    return JSON.stringify(vm.runInContext(code, context));
  } catch (failure) {
    return `throws ${failure.constructor.name}`;
  }
}

const stated = (result: string): string =>
  result.startsWith("throws") ? result : JSON.stringify(vm.runInNewContext(`(${result})`));

beforeEach(() => {
  for (const { Settings } of [engine, luxon]) {
    Settings.now = () => Date.UTC(2025, 0, 15, 12);
    Settings.defaultZone = "America/New_York";
    Settings.defaultLocale = "en-US";
    Settings.defaultOutputCalendar = null;
    Settings.throwOnInvalid = false;
  }
});

describe.each(["date-math.md", "engine.md", "luxon-differences.md", "zone-rules.md"])("%s", (page) => {
  const blocks = Array.from(read(page).matchAll(/^```js\n([^]*?)^```/gm), ([, block]) => block);

  test.each(blocks.map((block) => [block.split("\n")[0], block]))("%s", (_, block) => {
    const [ours, theirs] = [engine, luxon].map((library) =>
      vm.createContext({ ...library, require: () => library }),
    );
    const examples = Array.from(block.matchAll(EXAMPLE));
    expect(examples.map(([all]) => all).join("")).toBe(block);
    for (const [, code, result, luxonResult] of examples) {
      expect([code, outcome(code, ours)]).toEqual([code, stated(result)]);
      if (luxonResult) expect([code, outcome(code, theirs)]).toEqual([code, stated(luxonResult)]);
    }
  });
});

test("the reference names every member", () => {
  const classes: any[] = ["DateTime", "Duration", "Interval", "Info", "Settings", "Zone"].map(
    (name) => luxon[name],
  );
  const names = classes.flatMap((Class) => [Class, Class.prototype].flatMap(Object.getOwnPropertyNames));
  const words = new Set(["constructor", "prototype", ...read("engine.md").match(/\w+/g)]);
  expect(names.filter((name) => !words.has(name.replace(/^(DATETIME_\w+)_WITH_SECONDS$/, "$1")))).toEqual([]);
});
