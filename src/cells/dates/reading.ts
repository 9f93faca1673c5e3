import type { CellZone } from "../zones/zone";

export type DateForm = "serial" | "digits" | "unix" | "iso" | "text" | "pattern";

/** What a value says, before the `zone` argument is applied. Keep the fields in this order: one shape is faster. */
export interface DateReading {
  readonly form: DateForm;
  /** The clock reading as written. For a time of day, the milliseconds since midnight. */
  readonly wallMs: number;
  readonly hasDate: boolean;
  readonly hasTime: boolean;
  /** The offset that the value gives, if any. */
  readonly offsetMs: number | null;
  /** The zone that the value names, if any. With an offset too, the two must agree. */
  readonly zone: CellZone | null;
  /** RFC 9557 text, which gives zoned text back. */
  readonly isZonedText: boolean;
}

export type FieldOrder = "DMY" | "MDY" | "YMD";

/** What the other arguments say about how to read a date. */
export interface ReadingHints {
  readonly date1904: boolean;
  /** The `zone` argument, which can settle an abbreviation such as IST. */
  readonly zone: CellZone;
  /** An order that was asked for. A date that does not fit it is an error. */
  readonly order?: FieldOrder;
  /** The order that the other cells of the column show. It settles only a date that has two readings. */
  readonly columnOrder?: FieldOrder;
  /** The same among dates with dots, which are otherwise day first. */
  readonly dottedOrder?: FieldOrder;
  readonly locale?: string;
}

export function plainReading(
  form: DateForm,
  wallMs: number,
  hasDate: boolean,
  hasTime: boolean,
): DateReading {
  return { form, wallMs, hasDate, hasTime, offsetMs: null, zone: null, isZonedText: false };
}
