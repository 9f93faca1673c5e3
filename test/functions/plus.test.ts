import { _, cases, col, d, DT, error, NA, row, t } from "../support/cases";

const NY = "America/New_York";

describe("calendar math and time math", () => {
  // prettier-ignore
  cases([
    [() => DT.PLUS(d("2017-02-13"), "1 month"), d("2017-03-13")],
    [() => DT.PLUS(d("2017-02-13"), 30), d("2017-03-15")],
    [() => DT.PLUS(d("2017-03-11 10:00"), "1 day", NY), d("2017-03-12 10:00")],
    [() => DT.PLUS(d("2017-03-11 10:00"), "24 hours", NY), d("2017-03-12 11:00")],
    [() => DT.PLUS(d("2017-03-11 10:00"), "24 hours"), d("2017-03-12 10:00")],
    [() => DT.PLUS("2017-05-15", "P2M6D"), d("2017-07-21")],
    [() => DT.PLUS("2017-04-30", "1 day 1 month"), d("2017-05-31")],
    [() => DT.PLUS(DT.PLUS("2017-04-30", "1 day"), "1 month"), d("2017-06-01")],
    [() => DT.PLUS(d("2024-01-31"), "1 month"), d("2024-02-29")],
    [() => DT.PLUS(d("2024-02-29"), "1 month", _, "eom"), d("2024-03-31")],
    [() => DT.MINUS(d("2024-03-31"), "1 month 1 day"), d("2024-02-28")],
    [() => DT.PLUS(d("2024-01-15 09:00"), t("01:30")), d("2024-01-15 10:30")],
    [() => DT.PLUS(col(t("09:00"), t("23:00"), t("00:00")), "90 minutes"), col(t("10:30"), t("00:30"), t("01:30"))],
    [() => DT.PLUS(d("2024-11-03 00:30"), col("1h", "1h", "1h"), NY, "running"), col(d("2024-11-03 01:30"), d("2024-11-03 01:30"), d("2024-11-03 02:30"))],
    [() => DT.PLUS(d("2024-01-01"), "1.5 years"), d("2025-07-01")],
    [() => DT.PLUS(d("2024-01-01"), "1.5 months"), d("2024-02-16")],
    [() => DT.PLUS(d("2024-03-09 12:00"), 1.5, NY), d("2024-03-11")],
    [() => DT.PLUS(d("2024-02-28"), "1 month", _, "eom"), d("2024-03-28")],
    [() => DT.MINUS(t("00:30"), "1 hour"), t("23:30")],
    [() => DT.PLUS(d("9999-12-31"), 1), "+010000-01-01"],
    [() => DT.PLUS(d("2024-01-01"), "300000 years"), error("out of range")],
    [() => DT.PLUS(d("2024-01-01"), 1e300), error("out of range")],
    [() => DT.PLUS("2024-01-31T10:00+05:30", "1 month"), d("2024-02-29 10:00")],
  ]);
});

describe("running", () => {
  // prettier-ignore
  cases([
    [() => DT.PLUS(d("2024-01-01"), col(1, null, 2), _, "running"), col(d("2024-01-02"), d("2024-01-02"), d("2024-01-04"))],
    [() => DT.MINUS(d("2024-01-10"), row(1, 2), _, "running"), row(d("2024-01-09"), d("2024-01-07"))],
    [() => DT.PLUS(d("2024-01-01"), col(1, "soon", 2), _, "running"), col(d("2024-01-02"), error("soon"), error("before"))],
    [() => DT.PLUS(d("2024-01-01"), col(NA, 2), _, "running"), col(NA, error("before"))],
    [() => DT.PLUS(col(d("2024-01-01"), d("2024-02-01")), col(1, 2), _, "running"), col(error("one start"), error("one start"))],
  ]);
});

describe("skipped and repeated times", () => {
  // prettier-ignore
  cases([
    [() => DT.PLUS(d("2024-03-09 02:30"), "1 day", NY), d("2024-03-10 03:30")],
    [() => DT.PLUS(d("2024-03-09 02:30"), "1 day", NY, "earlier"), d("2024-03-10 01:30")],
    [() => DT.PLUS(d("2024-03-09 02:30"), "1 day", NY, "reject"), error("02:30")],
    [() => DT.CONVERT(d("2023-11-05 01:00"), NY, "UTC"), d("2023-11-05 05:00")],
    [() => DT.CONVERT(d("2023-11-05 01:00"), NY, "UTC", "later"), d("2023-11-05 06:00")],
    [() => DT.ZONED(d("2024-11-03 01:30"), NY), "2024-11-03T01:30:00-04:00[America/New_York]"],
    [() => DT.PLUS(DT.ZONED(d("2024-11-03 01:30"), NY), "1 hour"), "2024-11-03T01:30:00-05:00[America/New_York]"],
    [() => DT.PLUS("2024-11-03T01:30:00-05:00[America/New_York]", "1 hour"), "2024-11-03T02:30:00-05:00[America/New_York]"],
    [() => DT.CONVERT("2024-11-03T01:30:00-05:00[America/New_York]", _, "UTC"), d("2024-11-03 06:30")],
    [() => DT.PLUS("2024-07-01T12:00:00-05:00[America/New_York]", "1 hour"), error("-05:00")],
    [() => DT.PLUS(d("2024-11-02 01:30"), "1 day", NY, "reject"), error("twice")],
    [() => DT.MINUS(DT.ZONED(d("2024-11-04 01:30"), NY), "1 day"), "2024-11-03T01:30:00-05:00[America/New_York]"],
    [() => DT.MINUS(DT.ZONED(d("2024-11-04 01:30"), NY), "1 day", _, "earlier"), "2024-11-03T01:30:00-04:00[America/New_York]"],
    [() => DT.PLUS(d("2011-12-29 10:00"), "1 day", "Pacific/Apia"), d("2011-12-31 10:00")],
    [() => DT.ZONED("1880-01-01", NY), "1880-01-01T00:00:00-04:56:02[America/New_York]"],
    [() => DT.CONVERT("1880-01-01T00:00:00-04:56[America/New_York]", _, "UTC"), "1880-01-01T04:56:02"],
  ]);
});
