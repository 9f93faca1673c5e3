import { _, cases, col, d, DT, error, row, t } from "../support/cases";

const NY = "America/New_York";

describe("fields and rounding", () => {
  // prettier-ignore
  cases([
    [() => DT.GET(d("2021-01-03"), row("weekday", "week", "weekyear", "ordinal", "daysinmonth")), row(7, 53, 2020, 3, 31)],
    [() => DT.GET(d("2024-03-10 12:00"), row("offset", "isdst", "hoursinday"), NY), row(-4, true, 23)],
    [() => DT.GET(d("2024-05-10"), row("year", "quarter"), _, "fiscal=4"), row(2025, 1)],
    [() => DT.SET(d("2024-02-10"), "day=last, hour=9"), d("2024-02-29 09:00")],
    [() => DT.STARTOF(d("2024-03-15 10:00"), "week"), d("2024-03-11")],
    [() => DT.STARTOF(d("2024-03-15 10:00"), "week", _, "week=sun"), d("2024-03-10")],
    [() => DT.STARTOF(d("2018-11-04 12:00"), "day", "America/Sao_Paulo"), d("2018-11-04 01:00")],
    [() => DT.ENDOF(d("2024-02-10 10:00"), "quarter"), d("2024-03-31")],
    [() => DT.ROUND(d("2024-03-15 10:07:30"), "15 minutes"), d("2024-03-15 10:15")],
    [() => DT.ROUND(d("2024-03-15 23:50"), "1h", _, "down"), d("2024-03-15 23:00")],
    [() => DT.GET(d("2024-03-31 13:14:15.016"), row("Years", "quarter", "month", "day", "h", "min", "second", "ms")), row(2024, 1, 3, 31, 13, 14, 15, 16)],
    [() => DT.GET(d("2024-03-31"), row("year", "quarter"), _, "fiscal=April"), row(2024, 4)],
    [() => DT.GET(d("2024-03-31"), "year", _, "fiscal=1"), 2024],
    [() => DT.GET(d("2024-03-31"), "year", _, "fiscal=13"), error("13")],
    [() => DT.GET(d("2024-03-31"), row("offset", "isdst", "hoursinday")), row(error("zone"), error("zone"), 24)],
    [() => DT.GET(d("2024-01-15"), "isdst", row("Australia/Sydney", "Europe/Dublin", "America/Santiago", "Asia/Tokyo")), row(true, false, true, false)],
    [() => DT.GET(col(d("2022-11-05"), d("2022-11-06")), "hoursinday", "America/Havana"), col(24, 25)],
    [() => DT.GET(t("09:30"), row("hour", "year")), row(9, error("date"))],
    [() => DT.GET(d("2024-03-31"), row("constructor", "m")), row(error("constructor"), error("month", "minute"))],
    [() => DT.SET(d("2024-01-31 10:20"), col("month=2", "Month = Feb, day=first", "ordinal=last", "week=1, weekday=mon")), col(d("2024-02-29 10:20"), d("2024-02-01 10:20"), d("2024-12-31 10:20"), d("2024-01-01 10:20"))],
    [() => DT.SET(d("2024-02-10"), col("day=30", "hour=24", "day", "day=1, day=2", "day=1, weekday=1")), col(error("29"), error("23"), error("number"), error("twice"), error("two ways"))],
    [() => DT.SET(d("2024-03-10"), "hour=2, minute=30", NY), d("2024-03-10 03:30")],
    [() => DT.SET("2024-11-03T01:30:00-05:00[America/New_York]", "minute=0"), "2024-11-03T01:00:00-05:00[America/New_York]"],
    [() => DT.SET(t("09:30"), row("hour=17", "day=1")), row(t("17:30"), error("date"))],
    [() => DT.STARTOF(d("2024-03-15"), row("year", "quarter"), _, "fiscal=2"), row(d("2024-02-01"), d("2024-02-01"))],
    [() => DT.STARTOF("2024-11-03T01:30:00-05:00[America/New_York]", "hour"), "2024-11-03T01:00:00-05:00[America/New_York]"],
    [() => DT.STARTOF(d("2024-03-15"), "week", _, "week=1"), error("week=sun")],
    [() => DT.ENDOF(d("2024-03-15"), row("week", "month", "year"), _, "fiscal=4"), row(d("2024-03-17"), d("2024-03-31"), d("2024-03-31"))],
    [() => DT.ENDOF(d("2018-11-01"), "week", "America/Sao_Paulo"), d("2018-11-04")],
    [() => DT.ENDOF(d("2024-03-15"), "hour"), error("week")],
    [() => DT.ROUND(d("2024-03-15 23:50"), row("1h", "7h", 1)), row(d("2024-03-16"), d("2024-03-16"), d("2024-03-16"))],
    [() => DT.ROUND(col(d("2024-03-15 10:00"), d("2024-03-15 10:00:00.001")), "1h", _, "up"), col(d("2024-03-15 10:00"), d("2024-03-15 11:00"))],
    [() => DT.ROUND(d("2024-03-10 03:10"), "50 min", NY, "down"), d("2024-03-10 03:00")],
    [() => DT.ROUND(t("23:55"), "15m"), t("00:00")],
    [() => DT.ROUND(d("2024-03-15"), row(null, "-1h", "1 week", "1 month")), row(...Array(4).fill(error("step")))],
  ]);
});

// prettier-ignore
describe("short ways to write a step, a year or a zone", () => cases([
  [() => DT.ROUND(d("2024-03-15 12:20"), col("hour", "Day", "month", 15)), col(d("2024-03-15 12:00"), d("2024-03-16"), error("DT.STARTOF"), error("15 minutes"))],
  [() => DT.SET(d("2024-01-31"), col("year=25", "weekyear=5", "year=0025")), col(error("four digits"), error("four digits"), "0025-01-31")],
  [() => DT.STARTOF("2024-07-15 10:00 EDT", "year"), d("2024-01-01")],
  [() => DT.TRANSITIONS(NY, 2024, 2025), error("2024-01-01")],
]));
