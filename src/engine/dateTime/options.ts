import type { Disambiguation } from "../core/wallTime";
import type { DurationUnit } from "../duration/durationFields";
import type { LocaleOptions } from "../locale";
import type { IsoClockOptions } from "../text/isoOutput";
import type { ZoneLike } from "../zones/normalizeZone";

export interface DisambiguationOptions {
  /** What to make of a time that the clocks skip or repeat. `reject` gives an invalid value. */
  disambiguation?: Disambiguation;
}

export interface DateTimeJSOptions extends LocaleOptions, DisambiguationOptions {
  zone?: ZoneLike;
}

export interface DateTimeOptions extends DateTimeJSOptions {
  /** Keep the zone or offset that the text has, instead of converting to `zone`. */
  setZone?: boolean;
}

export interface ZoneOptions extends DisambiguationOptions {
  /** Keep the clock reading, and so change the instant. */
  keepLocalTime?: boolean;
  /** An older spelling of `keepLocalTime`. */
  keepCalendarTime?: boolean;
}

export interface WeekOptions {
  /** Start weeks on the locale's first day, not on Monday. */
  useLocaleWeeks?: boolean;
}

export interface ToISODateOptions extends Pick<IsoClockOptions, "format"> {
  /** The last field to write. */
  precision?: DurationUnit;
}

export interface ToISOTimeOptions extends IsoClockOptions, ToISODateOptions {
  includeOffset?: boolean;
  /** End with the zone's name in square brackets. */
  extendedZone?: boolean;
}

export interface ToSQLOptions {
  includeOffset?: boolean;
  /** The zone's name, in place of the offset. */
  includeZone?: boolean;
  includeOffsetSpace?: boolean;
}
