import { listWords, Problem, type ProblemDetails, quote } from "../../cells/problem";
import { findUnit, singular } from "../../cells/units";

const OTHER_SPELLINGS = new Map([
  ["weeknumber", "week"],
  ["isoweek", "week"],
  ["dayofweek", "weekday"],
  ["dayofyear", "ordinal"],
]);

/** The one of `names` that `text` spells: in any case, with or without spaces, and as units are spelled. */
export function fieldName<Name extends string>(
  text: string,
  names: readonly Name[],
  place: ProblemDetails,
): Name {
  const word = text.toLowerCase().replace(/[\s_]/g, "");
  if (word === "m")
    throw new Problem(
      "ambiguous-unit",
      `${quote(text)} may be the month or the minute. Write "month" or "minute".`,
      place,
    );
  const unit = findUnit(word);
  const spelled = unit ? singular(unit) : (OTHER_SPELLINGS.get(word) ?? word);
  const name = names.find((known) => known === spelled);
  if (!name)
    throw new Problem("unknown-field", `${quote(text)} is not a field. Use ${listWords(names)}.`, place);
  return name;
}
