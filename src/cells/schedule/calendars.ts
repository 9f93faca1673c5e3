// The working calendars of a call. Regions take long to compute, so a cell whose years can't be done
// in the current slice is put off. They are then computed in slices, and the call runs again.
import { boundedCache } from "../../engine/core/boundedCache";
import { trace } from "../../engine/core/trace";
import type { ZoneRules } from "../../engine/core/zoneRules";
import { DaysOff } from "../../schedule/holidays/daysOff";
import { REGION_CAVEATS } from "../../schedule/holidays/regionCodes";
import { findRegion } from "../../schedule/holidays/region";
import { holidayLibrary } from "../../schedule/libraries";
import { Workdays } from "../../schedule/work/workdays";
import { WorkTime } from "../../schedule/work/workTime";
import { isSliceSpent, pause } from "../pace";
import { attempt, Problem } from "../problem";
import { remark } from "../steps";
import type { Cell, Host, InputRange, ResultRange } from "../values";
import { andThen, type Eventual, onceLoaded, problemOf, withProblems } from "./jobs";
import { type HolidayList, readHolidays } from "./readHolidays";
import { readWeek } from "./readWeek";

class PutOff {
  constructor(
    readonly firstDay: number,
    readonly lastDay: number,
  ) {}
}

/** Holds a cell's place in a result that is thrown away. */
const PUT_OFF = new Problem("internal-fault", "The holidays were not ready.");

function putOffIfLate(firstDay: number, lastDay: number): void {
  if (isSliceSpent()) throw new PutOff(firstDay, lastDay);
}

/** All that has been worked out for one list of holidays. */
interface Shelf {
  readonly daysOff: DaysOff;
  readonly byWeek: (week: Cell) => { workdays: Workdays; inZone: (zone: ZoneRules) => WorkTime };
}

function newShelf({ epochDays, regionCodes }: HolidayList): Shelf {
  const regions = regionCodes.map((code) => findRegion(code));
  const daysOff = new DaysOff(epochDays, [...new Set(regions)], putOffIfLate);
  const byWeek = boundedCache((week: Cell) => {
    const workdays = new Workdays(readWeek(week), daysOff);
    return { workdays, inZone: boundedCache((zone: ZoneRules) => new WorkTime(workdays, zone)) };
  });
  return { daysOff, byWeek };
}

const SHORT_LIST_ROWS = 20;

const NO_HOLIDAYS: HolidayList = { epochDays: [], regionCodes: [] };

// Excel sends a column of formulas as separate calls, each with its own copy of the same holidays.
const slotFor = boundedCache((): { shelf?: Shelf } => ({}), 20) as (key: string) => { shelf?: Shelf };

function shelfFor(list: HolidayList): Shelf {
  const slot = slotFor(`${list.regionCodes.join()};${list.epochDays.join()}`);
  return (slot.shelf ??= withProblems(() => newShelf(list)));
}

export function remarkOnRegion(code: string): void {
  const caveat = REGION_CAVEATS.get(code);
  if (caveat) remark(caveat);
}

type CalendarWork = (calendars: Calendars) => Eventual<ResultRange>;

export class Calendars {
  private putOff: PutOff[] = [];

  constructor(private readonly shelf: Shelf | Problem) {}

  workdays(week: Cell): Workdays {
    return this.open().byWeek(week).workdays;
  }

  time(week: Cell, zone: ZoneRules): WorkTime {
    return this.open().byWeek(week).inZone(zone);
  }

  /** Everything that the calendars throw must come through here. */
  problemOf(thrown: unknown): Problem {
    if (!(thrown instanceof PutOff)) return problemOf(thrown);
    this.putOff.push(thrown);
    return PUT_OFF;
  }

  runToEnd(run: CalendarWork): Eventual<ResultRange> {
    return andThen(run(this), (result) =>
      this.putOff.length === 0 ? result : this.catchUp().then(() => this.runToEnd(run)),
    );
  }

  private open(): Shelf {
    if (this.shelf instanceof Problem) throw this.shelf;
    if (trace.listener) for (const { code } of this.shelf.daysOff.regions) remarkOnRegion(code);
    return this.shelf;
  }

  private async catchUp(): Promise<void> {
    const { daysOff } = this.open();
    for (let span; (span = this.putOff.pop());) {
      try {
        daysOff.cover(span.firstDay, span.lastDay);
      } catch (thrown) {
        this.problemOf(thrown);
        await pause();
      }
    }
  }
}

function readAndRun(host: Host, holidays: InputRange | null, run: CalendarWork): Eventual<ResultRange> {
  const list = holidays ? attempt(() => readHolidays(host, holidays)) : NO_HOLIDAYS;
  if (list instanceof Problem) return run(new Calendars(list));
  const start = (): Eventual<ResultRange> => new Calendars(attempt(() => shelfFor(list))).runToEnd(run);
  return list.regionCodes.length > 0 ? onceLoaded(holidayLibrary, start) : start();
}

/** `run` may be called more than once. A fault in the holidays is thrown wherever it uses a calendar. */
export function withCalendars(
  host: Host,
  holidays: InputRange | null,
  run: CalendarWork,
): Eventual<ResultRange> {
  // Each formula of a column reads the same long list again, and Excel sends many at once.
  const mustWait = holidays && holidays.length > SHORT_LIST_ROWS && isSliceSpent();
  return mustWait ? pause().then(() => readAndRun(host, holidays, run)) : readAndRun(host, holidays, run);
}
