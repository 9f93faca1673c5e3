import { broadcast, type Call } from "../../cells/broadcast";
import { placeReading, readDateValue } from "../../cells/dates/readDate";
import type { ReadingHints } from "../../cells/dates/reading";
import { type ColumnOrder, columnOrders } from "../../cells/dates/text/columnOrders";
import { writeDate } from "../../cells/dates/writeDate";
import { readLocale } from "../../cells/locale";
import type { Parameter } from "../../cells/parameters";
import { type ZeroRestorer, zeroRestorer } from "../../cells/patterns/lostZeros";
import { readReader } from "../../cells/patterns/readFormat";
import {
  type Arguments,
  type Cell,
  type Host,
  type InputRange,
  plainCell,
  type ResultCell,
  type ResultRange,
  type Value,
} from "../../cells/values";
import { readZone } from "../../cells/zones/readZone";
import type { DtFunction } from "../declaration";
import { dateParameter, LOCALE, ZONE } from "../parameters";

const PARAMETERS: readonly Parameter[] = [
  dateParameter("text", "Text or a number that holds a date, or a whole column of them."),
  {
    name: "format",
    description:
      '"DMY", "MDY", "YMD", "unix", "unixms", or a pattern such as "dd/mm/yyyy hh:mm". Most text needs none.',
    kind: "other",
    optional: true,
  },
  {
    ...ZONE,
    description: "The time zone of the result. Text with its own offset or zone is converted to it.",
  },
  {
    ...LOCALE,
    description: 'The language of the text, such as "de" or "en-GB". It gives the month names and the order.',
  },
];

/** `orders` has one entry for each column of the text. */
function readerWith(orders: readonly ColumnOrder[], restoreZeros?: ZeroRestorer) {
  return (call: Call, cell: Value, format: Cell, zoneCell: Cell, localeCell: Cell): ResultCell => {
    const value = format !== null && restoreZeros ? restoreZeros(cell, format, call.column) : cell;
    const zone = readZone(zoneCell);
    const { columnOrder, dottedOrder } = orders[orders.length > 1 ? call.column : 0];
    const locale = localeCell === null ? undefined : readLocale(localeCell);
    const hints: ReadingHints = { date1904: call.date1904, zone, locale, columnOrder, dottedOrder };
    const reading = format === null ? readDateValue(value, hints) : readReader(format)(value, hints);
    const moment = placeReading(value, reading, zone, "compatible");
    return writeDate(call, moment.epochMs, moment.zone, reading.hasDate ? "date" : "timeOfDay");
  };
}

const NO_ORDERS = [{ columnOrder: undefined, dottedOrder: undefined }];
const EACH_BY_ITSELF = { parameters: PARAMETERS, compute: readerWith(NO_ORDERS) };

const isGivenForAll = (range: InputRange | null): boolean =>
  range !== null && range.every((row) => row.every((input) => plainCell(input) !== null));

function run(host: Host, args: Arguments): ResultRange | Promise<ResultRange> {
  const [texts, formats] = args;
  if (texts === null || texts.length === 1) return broadcast(EACH_BY_ITSELF, host, args);
  const readAll = (orders: readonly ColumnOrder[]): ResultRange | Promise<ResultRange> =>
    broadcast({ parameters: PARAMETERS, compute: readerWith(orders, zeroRestorer(texts)) }, host, args);
  const orders = isGivenForAll(formats) ? NO_ORDERS : columnOrders(texts);
  return Array.isArray(orders) ? readAll(orders) : orders.then(readAll);
}

export const READ: DtFunction = {
  name: "READ",
  category: "Text",
  description:
    "Turns text from an export, or as someone typed it, into a real date. It never guesses between two readings.",
  notes: [
    "Give it a whole column: dates such as `13/02/2024`, which have one reading, settle those such as `01/02/2024`, provided that they agree.",
    "Only English month names are read unless `locale` is given. A cell that is already a date stays as it is.",
    "The result is always an ordinary date, also for zoned text.",
  ],
  parameters: PARAMETERS,
  examples: [
    { formula: '=DT.READ("22/Aug/19 5:18 PM")', shows: "2019-08-22 17:18" },
    { formula: '=DT.READ("01/02/2024", "DMY")', shows: "2024-02-01" },
    { formula: '=DT.READ("2024-07-01T10:00:00Z", , "Europe/Paris")', shows: "2024-07-01 12:00" },
    { formula: '=DT.READ("15. März 2024", , , "de")', shows: "2024-03-15" },
    { formula: `=DT.READ("Q3 2024", "'Q'q yyyy")`, shows: "2024-07-01" },
  ],
  run,
};
