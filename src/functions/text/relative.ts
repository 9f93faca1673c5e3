import type { Call } from "../../cells/broadcast";
import { requireComparable } from "../../cells/dates/moment";
import { readDate } from "../../cells/dates/readDate";
import { readLocale } from "../../cells/locale";
import type { Cell, ResultCell, Value } from "../../cells/values";
import { readZone } from "../../cells/zones/readZone";
import { boundedCache } from "../../engine/core/boundedCache";
import { relativeText } from "../../engine/text/relativeText";
import { textLocale } from "../../engine/text/textLocale";
import { cellFunction } from "../declaration";
import { DATE, dateParameter, LOCALE, ZONE } from "../parameters";

const localeOfTag = boundedCache((tag: string) => textLocale(tag));

export const RELATIVE = cellFunction({
  name: "RELATIVE",
  category: "Text",
  description: 'Says how far a date is from another, in its largest whole unit: "in 3 days", "2 hours ago".',
  parameters: [DATE, dateParameter("base", "The date to look from, such as DT.NOW()."), ZONE, LOCALE],
  examples: [
    { formula: '=DT.RELATIVE("2024-03-18", "2024-03-15")', shows: "in 3 days" },
    { formula: '=DT.RELATIVE("2024-03-15 10:00", "2024-03-15 12:30", , "de")', shows: "vor 2 Stunden" },
  ],
  compute(call: Call, date: Value, baseCell: Value, zoneCell: Cell, locale: Cell): ResultCell {
    const zone = readZone(zoneCell);
    const moment = readDate(call, date, zone);
    const base = readDate(call, baseCell, zone);
    requireComparable(moment, base);
    return relativeText(
      base.zone.rules,
      moment.epochMs,
      base.epochMs,
      localeOfTag(readLocale(locale)),
    ).replace(/\s/g, " ");
  },
});
