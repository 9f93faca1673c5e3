// The named sets of Intl options, and the macro tokens that stand for them.
type Options = Intl.DateTimeFormatOptions;

const SHORT_DATE: Options = { year: "numeric", month: "numeric", day: "numeric" };
const MED_DATE: Options = { ...SHORT_DATE, month: "short" };
const FULL_DATE: Options = { ...SHORT_DATE, month: "long" };
const HUGE_DATE: Options = { ...FULL_DATE, weekday: "long" };
const MINUTES: Options = { hour: "numeric", minute: "numeric" };
const SECONDS: Options = { ...MINUTES, second: "numeric" };
const CLOCK_24: Options = { hourCycle: "h23" };
const SHORT_ZONE: Options = { timeZoneName: "short" };
const LONG_ZONE: Options = { timeZoneName: "long" };

const joined = (...parts: Options[]): Options => Object.assign({}, ...parts);

export const PRESETS = {
  DATE_SHORT: SHORT_DATE,
  DATE_MED: MED_DATE,
  DATE_MED_WITH_WEEKDAY: joined(MED_DATE, { weekday: "short" }),
  DATE_FULL: FULL_DATE,
  DATE_HUGE: HUGE_DATE,
  TIME_SIMPLE: MINUTES,
  TIME_WITH_SECONDS: SECONDS,
  TIME_WITH_SHORT_OFFSET: joined(SECONDS, SHORT_ZONE),
  TIME_WITH_LONG_OFFSET: joined(SECONDS, LONG_ZONE),
  TIME_24_SIMPLE: joined(MINUTES, CLOCK_24),
  TIME_24_WITH_SECONDS: joined(SECONDS, CLOCK_24),
  TIME_24_WITH_SHORT_OFFSET: joined(SECONDS, CLOCK_24, SHORT_ZONE),
  TIME_24_WITH_LONG_OFFSET: joined(SECONDS, CLOCK_24, LONG_ZONE),
  DATETIME_SHORT: joined(SHORT_DATE, MINUTES),
  DATETIME_SHORT_WITH_SECONDS: joined(SHORT_DATE, SECONDS),
  DATETIME_MED: joined(MED_DATE, MINUTES),
  DATETIME_MED_WITH_SECONDS: joined(MED_DATE, SECONDS),
  DATETIME_MED_WITH_WEEKDAY: joined(MED_DATE, { weekday: "short" }, MINUTES),
  DATETIME_FULL: joined(FULL_DATE, MINUTES, SHORT_ZONE),
  DATETIME_FULL_WITH_SECONDS: joined(FULL_DATE, SECONDS, SHORT_ZONE),
  DATETIME_HUGE: joined(HUGE_DATE, MINUTES, LONG_ZONE),
  DATETIME_HUGE_WITH_SECONDS: joined(HUGE_DATE, SECONDS, LONG_ZONE),
} as const;

export type PresetName = keyof typeof PRESETS;

export const MACRO_TOKENS: ReadonlyMap<string, Options> = new Map(
  Object.entries({
    D: PRESETS.DATE_SHORT,
    DD: PRESETS.DATE_MED,
    DDD: PRESETS.DATE_FULL,
    DDDD: PRESETS.DATE_HUGE,
    t: PRESETS.TIME_SIMPLE,
    tt: PRESETS.TIME_WITH_SECONDS,
    ttt: PRESETS.TIME_WITH_SHORT_OFFSET,
    tttt: PRESETS.TIME_WITH_LONG_OFFSET,
    T: PRESETS.TIME_24_SIMPLE,
    TT: PRESETS.TIME_24_WITH_SECONDS,
    TTT: PRESETS.TIME_24_WITH_SHORT_OFFSET,
    TTTT: PRESETS.TIME_24_WITH_LONG_OFFSET,
    f: PRESETS.DATETIME_SHORT,
    ff: PRESETS.DATETIME_MED,
    fff: PRESETS.DATETIME_FULL,
    ffff: PRESETS.DATETIME_HUGE,
    F: PRESETS.DATETIME_SHORT_WITH_SECONDS,
    FF: PRESETS.DATETIME_MED_WITH_SECONDS,
    FFF: PRESETS.DATETIME_FULL_WITH_SECONDS,
    FFFF: PRESETS.DATETIME_HUGE_WITH_SECONDS,
  }),
);
