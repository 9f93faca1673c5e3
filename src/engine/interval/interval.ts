import { DateTime, intervals } from "../dateTime/dateTime";
import type { DateObjectUnits } from "../dateTime/fieldNames";
import type { DateTimeOptions } from "../dateTime/options";
import { Duration, type DurationLike } from "../duration/duration";
import {
  type Invalid,
  InvalidArgumentError,
  InvalidDateTimeError,
  InvalidIntervalError,
  quote,
} from "../errors";
import { adoptInheritedMembers } from "../ownMembers";
import { admitInvalid, unparsable } from "../validity";
import { IntervalFields } from "./intervalFields";
import { completeEnd, splitIsoInterval } from "./isoInterval";
import type { DefaultValidity, Either } from "../validityTypes";

export type DateInput = DateTime | DateObjectUnits | Date;

export interface IntervalObject {
  start?: DateInput;
  end?: DateInput;
}

export type IntervalMaybeValid = Either<Interval<true>, Interval<false>>;

const MOST_PIECES = 2_000_000;

function readDate(given: DateInput): DateTime {
  if (DateTime.isDateTime(given)) return given;
  if (given && typeof given.valueOf?.() === "number") return DateTime.fromJSDate(given as Date);
  if (given && typeof given === "object") return DateTime.fromObject(given as DateObjectUnits);
  throw new InvalidArgumentError(`Pass a DateTime, a Date or an object of fields, not ${quote(given)}.`);
}

/** Either side may be a duration, so it is no failure yet if it is not a date. */
function dateOrNothing(text: string, options: DateTimeOptions | undefined): DateTime | undefined {
  try {
    const date = DateTime.fromISO(text, options);
    return date.isValid ? date : undefined;
  } catch (failure) {
    if (failure instanceof InvalidDateTimeError) return undefined;
    throw failure;
  }
}

/** Cuts at `cutAt(1)`, `cutAt(2)` and so on, until the end is reached. */
function cut({ s, e }: Interval, cutAt: (count: number) => DateTime): Interval[] {
  const pieces: Interval[] = [];
  for (let start: DateTime = s; start < e;) {
    const next = cutAt(pieces.length + 1);
    if (next < start)
      throw new InvalidArgumentError("On this calendar the step goes backwards. Use one that advances.");
    const end = next <= e ? next : e;
    pieces.push(Interval.fromDateTimes(start, end));
    start = end;
  }
  return pieces;
}

/** The time from a start up to, but not including, an end. It never changes. */
export class Interval<IsValid extends boolean = DefaultValidity> extends IntervalFields<IsValid> {
  static invalid(reason: string | Invalid, explanation: string | null = null): Interval<false> {
    return new Interval({ invalid: admitInvalid(reason, explanation, InvalidIntervalError) });
  }

  static fromDateTimes(from: DateInput, to: DateInput): IntervalMaybeValid {
    const [start, end] = [readDate(from), readDate(to)];
    if (!start.isValid) return Interval.invalid("missing or invalid start", start.invalidExplanation);
    if (!end.isValid) return Interval.invalid("missing or invalid end", end.invalidExplanation);
    if (end < start)
      return Interval.invalid("end before start", `${end} comes before ${start}. Swap the two.`);
    return new Interval<true>({ start, end });
  }

  static after(start: DateInput, duration: DurationLike): IntervalMaybeValid {
    const length = Duration.fromDurationLike(duration);
    const date = readDate(start);
    return Interval.fromDateTimes(date, date.plus(length));
  }

  static before(end: DateInput, duration: DurationLike): IntervalMaybeValid {
    const length = Duration.fromDurationLike(duration);
    const date = readDate(end);
    return Interval.fromDateTimes(date.minus(length), date);
  }

  /** `start/end`, `start/duration` or `duration/end`. The end may be shortened: `2024-03-01/15`. */
  static fromISO(text: string, options?: DateTimeOptions): IntervalMaybeValid {
    const [first, second] = splitIsoInterval(text || "");
    if (first && second && options !== null) {
      const start = dateOrNothing(first, options);
      const end = dateOrNothing(completeEnd(first, second), options);
      if (start && end) return Interval.fromDateTimes(start, end);
      const duration = (start || end) && Duration.fromISO(start ? second : first, options);
      if (start && duration?.isValid) return Interval.after(start, duration);
      if (end && duration?.isValid) return Interval.before(end, duration);
    }
    return Interval.invalid(
      unparsable(text, "an ISO 8601 interval, such as 2024-03-01/2024-03-15 or 2024-03-01/P2W"),
    );
  }

  static isInterval(value: unknown): value is IntervalMaybeValid {
    return (value as Interval | null)?.isLuxonInterval || false;
  }

  /** The fewest intervals that cover the same time, in order. */
  static merge(list: readonly Interval[]): IntervalMaybeValid[] {
    const merged: Interval[] = [];
    for (const next of list.slice().sort((one, other) => +one.s - +other.s)) {
      const last = merged[merged.length - 1];
      if (last && (last.overlaps(next) || last.abutsStart(next)))
        merged[merged.length - 1] = last.union(next);
      else merged.push(next);
    }
    return merged as IntervalMaybeValid[];
  }

  /** The time that exactly one of them covers. */
  static xor(list: readonly Interval[]): IntervalMaybeValid[] {
    const edges = list.flatMap(({ s, e }) => [
      { at: s, change: 1 },
      { at: e, change: -1 },
    ]);
    edges.sort((one, other) => +one.at - +other.at);
    let depth = 0;
    const pieces = edges.flatMap(({ at, change }, index) => {
      depth += change;
      const next = edges[index + 1]?.at;
      return depth === 1 && at < next ? Interval.fromDateTimes(at, next) : [];
    });
    return Interval.merge(pieces);
  }

  set({ start, end }: IntervalObject = {}): IntervalMaybeValid {
    return this.invalid ? (this as Interval<false>) : Interval.fromDateTimes(start || this.s, end || this.e);
  }

  mapEndpoints(change: (end: DateTime) => DateTime): IntervalMaybeValid {
    return Interval.fromDateTimes(change(this.s), change(this.e));
  }

  splitAt(...dates: DateInput[]): Interval[] {
    if (this.invalid) return [];
    const cuts = dates.map(readDate).filter((date) => this.contains(date));
    cuts.sort((one, other) => +one - +other);
    return cut(this, (count) => cuts[count - 1] ?? this.e);
  }

  /** Each cut is counted from the start, so month ends do not drift. A step of zero gives no pieces. */
  splitBy(duration: DurationLike): Interval[] {
    const step = Duration.fromDurationLike(duration);
    const stepMs = step.toMillis();
    if (this.invalid || !stepMs) return [];
    if (stepMs < 0) throw new InvalidArgumentError(`The step is ${step}. It must be positive.`);
    if (this.length() / stepMs > MOST_PIECES) {
      throw new InvalidArgumentError(`That makes more than ${MOST_PIECES} pieces. Use a longer step.`);
    }
    return cut(this, (count) => this.s.plus(step.mapUnits((amount) => amount * count)));
  }

  divideEqually(count: number): Interval[] {
    return this.invalid ? [] : this.splitBy(this.length() / count).slice(0, count);
  }

  /** Null if they share no time. */
  intersection(other: Interval): Interval | null {
    if (this.invalid) return this;
    const start = this.s > other.s ? this.s : other.s;
    const end = this.e < other.e ? this.e : other.e;
    return start >= end ? null : Interval.fromDateTimes(start, end);
  }

  /** From the earlier start to the later end, with any time between the two. */
  union(other: Interval): IntervalMaybeValid {
    if (this.invalid) return this as Interval<false>;
    return Interval.fromDateTimes(this.s < other.s ? this.s : other.s, this.e > other.e ? this.e : other.e);
  }

  /** The parts that none of `others` covers. */
  difference(...others: Interval[]): IntervalMaybeValid[] {
    return Interval.xor([this, ...others]).flatMap(
      (piece) => this.intersection(piece) ?? [],
    ) as IntervalMaybeValid[];
  }
}

adoptInheritedMembers(Interval);
intervals.between = (start, end) => Interval.fromDateTimes(start, end);
