export const WEEKDAY_NAMES = "Monday Tuesday Wednesday Thursday Friday Saturday Sunday".split(" ");
export const MONTH_NAMES =
  "January February March April May June July August September October November December".split(" ");

/** The position from 1 of a name, given as that number or by at least its first three letters. */
export function numberOfName(names: readonly string[], word: string): number | undefined {
  const index = /^\d+$/.test(word)
    ? Number(word) - 1
    : names.findIndex((name) => word.length >= 3 && name.toLowerCase().startsWith(word.toLowerCase()));
  return index >= 0 && index < names.length ? index + 1 : undefined;
}
