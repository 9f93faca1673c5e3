// What a locale calls months, weekdays and parts of the day, and how it orders a date, as Intl shows it.
import type { FieldOrder } from "../reading";
import type { Meaning } from "./words";

const WIDTHS = ["long", "short"] as const;

// Abbreviations that programs write and Intl lacks.
const EXTRA_MONTHS: Readonly<Record<string, Readonly<Record<string, number>>>> = {
  de: { jänner: 1, jän: 1, feber: 2, mrz: 3, maerz: 3 },
  es: { setiembre: 9, set: 9 },
};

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
      const bare = name.replace(/^d(e |[’'])/, "");
      for (const word of [alone.format(epochMs), name, bare, joined ?? name]) words.push([word, { month }]);
    }
  }
  for (const [word, month] of Object.entries(EXTRA_MONTHS[locale.split("-")[0]] ?? {}))
    words.push([word, { month }]);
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

function periodWords(locale: string): [string, Meaning][] {
  const format = formatter(locale, { hour: "numeric", hourCycle: "h12" });
  const names = Array.from({ length: 24 }, (_, hour) =>
    partOf(format, Date.UTC(2024, 0, 1, hour), "dayPeriod"),
  );
  return [...new Set(names)].map((name) => [
    name,
    { period: { fromHour: names.indexOf(name), toHour: names.lastIndexOf(name) + 1 } },
  ]);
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
  return [...fillers, ...monthWords(locale), ...weekdayWords(locale), ...periodWords(locale)];
}

export function orderOf(locale: string): FieldOrder {
  const first = formatter(locale, {})
    .formatToParts(0)
    .find(({ type }) => type === "year" || type === "month" || type === "day");
  return first?.type === "year" ? "YMD" : first?.type === "month" ? "MDY" : "DMY";
}
