// The words that date text may hold in any locale. They are written as `Source` makes them plain.

/** The hours of the day that a word such as "pm" stands for: from `fromHour`, up to `toHour`. */
export interface DayPeriod {
  readonly fromHour: number;
  readonly toHour: number;
  /** "Noon" and "midnight" are times by themselves. */
  readonly isExact?: boolean;
}

export type DateRole = "Y" | "M" | "D";

/** A word can mean several things: in Spanish, "mar" is both March and Tuesday. */
export interface Meaning {
  month?: number;
  /** Monday is 1. */
  weekday?: number;
  /** A day written out: "third". */
  day?: number;
  period?: DayPeriod;
  /** What the number before the word is: 年, "th", "h". */
  unit?: DateRole | "hour" | "minute" | "second";
  /** The Gregorian year in which the era starts. -1 for the one that counts backwards. */
  era?: number;
  /** A word that says nothing, and where it may stand. */
  filler?: "beforeTime" | "beforeMore" | "afterYear" | "anywhere";
}

export const MONTH_NAMES =
  "January February March April May June July August September October November December".split(" ");
export const WEEKDAY_NAMES = "Monday Tuesday Wednesday Thursday Friday Saturday Sunday".split(" ");

const DAYS_IN_WORDS =
  "first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth twentieth".split(
    " ",
  );

const period = (fromHour: number, toHour: number, isExact = false): Meaning => ({
  period: { fromHour, toHour, isExact },
});

const FIXED_WORDS: readonly (readonly [string, Meaning])[] = [
  ["a.m|a|in the morning|morning|午前|上午|早上|凌晨|清晨|오전|ص", period(0, 12)],
  ["p.m|p|in the afternoon|afternoon|午後|下午|오후|م", period(12, 24)],
  ["in the evening|evening|晚上|傍晚", period(16, 24)],
  ["at night", period(18, 24)],
  ["中午", period(11, 14)],
  ["noon|midday|midi|正午|정오", period(12, 13, true)],
  ["midnight|minuit", period(0, 1, true)],
  ["年|년", { unit: "Y" }],
  ["月|월", { unit: "M" }],
  ["日|号|號|일|st|nd|rd|th|er|e|o|ste|de|го|е", { unit: "D" }],
  ["h|hr|hrs|hs|hours|heures|horas|o'clock|oclock|uhr|u|uur|ч|hod|時|时|点|點|시", { unit: "hour" }],
  ["m|min|mn|мин|分|분", { unit: "minute" }],
  ["s|sec|秒|초", { unit: "second" }],
  ["a.d|c.e|anno domini|ค.ศ|西暦|公元|西元", { era: 1 }],
  ["民國|民国", { era: 1912 }],
  ["昭和", { era: 1926 }],
  ["平成", { era: 1989 }],
  ["令和", { era: 2019 }],
  ["b.c|b.c.e|before christ", { era: -1 }],
  ["t|at|um|à|às|alle|ore|las|la|om|kl|klo|godz|o|в|о", { filler: "beforeTime" }],
  ["on|the|of|day of|de|del|le|el|den|der|am|vom|il", { filler: "beforeMore" }],
  ["г|года|год|р|року|r|roku|godine", { filler: "afterYear" }],
  ["星期天", { weekday: 7 }],
  ["weds", { weekday: 3 }],
  ["thirtieth", { day: 30 }],
  ["thirty first", { day: 31 }],
];

export function commonWords(): [string, Meaning][] {
  const words: [string, Meaning][] = [];
  const add = (spellings: string, meaning: Meaning): void => {
    for (const spelling of spellings.split("|")) words.push([spelling, meaning]);
  };
  for (const [spellings, meaning] of FIXED_WORDS) add(spellings, meaning);
  MONTH_NAMES.forEach((name, index) => add(`${name}|${name.slice(0, 3)}`, { month: index + 1 }));
  WEEKDAY_NAMES.forEach((name, index) => {
    const [japanese, chinese, korean] = ["月火水木金土日", "一二三四五六日", "월화수목금토일"].map(
      (signs) => signs[index],
    );
    const english = `${name}|${name.slice(0, 3)}|${name.slice(0, 2)}`;
    const asian = `${japanese}|${japanese}曜|${japanese}曜日|星期${chinese}|周${chinese}|週${chinese}|${korean}|${korean}요일`;
    add(`${english}|${asian}`, { weekday: index + 1 });
  });
  DAYS_IN_WORDS.forEach((word, index) => {
    add(word, { day: index + 1 });
    if (index < 9) add(`twenty ${word}`, { day: index + 21 });
  });
  return words;
}
