import { readZone } from "../../src/cells/zones/readZone";
import { zoneNames } from "../../src/engine/core/zones";
import { changesIn, hoursIn, windowAround } from "../../src/taskpane/convert/strip";
import { loadZones, rememberZone, saveZones } from "../../src/taskpane/zones/savedZones";
import { searchZones, zoneArgument } from "../../src/taskpane/zones/searchZones";

const JANUARY_MS = Date.UTC(2024, 0, 15);
const JULY_MS = Date.UTC(2024, 6, 15);
const search = (query, epochMs = JANUARY_MS) => searchZones(query, epochMs).map(({ zone }) => zone);

describe("the search", () => {
  test.each([
    ["new y", "America/New_York"],
    ["new yrok", "America/New_York"],
    ["  SÃO paulo", "America/Sao_Paulo"],
    ["munich", "Europe/Berlin"],
    ["germany", "Europe/Berlin"],
    ["india", "Asia/Kolkata"],
    ["uk", "Europe/London"],
    ["calcutta", "Asia/Kolkata"],
    ["kiev", "Europe/Kyiv"],
    ["Canada/Eastern", "America/Toronto"],
    ["Pacific Standard Time", "America/Los_Angeles"],
    ["W. Europe", "Europe/Berlin"],
    ["(UTC+01:00) Amsterdam, Berlin, Bern, Rome, Stockholm, Vienna", "Europe/Berlin"],
    ["+5:30", "UTC+05:30"],
    ["gmt-8", "UTC-08:00"],
    ["utc", "UTC"],
  ])("%s gives %s first", (query, zone) => {
    expect(search(query)[0]).toBe(zone);
  });

  test("a country that is also an old zone name is listed once", () => {
    expect([search("japan"), search("singapore")[0]]).toEqual([["Asia/Tokyo"], "Asia/Singapore"]);
  });

  test("an offset gives the places that have it on the date", () => {
    expect(search("-5")).toContain("America/New_York");
    expect(search("-5", JULY_MS)).not.toContain("America/New_York");
    expect(search("-5", JULY_MS)).toContain("America/Chicago");
  });

  test("an abbreviation of several countries lists them all", () => {
    expect(search("IST")).toEqual(
      expect.arrayContaining(["Asia/Kolkata", "Asia/Jerusalem", "Europe/Dublin"]),
    );
  });

  test("the name that matched is given", () => {
    expect(searchZones("mumbai", JANUARY_MS)).toEqual([{ zone: "Asia/Kolkata", alias: "Mumbai" }]);
  });

  test.each(["", " ", "xyzzy", "(.*", "+99", "__proto__", "x".repeat(5000)])(
    "junk finds nothing (%#)",
    (query) => {
      expect(search(query)).toEqual([]);
    },
  );

  test("an old name is only ever replaced by one with the same offsets", () => {
    const instants = Array.from({ length: 300 }, (_, index) => Date.UTC(1890, index * 6));
    const offsetsOf = (zone) => instants.map((epochMs) => readZone(zone).rules.offsetMsAt(epochMs));
    const renamed = zoneNames().filter((name) => name.includes("/") && zoneArgument(name) !== name);
    expect(renamed).toContain("Asia/Katmandu");
    for (const name of renamed)
      expect([name, offsetsOf(zoneArgument(name))]).toEqual([name, offsetsOf(name)]);
  });
});

describe("the strips", () => {
  const stripOf = (zone, iso) => {
    const window = windowAround(Date.parse(iso), Date.parse(iso));
    const { rules } = readZone(zone);
    const hours = hoursIn(rules, window).map(({ wallMs }) => new Date(wallMs).getUTCHours());
    return { hours: hours.slice(10, 14), changes: changesIn(rules, window) };
  };

  test("a skipped hour is missing, and has no width", () => {
    expect(stripOf("America/New_York", "2024-03-10T07:00Z")).toMatchObject({
      hours: [0, 1, 3, 4],
      changes: [{ kind: "skipped", left: 50, width: 0 }],
    });
  });

  test("a repeated hour is there twice, and both passes are marked", () => {
    expect(stripOf("America/New_York", "2024-11-03T06:00Z")).toMatchObject({
      hours: [0, 1, 1, 2],
      changes: [{ kind: "repeated", left: expect.closeTo(1100 / 24), width: expect.closeTo(200 / 24) }],
    });
  });
});

describe("saved zones", () => {
  const KEY = "dt-dates.zones";
  const NOTHING = { from: null, targets: null, recent: [] };
  let stored: Map<string, string>;
  const useStorage = (value) =>
    Object.defineProperty(globalThis, "localStorage", { value, configurable: true });

  beforeEach(() => {
    stored = new Map();
    useStorage({ getItem: (key) => stored.get(key) ?? null, setItem: (key, text) => stored.set(key, text) });
  });

  test("version 1 of the format is read and written", () => {
    const zones = { from: "Asia/Tokyo", targets: ["UTC+05:30"], recent: ["UTC"] };
    saveZones(zones);
    expect(JSON.parse(stored.get(KEY)!)).toEqual({ version: 1, ...zones });
    expect(loadZones()).toEqual(zones);
  });

  test("the eight latest are kept, each once", () => {
    for (const hours of [1, 2, 3, 4, 5, 6, 7, 8, 9, 5]) rememberZone(`UTC+0${hours}:00`);
    expect(loadZones().recent).toEqual([5, 9, 8, 7, 6, 4, 3, 2].map((hours) => `UTC+0${hours}:00`));
  });

  test.each([
    "",
    "{",
    "null",
    "7",
    "[]",
    '"text"',
    '{"from":"UTC"}',
    '{"version":1,"from":5,"targets":"UTC","recent":{}}',
  ])("%j counts as nothing, and is replaced", (junk) => {
    stored.set(KEY, junk);
    expect(loadZones()).toEqual(NOTHING);
    rememberZone("UTC");
    expect(loadZones().recent).toEqual(["UTC"]);
  });

  test("bad entries are dropped and the good ones kept", () => {
    const targets = ["Mars/Olympus", null, "", "EST", ["UTC"], "Asia/Tokyo", "Asia/Tokyo"];
    stored.set(KEY, JSON.stringify({ version: 1, from: "CST", targets }));
    expect(loadZones()).toEqual({ ...NOTHING, targets: ["Asia/Tokyo"] });
  });

  test("what a later release saved is neither read nor replaced", () => {
    const later = '{"version":2,"from":"UTC"}';
    stored.set(KEY, later);
    rememberZone("Asia/Tokyo");
    expect([loadZones(), stored.get(KEY)]).toEqual([NOTHING, later]);
  });

  test("blocked storage does no harm", () => {
    useStorage(undefined);
    rememberZone("UTC");
    expect(loadZones()).toEqual(NOTHING);
  });
});
