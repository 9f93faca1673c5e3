import { _, cases, col, d, DT, error, has, row, t } from "../support/cases";

const NY = "America/New_York";

describe("DIFF", () => {
  // prettier-ignore
  cases([
    [() => DT.DIFF(d("2017-02-13"), d("2017-03-13")), 28],
    [() => DT.DIFF(d("2017-02-13"), d("2017-03-13"), "months"), 1],
    [() => DT.DIFF(d("2017-02-13"), d("2017-03-13"), "milliseconds", NY), 2415600000],
    [() => DT.DIFF(d("2017-02-15"), d("2017-03-13"), "months, days"), row(0, 26)],
    [() => DT.DIFF(d("2024-01-01"), d("2024-02-15"), "months"), 1 + 14 / 29],
    [() => DT.DIFF(d("2024-01-01"), d("2024-02-15"), "months", _, "whole"), 1],
    [() => DT.DIFF(d("1998-10-31"), d("2000-03-01"), "years, months, days", _, "text"), "1 year, 4 months, 1 day"],
    [() => DT.DIFF(d("2022-07-05"), d("2022-03-28"), "months, days", _, "iso"), "-P3M8D"],
    [() => DT.DIFF(d("2015-10-25"), d("2015-10-26"), "hours", "Europe/London"), 25],
    [() => DT.DIFF("2025-11-02T01:01-07:00", "2025-11-02T01:00-08:00", "days, minutes", "America/Vancouver"), row(0, 59)],
    [() => DT.DIFF(d("2024-01-01"), "2024-01-02T00:00Z"), error("zone")],
    [() => DT.DIFF(d("2024-01-01"), d("2024-01-02"), "fortnights"), error("fortnights")],
    [() => DT.DIFF(d("2024-01-01"), d("2024-03-01"), "m"), error("month", "minute")],
    [() => DT.DIFF(d("2024-01-31"), d("2024-02-29"), "months"), 1],
    [() => DT.DIFF(d("2024-03-09 12:00"), d("2024-03-10"), "days", NY), 12 / 23],
    [() => DT.DIFF(d("2024-01-01"), d("2024-01-01"), "months, days", _, "text"), "0 days"],
    [() => DT.DIFF(d("2024-01-01"), d("2024-02-03"), "d, mo", _, "TEXT, locale = de"), has("1 Monat", "2 Tage")],
    [() => DT.DIFF(d("2024-01-01"), d("2024-02-03"), row("days", "hours")), row(33, 792)],
    [() => DT.DIFF(row(d("2024-01-01"), d("2024-01-02")), d("2024-02-03"), "months, days"), error("one column")],
    [() => DT.DIFF(col("x", d("2024-01-01")), d("2024-02-03"), "months, days"), [[error("x"), error("x")], [1, 2]]],
    [() => DT.DIFF(null, d("2024-02-03"), "months, days"), row("", "")],
    [() => DT.DIFF(t("22:00"), t("06:00"), "hours"), -16],
    [() => DT.DIFF(t("22:00"), d("2024-02-03")), error("time of day")],
    [() => DT.DIFF(d("2024-01-01"), d("2024-02-03"), _, _, "iso, text"), error("iso", "text")],
    [() => DT.DIFF(d("2024-01-01"), d("2024-02-03"), _, _, "text, locale=zz"), error("zz")],
  ]);
});

describe("DURATION", () => {
  // prettier-ignore
  cases([
    [() => DT.DURATION("3 days 6 hours", "minutes"), 4680],
    [() => DT.DURATION("P4M2W6D"), 140],
    [() => DT.DURATION("4 months 2 weeks 6 days", "weeks, hours"), row(18, 144)],
    [() => DT.DURATION("1 year", "days", "longterm"), 365.2425],
    [() => DT.DURATION("-90 minutes", _, "clock"), "-1:30:00"],
    [() => DT.DURATION("-30 minutes", _, "clock"), "-0:30:00"],
    [() => DT.DURATION("1 month 36 hours", _, "iso"), "P1MT36H"],
    [() => DT.DURATION("+1 day -6 hours", _, "iso"), "P1DT-6H"],
    [() => DT.DURATION("-P1M2D", _, "text"), "-1 month, -2 days"],
    [() => DT.DURATION(t("01:30"), _, "text"), "1 hour, 30 minutes"],
    [() => DT.DURATION("100 minutes", "hours", "whole"), 1],
    [() => DT.DURATION("2 days 1.5 s", _, "clock"), "48:00:01.500"],
    [() => DT.DURATION(null), 0],
  ]);
});

describe("INTERVAL", () => {
  // prettier-ignore
  cases([
    [() => DT.INTERVAL(d("2017-02-13"), d("2017-03-13")), "2017-02-13/2017-03-13"],
    [() => DT.INTERVAL(d("2017-02-13"), d("2017-03-13"), "days"), 28],
    [() => DT.INTERVAL(DT.INTERVAL(d("2017-02-13"), d("2017-03-13")), _, "months"), 1],
    [() => DT.INTERVAL(DT.INTERVAL(d("2017-02-13"), "1 month", _, NY), _, "hours"), 671],
    [() => DT.INTERVAL("2017-02-13/2018-05-25", _, "years, months, days"), row(1, 3, 12)],
    [() => DT.INTERVAL(d("2017-03-13"), d("2017-02-13")), error("before")],
    [() => DT.INTERVAL(d("2024-01-01 09:00"), "90 min"), "2024-01-01T09:00:00/2024-01-01T10:30:00"],
    [() => DT.INTERVAL("2024-01-01T09:00Z", "PT1H"), "2024-01-01T09:00:00Z/2024-01-01T10:00:00Z"],
    [() => DT.INTERVAL(d("2024-01-01"), "1 day", _, NY), "2024-01-01T00:00:00-05:00[America/New_York]/2024-01-02T00:00:00-05:00[America/New_York]"],
    [() => DT.INTERVAL(d("2024-01-01"), "3 March 2024"), "2024-01-01/2024-03-03"],
    [() => DT.INTERVAL(col("P1M/2024-03-31", "2024-03-01/15", "2024-03-01/04-02", "2024-03-01T09:00+02:00/21:00"), _, "days"), col(31, 14, 32, 0.5)],
    [() => DT.INTERVAL([[d("2024-01-01"), d("2024-01-03")], [null, 0], [d("2024-01-01"), null]], _, "days"), col(2, "", error("blank end"))],
    [() => DT.INTERVAL(row("2024-01-01/P1D", "2024-01-01/P2D"), _, "days"), row(1, 2)],
    [() => DT.INTERVAL(row("13/01/2024", "15/01/2024"), _, "days"), 2],
    [() => DT.INTERVAL(d("2024-01-01 10:00"), d("2024-01-01"), "hours", _, "inclusive"), 14],
    [() => DT.INTERVAL(d("2024-01-02"), d("2024-01-01"), "days", _, "inclusive"), error("before")],
    [() => DT.INTERVAL(d("2024-01-02"), "-1 day"), error("before")],
    [() => DT.INTERVAL(d("2024-01-02"), "6M"), error("months", "minutes")],
    [() => DT.INTERVAL(d("2024-01-02")), error("interval")],
    [() => DT.INTERVAL("P1D/P1D"), error("interval")],
  ]);
});

describe("RELATIVE", () => {
  // prettier-ignore
  cases([
    [() => DT.RELATIVE(d("2024-03-18"), d("2024-03-15")), "in 3 days"],
    [() => DT.RELATIVE(d("2023-01-15"), d("2024-03-15")), "1 year ago"],
    [() => DT.RELATIVE(d("2024-03-10 12:00"), d("2024-03-09 12:00"), NY), "in 1 day"],
    [() => DT.RELATIVE("2024-03-10T12:00Z", d("2024-03-09")), error("zone")],
  ]);
});

// prettier-ignore
describe("times of day as ends", () => cases([
  [() => DT.DIFF(t("22:00"), "24:00", "hours"), 2],
  [() => DT.INTERVAL("09:00/24:00", _, "hours"), 15],
  [() => DT.INTERVAL(t("22:00"), col("1h", "8h")), col("22:00:00/23:00:00", "22:00:00/PT8H")],
  [() => DT.INTERVAL(DT.INTERVAL(t("09:00"), col("15h", "30h")), _, "hours"), col(15, 30)],
  [() => DT.INTERVAL(d("2024-01-01 09:00"), col("1:30", "1h30", "36:00", "17:00", "17h30"), "hours"), col(1.5, 1.5, 36, error("two readings"), error("two readings"))],
]));

// prettier-ignore
describe("midnight among times of day", () => cases([
  [() => DT.DIFF(t("18:00"), col(1, "24:00"), "hours"), col(6, 6)],
  [() => DT.INTERVAL(t("18:00"), col(1, "24:00"), "hours"), col(6, 6)],
  [() => DT.INTERVAL(row(t("18:00"), 1), _, "hours"), 6],
  [() => DT.GAPS("09:00/17:00", "00:00/24:00"), [[t("00:00"), t("09:00")], [t("17:00"), t("00:00")]]],
  [() => DT.INTERVAL(t("22:00"), t("06:00")), error("next day", "22:00/PT8H")],
  [() => DT.PLUS(col("09:00", 0), "1h"), col(t("10:00"), t("01:00"))],
  [() => DT.MERGE(row(d("2024-01-01"), d("2024-01-02"), "Room 1")), error("3 columns")],
]));
