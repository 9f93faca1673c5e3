// The arguments for every method of Luxon's API. `Class.name` is static, and `Class#name` is of an instance.
import { code, either, flag, integer, type Maker, record, several, word } from "./random";
import * as text from "./texts";
import * as value from "./values";

const { date, dateOptions, dayInMarch, duration, durationOptions, interval, intlOptions, isoOptions } = value;
const { locale, localeOptions, numberingSystem, outputCalendar, parseOptions, step, unit, units, zone } =
  value;

export const RECEIVERS: Record<string, Maker> = {
  DateTime: date,
  Duration: duration,
  Interval: interval,
  Zone: () => "new Zone()",
  IANAZone: code`new IANAZone(${either(value.ianaName, value.ianaName, "'Not/There'")})`,
  FixedOffsetZone: code`new FixedOffsetZone(${either("0", "60", "-210", "345", "-15", "1440")})`,
  SystemZone: () => "SystemZone.instance",
  InvalidZone: () => "new InvalidZone('x')",
};

// In an argument, `it` is the value whose method is called.
const later = code`it.plus(${either(integer(0, 2e8), integer(0, 6e10), code`{ months: ${integer(0, 14)} }`)})`;
const earlier = code`it.minus(${either(integer(0, 2e8), integer(0, 6e10), code`{ days: ${integer(0, 70)} }`)})`;
const nearby = either("it", later, earlier, code`${earlier}.setZone(${zone})`, date);
const weekOptions = record({ useLocaleWeeks: flag }, 0.7);
const zoneOptions = record({ keepLocalTime: flag, keepCalendarTime: flag });
const sqlOptions = record({ includeOffset: flag, includeZone: flag, includeOffsetSpace: flag });
const style = word("long short narrow");
const anything = either(date, duration, interval);
const dateInput = either(dayInMarch, dayInMarch, date, value.fields, code`new Date(${value.epochMs})`);
const intervals = several(value.shortInterval, 0, 5);
const reason = [word("why"), word("because")];
const nameOptions = record({ locale, numberingSystem, outputCalendar }, 0.5);
const zoneText = either(
  value.ianaName,
  word("UTC utc+6 UTC-03:30 UTC+100 GMT Not/There Sport~~blorp a/b/c/d EST5EDT"),
);
const formatArguments = [
  either("'1982-05-25'", "'May 25'", "'9:05 PM'"),
  word("yyyy-MM-dd MMMM_d h:mm_a y-M-d H_a"),
  localeOptions,
];

const ZONE_METHODS = {
  offsetName: [value.epochMs, record({ format: word("short long"), locale }, 0.8)],
  formatOffset: [value.epochMs, word("narrow short techie other")],
  offset: [value.epochMs],
  equals: [either("it", value.zoneObject)],
};

function methods(owner: string, table: Record<string, Maker[]>): [string, Maker[]][] {
  return Object.entries(table).flatMap(([names, makers]) =>
    names.split(" ").map((name): [string, Maker[]] => [owner + name, makers]),
  );
}

export const ARGUMENTS = new Map([
  ...methods("DateTime.", {
    "now resetCache": [],
    "local utc": [either(value.positions, dateOptions, code`${value.positions}, ${dateOptions}`)],
    fromJSDate: [code`new Date(${either(value.epochMs, "NaN")})`, dateOptions],
    fromMillis: [either(value.epochMs, value.epochMs, "1e12 + 0.5", "8.64e15 + 1"), dateOptions],
    fromSeconds: [either(code`${value.epochMs} / 1000`, "9e12"), dateOptions],
    fromObject: [value.fields, dateOptions],
    fromISO: [text.isoText, parseOptions],
    fromSQL: [text.sqlText, parseOptions],
    fromRFC2822: [text.mailText, parseOptions],
    fromHTTP: [text.httpText, parseOptions],
    "fromFormat fromString fromFormatExplain fromStringExplain": formatArguments,
    buildFormatParser: [text.wholeFormat, localeOptions],
    fromFormatParser: [
      formatArguments[0],
      code`DateTime.buildFormatParser("y-M-d", ${localeOptions})`,
      localeOptions,
    ],
    parseFormatForOpts: [intlOptions, localeOptions],
    expandFormat: [text.dateFormat, localeOptions],
    invalid: reason,
    isDateTime: [anything],
    "min max": [several(date, 1, 3)],
  }),
  ...methods("DateTime#", {
    "toLocal getPossibleOffsets toISOWeekDate toRFC2822 toHTTP toSQLDate toString valueOf": [],
    "toMillis toSeconds toUnixInteger toJSON toBSON toJSDate": [],
    get: [word("year month ordinal weekNumber zoneName years nothing")],
    "resolvedLocaleOptions reconfigure": [localeOptions],
    setLocale: [locale],
    toUTC: [either("0", "60", "-330"), zoneOptions],
    setZone: [either(zone, zone, zone, "'Not/There'"), zoneOptions],
    set: [value.fields],
    "plus minus": [step],
    "startOf endOf": [unit, weekOptions],
    toFormat: [text.dateFormat, localeOptions],
    toLocaleString: [intlOptions, localeOptions],
    toLocaleParts: [code`{ ...${intlOptions}, ...${localeOptions} }`],
    "toISO toISODate toISOTime": [isoOptions],
    "toSQL toSQLTime": [sqlOptions],
    toObject: [record({ includeConfig: flag }, 0.8)],
    diff: [nearby, units, durationOptions],
    diffNow: [units, durationOptions],
    "until equals": [nearby],
    hasSame: [nearby, unit, weekOptions],
    toRelative: [
      code`{ base: ${nearby}, ...${record({ locale, numberingSystem, style, unit: units, round: flag, padding: integer(0, 1e8), rounding: word("trunc expand round floor ceil up") }, 0.25)} }`,
    ],
    toRelativeCalendar: [code`{ base: ${nearby}, ...${record({ locale, numberingSystem, style, unit })} }`],
  }),
  ...methods("Duration.", {
    fromMillis: [integer(-1e9, 1e9), durationOptions],
    fromObject: [value.amounts, durationOptions],
    fromDurationLike: [value.durationLike],
    fromISO: [text.isoDurationText, durationOptions],
    fromISOTime: [text.isoTimeText, durationOptions],
    invalid: reason,
    normalizeUnit: [unit],
    isDuration: [anything],
  }),
  ...methods("Duration#", {
    "toObject toISO toJSON toString toMillis valueOf normalize rescale shiftToAll negate removeZeros": [],
    toFormat: [
      text.durationFormat,
      record({ floor: flag, round: flag, signMode: word("negative all negativeLargestOnly") }),
    ],
    toHuman: [record({ listStyle: style, unitDisplay: style, showZeros: flag, maximumFractionDigits: "1" })],
    toISOTime: [
      record({
        format: word("basic extended"),
        suppressSeconds: flag,
        suppressMilliseconds: flag,
        includePrefix: flag,
      }),
    ],
    "plus minus": [value.durationLike],
    mapUnits: [
      either("(x) => x * 2", "(x, u) => (u === 'days' ? x / 3 : x)", "() => 'x'", "(x) => String(x)"),
    ],
    "get as": [unit],
    set: [value.amounts],
    reconfigure: [either(durationOptions, code`{ matrix: ${value.matrix} }`)],
    shiftTo: [several(unit, 1, 4)],
    equals: [
      either("it", "it.normalize()", "it.removeZeros()", code`it.reconfigure(${durationOptions})`, duration),
    ],
  }),
  ...methods("Interval.", {
    invalid: reason,
    fromDateTimes: [dateInput, dateInput],
    "after before": [dateInput, step],
    fromISO: [text.isoIntervalText, parseOptions],
    isInterval: [anything],
    "merge xor": [code`[${intervals}]`],
  }),
  ...methods("Interval#", {
    "isEmpty toString toISODate": [],
    "length hasSame": [unit],
    count: [unit, weekOptions],
    "isAfter isBefore contains": [either(dayInMarch, "it.start", "it.end", date)],
    set: [record({ start: dateInput, end: dateInput }, 0.6)],
    splitAt: [several(dayInMarch, 1, 4)],
    splitBy: [
      either(
        code`it.length() / ${integer(1, 5)}`,
        code`{ ${either("months", "quarters")}: ${integer(0, 3)} }`,
        "{ weeks: 9, hours: 5 }",
      ),
    ],
    divideEqually: [integer(0, 7)],
    "overlaps abutsStart abutsEnd engulfs equals intersection union": [either("it", interval, interval)],
    difference: [several(value.shortInterval, 1, 3)],
    toLocaleString: [intlOptions, localeOptions],
    "toISO toISOTime": [isoOptions],
    toFormat: [text.dateFormat, record({ separator: "' to '", locale })],
    toDuration: [units, durationOptions],
    mapEndpoints: [code`(end) => end.${either(code`plus(${step})`, "toUTC()")}`],
  }),
  ...methods("Info.", {
    features: [],
    "hasDST normalizeZone": [either(zone, zoneText)],
    isValidIANAZone: [zoneText],
    "getStartOfWeek getMinimumDaysInFirstWeek getWeekendWeekdays meridiems": [localeOptions],
    "months monthsFormat": [word("narrow short long numeric 2-digit"), nameOptions],
    "weekdays weekdaysFormat": [word("narrow short long numeric"), nameOptions],
    eras: [style, nameOptions],
  }),
  ...methods("Settings.", { resetCaches: [] }),
  ...methods("IANAZone.", { "create isValidSpecifier isValidZone": [zoneText], resetCache: [] }),
  ...methods("FixedOffsetZone.", { instance: [code`${integer(-60, 60)} * 15`], parseSpecifier: [zoneText] }),
  ...["Zone", "IANAZone", "FixedOffsetZone", "SystemZone", "InvalidZone"].flatMap((name) =>
    methods(`${name}#`, ZONE_METHODS),
  ),
]);
