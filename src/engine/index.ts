// The package's main export.
export type { ConversionMatrix } from "./core/shiftUnits";
export type { UnitAmounts as DurationObjectUnits } from "./core/units";
export { PACKAGE_VERSION as VERSION } from "./core/version.generated";
export type { Disambiguation } from "./core/wallTime";
export { IANA_RELEASE } from "./core/zones";
export { DateTime, type DateTimeMaybeValid, type PickedDateTime } from "./dateTime/dateTime";
export type { ToObjectOutput } from "./dateTime/dateTimeFields";
export type { DurationUnits } from "./dateTime/dateTimeMath";
export type { DateObjectUnits } from "./dateTime/fieldNames";
export type * from "./dateTime/fieldRanges";
export type * from "./dateTime/options";
export type { ToRelativeCalendarOptions, ToRelativeOptions } from "./dateTime/relative";
export {
  Duration,
  type DurationLike,
  type DurationLikeObject,
  type DurationMaybeValid,
  type DurationOptions,
} from "./duration/duration";
export type { ConversionAccuracy, DateTimeUnit, DurationUnit } from "./duration/durationFields";
export type { DurationFormatOptions } from "./duration/durationFormat";
export {
  ConflictingSpecificationError,
  InvalidArgumentError,
  InvalidDateTimeError,
  InvalidDurationError,
  InvalidIntervalError,
  InvalidUnitError,
  LuxonError,
  ZoneIsAbstractError,
} from "./errors";
export { Info, type InfoOptions } from "./info";
export { type DateInput, Interval, type IntervalMaybeValid, type IntervalObject } from "./interval/interval";
export type { LocaleOptions } from "./locale";
export type { ExplainedFormat, TokenParser } from "./parse/tokenParser";
export { Settings } from "./settings";
export type { HumanOptions as ToHumanDurationOptions } from "./text/durationText";
export type { OffsetStyle as ZoneOffsetFormat } from "./text/offsetText";
export type { WeekSettings } from "./text/textLocale";
export type * from "./typeAliases";
export type { CanBeInvalid, DefaultValidity, IfValid, TSSettings } from "./validityTypes";
export { FixedOffsetZone } from "./zones/fixedOffsetZone";
export { IANAZone } from "./zones/ianaZone";
export { InvalidZone } from "./zones/invalidZone";
export type { ZoneLike } from "./zones/normalizeZone";
export { SystemZone } from "./zones/systemZone";
export { Zone, type ZoneMaybeValid, type ZoneOffsetOptions } from "./zones/zone";
