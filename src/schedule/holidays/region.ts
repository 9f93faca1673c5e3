// The public holidays of a country or a part of one, from the `date-holidays` package.
import type { default as Holidays, HolidaysTypes } from "date-holidays";
import { boundedCache } from "../../engine/core/boundedCache";
import { epochDayAt, epochDayOf } from "../../engine/core/civil";
import { MS_PER_DAY } from "../../engine/core/units";
import { quoted, ScheduleError } from "../error";
import { holidayLibrary } from "../libraries";
import { type Coverage, coverageOf } from "./coverage";
import { isRegionCode } from "./regionCodes";
import { onUtcClock } from "./utcClock";

export interface Holiday {
  readonly epochDay: number;
  readonly name: string;
}

// The library's own GB has no August bank holiday, so it is right for no part of the country.
const STAND_INS = new Map([["GB", "GB-ENG"]]);

const ENGLISH = "en-US";

/** The names of a language in the data, best first. */
function languagesOf(locale: string): string[] {
  const { language, region } = new Intl.Locale(locale);
  const regional = region ? [`${language}-${region}`, `${language}-${region.toLowerCase()}`] : [];
  return [...regional, language, ...(language === "nb" || language === "nn" ? ["no"] : []), "en"];
}

export class Region {
  private readonly source: Holidays;
  private readonly coverage: Coverage;
  private readonly years = new Map<number, readonly Holiday[]>();
  /** The library's own lists, by locale and year. A span of years needs each of them twice. */
  private readonly entriesIn = boundedCache(
    (locale: string) =>
      boundedCache((year: number) => {
        this.source.setLanguages(languagesOf(locale));
        return onUtcClock(() => this.source.getHolidays(year));
      }, 10),
    3,
  );

  constructor(readonly code: string) {
    this.source = onUtcClock(
      () => new holidayLibrary.loaded(STAND_INS.get(code) ?? code, { timezone: "UTC" }),
    );
    const rules = this.source.getRules() as unknown as HolidaysTypes.HolidayRule[];
    const publicRules = rules.filter(({ type }) => type === "public").map(({ rule }) => rule);
    this.coverage = coverageOf(code.slice(0, 2), publicRules);
  }

  checkYear(year: number): void {
    const { firstYear, lastYear } = this.coverage;
    if (Number.isInteger(year) && year >= firstYear && year <= lastYear) return;
    const message = `The holidays of ${this.code} are known in full for the years ${firstYear} to ${lastYear}, and not for ${year}. Check the dates, or list the holidays yourself.`;
    throw new ScheduleError("no-holiday-data", message);
  }

  hasComputed(year: number): boolean {
    return this.years.has(year);
  }

  /** Each day off once, in order. */
  holidaysIn(year: number, locale = ENGLISH): readonly Holiday[] {
    this.checkYear(year);
    if (locale !== ENGLISH) return this.compute(year, locale);
    if (!this.years.has(year)) this.years.set(year, this.compute(year, locale));
    return this.years.get(year) as readonly Holiday[];
  }

  private compute(year: number, locale: string): Holiday[] {
    // A holiday of several days can run on from the year before.
    const entries = [year - 1, year].flatMap(this.entriesIn(locale));
    const names = new Map<number, Set<string>>();
    for (const { type, start, end, name, substitute } of entries) {
      // The data files some countries' substitute days under bank holidays.
      if (type !== "public" && !(type === "bank" && substitute)) continue;
      // A day is off if the holiday takes more than half of it. Some start at noon, or on the evening before.
      const firstDay = Math.max(epochDayAt(+start + MS_PER_DAY / 2), epochDayOf(year, 1, 1));
      const lastDay = Math.min(epochDayAt(+end - MS_PER_DAY / 2 - 1), epochDayOf(year, 12, 31));
      // A name that is in none of the languages comes as the table of its translations.
      const text = typeof name === "string" ? name : String(Object.values(name ?? {})[0] ?? "");
      for (let day = firstDay; day <= lastDay; day++)
        names.set(day, (names.get(day) ?? new Set<string>()).add(text));
    }
    return Array.from(names, ([epochDay, all]) => ({ epochDay, name: [...all].join("; ") })).sort(
      (first, second) => first.epochDay - second.epochDay,
    );
  }
}

// The library answers an unknown country with no holidays, and an unknown state with its country's.
function checkCode(code: string): void {
  const index = new holidayLibrary.loaded();
  const [country, state, district] = code.split("-");
  const unknown = (advice: string): ScheduleError =>
    new ScheduleError("unknown-region", `${quoted(code)} is not a known region. ${advice}.`, { text: code });
  if (country === "UK") throw unknown('Use "GB-ENG", "GB-WLS", "GB-SCT" or "GB-NIR"');
  if (!isRegionCode(code) || !(country in index.getCountries()))
    throw unknown('Use a two-letter country code, alone or with a state: "US", "DE-BY", "GB-ENG"');
  const checkPart = (part: string, parent: string, parts: object = {}): void => {
    if (part in parts) return;
    const known = Object.keys(parts).join(", ");
    throw unknown(`Use "${parent}" alone${known && `, or with one of ${known}`}`);
  };
  if (state) checkPart(state, country, index.getStates(country));
  if (district) checkPart(district, `${country}-${state}`, index.getRegions(country, state));
}

const regionOfCode = boundedCache((code: string): Region => {
  checkCode(code);
  return new Region(code);
}, 300);

export function findRegion(code: string): Region {
  return regionOfCode(code.trim().toUpperCase().replace(/[_.]/g, "-"));
}
