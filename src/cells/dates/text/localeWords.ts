// What a locale calls months, weekdays and parts of the day, and how it orders a date, as Intl shows it.
import type { FieldOrder } from "../reading";
import type { Meaning } from "./words";

const WIDTHS = ["long", "short"] as const;

const DAY_SUFFIX: Meaning = { unit: "D" };
const HOUR: Meaning = { unit: "hour" };
const FIRST: Meaning = { day: 1 };
const LEADING: Meaning = { filler: "beforeMore" };

// What people and programs write, and Intl lacks. A number is a month.
const EXTRA_WORDS: Readonly<Record<string, Readonly<Record<string, Meaning | number>>>> = {
  cy: { am: { period: undefined } },
  da: { d: LEADING },
  de: {
    "jänner|jän": 1,
    feber: 2,
    "mrz|maerz": 3,
    sonnabend: { weekday: 6 },
    "ter|ten": DAY_SUFFIX,
    dem: LEADING,
    vorm: { period: { fromHour: 0, toHour: 12 } },
    nachm: { period: { fromHour: 12, toHour: 24 } },
  },
  el: { η: DAY_SUFFIX },
  es: { "setiembre|set": 9, primero: FIRST, "ro|ero": DAY_SUFFIX },
  fr: { premier: FIRST },
  hu: { "án|én": DAY_SUFFIX },
  id: { agt: 8 },
  it: { primo: FIRST, h: LEADING },
  nl: { op: LEADING },
  pl: { go: DAY_SUFFIX, "dnia|dn|w": LEADING },
  pt: { primeiro: FIRST },
  ru: { мае: 5 },
  th: { น: HOUR },
  tr: { saat: LEADING },
  vi: { "ngày|năm": LEADING, giờ: HOUR },
};

function extraWords(locale: string): [string, Meaning][] {
  return Object.entries(EXTRA_WORDS[locale.split("-")[0]] ?? {}).flatMap(([words, meaning]) =>
    words
      .split("|")
      .map((word): [string, Meaning] => [word, typeof meaning === "number" ? { month: meaning } : meaning]),
  );
}

function formatter(locale: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  const fixed = { calendar: "gregory", numberingSystem: "latn", timeZone: "UTC" };
  return new Intl.DateTimeFormat(locale, { ...fixed, ...options });
}

function partOf(format: Intl.DateTimeFormat, epochMs: number, type: string): string {
  return format.formatToParts(epochMs).find((part) => part.type === type)?.value ?? "";
}

/** Alone and inside a date, since many languages decline the name. */
function monthWords(locale: string): [string, Meaning][] {
  const words: [string, Meaning][] = [];
  for (const width of WIDTHS) {
    const alone = formatter(locale, { month: width });
    const inDate = formatter(locale, { year: "numeric", month: width, day: "numeric" });
    for (let month = 1; month <= 12; month++) {
      const epochMs = Date.UTC(2024, month - 1, 15);
      const name = partOf(inDate, epochMs, "month");
      // Hebrew joins a preposition to the name.
      const joined = inDate
        .format(epochMs)
        .split(" ")
        .find((word) => word.slice(1) === name);
      // Vietnamese: tháng 03.
      const padded = name.replace(/ (\d)$/, " 0$1");
      const bare = name.replace(/^d(e |[’'])/, "");
      for (const word of [alone.format(epochMs), name, bare, padded, joined ?? name])
        words.push([word, { month }]);
    }
  }
  // 3月 is a number and its unit.
  return words.filter(([word]) => !/^\d+(\.|月|월)?$/.test(word));
}

function weekdayWords(locale: string): [string, Meaning][] {
  const words: [string, Meaning][] = [];
  for (const width of WIDTHS) {
    for (const date of [{}, { year: "numeric", month: width, day: "numeric" } as const]) {
      const format = formatter(locale, { weekday: width, ...date });
      // 2024 began on a Monday.
      for (let weekday = 1; weekday <= 7; weekday++)
        words.push([partOf(format, Date.UTC(2024, 0, weekday), "weekday"), { weekday }]);
    }
  }
  return words;
}

/** AM and PM, or with `dayPeriod` such words as "abends". */
function periodWords(locale: string, dayPeriod?: "long" | "short" | "narrow"): [string, Meaning][] {
  const format = formatter(locale, { hour: "numeric", hourCycle: "h12", dayPeriod });
  const names = Array.from({ length: 24 }, (_, hour) =>
    partOf(format, Date.UTC(2024, 0, 1, hour, 30), "dayPeriod"),
  );
  return [...new Set(names)].map((name) => {
    // Of a night, only the part before midnight is sure to be on the day that is written.
    const toHour = names.lastIndexOf(name) + 1;
    let fromHour = toHour - 1;
    while (names[fromHour - 1] === name) fromHour--;
    // People stretch these words, but not across noon.
    const [earliest, latest] = [fromHour < 12 ? 0 : 12, toHour > 12 ? 24 : 12];
    return [
      name,
      { period: { fromHour: Math.max(fromHour - 2, earliest), toHour: Math.min(toHour + 2, latest) } },
    ];
  });
}

/** The one-letter kind, such as Czech "v." for the evening, and whether it stands before the time. */
export function narrowPeriodWords(locale: string): { words: [string, Meaning][]; leads: boolean } {
  const format = formatter(locale, { hour: "numeric", hourCycle: "h12", dayPeriod: "narrow" });
  const types = format.formatToParts(0).map(({ type }) => type);
  return { words: periodWords(locale, "narrow"), leads: types.indexOf("dayPeriod") < types.indexOf("hour") };
}

function fillerWords(locale: string, calendar: string): [string, Meaning][] {
  const styles: Intl.DateTimeFormatOptions[] = [
    { dateStyle: "full", timeStyle: "short" },
    { dateStyle: "long", timeStyle: "medium" },
    { dateStyle: "medium" },
    { dateStyle: "short" },
    { year: "numeric", month: "short", day: "numeric" },
  ];
  return styles
    .flatMap((style) => formatter(locale, { ...style, calendar }).formatToParts(0))
    .flatMap(({ type, value }) =>
      type === "era" ? [value] : type === "literal" ? (value.match(/[\p{L}\p{M}]+/gu) ?? []) : [],
    )
    .map((word) => [word, { filler: "anywhere" }]);
}

export function calendarOf(locale: string): string {
  return new Intl.DateTimeFormat(locale).resolvedOptions().calendar;
}

export function localeWords(locale: string): [string, Meaning][] {
  const fillers = fillerWords(locale, calendarOf(locale) === "buddhist" ? "buddhist" : "gregory");
  const periods = (["long", "short", undefined] as const).flatMap((width) => periodWords(locale, width));
  return [...fillers, ...monthWords(locale), ...weekdayWords(locale), ...periods, ...extraWords(locale)];
}

/** Undefined for a locale whose own formats differ, as Maltese ones do. */
export function orderOf(locale: string): FieldOrder | undefined {
  const [order, shortOrder] = [{}, { dateStyle: "short" } as const].map((options) =>
    formatter(locale, options)
      .formatToParts(0)
      .map(({ type }) => (/^(year|month|day)$/.test(type) ? type[0].toUpperCase() : ""))
      .join(""),
  );
  return order === shortOrder && order !== "YDM" ? (order as FieldOrder) : undefined;
}
