import { MONTH_NAMES, numberOfName, WEEKDAY_NAMES } from "../../cells/calendarNames";
import {
  DISAMBIGUATION_WORDS,
  disambiguationOf,
  type GivenOptions,
  optionsReader,
} from "../../cells/options";
import { Problem, quote } from "../../cells/problem";
import type { Cell } from "../../cells/values";
import type { PeriodRules } from "../../engine/core/boundaries";
import type { Disambiguation } from "../../engine/core/wallTime";

export interface PeriodOptions extends PeriodRules {
  readonly disambiguation: Disambiguation;
}

function setting(given: GivenOptions, name: string, names: readonly string[], remedy: string): number {
  const word = given.get(name) ?? "1";
  // Excel numbers its weekdays from Sunday and ISO from Monday, so only a name is clear.
  const number =
    names === WEEKDAY_NAMES && given.has(name) && /^\d/.test(word) ? undefined : numberOfName(names, word);
  if (number === undefined)
    throw new Problem("unknown-option", `${quote(name + word)} is not an option here. ${remedy}`);
  return number;
}

export function periodOptionsReader(
  settings: readonly ("week=" | "fiscal=")[],
): (cell: Cell) => PeriodOptions {
  return optionsReader([...settings, ...DISAMBIGUATION_WORDS], (given) => ({
    firstWeekday: setting(given, "week=", WEEKDAY_NAMES, 'Name the first day of the week, as in "week=sun".'),
    firstMonth: setting(
      given,
      "fiscal=",
      MONTH_NAMES,
      'Give the first month of the year, 1 to 12, as in "fiscal=4".',
    ),
    disambiguation: disambiguationOf(given),
  }));
}
