import { DAYS_PER_CYCLE, epochDayOf } from "./civil";
import { MS_PER_DAY } from "./units";

/** All that date math needs to know of a zone. Offsets are east of UTC. */
export interface OffsetSource {
  offsetMsAt(epochMs: number): number;
  /** A short cut: the offset, if one look-up shows that it holds from a day before `epochMs` to a day after. */
  steadyOffsetMsAt?(epochMs: number): number | undefined;
}

/** A zone's history. Period `i` lasts until `endsMs[i]`, and the last one until Infinity. */
export interface ZonePeriods {
  readonly endsMs: Float64Array;
  readonly offsetsMs: Int32Array;
  readonly abbreviations: readonly string[];
}

// The tables end in 2499. Later years repeat the 400 before, by when only yearly rules are left.
const CYCLE_MS = DAYS_PER_CYCLE * MS_PER_DAY;
const CYCLE_END_MS = epochDayOf(2499, 1, 1) * MS_PER_DAY;
const CYCLE_START_MS = CYCLE_END_MS - CYCLE_MS;

// About 12 days, so that a bucket seldom holds a change.
const BUCKETS_PER_MS = 2 ** -30;

const MAX_SUMMER_MS = 340 * MS_PER_DAY;
const STANDARD_ABBREVIATION = /^([ECMP]ST|MSK)$/;
const SUMMER_ABBREVIATION = /^(.+DT|[A-Z]{1,2}[WP]T|[CEW]EST|[CW]EMT|BDST|MSD|MDST|HK[SW]T|PKST)$/;

/** How far `epochMs` must move back to fall inside the tables. */
function cycleShiftMs(epochMs: number): number {
  return epochMs < CYCLE_END_MS ? 0 : Math.floor((epochMs - CYCLE_START_MS) / CYCLE_MS) * CYCLE_MS;
}

/** For each bucket of time from the first change on, the period in which that bucket starts. */
function indexPeriods(endsMs: Float64Array): Uint16Array {
  if (endsMs.length === 1) return new Uint16Array(0);
  const index = new Uint16Array(Math.floor((endsMs[endsMs.length - 2] - endsMs[0]) * BUCKETS_PER_MS) + 1);
  for (let bucket = 0, period = 0; bucket < index.length; bucket++) {
    while (endsMs[period] <= endsMs[0] + bucket / BUCKETS_PER_MS) period++;
    index[bucket] = period;
  }
  return index;
}

/** The offsets of one zone at every instant, by table look-up. */
export class ZoneRules implements OffsetSource {
  /** True if the offset has never changed. */
  readonly isFixed: boolean;
  private readonly endsMs: Float64Array;
  private readonly offsetsMs: Int32Array;
  private readonly periodOfBucket: Uint16Array;

  constructor(
    readonly name: string,
    private readonly periods: ZonePeriods,
  ) {
    this.endsMs = periods.endsMs;
    this.offsetsMs = periods.offsetsMs;
    this.isFixed = periods.offsetsMs.every((offsetMs) => offsetMs === periods.offsetsMs[0]);
    this.periodOfBucket = indexPeriods(periods.endsMs);
  }

  offsetMsAt(epochMs: number): number {
    return this.offsetsMs[this.periodAt(epochMs)];
  }

  steadyOffsetMsAt(epochMs: number): number | undefined {
    const period = this.periodAt(epochMs - MS_PER_DAY);
    // Past the cycle's end, the period's end is always behind.
    return epochMs + MS_PER_DAY < this.endsMs[period] ? this.offsetsMs[period] : undefined;
  }

  /** IANA's abbreviation, such as `EDT`. Where there is none it is the offset, such as `+0545`. */
  abbreviationAt(epochMs: number): string {
    return this.periods.abbreviations[this.periodAt(epochMs)];
  }

  /**
   * The data has no summer-time flag. A period counts if it is named as summer time, or if it
   * is not named as standard time, lasts under a year, and the clocks go forward into it and back out.
   */
  isSummerTimeAt(epochMs: number): boolean {
    if (SUMMER_ABBREVIATION.test(this.abbreviationAt(epochMs))) return true;
    if (STANDARD_ABBREVIATION.test(this.abbreviationAt(epochMs))) return false;
    const startMs = this.previousTransition(epochMs);
    const endMs = this.nextTransition(epochMs);
    if (startMs === undefined || endMs === undefined || endMs - startMs > MAX_SUMMER_MS) return false;
    return this.offsetMsAt(epochMs) > Math.max(this.offsetMsAt(startMs - 1), this.offsetMsAt(endMs));
  }

  /** The first change of offset after `epochMs`. */
  nextTransition(epochMs: number): number | undefined {
    for (let period = this.periodAt(epochMs); period < this.endsMs.length - 1; period++) {
      if (this.offsetsMs[period] !== this.offsetsMs[period + 1])
        return this.endsMs[period] + cycleShiftMs(epochMs);
    }
    return undefined;
  }

  /** The last change of offset at or before `epochMs`. */
  previousTransition(epochMs: number): number | undefined {
    for (let period = this.periodAt(epochMs) - 1; period >= 0; period--) {
      if (this.offsetsMs[period] === this.offsetsMs[period + 1]) continue;
      // A zone's last change ever, long before the cycle, does not repeat with it.
      const repeats = this.endsMs[this.endsMs.length - 2] > CYCLE_START_MS;
      return this.endsMs[period] + (repeats ? cycleShiftMs(epochMs) : 0);
    }
    return undefined;
  }

  private periodAt(epochMs: number): number {
    const { endsMs, periodOfBucket } = this;
    const bucket = (epochMs - endsMs[0]) * BUCKETS_PER_MS;
    if (!(bucket >= 0 && bucket < periodOfBucket.length && epochMs < CYCLE_END_MS))
      return this.periodOutsideIndex(epochMs);
    let period = periodOfBucket[bucket | 0];
    while (epochMs >= endsMs[period]) period++;
    return period;
  }

  private periodOutsideIndex(epochMs: number): number {
    if (!(epochMs >= this.endsMs[0])) return 0;
    const tableMs = epochMs - cycleShiftMs(epochMs);
    return tableMs < epochMs && tableMs < CYCLE_END_MS ? this.periodAt(tableMs) : this.endsMs.length - 1;
  }
}
