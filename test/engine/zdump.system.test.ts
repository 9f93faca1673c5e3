// Compares the bundled rules with the system's, which IANA's own compiler made.
import { execFileSync } from "child_process";
import fs from "fs";
import { findZoneRules, IANA_RELEASE, zoneNames } from "../../src/engine/core/zones";

const FOLDER = process.env.TZDIR ?? "/usr/share/zoneinfo";
const [, SYSTEM_RELEASE] = /^# version (\S+)/.exec(fs.readFileSync(`${FOLDER}/tzdata.zi`, "utf8"));
const IS_SAME_RELEASE = SYSTEM_RELEASE === IANA_RELEASE;

// IANA has made these two links. Debian keeps their former rules, so the links' targets stand in.
const DUMPED_AS = { EET: "Europe/Athens", WET: "Europe/Lisbon" };

// Here IANA flags the period in which the clocks are set back, where we flag the other.
const FLAGGED_BACKWARDS = /^(Europe\/Dublin|Eire|Africa\/(Casablanca|El_Aaiun|Windhoek))$/;

interface Period {
  startMs: number;
  offsetMs: number;
  abbreviation: string;
  isSummer: boolean;
}

function periodOf(row: string): Period {
  const [date, time, offset, abbreviation, flag] = row.split("\t");
  const [hours, minutes = 0, seconds = 0] = offset.match(/\d\d/g).map(Number);
  const offsetMs = (offset[0] === "-" ? -1000 : 1000) * (hours * 3600 + minutes * 60 + seconds);
  const startMs = date === "-" ? 0 : Date.parse(`${date}T${`${time}:00:00`.slice(0, 8)}Z`) - offsetMs;
  return { startMs, offsetMs, abbreviation, isSummer: flag === "1" };
}

const END_YEAR = 2060;
const periodsByZone = new Map<string, Period[]>();

beforeAll(() => {
  const names = zoneNames().filter((name) => fs.existsSync(`${FOLDER}/${DUMPED_AS[name] ?? name}`));
  const asked = ["-i", "-c", `1970,${END_YEAR}`, ...names.map((name) => DUMPED_AS[name] ?? name)];
  const dumps = execFileSync("zdump", asked, { encoding: "utf8", maxBuffer: 1e8 }).split("\nTZ=").slice(1);
  dumps.forEach((dump, index) =>
    periodsByZone.set(names[index], dump.trim().split("\n").slice(1).map(periodOf)),
  );
}, 600_000);

/** Between two releases a few zones change for good reason. They are named, and many still fail. */
function expectNone(zones: string[], fault: string): void {
  if (IS_SAME_RELEASE) return expect(zones).toEqual([]);
  console.warn(
    `RELEASE MISMATCH: we bundle ${IANA_RELEASE}, and the system has ${SYSTEM_RELEASE}. ` +
      `See docs/zone-rules.md.\nZones ${fault}: ${zones.join(", ") || "none"}`,
  );
  expect(zones.length).toBeLessThan(zoneNames().length / 10);
}

const zonesWhere = (isWrong: (name: string, periods: Period[]) => boolean): string[] =>
  [...periodsByZone].filter(([name, periods]) => isWrong(name, periods)).map(([name]) => name);

(IS_SAME_RELEASE ? test : test.skip)(`the system's release, ${SYSTEM_RELEASE}, has all of our zones`, () => {
  // Debian moves the old names to the package tzdata-legacy.
  const missing = zoneNames().filter((name) => !periodsByZone.has(name));
  if (missing.length > 0) console.warn(`NOT CHECKED, as the system lacks them: ${missing.join(", ")}`);
  const current = Object.keys(require("moment-timezone/data/meta/latest.json").zones);
  expect(missing.filter((name) => current.includes(name))).toEqual([]);
});

test("the offsets agree on both sides of every transition, and there are no other transitions", () => {
  expect([...periodsByZone.values()].flat().length).toBeGreaterThan(20_000);
  const wrong = zonesWhere((name, periods) => {
    const rules = findZoneRules(name);
    return periods.some(({ startMs, offsetMs }, index) => {
      const endMs = periods[index + 1]?.startMs ?? Date.UTC(END_YEAR - 1, 11, 30);
      const changesWithin = rules.nextTransition(startMs) < endMs;
      return (
        changesWithin || rules.offsetMsAt(startMs) !== offsetMs || rules.offsetMsAt(endMs - 1) !== offsetMs
      );
    });
  });
  expectNone(wrong, "with other offsets");
});

describe("summer time", () => {
  const isMisjudged = (name: string, { startMs, isSummer }: Period): boolean =>
    !FLAGGED_BACKWARDS.test(name) && findZoneRules(name).isSummerTimeAt(startMs) !== isSummer;

  test.each([
    ["from 2025 on", (period: Period) => period.startMs >= Date.UTC(2025, 0)],
    ["wherever a period has a name in letters", (period: Period) => /^[A-Z]/.test(period.abbreviation)],
  ])("is IANA's flag %s", (_, counts) => {
    const wrong = zonesWhere((name, periods) =>
      periods.some((period) => counts(period) && isMisjudged(name, period)),
    );
    expectNone(wrong, "with other summer times");
  });

  test("is IANA's flag in 99% of all periods", () => {
    const verdicts = [...periodsByZone].flatMap(([name, periods]) =>
      periods.map((period) => isMisjudged(name, period)),
    );
    expect(verdicts.filter(Boolean).length / verdicts.length).toBeLessThan(0.01);
  });

  test("is the summer in Ireland", () => {
    const rules = findZoneRules("Europe/Dublin");
    expect([0, 6].map((month) => rules.isSummerTimeAt(Date.UTC(2026, month)))).toEqual([false, true]);
  });
});
