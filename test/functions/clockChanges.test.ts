// Properties that must hold near the clock changes of every zone.
import fc from "fast-check";
import moment from "moment-timezone";
import { Problem } from "../../src/cells/problem";
import { findZoneRules } from "../../src/engine/core/zones";
import { _, col, DT, functionsIn } from "../support/cases";
import { Temporal } from "../support/temporal";

const MS_PER_HOUR = 36e5;
const MS_PER_DAY = 864e5;

// These three are read as abbreviations.
const ZONES = moment.tz.names().filter((name) => !["EST", "MST", "HST"].includes(name));

const nearChange = fc.record({
  change: fc.nat(),
  distanceMs: fc.oneof(
    fc.integer({ min: -8, max: 8 }).map((quarters) => (quarters * MS_PER_HOUR) / 4),
    fc.integer({ min: -2 * MS_PER_HOUR, max: 2 * MS_PER_HOUR }),
  ),
  days: fc.constantFrom(0, 0, 0, 1, -1, 7, -30, 31, -365),
});

/** For each zone, `count` pairs of instants at or near its changes between two years. */
function samples(seed, count, fromYear, toYear) {
  const picks = fc.sample(fc.tuple(nearChange, nearChange, fc.boolean()), {
    seed,
    numRuns: count * ZONES.length,
  });
  return ZONES.flatMap((zone, index) => {
    const changesMs = moment.tz
      .zone(zone)
      .untils.filter((ms) => ms > Date.UTC(fromYear, 0) && ms < Date.UTC(toYear, 0));
    const at = ({ change, distanceMs, days }) =>
      (changesMs[change % changesMs.length] ?? Date.UTC(2020, 0, 31)) + distanceMs + days * MS_PER_DAY;
    return picks.slice(index * count, (index + 1) * count).map(([first, second, isSameChange]) => ({
      zone,
      startMs: at(first),
      endMs: at(isSameChange ? { ...second, change: first.change } : second),
    }));
  });
}

const utcText = (epochMs) => new Date(epochMs).toISOString();
const column = (items, pick) => items.map((item, index) => [pick(item, index)]);
const flat = async (call) => (await call).flat();

function expectNoneDiffer(items, got, want) {
  const differing = items.flatMap((item, index) =>
    got[index] === want[index] && !(got[index] instanceof Problem)
      ? []
      : { ...item, got: got[index], want: want[index] },
  );
  expect(differing.slice(0, 5)).toEqual([]);
}

test("start + difference = end, in either order and in any units", async () => {
  const pairs = samples(1, 40, 1850, 2040);
  const units = ["y, mo, d, h, min, s, ms", "mo, ms", "w, d, h, ms", "d, ms", "q, d, ms"];
  const zones = column(pairs, ({ zone }) => zone);
  const starts = await DT.ZONED(
    column(pairs, ({ startMs }) => utcText(startMs)),
    zones,
  );
  const ends = await DT.ZONED(
    column(pairs, ({ endMs }) => utcText(endMs)),
    zones,
  );
  const differences = await DT.DIFF(
    starts,
    ends,
    column(pairs, (_pair, index) => units[index % units.length]),
    _,
    "iso",
  );
  expectNoneDiffer(pairs, await flat(DT.PLUS(starts, differences)), ends.flat());
});

test("an instant survives zoned text, and one of the two readings of its serial", async () => {
  const instants = samples(2, 30, 1902, 2040);
  const zones = column(instants, ({ zone }) => zone);
  const texts = column(instants, ({ startMs }) => utcText(startMs));
  const epochsOf = async (call) =>
    (await flat(call)).map((cell) => Math.round((cell.basicValue - 25569) * MS_PER_DAY));
  const want = instants.map(({ startMs }) => startMs);
  expectNoneDiffer(instants, await epochsOf(DT.CONVERT(DT.ZONED(texts, zones), _, "UTC")), want);

  const serials = await DT.CONVERT(texts, _, zones);
  const earlier = await epochsOf(DT.CONVERT(serials, zones, "UTC", "earlier"));
  const later = await epochsOf(DT.CONVERT(serials, zones, "UTC", "later"));
  expectNoneDiffer(
    instants,
    want.map((ms, index) => (later[index] === ms ? ms : earlier[index])),
    want,
  );
});

test.each([false, true])("a serial comes back as the same number (1904: %s)", async (date1904) => {
  const bare = functionsIn({ date1904, formatsNumbers: false });
  const serialMs = fc
    .tuple(fc.integer({ min: 1, max: 2_957_003 }), fc.nat(MS_PER_DAY - 1))
    .filter(([day]) => day !== 60);
  const serials = fc
    .sample(serialMs, { seed: 3, numRuns: 5000 })
    .map(([day, ms]) => (day * MS_PER_DAY + ms) / MS_PER_DAY);
  expect(await flat(bare.CONVERT(bare.ZONED(col(...serials), "+05:45"), _, "+05:45"))).toEqual(serials);
});

describe("agreement with Temporal", () => {
  // The polyfill asks the host for offsets, and the host's rules may be another release's.
  const hostAgrees = (zone, epochMs) =>
    [-MS_PER_DAY, 0, MS_PER_DAY].every(
      (shiftMs) =>
        zonedAt(zone, epochMs + shiftMs).offsetNanoseconds / 1e6 ===
        findZoneRules(zone).offsetMsAt(epochMs + shiftMs),
    );
  const zonedAt = (zone, epochMs) => Temporal.Instant.fromEpochMilliseconds(epochMs).toZonedDateTimeISO(zone);
  const hostZones = new Set([...Intl.supportedValuesOf("timeZone")]);
  const all = samples(4, 6, 1975, 2024).filter(({ zone }) => hostZones.has(zone));
  const epochOfText = (text) => Date.parse(text.replace(/\[.*/, ""));

  function comparable(items, instantsOf) {
    const kept = items.filter((item) => instantsOf(item).every((epochMs) => hostAgrees(item.zone, epochMs)));
    expect(kept.length).toBeGreaterThan(0.95 * items.length);
    return kept;
  }

  test.each(["earlier", "later"] as const)("addition, with %s", async (disambiguation) => {
    const durations = ["P1D", "-P1D", "P1M", "-P1MT1H", "P1Y", "P7DT30M", "PT24H"];
    const sums = all.map(({ zone, startMs }, index) => {
      const duration = Temporal.Duration.from(durations[index % durations.length]);
      const { years, months, days, hours, minutes } = duration;
      const start = zonedAt(zone, startMs);
      const landed =
        years || months || days
          ? start.toPlainDateTime().add({ years, months, days }).toZonedDateTime(zone, { disambiguation })
          : start;
      return {
        zone,
        startMs,
        duration: String(duration),
        endMs: landed.add({ hours, minutes }).epochMilliseconds,
      };
    });
    const kept = comparable(sums, ({ startMs, endMs }) => [startMs, endMs]);
    const starts = DT.ZONED(
      column(kept, ({ startMs }) => utcText(startMs)),
      column(kept, ({ zone }) => zone),
    );
    const ends = await flat(
      DT.PLUS(
        starts,
        column(kept, ({ duration }) => duration),
        _,
        disambiguation,
      ),
    );
    expectNoneDiffer(
      kept,
      ends.map(epochOfText),
      kept.map(({ endMs }) => endMs),
    );
  });

  test("the start and the length of a day", async () => {
    const kept = comparable(all, ({ startMs }) => [startMs]);
    const zoned = await DT.ZONED(
      column(kept, ({ startMs }) => utcText(startMs)),
      column(kept, ({ zone }) => zone),
    );
    const theirs = kept.map(({ zone, startMs }) => zonedAt(zone, startMs));
    expectNoneDiffer(
      kept,
      (await flat(DT.STARTOF(zoned, "day"))).map(epochOfText),
      theirs.map((date) => date.startOfDay().epochMilliseconds),
    );
    expectNoneDiffer(
      kept,
      await flat(DT.GET(zoned, "hoursinday")),
      theirs.map((date) => date.hoursInDay),
    );
  });
});
