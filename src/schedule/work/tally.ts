// A running total over all days, without a walk: a weekly pattern, and a sorted list of the days that differ.
import { weekdayOf } from "../../engine/core/civil";
import { countBelow } from "../sorted";

// 1969-12-29 was a Monday.
const FIRST_MONDAY = -3;

export class Tally {
  /** The usual total before each weekday, and last the whole week's. */
  private readonly weekSums = [0];
  /** How much the first `n` odd days add to the usual total. */
  private readonly corrections: Float64Array;
  private readonly totalsBeforeOddDays: Float64Array;

  /** `usual` starts with Monday. `oddDays` ascend. All amounts are whole and not negative. */
  constructor(
    usual: readonly number[],
    private readonly oddDays: Float64Array,
    amountOn: (oddDay: number) => number,
  ) {
    for (const amount of usual) this.weekSums.push(this.weekSums[this.weekSums.length - 1] + amount);
    this.corrections = new Float64Array(oddDays.length + 1);
    this.totalsBeforeOddDays = oddDays.map((day, index) => {
      this.corrections[index + 1] = this.corrections[index] + amountOn(day) - usual[weekdayOf(day) - 1];
      return this.usualBefore(day) + this.corrections[index];
    });
  }

  /** The total of the days before `epochDay`. Only differences between totals have a meaning. */
  before(epochDay: number): number {
    return this.usualBefore(epochDay) + this.corrections[countBelow(this.oddDays, epochDay)];
  }

  /** The day during which the total goes from `total` to one more. */
  dayOf(total: number): number {
    const oddCount = countBelow(this.totalsBeforeOddDays, total + 1);
    const usualTotal = total - this.corrections[oddCount];
    const weeks = Math.floor(usualTotal / this.weekSums[7]);
    const restOfWeek = usualTotal - weeks * this.weekSums[7];
    const day = FIRST_MONDAY + weeks * 7 + countBelow(this.weekSums, restOfWeek + 1) - 1;
    // The weekly pattern holds only after the last odd day, so an earlier answer means that day itself.
    return oddCount === 0 ? day : Math.max(day, this.oddDays[oddCount - 1]);
  }

  private usualBefore(epochDay: number): number {
    const weeks = Math.floor((epochDay - FIRST_MONDAY) / 7);
    return weeks * this.weekSums[7] + this.weekSums[epochDay - FIRST_MONDAY - weeks * 7];
  }
}
