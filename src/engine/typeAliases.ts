// The names by which programs written for @types/luxon know the engine's types.
import type { DateTime } from "./dateTime/dateTime";
import type { ToISOTimeOptions, WeekOptions } from "./dateTime/options";
import type { DurationLike, DurationOptions } from "./duration/duration";
import type { Info, InfoOptions } from "./info";
import type { IsoClockOptions } from "./text/isoOutput";
import type { MonthLength, NameLength } from "./text/names";

export type CalendarSystem = string;
export type NumberingSystem = string;
export type HourCycle = NonNullable<Intl.DateTimeFormatOptions["hourCycle"]>;
export type DateTimeFormatOptions = Intl.DateTimeFormatOptions;
export type DateTimeFormatPreset = Intl.DateTimeFormatOptions;
export type DateTimeFormatPresetValue = "numeric" | "short" | "long";
export type ResolvedLocaleOptions = ReturnType<DateTime["resolvedLocaleOptions"]>;

export type ToRelativeUnit =
  `${"year" | "quarter" | "month" | "week" | "day" | "hour" | "minute" | "second"}s`;
export type ToISOFormat = NonNullable<IsoClockOptions["format"]>;
export type ISOTimeOptions = ToISOTimeOptions;
export type ToISOTimeDurationOptions = IsoClockOptions;
export type DurationInput = DurationLike;
export type DiffOptions = DurationOptions;
export type CountOptions = WeekOptions;
export type EndOfOptions = WeekOptions;
export type HasSameOptions = WeekOptions;
export type StartOfOptions = WeekOptions;

export type EraLength = NameLength;
export type StringUnitLength = NameLength;
export type NumberUnitLength = Exclude<MonthLength, NameLength>;
export type UnitLength = MonthLength;
export type InfoUnitOptions = InfoOptions;
export type InfoCalendarOptions = InfoOptions;
export type UnitOptions = InfoOptions;
export type Features = ReturnType<typeof Info.features>;
