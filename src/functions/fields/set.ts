import type { Call } from "../../cells/broadcast";
import { requireDate, wallMsOf } from "../../cells/dates/moment";
import { epochOnClockOf } from "../../cells/dates/move";
import { readDate } from "../../cells/dates/readDate";
import { writeDate } from "../../cells/dates/writeDate";
import { readDisambiguation } from "../../cells/options";
import type { Cell, ResultCell, Value } from "../../cells/values";
import { readZone } from "../../cells/zones/readZone";
import { cellFunction } from "../declaration";
import { CLOCK_CHANGE_OPTIONS, DATE, ZONE } from "../parameters";
import { assignFields, readAssignments, setsDate } from "./assignments";

export const SET = cellFunction({
  name: "SET",
  category: "Fields",
  description: "Changes some fields of a date and keeps the others.",
  notes: [
    "The fields are `year`, `month`, `day`, `ordinal`, `weekyear`, `week`, `weekday`, `hour`, `minute`, `second` and `millisecond`. A value is a whole number, `first`, `last`, or the name of a month or a weekday.",
    "A day that is asked for must exist. A day that is only kept is clamped to the new month.",
  ],
  parameters: [
    DATE,
    { name: "fields", description: 'The new values, such as "day=last, hour=9".', kind: "other" },
    ZONE,
    CLOCK_CHANGE_OPTIONS,
  ],
  examples: [
    { formula: '=DT.SET("2024-02-10", "day=last, hour=9")', shows: "2024-02-29 09:00" },
    { formula: '=DT.SET("2024-03-13", "weekday=fri")', shows: "2024-03-15" },
  ],
  compute(call: Call, date: Value, fields: Value, zone: Cell, options: Cell): ResultCell {
    const disambiguation = readDisambiguation(options);
    const assignments = readAssignments(fields);
    const moment = readDate(call, date, readZone(zone), disambiguation);
    if (setsDate(assignments)) requireDate(moment, "this field");
    const epochMs = epochOnClockOf(moment, assignFields(wallMsOf(moment), assignments), disambiguation);
    return writeDate(call, epochMs, moment.zone, moment.style);
  },
});
