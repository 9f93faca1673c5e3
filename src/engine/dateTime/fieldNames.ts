import { unitReader } from "../amounts";

const FIELDS = [
  "year",
  "quarter",
  "month",
  "day",
  "hour",
  "minute",
  "second",
  "millisecond",
  "ordinal",
  "weekYear",
  "weekNumber",
  "weekday",
  "localWeekYear",
  "localWeekNumber",
  "localWeekday",
] as const;

export type FieldName = (typeof FIELDS)[number];

/** A date by month and day, by ordinal, by ISO week or by the locale's week, and a time. */
export type DateObjectUnits = Partial<Record<FieldName, number>>;

export const readField = unitReader<FieldName>([
  ...FIELDS.map((name): [string, FieldName] => [name, name]),
  ...FIELDS.filter((name) => name !== "ordinal").map((name): [string, FieldName] => [`${name}s`, name]),
  ["weeksNumber", "weekNumber"],
]);
