import { boundedCache } from "../../engine/core/boundedCache";

const LITERALS = /"[^"]*"|[\\_*].|\[[^\]]*\]/g;

/** Whether an Excel number format shows a day, a month or a year. Times of day and durations don't. */
export const showsDate = boundedCache((numberFormat: string): boolean => {
  const codes = numberFormat.replace(LITERALS, "");
  return /[dy]|mmm/i.test(codes);
});
