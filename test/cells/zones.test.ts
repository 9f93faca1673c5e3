import { supplemental } from "cldr-core/supplemental/windowsZones.json";
import moment from "moment-timezone";
import { attempt, type Problem } from "../../src/cells/problem";
import { findAbbreviation } from "../../src/cells/zones/abbreviations";
import { OTHER_NAMES } from "../../src/cells/zones/places";
import { readZone } from "../../src/cells/zones/readZone";
import { cases, col, d, DT, error, t } from "../support/cases";

const NY = "America/New_York";

describe("zones", () => {
  // prettier-ignore
  cases([
    [() => DT.CONVERT(d("2024-07-01 12:00"), "UTC", col("new york", "america/new_york", "Eastern Standard Time", "Eastern Time (US & Canada)", "ET", "EDT", "GMT-4", -4)), col(...Array(8).fill(d("2024-07-01 08:00")))],
    [() => DT.CONVERT(d("2024-07-01 12:00"), "UTC", col("(UTC+01:00) Amsterdam, Berlin, Bern, Rome, Stockholm, Vienna", "W. Europe Standard Time", "CET", "CEST")), col(...Array(4).fill(d("2024-07-01 14:00")))],
    [() => DT.CONVERT(d("2024-07-01 12:00"), "UTC", "BST"), d("2024-07-01 13:00")],
    [() => DT.CONVERT(d("2024-01-15 12:00"), "UTC", "EST"), d("2024-01-15 07:00")],
    [() => DT.CONVERT(d("2024-07-01 12:00"), "UTC", "EST"), error(NY)],
    [() => DT.CONVERT(d("2024-07-01 12:00"), "UTC", "CST"), error("America/Chicago", "Asia/Shanghai")],
    [() => DT.CONVERT(d("2024-11-03 01:30"), col("EDT", "EST"), "UTC"), col(d("2024-11-03 05:30"), d("2024-11-03 06:30"))],
    [() => DT.CONVERT(d("2024-01-15 12:00"), col("BST", "CEST", "PDT"), "UTC"), col(error("GMT"), error("CET"), error("PST"))],
    [() => DT.PLUS(d("2024-01-15"), "6 months", "EST"), error("EDT")],
    [() => DT.CONVERT(d("2024-07-01 12:00"), "UTC", col(5.5, "5,5", 5.3, t("06:00"), 30, true)), col(d("2024-07-01 17:30"), d("2024-07-01 17:30"), error("5.3"), error("offset"), error("30"), error("TRUE"))],
    [() => DT.CONVERT(d("2024-07-01"), "UTC", col("IST", "Samoa", "Cordoba")), col(error("Asia/Kolkata", "Europe/Dublin"), error("Pacific/Apia"), error("Europe/Madrid"))],
    [() => DT.CONVERT(d("2024-07-01"), "UTC", col("Paris, Texas", "London, Tokyo", "(UTC+09:00) Berlin", "(UTC+01:00) Atlantis", "North", "constructor", "__proto__")), col(...Array(7).fill(error("not a known zone")))],
    [() => DT.CONVERT(d("2024-07-01"), "UTC", col("Easter Time", "London (GMT)", "Tokyo (EST)", "London (UTC+9)")), col(...Array(4).fill(error("not a known zone")))],
    [() => DT.CONVERT(d("2024-07-01"), "UTC", col("Eastern Standard Time (EST)", "-300", "+330")), col(error("EDT"), error("not an offset"), error("not an offset"))],
    [() => DT.CONVERT(d("2024-07-01"), "UTC", col("Asia/Mumbai", "Sydney, Australia")), col(error("Asia/Kolkata"), error("Australia/Sydney"))],
    [() => DT.PLUS(d("2024-01-31"), "1 month", col("eom", "week=sun", "en-GB")), col(error("option", "comma"), error("option", "comma"), error("locale", "comma"))],
    [() => DT.CONVERT(d("2024-07-01"), "UTC", col("new yrok", "Pacfic Standard Time")), col(error(NY), error("America/Los_Angeles"))],
  ]);
});

test.each([
  ["(UTC-12:00) International Date Line West", "Etc/GMT+12"],
  ["(UTC-11:00) Coordinated Universal Time-11", "-11:00"],
  ["(UTC-10:00) Hawaii", "Pacific/Honolulu"],
  ["(UTC-08:00) Pacific Time (US & Canada)", "America/Los_Angeles"],
  ["(UTC-07:00) Arizona", "America/Phoenix"],
  ["(UTC-07:00) Chihuahua, La Paz, Mazatlan", "America/Mazatlan"],
  ["(UTC-06:00) Guadalajara, Mexico City, Monterrey", "America/Mexico_City"],
  ["(UTC-05:00) Bogota, Lima, Quito, Rio Branco", "America/Bogota"],
  ["(UTC-05:00) Indiana (East)", "America/Indiana/Indianapolis"],
  ["(UTC-04:00) Georgetown, La Paz, Manaus, San Juan", "America/La_Paz"],
  ["(UTC-03:30) Newfoundland", "America/St_Johns"],
  ["(UTC-03:00) Salvador", "America/Bahia"],
  ["(UTC-03:00) Brasilia", "America/Sao_Paulo"],
  ["(UTC) Coordinated Universal Time", "UTC"],
  ["(UTC+00:00) Dublin, Edinburgh, Lisbon, London", "Europe/London"],
  ["(GMT) Greenwich Mean Time : Dublin, Edinburgh, Lisbon, London", "Europe/London"],
  ["(UTC+00:00) Monrovia, Reykjavik", "Atlantic/Reykjavik"],
  ["(UTC+01:00) Brussels, Copenhagen, Madrid, Paris", "Europe/Paris"],
  ["(UTC+01:00) Amsterdam, Berlin, …", "Europe/Berlin"],
  ["(UTC+02:00) Helsinki, Kyiv, Riga, Sofia, Tallinn, Vilnius", "Europe/Kyiv"],
  ["(UTC+03:00) Moscow, St. Petersburg", "Europe/Moscow"],
  ["(UTC+05:30) Chennai, Kolkata, Mumbai, New Delhi", "Asia/Kolkata"],
  ["(UTC+06:30) Yangon (Rangoon)", "Asia/Yangon"],
  ["(UTC+08:00) Beijing, Chongqing, Hong Kong, Urumqi", "Asia/Shanghai"],
  ["(UTC+10:00) Canberra, Melbourne, Sydney", "Australia/Sydney"],
  ["(UTC+13:00) Samoa", "Pacific/Apia"],
  ["(GMT-07:00) Pacific Daylight Time (America/Los_Angeles)", "America/Los_Angeles"],
  ["(GMT-07:00) Mountain Time - Phoenix", "America/Phoenix"],
  ["(GMT-08:00) Pacific Time (US & Canada); Tijuana", "America/Los_Angeles"],
  ["(UTC-08:00) Pacific Time (US &amp; Canada)", "America/Los_Angeles"],
  ["(UTC-02:00) Mid-Atlantic - Old", "Etc/GMT+2"],
  ["(GMT) Casablanca, Monrovia", "Africa/Monrovia"],
  ["(UTC+02:00) E. Europe", "Europe/Chisinau"],
  ["(UTC+02:00) Kaliningrad (RTZ 1)", "Europe/Kaliningrad"],
  ["(UTC+12:00) Petropavlovsk-Kamchatsky - Old", "Asia/Kamchatka"],
  ["(GMT+00:00) United Kingdom Time", "Europe/London"],
  ["UTC-05:00 Eastern Time (US & Canada)", NY],
  ["America/New_York (GMT-05:00)", NY],
  ["Eastern Time (ET)", NY],
  ["Paris (CET)", "Europe/Paris"],
  ["Mumbai (IST)", "Asia/Kolkata"],
  ["London time", "Europe/London"],
  ["Eastern Time Zone", NY],
  ["Moscow Standard Time", "Europe/Moscow"],
  ["CST/CDT", "America/Chicago"],
  ["UTC±00:00", "UTC"],
  ["UTC+530", "+05:30"],
  ["Osaka, Sapporo, Tokyo", "Asia/Tokyo"],
  ["São Paulo", "America/Sao_Paulo"],
  ["ZÜRICH", "Europe/Zurich"],
  ["St. John's", "America/St_Johns"],
  ["buenos aires", "America/Argentina/Buenos_Aires"],
  ["America/New York", "America/New_York"],
  ["\ufeff Europe/Paris\u00a0", "Europe/Paris"],
  ["India Standard Time", "Asia/Kolkata"],
  ["w europe daylight time", "Europe/Berlin"],
  ["Pacific", "America/Los_Angeles"],
  ["Central European Time", "CET"],
  ["Etc/GMT-8", "Etc/GMT-8"],
  ["GMT-8", "-08:00"],
  ["UTC \u22123:30", "-03:30"],
  ["utc+5.75", "+05:45"],
  ["+0530", "+05:30"],
  ["GMT+0", "UTC"],
  ["Z", "UTC"],
])("%s is %s", (text, name) => {
  expect(readZone(text).rules.name).toBe(name);
});

test("every Windows name keeps the clock of the zone that CLDR gives it", () => {
  const samplesMs = [Date.UTC(1995, 0), Date.UTC(2027, 0), Date.UTC(2027, 6)];
  const zones = supplemental.windowsZones.mapTimezones
    .map(({ mapZone }) => mapZone)
    .filter((zone) => zone._territory === "001");
  const differs = ({ _other, _type }) =>
    samplesMs.some(
      (ms) => readZone(_other).rules.offsetMsAt(ms) !== moment.tz(ms, _type).utcOffset() * 60_000,
    );
  expect(zones.length).toBeGreaterThan(130);
  expect(zones.filter(differs)).toEqual([]);
});

test.each(["US", "Canada", "Indiana", "Asia/Mumbai", "Irish Standard Time"])(
  "%s gets no repair, since a like spelling is another place",
  (text) => {
    expect((attempt(() => readZone(text)) as Problem).details.repairs).toEqual([]);
  },
);

test("every everyday name leads to an IANA zone", () => {
  expect(Object.keys(OTHER_NAMES).filter((name) => !moment.tz.names().includes(name))).toEqual([]);
});

test("a zone that uses an abbreviation settles it", () => {
  const regionOf = (word, zone) => findAbbreviation(word, readZone(zone)).rules.name;
  expect(regionOf("ist", "Europe/Dublin")).toBe("Europe/Dublin");
  expect(regionOf("CST", "Asia/Taipei")).toBe("Asia/Taipei");
  expect(regionOf("MST", "America/Phoenix")).toBe("America/Phoenix");
  expect(regionOf("PST", "Asia/Manila")).toBe("America/Los_Angeles");
});
