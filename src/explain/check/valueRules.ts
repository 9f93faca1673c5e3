// The rules for dates that can't be: in any calendar, or on the clocks of the chosen zone.
import { describeDay, describeShift } from "../../cells/describe";
import { FLOATING } from "../../cells/zones/zone";
import { shortIsoTime } from "../../engine/core/isoText";
import { candidatesAtWallTime, wallTimeAt } from "../../engine/core/wallTime";
import { placeName } from "../conversionWords";
import { byRow } from "./column";
import type { CheckContext, Finding, Mend, Verdict } from "./findings";
import { showsTime } from "./numberFormat";
import type { ColumnReading, ReadCell } from "./readColumn";

export function findImpossible({ impossible, realDates }: ColumnReading): Verdict {
  // Such as 20240315 in a date format. DT functions read it, but Excel shows #####.
  const tooLarge = realDates.filter(({ reading }) => reading.form !== "serial");
  const findings: Finding[] = [
    ...impossible.map(({ cell, problem }) => ({
      cell,
      describe: () => problem.message,
      mark: problem.details,
    })),
    ...tooLarge.map(({ cell, reading }) => ({
      cell,
      describe: () => `Too large for an Excel date. It may stand for ${describeDay(reading.wallMs)}.`,
    })),
  ];
  const mends = tooLarge.flatMap(({ cell, reading }) =>
    reading.form === "digits" ? { cell, wallMs: reading.wallMs } : [],
  );
  return {
    kind: "impossible",
    findings: findings.sort((first, second) => byRow(first.cell, second.cell)),
    repairs: [{ label: "Read the digits as year, month and day", mends }],
  };
}

/** A date alone is no clock reading, even where the clocks skip midnight. */
function isClockReading({ cell, reading }: ReadCell): boolean {
  const hasTime = reading.hasTime || (typeof cell.value === "number" && showsTime(cell.numberFormat));
  return hasTime && reading.offsetMs === null && reading.zone === null;
}

export async function findClockChanges(
  { realDates, textDates }: ColumnReading,
  { zone, pacer }: CheckContext,
): Promise<Verdict | undefined> {
  if (zone === FLOATING) return undefined;
  const { rules } = zone;
  const findings: Finding[] = [];
  const mends: Mend[] = [];
  await pacer.forEach([...realDates, ...textDates].sort(byRow), (date) => {
    const { cell, reading } = date;
    if (!isClockReading(date)) return;
    const { kind, earlierMs, laterMs } = candidatesAtWallTime(rules, reading.wallMs);
    if (kind === "unique") return;
    const [verb, direction] = kind === "gap" ? ["does not exist", "forward"] : ["happens twice", "back"];
    const describe = (): string =>
      `${shortIsoTime(reading.wallMs)} ${verb} in ${placeName(rules.name)} that day: the clocks go ${direction} ${describeShift(laterMs - earlierMs)}.`;
    findings.push({ cell, describe });
    if (kind === "gap") mends.push({ cell, wallMs: wallTimeAt(rules, laterMs) });
  });
  return { kind: "clock-change", findings, repairs: [{ label: "Move skipped times forward", mends }] };
}
