import { civilDateOf } from "../../engine/core/civil";
import { countBelow, sortedSet } from "../sorted";
import type { Region } from "./region";
import { checkRegionYears } from "./regionCodes";

const yearOf = (epochDay: number): number => civilDateOf(epochDay).year;

/** Holidays given as dates, and those of regions. A region's years are computed only when they are needed. */
export class DaysOff {
  /** The epoch days known so far, ascending. It is replaced, never changed, when more are learnt. */
  days: Float64Array;
  private knownYears: Float64Array = new Float64Array(0);

  /** `beforeSlowWork` is told the days that are being covered. It may throw, and the work done so far is kept. */
  constructor(
    dates: Iterable<number>,
    readonly regions: readonly Region[],
    private readonly beforeSlowWork?: (firstDay: number, lastDay: number) => void,
  ) {
    this.days = sortedSet(dates);
  }

  /** Holds only for days that are covered. */
  has(epochDay: number): boolean {
    const index = countBelow(this.days, epochDay);
    return index < this.days.length && this.days[index] === epochDay;
  }

  nameOf(epochDay: number): string | null {
    const holidays = this.regions.flatMap((region) => region.holidaysIn(yearOf(epochDay)));
    return holidays.find((holiday) => holiday.epochDay === epochDay)?.name ?? null;
  }

  /** Learns the holidays from `firstDay` to `lastDay`. True if they were all known already. */
  cover(firstDay: number, lastDay: number): boolean {
    const { regions, knownYears } = this;
    if (regions.length === 0) return true;
    const firstYear = yearOf(firstDay);
    const lastYear = yearOf(lastDay);
    const yearCount = lastYear - firstYear + 1;
    const isKnown = countBelow(knownYears, lastYear + 1) - countBelow(knownYears, firstYear) === yearCount;
    if (!isKnown)
      for (const region of regions) [firstYear, lastYear].forEach((year) => region.checkYear(year));
    checkRegionYears(yearCount * regions.length);
    if (isKnown) return true;

    const years = Array.from({ length: yearCount }, (_, index) => firstYear + index);
    const newYears = years.filter((year) => !knownYears.includes(year));
    for (const region of regions) {
      for (const year of newYears.filter((each) => !region.hasComputed(each))) {
        this.beforeSlowWork?.(firstDay, lastDay);
        region.holidaysIn(year);
      }
    }
    const holidays = regions.flatMap((region) => newYears.flatMap((year) => region.holidaysIn(year)));
    this.days = sortedSet([...this.days, ...holidays.map(({ epochDay }) => epochDay)]);
    this.knownYears = sortedSet([...knownYears, ...newYears]);
    return false;
  }
}
