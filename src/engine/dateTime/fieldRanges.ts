// The values that the getters of a valid DateTime can have.
type Below<Limit extends number, Found extends number[] = []> = Found["length"] extends Limit
  ? Found[number]
  : Below<Limit, [...Found, Found["length"]]>;

type OneTo<Last extends number> = Exclude<Below<Last>, 0> | Last;

export type QuarterNumbers = OneTo<4>;
export type MonthNumbers = OneTo<12>;
export type WeekNumbers = OneTo<53>;
export type DayNumbers = OneTo<31>;
export type WeekdayNumbers = OneTo<7>;
export type HourNumbers = Below<24>;
export type MinuteNumbers = Below<60>;
export type SecondNumbers = Below<60>;
export type PossibleDaysInMonth = 28 | 29 | 30 | 31;
export type PossibleDaysInYear = 365 | 366;
export type PossibleWeeksInYear = 52 | 53;
