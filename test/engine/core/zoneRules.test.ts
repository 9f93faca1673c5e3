import moment from "moment-timezone";
import { findZoneRules, zoneNames } from "../../../src/engine/core/zones";

test("every period of every zone is unpacked as its publisher unpacks it", () => {
  expect(zoneNames()).toEqual(moment.tz.names());
  const wrong = zoneNames().filter((name) => {
    const rules = findZoneRules(name);
    const { untils, offsets, abbrs } = moment.tz.zone(name);
    const agrees = (epochMs, period) =>
      rules.offsetMsAt(epochMs) + Math.round(offsets[period] * 60) * 1000 === 0 &&
      rules.abbreviationAt(epochMs) === abbrs[period];
    return !untils
      .slice(0, -1)
      .every((endMs, period) => agrees(endMs - 1, period) && agrees(endMs, period + 1));
  });
  expect(wrong).toEqual([]);
});

test("no zone changes twice within two days, which the search for a wall time relies on", () => {
  const crowded = zoneNames().filter((name) =>
    moment.tz.zone(name).untils.some((endMs, period, ends) => endMs - ends[period - 1] <= 2 * 864e5),
  );
  expect(crowded).toEqual([]);
});

test.each([2498, 2499, 2500, 2899, 2900, 9999, 52017])("New York keeps its yearly rule in %i", (year) => {
  const rules = findZoneRules("america/new_york");
  const sundayFrom = (month, day) => day + ((7 - new Date(Date.UTC(year, month, day)).getUTCDay()) % 7);
  const springMs = Date.UTC(year, 2, sundayFrom(2, 8), 7);
  const autumnMs = Date.UTC(year, 10, sundayFrom(10, 1), 6);
  expect(rules.nextTransition(Date.UTC(year - 1, 11, 31))).toBe(springMs);
  expect(rules.nextTransition(springMs)).toBe(autumnMs);
  expect(rules.previousTransition(Date.UTC(year + 1, 0, 2))).toBe(autumnMs);
  expect([springMs - 1, springMs].map((ms) => rules.offsetMsAt(ms) / 36e5)).toEqual([-5, -4]);
});

test("a zone's last change does not repeat in the far future", () => {
  const tokyo = findZoneRules("Asia/Tokyo");
  expect(tokyo.nextTransition(Date.UTC(3000, 0))).toBeUndefined();
  expect(new Date(tokyo.previousTransition(Date.UTC(3000, 0))).getUTCFullYear()).toBe(1951);
});
