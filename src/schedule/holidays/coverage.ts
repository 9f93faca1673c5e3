// The years for which a region's list is whole. Outside them, the library leaves holidays out without a word.

export interface Coverage {
  readonly firstYear: number;
  readonly lastYear: number;
}

const ANY_REGION: Coverage = { firstYear: 1900, lastYear: 2199 };

/** The library looks these calendars up in tables. A rule that uses one names its month. */
const LUNAR_TABLES = [
  {
    months: /Muharram|Safar|Rabi al|Jumada|Rajab|Shaban|Ramadan|Shawwal|Dhu al/,
    firstYear: 1970,
    lastYear: 2076,
  },
  {
    months: /Nisan|Iyyar|Sivan|Tamuz|\bAv\b|Elul|Tishrei|Cheshvan|Kislev|Tevet|Shvat|Adar/,
    firstYear: 1969,
    lastYear: 2099,
  },
];

/** These countries have a yearly holiday, such as Vesak or Diwali, that the data lists date by date. */
export const LISTED_YEARS: Readonly<Record<string, Coverage | undefined>> = {
  FJ: { firstYear: 2014, lastYear: 2025 },
  GY: { firstYear: 2017, lastYear: 2024 },
  ID: { firstYear: 2009, lastYear: 2027 },
  KY: { firstYear: 2016, lastYear: 2026 },
  MU: { firstYear: 2020, lastYear: 2050 },
  MY: { firstYear: 2016, lastYear: 2026 },
  NZ: { firstYear: ANY_REGION.firstYear, lastYear: 2052 },
  SG: { firstYear: 2001, lastYear: 2026 },
  SR: { firstYear: 2015, lastYear: 2030 },
  TH: { firstYear: 2010, lastYear: 2026 },
  TT: { firstYear: 2012, lastYear: 2030 },
};

export function coverageOf(country: string, rules: readonly string[]): Coverage {
  const tables = LUNAR_TABLES.filter(({ months }) => rules.some((rule) => months.test(rule)));
  const limits = [LISTED_YEARS[country] ?? ANY_REGION, ...tables];
  return {
    firstYear: Math.max(...limits.map(({ firstYear }) => firstYear)),
    lastYear: Math.min(...limits.map(({ lastYear }) => lastYear)),
  };
}
