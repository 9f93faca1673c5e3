import type { Call } from "../../cells/broadcast";
import { placeReading, readDateValue } from "../../cells/dates/readDate";
import { describeReading } from "../../cells/describe";
import type { Parameter } from "../../cells/parameters";
import { attempt, Problem } from "../../cells/problem";
import { remark } from "../../cells/steps";
import type { Cell, ResultCell, Value } from "../../cells/values";
import { readZone } from "../../cells/zones/readZone";
import type { CellZone } from "../../cells/zones/zone";
import { trace } from "../../engine/core/trace";
import { candidatesAtWallTime } from "../../engine/core/wallTime";
import { cellFunction } from "../declaration";
import { ZONE } from "../parameters";

const VALUE: Parameter = {
  name: "date",
  description: "A date, or text that may hold one.",
  kind: "date",
  takesBlank: true,
};

function exists({ date1904 }: Call, date: Value, zone: CellZone): boolean {
  const reading = readDateValue(date, { date1904, zone });
  placeReading(date, reading, zone, "compatible");
  return (
    reading.offsetMs !== null ||
    candidatesAtWallTime((reading.zone ?? zone).rules, reading.wallMs).kind !== "gap"
  );
}

function description({ date1904 }: Call, date: Value, zone: CellZone): string {
  const reading = readDateValue(date, { date1904, zone });
  return describeReading(date, reading, placeReading(date, reading, zone, "compatible")).join(" ");
}

export const ISVALID = cellFunction({
  name: "ISVALID",
  category: "Text",
  description:
    "TRUE if the value is a date that can be read. A blank, and a time that the zone skips, are FALSE.",
  notes: ["An unknown zone is an error, not a verdict on the date."],
  parameters: [VALUE, ZONE],
  examples: [
    { formula: '=DT.ISVALID("2023-02-29")', shows: "FALSE" },
    {
      formula: '=DT.ISVALID("2024-03-10 02:30", {"America/New_York", "Europe/London"})',
      shows: [["FALSE", "TRUE"]],
    },
  ],
  compute(call: Call, date: Cell, zoneCell: Cell): ResultCell {
    if (date === null) return false;
    const zone = readZone(zoneCell);
    const outcome = attempt(() => exists(call, date, zone));
    if (trace.listener && outcome instanceof Problem) remark(outcome.message);
    if (trace.listener && outcome === false)
      remark("No clock in that zone shows this time, so it is not valid.");
    return outcome === true;
  },
});

export const EXPLAIN = cellFunction({
  name: "EXPLAIN",
  category: "Text",
  description: "Says how a value is read as a date, with any skipped or repeated time, or why it is invalid.",
  notes: ["The sentence is for people, and its wording may improve. Test a value with `DT.ISVALID`."],
  parameters: [{ ...VALUE, takesBlank: false }, ZONE],
  examples: [
    {
      formula: '=DT.EXPLAIN("2024-03-15")',
      shows: '"2024-03-15" is read as Friday 15 March 2024, with no time zone.',
    },
  ],
  compute(call: Call, date: Value, zone: Cell): ResultCell {
    const outcome = attempt(() => description(call, date, readZone(zone)));
    return outcome instanceof Problem ? outcome.message : outcome;
  },
});
