// The public holidays of a country or a part of one, from the `date-holidays` package.
import type Holidays from "date-holidays";
import type { HolidaysTypes } from "date-holidays";
import { boundedCache } from "../../engine/core/boundedCache";
import { epochDayAt, epochDayOf } from "../../engine/core/civil";
import { MS_PER_DAY } from "../../engine/core/units";
import { quoted, ScheduleError } from "../error";
import { LazyLibrary } from "../lazy";
import { type Coverage, coverageOf } from "./coverage";
import { onUtcClock } from "./utcClock";

export const holidayLibrary = new LazyLibrary(
  "The holiday data",
  async () => (await import(/* webpackChunkName: "holidays" */ "date-holidays")).default,
);

export interface Holiday {
  readonly epochDay: number;
  readonly name: string;
}

/** A year of one region can take a tenth of a second. */
const MAX_REGION_YEARS = 2_000;

// The library's own GB has no August bank holiday, so it is right for no part of the country.
const STAND_INS = new Map([["GB", "GB-ENG"]]);

/** What a reader of these regions' results should know. */
export const REGION_CAVEATS: ReadonlyMap<string, string> = new Map([
  ["GB", "GB was taken as England and Wales. Scotland is GB-SCT, and Northern Ireland GB-NIR."],
  ["CA", "CA alone lacks Victoria Day, Thanksgiving and substitute days. Name a province, as in CA-ON."],
  ["IE", "The data for Ireland lacks the days that are usually given for a holiday on a weekend."],
  ["IN", "The data for India lacks most festivals that move from year to year. Add them as dates."],
  ["CN", "Weekend days that China works in exchange for a holiday are not known."],
]);

const ENGLISH = "en-US";

/** Whether the text has the shape of "US", "GB-ENG" or "DE-BY-A", known or not. */
export function isRegionCode(text: string): boolean {
  return /^[a-z]{2}(?:[-_.][a-z\d]{1,12}){0,2}$/i.test(text.trim());
}

export function checkRegionYears(count: number): void {
  if (count <= MAX_REGION_YEARS) return;
  const message = `This needs ${count} years of holidays, counting each region, and the limit is 2,000. Use fewer regions or a shorter span.`;
  throw new ScheduleError("too-many-holidays", message);
}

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
    const Library = holidayLibrary.loaded;
    this.source = onUtcClock(() => new Library(STAND_INS.get(code) ?? code, { timezone: "UTC" }));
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

/** `holidayLibrary` must be loaded. */
export function findRegion(code: string): Region {
  return regionOfCode(code.trim().toUpperCase().replace(/[_.]/g, "-"));
}
