import { writeWallTime } from "../../cells/dates/writeDate";
import { readLocale } from "../../cells/locale";
import type { Parameter } from "../../cells/parameters";
import { plainCharacters } from "../../cells/pasted";
import { Problem, quote } from "../../cells/problem";
import { remarkOnRegion } from "../../cells/schedule/calendars";
import { andThen, onceLoaded, withProblems } from "../../cells/schedule/jobs";
import { gather, mapRows, stackPairs, wholeNumberOf } from "../../cells/schedule/spill";
import { type Cell, type Host, type ResultRange, textOf, type Value } from "../../cells/values";
import { trace } from "../../engine/core/trace";
import { MS_PER_DAY } from "../../engine/core/units";
import { checkRegionYears } from "../../schedule/holidays/regionCodes";
import type { Job } from "../../schedule/job";
import { findRegion } from "../../schedule/holidays/region";
import { holidayLibrary } from "../../schedule/libraries";
import type { DtFunction } from "../declaration";
import { LOCALE } from "../parameters";

const parameters: readonly Parameter[] = [
  {
    name: "region",
    description: 'A country code, alone or with a state: "US", "DE-BY", "GB-ENG".',
    kind: "other",
  },
  { name: "year", description: "The year, such as 2024.", kind: "other" },
  LOCALE,
];

interface Request {
  readonly code: string;
  readonly year: number;
  readonly locale: string;
}

function readRequest(_: Host, region: Value, yearValue: Value, locale: Cell): Request {
  const year = wholeNumberOf(yearValue);
  if (!(year <= 9999))
    throw new Problem(
      "no-holiday-data",
      `${quote(yearValue)} is not a year. Give one such as 2024, or use YEAR on a date.`,
    );
  return { code: plainCharacters(textOf(region, "a region code")), year, locale: readLocale(locale) };
}

function* holidayRows(host: Host, { code, year, locale }: Request): Job<ResultRange> {
  const region = findRegion(code);
  if (trace.listener) remarkOnRegion(region.code);
  const holidays = region.holidaysIn(year, locale);
  if (holidays.length === 0)
    throw new Problem(
      "no-holiday-data",
      `The data has no holidays for ${region.code} in ${year}. List them yourself.`,
    );
  return yield* mapRows(holidays, ({ epochDay, name }) => [writeWallTime(host, epochDay * MS_PER_DAY), name]);
}

export const HOLIDAYS: DtFunction = {
  name: "HOLIDAYS",
  category: "Working time",
  description: "A region's public holidays in a year: a row of date and name for each day off.",
  notes: [
    "Substitute days are included, and half days are not. Several regions or years give one list under another.",
    "The data is from the date-holidays project (CC BY-SA). Check it against an official list where a mistake is costly.",
  ],
  parameters,
  examples: [
    {
      formula: '=DT.HOLIDAYS("GB-ENG", 2024)',
      shows: [
        ["2024-01-01", "New Year’s Day"],
        ["2024-03-29", "Good Friday"],
        ["2024-04-01", "Easter Monday"],
        ["2024-05-06", "Early May bank holiday"],
        ["2024-05-27", "Spring bank holiday"],
        ["2024-08-26", "Summer bank holiday"],
        ["2024-12-25", "Christmas Day"],
        ["2024-12-26", "Boxing Day"],
      ],
    },
  ],
  run: (host, args) =>
    andThen(gather(parameters, host, args, readRequest), (requests) => {
      withProblems(() => checkRegionYears(requests.items.length));
      return onceLoaded(holidayLibrary, () => stackPairs(requests, (request) => holidayRows(host, request)));
    }),
};
