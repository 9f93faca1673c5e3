import type { Call } from "../../cells/broadcast";
import { type Moment, requireDate, requireZone, wallMsOf } from "../../cells/dates/moment";
import {
  epochOfSerial,
  isPlainSerial,
  ownZoneOf,
  placeReading,
  readDate,
  readDateValue,
  requireFixedZone,
} from "../../cells/dates/readDate";
import { writeDate } from "../../cells/dates/writeDate";
import { readDisambiguation } from "../../cells/options";
import type { CellStep } from "../../cells/steps";
import type { Cell, ResultCell, Value } from "../../cells/values";
import { readZone } from "../../cells/zones/readZone";
import { FLOATING } from "../../cells/zones/zone";
import { note, trace } from "../../engine/core/trace";
import { cellFunction } from "../declaration";
import { CLOCK_CHANGE_OPTIONS, DATE } from "../parameters";

function convert(call: Call, date: Value, fromCell: Cell, toCell: Value, options: Cell): ResultCell {
  const fromZone = readZone(fromCell);
  const zone = readZone(toCell);
  const disambiguation = readDisambiguation(options);
  if (isPlainSerial(call, date) && fromZone !== FLOATING)
    return writeDate(call, epochOfSerial(call, date, fromZone, disambiguation), zone, "date");
  const reading = readDateValue(date, { date1904: call.date1904, zone: fromZone });
  // An offset or a zone in the text itself counts for more than `from`.
  const from = placeReading(
    date,
    reading,
    ownZoneOf(reading) === FLOATING ? fromZone : FLOATING,
    disambiguation,
  );
  requireZone(from, "converting it");
  const style = from.style === "timeOfDay" ? "timeOfDay" : "date";
  if (style === "timeOfDay") requireFixedZone(zone, wallMsOf(from));
  if (trace.listener) note<CellStep>({ kind: "converted", from, to: { epochMs: from.epochMs, zone, style } });
  return writeDate(call, from.epochMs, zone, style);
}

export const CONVERT = cellFunction({
  name: "CONVERT",
  category: "Zones",
  description: "Converts a date and time from one time zone to another.",
  notes: ["If the text has its own offset or zone, that counts, and `from` may be blank."],
  parameters: [
    DATE,
    {
      name: "from",
      description: "The zone that the date is in. It may be blank if the text has an offset.",
      kind: "zone",
      takesBlank: true,
    },
    {
      name: "to",
      description: 'The zone to convert to, such as "Europe/London", "Tokyo" or "UTC".',
      kind: "zone",
    },
    CLOCK_CHANGE_OPTIONS,
  ],
  examples: [
    {
      formula: '=DT.CONVERT("2024-03-15 09:00", "America/New_York", "Europe/London")',
      shows: "2024-03-15 13:00",
    },
    { formula: '=DT.CONVERT("2024-07-01T12:00:00Z", , "Asia/Kathmandu")', shows: "2024-07-01 17:45" },
    {
      formula: '=DT.CONVERT("2023-11-05 01:00", "America/New_York", "UTC", "later")',
      shows: "2023-11-05 06:00",
    },
  ],
  compute: convert,
});

export const ZONED = cellFunction({
  name: "ZONED",
  category: "Zones",
  description:
    "Gives text that holds a date with its offset and zone, so that a chain of formulas survives a repeated hour.",
  notes: [
    "Functions that are given zoned text give zoned text back. `DT.READ` and `DT.CONVERT` lead back to ordinary dates.",
  ],
  parameters: [
    DATE,
    { name: "zone", description: 'The time zone, such as "America/New_York".', kind: "zone" },
    CLOCK_CHANGE_OPTIONS,
  ],
  examples: [
    {
      formula: '=DT.ZONED("2024-11-03 01:30", "America/New_York")',
      shows: "2024-11-03T01:30:00-04:00[America/New_York]",
    },
    {
      formula: '=DT.PLUS(DT.ZONED("2024-11-03 01:30", "America/New_York"), "1 hour")',
      shows: "2024-11-03T01:30:00-05:00[America/New_York]",
    },
  ],
  compute(call: Call, date: Value, zone: Value, options: Cell): ResultCell {
    const moment: Moment = readDate(call, date, readZone(zone), readDisambiguation(options));
    requireDate(moment, "zoned text");
    return writeDate(call, moment.epochMs, moment.zone, "zonedText");
  },
});
