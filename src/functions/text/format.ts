import type { Call } from "../../cells/broadcast";
import { readDate } from "../../cells/dates/readDate";
import { readLocale } from "../../cells/locale";
import { writeIso } from "../../cells/patterns/namedFormats";
import { readWriter } from "../../cells/patterns/readFormat";
import type { Cell, ResultCell, Value } from "../../cells/values";
import { readZone } from "../../cells/zones/readZone";
import { cellFunction } from "../declaration";
import { DATE, LOCALE, ZONE } from "../parameters";

export const FORMAT = cellFunction({
  name: "FORMAT",
  category: "Text",
  description: "Writes a date as text, by a pattern or a named format, in any language and time zone.",
  notes: [
    "Excel's date codes mean what they mean in `TEXT`. Further codes give the offset, the zone, the ISO week and the quarter. Put other letters in quotes.",
    "The names are `iso`, `date`, `sql`, `rfc2822`, `http`, `unix`, `unixms`, and presets such as `DATE_FULL` and `DATETIME_MED`. `unix` and `unixms` give numbers.",
    "A locale may pick digits and a calendar: `en-u-ca-hebrew`.",
  ],
  parameters: [
    DATE,
    {
      name: "format",
      description:
        'A pattern such as "dd/mm/yyyy hh:mm", or a name such as "date", "rfc2822" or "DATE_FULL". "iso" by default.',
      kind: "other",
      optional: true,
    },
    ZONE,
    LOCALE,
  ],
  examples: [
    {
      formula: '=DT.FORMAT("2026-03-15 14:30", "dddd, mmmm Do, h:mm AM/PM")',
      shows: "Sunday, March 15th, 2:30 PM",
    },
    {
      formula: '=DT.FORMAT("2026-03-15 14:30", "iso", "America/New_York")',
      shows: "2026-03-15T14:30:00-04:00",
    },
    { formula: '=DT.FORMAT("2026-03-15", "dddd d mmmm yyyy", , "fr")', shows: "dimanche 15 mars 2026" },
    { formula: `=DT.FORMAT("2021-01-03", "kkkk-'W'WW")`, shows: "2020-W53" },
  ],
  compute(call: Call, date: Value, format: Cell, zone: Cell, localeCell: Cell): ResultCell {
    const locale = readLocale(localeCell);
    const write = format === null ? writeIso : readWriter(format, locale);
    return write(readDate(call, date, readZone(zone)), call);
  },
});
