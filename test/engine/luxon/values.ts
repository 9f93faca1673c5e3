// Arguments of every kind. Dates keep to 1973 to 2024, for which every recent host has our zone rules.
import { findZoneRules } from "../../../src/engine/core/zones";
import { PRESETS } from "../../../src/engine/text/presets";
import {
  between,
  code,
  either,
  flag,
  integer,
  type Maker,
  pick,
  quoted,
  record,
  several,
  word,
} from "./random";

const IANA_NAMES = `America/New_York America/Los_Angeles America/St_Johns America/Sao_Paulo America/Santiago
  America/Havana America/Phoenix Europe/London Europe/Paris Europe/Dublin Europe/Moscow Africa/Cairo Asia/Tokyo
  Asia/Kolkata Asia/Kathmandu Asia/Beirut Australia/Sydney Australia/Lord_Howe Pacific/Auckland Pacific/Chatham
  Pacific/Apia Pacific/Kiritimati Etc/GMT+8 Etc/UTC US/Central europe/berlin`.split(/\s+/);

export const ianaName = quoted(either(...IANA_NAMES));
export const zone = either(
  ianaName,
  ianaName,
  ianaName,
  word("utc UTC gmt UTC+3 utc-3:30 UTC+05:45 UTC-14 UTC+0 system local default"),
  either("0", "60", "-210", "null", "new CustomZone()", code`IANAZone.create(${ianaName})`),
);
export const zoneObject = either(
  code`new IANAZone(${ianaName})`,
  code`new FixedOffsetZone(${either("0", "60", "-210", "345", "1440")})`,
  either("SystemZone.instance", "new InvalidZone('x')", "new IANAZone('Not/There')", "new CustomZone()"),
);

export const locale = word(
  "en en-US en-us en-GB en-CA fr fr-CA de es pt-BR ru be pl fi tr ja ja-JP zh zh-TW ko ar-EG he hi bn th fa my " +
    "en-US-u-ca-coptic-nu-thai fr-u-nu-arab be-u-nu-mong-x-twain en-US-u-va-posix en-u-hc-h23",
);
export const numberingSystem = word("latn arab arabext beng deva fullwide hanidec mong thai tibt knda");
export const outputCalendar = word("gregory iso8601 buddhist coptic hebrew islamic japanese persian chinese");
export const weekSettings = code`{ firstDay: ${integer(1, 7)}, minimalDays: ${integer(1, 7)}, weekend: [${several(integer(1, 7), 0, 2)}] }`;

export const LOCALE_KEYS = { numberingSystem, outputCalendar, weekSettings };
export const localeOptions = either(record({ locale }, 0.7), record({ locale, ...LOCALE_KEYS }, 0.3));
export const dateOptions = code`{ ...${localeOptions}, ...${record({ zone }, 0.8)} }`;
export const parseOptions = code`{ ...${dateOptions}, ...${record({ setZone: flag }, 0.6)} }`;

const FIRST_MS = Date.UTC(1975, 0);
const LAST_MS = Date.UTC(2022, 0);
export const epochMs = either(integer(FIRST_MS, LAST_MS), () => String(between(44_000, 455_000) * 36e5));

/** Within two days of a change of the clocks. */
export function nearTransition(): string {
  const name = pick(IANA_NAMES);
  const fromMs = between(FIRST_MS, LAST_MS);
  const changeMs = Math.min(findZoneRules(name).nextTransition(fromMs) ?? fromMs, LAST_MS);
  const shiftMs = pick([-1, 0, between(-4, 4) * 18e5, between(-96, 96) * 18e5]);
  return `DateTime.fromMillis(${changeMs + shiftMs}, { zone: "${name}" })`;
}

export const monthEnd = code`DateTime.local(${integer(1996, 2021)}, ${integer(1, 12)}, 1, 12, ${dateOptions}).minus({ days: ${integer(0, 3)} })`;
const farDate = code`DateTime.utc(${either("-12345", "-1", "0", "5", "99", "100", "1582", "9999", "10000", "275000")}, ${integer(1, 12)}, ${integer(1, 28)})`;
export const ordinaryDate = code`DateTime.fromMillis(${epochMs}, ${dateOptions})`;
export const validDate = either(ordinaryDate, ordinaryDate, nearTransition, monthEnd);
export const date = either(...Array(14).fill(validDate), farDate, "DateTime.invalid('why', 'because')");

const SINGULARS = "year quarter month week day hour minute second millisecond";
const PLURALS = SINGULARS.replace(/\w+/g, "$&s");
export const unit = word(`${SINGULARS} ${PLURALS} ${SINGULARS} ${PLURALS} Days HOUR fortnight`);
export const units = either(unit, code`[${several(word(PLURALS), 1, 4)}]`);

const amount = either(integer(-3, 3), integer(0, 30), integer(-400, 400), () =>
  String(between(-99, 99) / 10),
);
const amountsOf = (names: string, maker: Maker): Maker =>
  record(Object.fromEntries(names.split(" ").map((name) => [name, maker])), 0.25);
export const amounts = either(amountsOf(PLURALS, amount), amountsOf(SINGULARS, integer(0, 70)));
const smallAmounts = either(
  amountsOf(PLURALS, integer(-1, 1)),
  amountsOf("months weeks days hours", () => String(between(-99, 99) / 10)),
  code`{ ${either("days", "hours")}: ${integer(-2, 2)} }`,
);

export const conversionAccuracy = word("casual longterm");
export const durationOptions = record({ locale, numberingSystem, conversionAccuracy }, 0.3);
export const matrix = code`{ ...Duration.fromMillis(0).matrix, weeks: { days: 5, hours: 40, minutes: 2400, seconds: 144e3, milliseconds: 144e6 }, days: { hours: 8, minutes: 480, seconds: 28800, milliseconds: 288e5 } }`;
const validDuration = code`Duration.fromObject(${amounts}, ${durationOptions})`;
export const duration = either(
  ...Array(12).fill(validDuration),
  code`Duration.fromObject(${amounts}, { matrix: ${matrix} })`,
  code`Duration.fromMillis(${integer(-1e8, 1e8)})`,
  "Duration.invalid('why', 'because')",
);
export const durationLike = either(amounts, duration, integer(-1e9, 1e9));
/** Short enough to stay among the years for which the host has our rules. */
export const step = either(smallAmounts, code`Duration.fromObject(${smallAmounts})`, integer(-1e9, 1e9));

export const dayInMarch = code`DateTime.local(2016, 3, ${integer(9, 17)}, ${either("0", "0", "12")})`;
export const shortInterval = code`Interval.after(${dayInMarch}, { days: ${integer(0, 4)} })`;
export const interval = either(
  ...Array(6).fill(shortInterval),
  ...Array(6).fill(code`Interval.after(${validDate}, ${either(integer(0, 1e8), integer(0, 6e10))})`),
  "Interval.invalid('why', 'because')",
);

const CLOCK = {
  hour: integer(0, 24),
  minute: integer(0, 60),
  second: integer(-1, 59),
  millisecond: integer(0, 1000),
};
const year = integer(1976, 2021);
const CALENDARS = [
  { year, month: integer(0, 13), day: integer(0, 32) },
  { years: year, Month: integer(1, 12), days: quoted(integer(1, 28)) },
  { year, ordinal: integer(0, 367) },
  { weekYear: year, weekNumber: integer(0, 54), weekday: integer(0, 8) },
  { localWeekYear: year, localWeekNumber: integer(0, 54), localWeekday: integer(0, 8) },
];
export const fields = either(
  ...CALENDARS.map((calendar) => code`{ ...${record(calendar, 0.7)}, ...${record(CLOCK)} }`),
  record(Object.assign({ quarter: integer(1, 4) }, ...CALENDARS), 0.15),
);
export const positions: Maker = () =>
  [year, integer(0, 13), integer(0, 32), ...Object.values(CLOCK)]
    .slice(0, between(1, 7))
    .map((maker) => maker())
    .join(", ");

export const preset = either(...Object.keys(PRESETS).map((name) => `DateTime.${name}`));
const digits = word("numeric 2-digit");
const length = word("narrow short long");
export const intlOptions = either(
  preset,
  preset,
  record({ dateStyle: word("full long medium short"), timeStyle: word("full long medium short") }, 0.7),
  record(
    {
      ...{ weekday: length, era: length, year: digits, month: either(digits, length), day: digits },
      ...{ hour: digits, minute: digits, second: digits, hour12: flag, timeZone: ianaName },
      timeZoneName: word("short long shortOffset longOffset"),
    },
    0.25,
  ),
);

export const isoOptions = record(
  {
    ...{ format: word("basic extended"), precision: unit, suppressSeconds: flag, suppressMilliseconds: flag },
    ...{ includeOffset: flag, includePrefix: flag, extendedZone: flag },
  },
  0.3,
);

export const WRONG_VALUES = [
  ...["undefined", "null", "NaN", "Infinity", "0", "-15", "1.5", "true", "false", '""', '"x"', '"12"'],
  ...["{}", "[]", "{ x: 1 }", "new Date(1e12)", "() => 1"],
];
