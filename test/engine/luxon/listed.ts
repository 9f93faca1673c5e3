// Recognises the disagreements that docs/luxon-differences.md lists. Each has its own test there.
import type { Disagreement } from "./compare";

const shown = (value: unknown): string => JSON.stringify(value) ?? "";
const amountsOf = (duration: any): number[] => Object.values(duration).filter((v) => typeof v === "number");
const figuresOf = (text: string): string => text.replace(/\P{N}/gu, "");
const datesOf = (value: any): any[] => value?.ends ?? [value];

const CHANGES_AT_A_BOUNDARY =
  /Havana|Sao_Paulo|Santiago|Beirut|Cairo|Apia|St_Johns|Chatham|Lord_Howe|Kathmandu|Kiritimati/;

const LISTED: Record<string, (disagreement: Disagreement) => boolean> = {
  "a repeated time is the earlier one": ({ ours, theirs }) =>
    datesOf(ours).some((date, index) => {
      const other = datesOf(theirs)[index];
      return (
        date?.wall && date.wall === other?.wall && date.zone === other.zone && date.offset > other.offset
      );
    }),

  "an offset beside a zone's name picks the pass": ({ source, ours }) =>
    source.includes("fromISO(it.toISO(") && source.includes(`(${ours.ts},`),

  "a zone that has crossed the date line is right on both sides": ({ ours, theirs }) =>
    datesOf(ours).some(
      (date, index) =>
        /Apia|Kiritimati/.test(date?.zone) &&
        Math.abs(date.ts - datesOf(theirs)[index]?.ts) <= 25 * 3_600_000 &&
        date.ts !== datesOf(theirs)[index].ts,
    ),

  "a backward difference is counted from its start": ({ source, ours, theirs }) =>
    /\.diff(Now)?\(.*(year|quarter|month|week|day)/i.test(source) &&
    shown(Object.keys(ours)) === shown(Object.keys(theirs)) &&
    [ours, theirs].every((it) => it.kind === "Duration" && !it.reason && Math.min(...amountsOf(it)) < 0),

  "a forward difference across zones has no negative part": ({ source, ours, theirs }) =>
    /\.diff\(/.test(source) &&
    ours.kind === "Duration" &&
    Math.min(...amountsOf(ours)) >= 0 &&
    amountsOf(theirs).includes(-1),

  "an offset keeps its seconds, and its minutes their two digits": ({ source, ours }) =>
    /[+-]\d\d?:(\d\d:\d\d|0[1-9])/.test(shown(ours)) ||
    /from(ISO|SQL).*[\d ][+-]\d\d:?\d\d:?\d\d/.test(source),

  "a period's ends are right where the clocks change at them": ({ source, ours }) =>
    /\.(startOf|endOf|count|toRelativeCalendar)\(|\.hasSame\(.*"(hour|minute)/.test(source) &&
    !ours.threw &&
    !ours.reason &&
    CHANGES_AT_A_BOUNDARY.test(source),

  "any space matches any other": ({ source, ours, theirs }) =>
    /fromFormat.*([\u00a0\u202f]| г\.)/.test(source) &&
    (theirs.reason === "unparsable" || theirs[1]?.rawMatches === null) &&
    !ours.threw,

  "an interval's end may be shortened, and its ends may name zones": ({ source }) =>
    /Interval\.fromISO\("([^/]+\/\d\d(?!\d)|[^"]*\[\w+\/)/.test(source),

  "diff takes options with no units": ({ source, theirs }) =>
    /\.(diffNow\(|toDuration\(|diff\(.*, )(\{ ?(x: 1 )?\}|new Date\(1e12\)), \{/.test(source) &&
    theirs.threw === "TypeError",

  "RFC 2822's UT is a zone": ({ source, theirs }) =>
    /fromRFC2822.* UT/.test(source) &&
    (/invalid input|mismatched/.test(theirs.reason) || /Invalid/.test(theirs.threw)),

  "technical formats ignore the default calendar and digits": ({ source }) =>
    /Settings\.default(OutputCalendar|NumberingSystem).*\.to(HTTP|RFC2822|SQL|ISOWeekDate)/.test(source),

  "reconfigure takes week settings": ({ source, ours, theirs }) =>
    /reconfigure\(\{[^}]*weekSettings/.test(source) &&
    shown({ ...ours, locale: 0 }) === shown({ ...theirs, locale: 0 }),

  "an invalid value stays invalid": ({ source, ours }) =>
    /\.(reconfigure|difference)\(.*\.invalid\(/.test(source) && shown(ours).includes('"reason":"why"'),

  "a part that Intl leaves out is empty": ({ source, theirs }) =>
    /iso8601|chinese|coptic|CustomZone/.test(source) &&
    (/null|undefined/.test(shown(theirs)) || theirs.threw === "TypeError"),

  "toHuman writes quarters as months": ({ source, theirs }) =>
    /toHuman.*quarter/.test(source) && theirs.threw === "RangeError",

  "relative time takes a unit in any spelling": ({ source, ours, theirs }) =>
    /toRelative.*unit: ("(\w+[^s]|Days)"|.*"milliseconds")/.test(source) &&
    typeof ours === "string" &&
    (theirs.threw !== undefined || figuresOf(ours) === figuresOf(theirs) || figuresOf(ours) === ""),

  "ISO text always has its T": ({ source }) => /toISO(Time)?\(.*precision: "quarter/.test(source),

  "two minus signs cancel in a fraction of a second too": ({ source }) =>
    /Duration\.fromISO\("-P.*-\d+[.,]\d+S/.test(source),

  "a range keeps its zone": ({ source, ours }) =>
    typeof ours === "string" &&
    /toLocaleString.*Interval/.test(source) &&
    /CustomZone|-210|3:30|05:45|UTC-14/.test(source),

  "every numbering system is read by its digits": ({ source }) =>
    /fromFormat.*(fullwide|-nu-.*numberingSystem|u[^"]*", \{ \.\.\..*(-nu-|numberingSystem))/.test(source),

  "a fraction of a second is never rounded up to a whole one": ({ source, theirs }) =>
    /DateTime\.from.*\.9{16}/.test(source) && theirs.reason === "unit out of range",

  "zero has no sign": ({ source, ours, theirs }) =>
    /\.offset\b|Duration\.fromISO.*-0/.test(source) && shown(ours) === shown(theirs),

  "an offset is less than a day, and a locale is a tag": ({ source }) =>
    /(toUTC|instance)\(new Date|setLocale\((\[\]|"en_US)/.test(source),
};

export const isListed = (disagreement: Disagreement): boolean =>
  Object.values(LISTED).some((recognises) => recognises(disagreement));
