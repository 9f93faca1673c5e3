// The parameters that several functions share.
import type { Parameter } from "../cells/parameters";

export function dateParameter(name: string, description: string): Parameter {
  return { name, description, kind: "date" };
}

export function optionsParameter(description: string): Parameter {
  return { name: "options", description, kind: "options", optional: true };
}

export const DATE = dateParameter("date", "A date, or text that holds one.");

export const ZONE: Parameter = {
  name: "zone",
  description: 'The time zone of the dates, such as "Europe/Paris". Without one, every day has 24 hours.',
  kind: "zone",
  optional: true,
};

export const LOCALE: Parameter = {
  name: "locale",
  description: 'The language, such as "de" or "en-GB". US English by default.',
  kind: "locale",
  optional: true,
};

export const CLOCK_CHANGE_HELP = '"earlier", "later" or "reject" for a time that the clocks skip or repeat';

export const CLOCK_CHANGE_OPTIONS = optionsParameter(`${CLOCK_CHANGE_HELP}.`);
