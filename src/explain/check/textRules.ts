// The rules for dates that are text: plain ones, those with offsets, and those with two readings.
import { wallMsOf } from "../../cells/dates/moment";
import { ownZoneOf, placeReading } from "../../cells/dates/readDate";
import type { ReadingHints } from "../../cells/dates/reading";
import { serialOfWallMs } from "../../cells/dates/serial";
import { describeDay, describeWallTime } from "../../cells/describe";
import { groupDigits } from "../../cells/limits";
import { listWords } from "../../cells/problem";
import type { Value } from "../../cells/values";
import { FLOATING } from "../../cells/zones/zone";
import { isoOffset } from "../../engine/core/isoText";
import { candidatesAtWallTime } from "../../engine/core/wallTime";
import { placeName } from "../conversionWords";
import type { CheckContext, Finding, Mend, Verdict } from "./findings";
import { readCell, type ReadCell, type RefusedCell } from "./readColumn";

const MAX_LISTED_OFFSETS = 4;
const ORDERS = ["DMY", "MDY"] as const;
const NO_OFFSET = "no offset";

const hasOwnZone = ({ reading }: ReadCell): boolean => reading.offsetMs !== null || reading.zone !== null;

/** Zoned text, and a date that Excel has no number for, are text for a good reason. */
export function shouldBeRealDate({ reading }: ReadCell, { host }: CheckContext): boolean {
  return !reading.isZonedText && !Number.isNaN(serialOfWallMs(reading.wallMs, host.date1904));
}

/** None if the real date would say less than the text: it has no offset, so the zone must stand in for that. */
function mendOf(date: ReadCell, { zone, host }: CheckContext): Mend | undefined {
  const { cell, reading } = date;
  if (hasOwnZone(date) && zone === FLOATING) return undefined;
  const wallMs = hasOwnZone(date)
    ? wallMsOf(placeReading(cell.value as Value, reading, zone, "compatible"))
    : reading.wallMs;
  const losesPass = hasOwnZone(date) && candidatesAtWallTime(zone.rules, wallMs).kind === "fold";
  return losesPass || Number.isNaN(serialOfWallMs(wallMs, host.date1904)) ? undefined : { cell, wallMs };
}

export async function mendsOf(dates: readonly ReadCell[], context: CheckContext): Promise<Mend[]> {
  const mends: Mend[] = [];
  await context.pacer.forEach(dates, (date) => {
    const mend = mendOf(date, context);
    if (mend) mends.push(mend);
  });
  return mends;
}

function offsetName(date: ReadCell): string {
  if (!hasOwnZone(date)) return NO_OFFSET;
  const { offsetMs, zone, isZonedText } = date.reading;
  // Summer and winter offsets of one named zone are no mixture.
  if (isZonedText || (offsetMs === null && !zone?.abbreviation))
    return placeName(ownZoneOf(date.reading).rules.name);
  return `UTC${isoOffset(offsetMs ?? zone?.abbreviation?.offsetMs ?? 0)}`;
}

function describeText(date: ReadCell): string {
  const { wallMs, hasTime } = date.reading;
  const when = hasTime ? describeWallTime(wallMs) : describeDay(wallMs);
  return `Text for ${when}${hasOwnZone(date) ? `, ${offsetName(date)}` : ""}.`;
}

const findingOf = (date: ReadCell): Finding => ({ cell: date.cell, describe: () => describeText(date) });

function offsetNote(dates: readonly ReadCell[], mends: readonly Mend[], { zone }: CheckContext): string {
  if (!dates.some(hasOwnZone)) return "";
  if (zone === FLOATING)
    return "A real date has no offset. To repair text that has one, choose a time zone above and check again.";
  const kept =
    mends.length < dates.length
      ? " Those that fall in its repeated hour stay text, so that nothing is lost."
      : "";
  return `The repair puts times with an offset on the clock of ${placeName(zone.rules.name)}.${kept}`;
}

export function findTextDates(
  dates: readonly ReadCell[],
  mends: readonly Mend[],
  hints: ReadingHints,
  context: CheckContext,
): Verdict {
  const order =
    hints.columnOrder &&
    `Dates such as 01/02 are read ${hints.columnOrder === "DMY" ? "day" : "month"} first, since others in the column can only be read that way.`;
  return {
    kind: "text-date",
    note: [order, offsetNote(dates, mends, context)].filter(Boolean).join(" "),
    findings: dates.map(findingOf),
    repairs: [{ label: "Convert to real dates", mends }],
  };
}

/** `dates` are all of the column's texts, and `mends` the repairs of those that can have one. */
export function findMixedOffsets(
  dates: readonly ReadCell[],
  mends: readonly Mend[],
  context: CheckContext,
): Verdict | undefined {
  const byOffset = new Map<string, ReadCell[]>();
  for (const date of dates) {
    const name = offsetName(date);
    if (!byOffset.get(name)?.push(date)) byOffset.set(name, [date]);
  }
  if (byOffset.size < 2) return undefined;
  const commonestFirst = [...byOffset].sort(([, first], [, second]) => second.length - first.length);
  const tallies = commonestFirst
    .slice(0, MAX_LISTED_OFFSETS)
    .map(([name, { length }]) => `${groupDigits(length)} with ${name}`);
  if (byOffset.size > MAX_LISTED_OFFSETS) tallies.push("others");
  const repairable = dates.filter((date) => shouldBeRealDate(date, context));
  return {
    kind: "mixed-offsets",
    note: `The column has ${listWords(tallies, "and")}. ${offsetNote(repairable, mends, context)}`.trim(),
    findings: commonestFirst.reverse().flatMap(([, group]) => group.map(findingOf)),
    repairs:
      context.zone === FLOATING
        ? []
        : [{ label: `Convert to ${placeName(context.zone.rules.name)} time`, mends }],
  };
}

/** The user says which way round they are. Nothing in the column does. */
export async function findTwoWay(
  cells: readonly RefusedCell[],
  hints: ReadingHints,
  context: CheckContext,
): Promise<Verdict> {
  const mendsIn = async (order: "DMY" | "MDY"): Promise<Mend[]> => {
    const dates: ReadCell[] = [];
    await context.pacer.forEach(cells, ({ cell }) => {
      const outcome = readCell(cell, { ...hints, order });
      if ("reading" in outcome) dates.push(outcome);
    });
    return mendsOf(dates, context);
  };
  return {
    kind: "two-way",
    note: "Nothing in the column settles it. Look at the source, then choose for all of these cells.",
    findings: cells.map(({ cell, problem }) => ({
      cell,
      describe: () => {
        const readings = ORDERS.map((order) => readCell(cell, { ...hints, order }));
        const days = readings.flatMap((each) => ("reading" in each ? describeDay(each.reading.wallMs) : []));
        return days.length === ORDERS.length ? `${listWords(days)}?` : problem.message;
      },
    })),
    repairs: [
      { label: "Read day first", mends: await mendsIn("DMY") },
      { label: "Read month first", mends: await mendsIn("MDY") },
    ],
  };
}
