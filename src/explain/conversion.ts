// A conversion with its steps. Each answer is DT.CONVERT's own, and the steps are those that it noted.
import { type Moment, wallMsOf } from "../cells/dates/moment";
import type { DateReading } from "../cells/dates/reading";
import { describeClockChange } from "../cells/describe";
import { Problem } from "../cells/problem";
import type { CellStep } from "../cells/steps";
import type { Host, ResultCell, ResultRange, Value } from "../cells/values";
import { withListener } from "../engine/core/trace";
import { candidatesAtWallTime, type WallTimeCandidates } from "../engine/core/wallTime";
import { callFunction } from "../functions/call";
import { CONVERT } from "../functions/zones/convert";
import { arrivalSentence, offsetSentence, placeName, readingSentence, utcSentence } from "./conversionWords";

export interface ConversionRequest {
  readonly date: Value;
  readonly from: string;
  readonly targets: readonly string[];
  /** For a time that the clocks skip or repeat. Without it, DT.CONVERT's usual rule applies. */
  readonly choice?: "earlier" | "later";
}

export interface Arrival {
  readonly target: string;
  readonly moment: Moment;
  readonly result: Exclude<ResultCell, Problem>;
}

export interface Conversion {
  readonly reading: DateReading;
  readonly source: Moment;
  /** Set if the clocks skip or repeat the time, and the date itself does not say which instant is meant. */
  readonly candidates?: WallTimeCandidates;
  readonly arrivals: readonly Arrival[];
  readonly steps: readonly string[];
}

type Leg = Arrival & Pick<Conversion, "reading" | "source">;

function convertTo(host: Host, { date, from, choice }: ConversionRequest, target: string): Leg | Problem {
  const steps: CellStep[] = [];
  // A call that is listened to never pauses.
  const [[result]] = withListener(
    (step) => steps.push(step as CellStep),
    () => callFunction(CONVERT, host, [date, from, target, choice]) as ResultRange,
  );
  if (result instanceof Problem) return result;
  const read = steps.find((step) => step.kind === "readDate");
  const converted = steps.find((step) => step.kind === "converted");
  if (!read || !converted)
    return new Problem("missing-argument", "The date is blank. Type one, or take it from a cell.");
  return { target, result, reading: read.reading, source: converted.from, moment: converted.to };
}

function candidatesOf(reading: DateReading, { zone }: Moment): WallTimeCandidates | undefined {
  if (reading.offsetMs !== null || zone.abbreviation !== null) return undefined;
  const candidates = candidatesAtWallTime(zone.rules, reading.wallMs);
  return candidates.kind === "unique" ? undefined : candidates;
}

const isUtc = ({ zone }: Moment): boolean => zone.rules.name === "UTC";

function arrivalSteps(source: Moment, moment: Moment): string[] {
  const sentences = [arrivalSentence(source, moment)];
  const { kind, laterMs } = candidatesAtWallTime(moment.zone.rules, wallMsOf(moment));
  if (kind === "fold") {
    const pass = moment.epochMs === laterMs ? "second" : "first";
    sentences.push(
      `${placeName(moment.zone.rules.name)} has that time twice that day, and this is the ${pass}.`,
    );
  }
  return [...(moment.zone.rules.isFixed ? [] : [offsetSentence(moment)]), sentences.join(" ")];
}

export function explainConversion(host: Host, request: ConversionRequest): Conversion | Problem {
  const legs: Leg[] = [];
  // The way to UTC gives the first steps, also when no target is chosen yet.
  for (const target of ["UTC", ...request.targets]) {
    const leg = convertTo(host, request, target);
    if (leg instanceof Problem) return leg;
    legs.push(leg);
  }
  const [{ reading, source }, ...arrivals] = legs;
  const candidates = candidatesOf(reading, source);
  const steps = [
    readingSentence(request.date, reading),
    candidates && describeClockChange(source.zone.rules, reading.wallMs, source.epochMs),
    ...(isUtc(source) ? [] : [offsetSentence(source), utcSentence(source)]),
    ...arrivals.flatMap(({ moment }) =>
      isUtc(moment) || moment.zone.rules === source.zone.rules ? [] : arrivalSteps(source, moment),
    ),
  ];
  return { reading, source, candidates, arrivals, steps: steps.filter((step) => step !== undefined) };
}
