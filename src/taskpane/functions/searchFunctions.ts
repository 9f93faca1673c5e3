import { FUNCTIONS } from "../../functions/catalogue";
import { type DtFunction, NAMESPACE } from "../../functions/declaration";

/** What people search for: the Excel functions that they know, and everyday words. */
const OTHER_WORDS: Readonly<Record<string, string>> = {
  PLUS: "edate add later",
  MINUS: "subtract earlier",
  DIFF: "datedif yearfrac difference between age",
  READ: "datevalue timevalue parse import",
  CONVERT: "timezone utc gmt dst",
  GET: "weeknum isoweeknum weekday",
  ENDOF: "eomonth",
  ROUND: "mround ceiling floor",
  NOW: "today",
  TRANSITIONS: "dst daylight saving summer",
  WORKPLUS: "workday.intl business deadline",
  WORKDIFF: "networkdays.intl business",
  RECUR: "rrule repeat recurring",
  SCHEDULE: "gantt project critical path",
};

/** From the most telling to the least. */
function textsOf({ name, category, description, notes = [], parameters }: DtFunction): string[] {
  const details = [...notes, ...parameters.map((parameter) => `${parameter.name} ${parameter.description}`)];
  return [name, OTHER_WORDS[name] ?? "", `${category} ${description}`, details.join(" ")].map(
    (text) => ` ${text.toLowerCase().replace(/[^a-z0-9]+/g, " ")}`,
  );
}

/** The functions that have every word of the query, best first. With no words, all of them. */
export function searchFunctions(query: string): DtFunction[] {
  const words = query
    .toLowerCase()
    .split(/[^\p{L}\p{N}]+/u)
    .filter((word) => word !== "" && word !== NAMESPACE.toLowerCase());
  const ranked = FUNCTIONS.flatMap((dtFunction) => {
    const texts = textsOf(dtFunction);
    // A name may hold the word anywhere: "plus" finds WORKPLUS.
    const ranks = words.map((word) =>
      texts.findIndex((text, index) => text.includes(index === 0 ? word : ` ${word}`)),
    );
    const isExact = words.length === 1 && texts[0] === ` ${words[0]}`;
    return ranks.includes(-1)
      ? []
      : { dtFunction, rank: isExact ? -1 : ranks.reduce((sum, rank) => sum + rank, 0) };
  });
  return ranked.sort((first, second) => first.rank - second.rank).map(({ dtFunction }) => dtFunction);
}
