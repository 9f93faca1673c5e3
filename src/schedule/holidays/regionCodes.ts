// What is known of regions before their data is loaded.
import { ScheduleError } from "../error";

/** A year of one region can take a tenth of a second. */
const MAX_REGION_YEARS = 2_000;

/** What a reader of these regions' results should know. */
export const REGION_CAVEATS: ReadonlyMap<string, string> = new Map([
  ["GB", "GB was taken as England and Wales. Scotland is GB-SCT, and Northern Ireland GB-NIR."],
  [
    "CA",
    "CA alone lacks Victoria Day and Thanksgiving: name a province, as in CA-ON. Add substitute days as dates.",
  ],
  ["IE", "The data for Ireland lacks the days that are usually given for a holiday on a weekend."],
  ["IN", "The data for India lacks most festivals that move from year to year. Add them as dates."],
  ["CN", "Weekend days that China works in exchange for a holiday are not known."],
]);

/** Whether the text has the shape of "US", "GB-ENG" or "DE-BY-A", known or not. */
export function isRegionCode(text: string): boolean {
  return /^[a-z]{2}(?:[-_.][a-z\d]{1,12}){0,2}$/i.test(text.trim());
}

export function checkRegionYears(count: number): void {
  if (count <= MAX_REGION_YEARS) return;
  const message = `This needs ${count} years of holidays, counting each region, and the limit is 2,000. Use fewer regions or a shorter span.`;
  throw new ScheduleError("too-many-holidays", message);
}
