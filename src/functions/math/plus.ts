import { broadcast, type Call } from "../../cells/broadcast";
import { type Moment, showMoment } from "../../cells/dates/moment";
import { epochAfter } from "../../cells/dates/move";
import { readDate } from "../../cells/dates/readDate";
import { writeDate } from "../../cells/dates/writeDate";
import { readDuration } from "../../cells/durations/readDuration";
import { DISAMBIGUATION_WORDS, disambiguationOf, optionsReader } from "../../cells/options";
import type { Parameter } from "../../cells/parameters";
import { Problem } from "../../cells/problem";
import { remark } from "../../cells/steps";
import type { Arguments, Cell, ResultCell, Value } from "../../cells/values";
import { readZone } from "../../cells/zones/readZone";
import { trace } from "../../engine/core/trace";
import type { DtFunction } from "../declaration";
import { CLOCK_CHANGE_HELP, DATE, optionsParameter, ZONE } from "../parameters";

const parameters: readonly Parameter[] = [
  DATE,
  {
    name: "duration",
    description: 'Such as "1 month 2 days", "1h 30m", "P1M" or a number of days.',
    kind: "duration",
  },
  ZONE,
  optionsParameter(`"eom" keeps month ends. "running" chains a column of durations. ${CLOCK_CHANGE_HELP}.`),
];

const readOptions = optionsReader(["eom", "running", ...DISAMBIGUATION_WORDS], (given) => ({
  rules: { disambiguation: disambiguationOf(given), keepsMonthEnd: given.has("eom") },
  isRunning: given.has("running"),
}));

/** Where each chain of `running` has got to. Chains run down the columns, or along a single row of durations. */
class Chains {
  private readonly ends: { position: number; moment: Moment }[] = [];
  private readonly runsAcross: boolean;
  private readonly hasOneStart: boolean;

  constructor([dates, durations]: Arguments) {
    this.runsAcross = durations?.length === 1 && durations[0].length > 1;
    this.hasOneStart = dates?.length === 1 && !(this.runsAcross && dates[0].length > 1);
  }

  startFor({ row, column }: Call, first: Moment): Moment {
    if (!this.hasOneStart)
      throw new Problem("broken-run", 'The option "running" takes one start. Refer to a single date.');
    const position = this.runsAcross ? column : row;
    if (position === 0) return first;
    const end = this.ends[this.runsAcross ? row : column];
    if (end?.position !== position - 1) {
      throw new Problem(
        "broken-run",
        "The step before this one has an error, so this one has no start. Mend the first error.",
      );
    }
    if (trace.listener)
      remark(`This step starts where the one before it ended, at ${showMoment(end.moment)}.`);
    return end.moment;
  }

  reach({ row, column }: Call, moment: Moment): void {
    this.ends[this.runsAcross ? row : column] = { position: this.runsAcross ? column : row, moment };
  }
}

function adder(direction: "span" | "negatedSpan"): DtFunction["run"] {
  return (host, args) => {
    let chains: Chains | undefined;
    function compute(call: Call, date: Value, durationCell: Cell, zone: Cell, options: Cell): ResultCell {
      const { rules, isRunning } = readOptions(options);
      const duration = readDuration(durationCell);
      let start = readDate(call, date, readZone(zone), rules.disambiguation);
      if (isRunning) start = (chains ??= new Chains(args)).startFor(call, start);
      if (trace.listener && duration.assumesMonthLength)
        remark("For the fraction of a month, 30-day months were assumed.");
      const epochMs = epochAfter(start, duration[direction], rules);
      const result = writeDate(call, epochMs, start.zone, start.style);
      if (isRunning) chains?.reach(call, { epochMs, zone: start.zone, style: start.style });
      return result;
    }
    return broadcast({ parameters, compute, columnCount: undefined }, host, args);
  };
}

export const PLUS: DtFunction = {
  name: "PLUS",
  category: "Math",
  description:
    "Adds a duration to a date. Months never spill past a month's end, and a zone's clock changes count.",
  notes: [
    "The largest unit goes first. Days and longer units keep the time of day; hours and shorter ones are elapsed time.",
    "With `eom`, a month's last day goes to a month's last day.",
    "With `running`, there is one start, and each duration in the column starts at the instant at which the one above ended.",
    "A fraction runs down: 1.5 years are 18 months, half a month is 15 days, and half a day is 12 hours.",
  ],
  parameters,
  examples: [
    { formula: '=DT.PLUS("2024-01-31", "1 month")', shows: "2024-02-29" },
    { formula: '=DT.PLUS("2024-02-29", "1 month", , "eom")', shows: "2024-03-31" },
    { formula: '=DT.PLUS("2024-03-09 10:00", "24 hours", "America/New_York")', shows: "2024-03-10 11:00" },
    {
      formula: '=DT.PLUS("2024-03-15 09:00", {"2h"; "45 min"}, , "running")',
      shows: [["2024-03-15 11:00"], ["2024-03-15 11:45"]],
    },
  ],
  run: adder("span"),
};

export const MINUS: DtFunction = {
  name: "MINUS",
  category: "Math",
  description: "Subtracts a duration from a date: DT.PLUS of the negated duration.",
  parameters,
  examples: [
    { formula: '=DT.MINUS("2024-03-31", "1 month 1 day")', shows: "2024-02-28" },
    { formula: '=DT.MINUS("1950-06-01", "100 years")', shows: "1850-06-01" },
  ],
  run: adder("negatedSpan"),
};
