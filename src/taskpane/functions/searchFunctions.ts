import { FUNCTIONS } from "../../functions/catalogue";
import { type DtFunction, NAMESPACE } from "../../functions/declaration";

/** What people search for: the Excel functions that they know, and everyday words. */
const OTHER_WORDS: Readonly<Record<string, string>> = {
  PLUS: "edate add later days months hours",
  MINUS: "subtract earlier",
  DIFF: "datedif yearfrac difference between age",
  READ: "datevalue timevalue parse import text to date",
  FORMAT: "text",
  CONVERT: "time zone timezone utc gmt dst",
  GET: "weeknum isoweeknum weekday week number fiscal",
  ENDOF: "eomonth end of month",
  ROUND: "mround ceiling floor",
  NOW: "today",
  TRANSITIONS: "dst daylight saving summer",
  CONFLICTS: "overlap clash double booking",
  GAPS: "free available",
  WORKPLUS: "workday.intl add business working deadline due sla",
  WORKDIFF: "networkdays.intl business working between shift timesheet",
  ISWORKDAY: "weekend",
  RECUR: "rrule repeat recurring",
  SCHEDULE: "gantt project critical path",
};

const FILLER_WORDS = new Set(["a", "an", "the", "how", "do", "i", "to", "of", NAMESPACE.toLowerCase()]);

/** Words match by their starts, so `holidays` and `overlapping` lose their endings. */
const stemOf = (word: string): string => word.replace(/^(.{3,})s$|^(.{3,}?(.))\3?ing$/, "$1$2");

/** From the most telling to the least. */
function textsOf({ name, category, description, notes = [], parameters }: DtFunction): string[] {
  const details = [...notes, ...parameters.map((parameter) => `${parameter.name} ${parameter.description}`)];
  return [name, OTHER_WORDS[name] ?? "", `${category} ${description}`, details.join(" ")].map(
    (text) => ` ${text.toLowerCase().replace(/[^a-z0-9]+/g, " ")}`,
  );
}

/** Lower is better, and Infinity is no match. */
function rankOf(word: string, [name, ...others]: readonly string[]): number {
  const index = [name, ...others].findIndex((text) => text.includes(` ${stemOf(word)}`));
  // A name may also hold the word further in: "plus" finds WORKPLUS.
  if (index !== 0 && index !== 1 && name.includes(stemOf(word))) return 1.5;
  return index < 0 ? Infinity : index;
}

/** The functions that have every word of the query, best first. With no words, all of them. */
export function searchFunctions(query: string): DtFunction[] {
  const words = query
    .toLowerCase()
    .split(/[^\p{L}\p{N}]+/u)
    .filter((word) => word !== "" && !FILLER_WORDS.has(word));
  return FUNCTIONS.map((dtFunction) => {
    const texts = textsOf(dtFunction);
    const isExact = words.length === 1 && texts[0] === ` ${words[0]}`;
    return { dtFunction, rank: isExact ? -1 : words.reduce((sum, word) => sum + rankOf(word, texts), 0) };
  })
    .filter(({ rank }) => rank < Infinity)
    .sort((first, second) => first.rank - second.rank)
    .map(({ dtFunction }) => dtFunction);
}
