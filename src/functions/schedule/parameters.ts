import type { Parameter } from "../../cells/parameters";

export const WEEK: Parameter = {
  name: "week",
  description:
    'The working week, such as "Sun-Thu" or "Mon-Fri 08:00-12:00, 13:00-17:00". "Mon-Fri 09:00-17:00" by default.',
  kind: "week",
  optional: true,
};

export const HOLIDAY_LIST: Parameter = {
  name: "holidays",
  description: 'Days off: a range of dates, of region codes such as "US" or "DE-BY", or of both.',
  kind: "holidays",
  optional: true,
};

export const WORK_DURATION: Parameter = {
  name: "duration",
  description: 'Working time, such as "3 days", "4h" or a whole number of days.',
  kind: "duration",
};
