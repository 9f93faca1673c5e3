import { _, cases, col, d, DT, error, NA, t } from "../../support/cases";

const NY = "America/New_York";
const dates = (...texts) => col(...texts.map((text) => d(text)));
const from2024 = (rule, count = undefined) => DT.RECUR(d("2024-01-01"), rule, count);

// prettier-ignore
cases([
  // The Mondays of week 1 in 2024, 2026 and 2028.
  [() => from2024("FREQ=YEARLY;INTERVAL=2;BYWEEKNO=1;BYDAY=MO", 3), dates("2024-01-01", "2025-12-29", "2028-01-03")],
  [() => from2024("FREQ=YEARLY;BYWEEKNO=1;BYDAY=MO,FR;BYSETPOS=1", 3), dates("2024-01-01", "2024-12-30", "2025-12-29")],
  [() => DT.SEQUENCE("00:00", "8h", _, "24:00"), col(t("00:00"), t("08:00"), t("16:00"), t("00:00"))],
  [() => DT.SEQUENCE(t("22:00"), "1h", _, 1), col(t("22:00"), t("23:00"), t("00:00"))],
  [() => DT.SEQUENCE(d("2023-01-31"), "1 month", 4), col(d("2023-01-31"), d("2023-02-28"), d("2023-03-31"), d("2023-04-30"))],
  [() => DT.SEQUENCE(d("2024-01-01"), "1 week", _, d("2024-01-15")), col(d("2024-01-01"), d("2024-01-08"), d("2024-01-15"))],
  [() => DT.RECUR(d("2024-01-01 09:00"), "FREQ=MONTHLY;BYDAY=-1FR", 2), col(d("2024-01-26 09:00"), d("2024-02-23 09:00"))],
  [() => DT.CONVERT(DT.RECUR(d("2020-10-25 09:00"), "RRULE:FREQ=WEEKLY;COUNT=2", _, _, "America/Toronto"), "America/Toronto", "UTC"), col(d("2020-10-25 13:00"), d("2020-11-01 14:00"))],
  [() => DT.RECUR(d("2024-01-01"), "FREQ=DAILY;BYMONTH=2;BYMONTHDAY=30", 1), error()],
  [() => DT.RECUR(d("2024-01-01"), "FREQ=DAILY"), error()],

  [() => DT.SEQUENCE(d("2023-02-28"), "1 month", 3, _, _, "eom"), dates("2023-02-28", "2023-03-31", "2023-04-30")],
  [() => DT.SEQUENCE(d("2024-01-03"), -1, 9, d("2024-01-02")), dates("2024-01-03", "2024-01-02")],
  [() => DT.SEQUENCE(d("2024-01-01"), 1, 2, d("9999-01-01")), dates("2024-01-01", "2024-01-02")],
  [() => DT.SEQUENCE(t("23:00"), "1h", _, t("01:00")), col(t("23:00"), t("00:00"), t("01:00"))],
  [() => DT.SEQUENCE(`2024-11-03T01:30-04:00[${NY}]`, "1h", 2), col(`2024-11-03T01:30:00-04:00[${NY}]`, `2024-11-03T01:30:00-05:00[${NY}]`)],
  [() => DT.SEQUENCE(d("2024-03-09 02:30"), 1, 3, _, NY), dates("2024-03-09 02:30", "2024-03-10 03:30", "2024-03-11 02:30")],
  [() => DT.SEQUENCE(d("2024-03-09 02:30"), 1, 3, _, NY, "reject"), col(d("2024-03-09 02:30"), error("02:30"), d("2024-03-11 02:30"))],
  [() => DT.SEQUENCE(d("2024-01-01"), 1), error("count", "end")],
  [() => DT.SEQUENCE(d("2024-01-01"), 0, 3), error("step")],
  [() => DT.SEQUENCE(d("2024-01-01"), 1, 2.5), error("2.5", "count")],
  [() => DT.SEQUENCE(d("2024-01-01"), 1, _, d("2023-01-01")), error("before")],
  [() => DT.SEQUENCE(d("2024-01-01"), 1, 1_048_577), error("1,048,576")],
  [() => DT.SEQUENCE(d("2024-01-01"), "1 second", _, d("2025-01-01")), error("1,048,576")],
  [() => DT.SEQUENCE(dates("2024-01-01", "2024-02-01"), 1, 2), error("start", "one value")],
  [() => DT.SEQUENCE("", 1, 2), ""],
  [() => DT.SEQUENCE(d("2024-01-01"), NA, 2), NA],

  [() => from2024(" rrule:freq=monthly; bymonthday=31;", 2), dates("2024-01-31", "2024-03-31")],
  [() => from2024("FREQ=MONTHLY\uff1bBYDAY=\u22121FR\u200b", 1), d("2024-01-26")],
  [() => from2024("FREQ=DAILY;COUNT=5", 2), dates("2024-01-01", "2024-01-02")],
  [() => from2024("FREQ=DAILY;BYHOUR=9;UNTIL=20240102"), dates("2024-01-01 09:00", "2024-01-02 09:00")],
  [() => from2024("FREQ=SECONDLY;BYMONTH=2;BYMONTHDAY=29;BYDAY=MO;BYHOUR=3;BYMINUTE=4;BYSECOND=5", 2), dates("2044-02-29 03:04:05", "2072-02-29 03:04:05")],
  [() => DT.RECUR("1850-01-01", "FREQ=YEARLY;INTERVAL=100", 2), col("1850-01-01", d("1950-01-01"))],
  [() => DT.RECUR(d("2024-03-10 02:30"), "FREQ=DAILY", 2, _, NY), dates("2024-03-10 03:30", "2024-03-11 02:30")],
  [() => DT.RECUR(d("2024-03-10 01:00"), "FREQ=HOURLY", 3, _, NY), dates("2024-03-10 01:00", "2024-03-10 03:00", "2024-03-10 04:00")],
  [() => DT.RECUR(d("2024-03-10 01:30"), "FREQ=MINUTELY;INTERVAL=45", 3, _, NY), dates("2024-03-10 01:30", "2024-03-10 03:00", "2024-03-10 03:15")],
  [() => DT.RECUR(d("2024-03-09 02:30"), "FREQ=DAILY", 3, _, NY, "reject"), col(d("2024-03-09 02:30"), error("02:30"), d("2024-03-11 02:30"))],
  [() => DT.RECUR(`2024-11-02T01:30[${NY}]`, "FREQ=DAILY", 2, _, _, "later"), col(`2024-11-02T01:30:00-04:00[${NY}]`, `2024-11-03T01:30:00-05:00[${NY}]`)],
  [() => DT.RECUR("2024-03-09T14:00Z", "FREQ=DAILY;UNTIL=20240310T130000Z", _, _, NY), dates("2024-03-09 09:00", "2024-03-10 09:00")],
  [() => from2024("FREQ=DAILY;UNTIL=20240105T000000Z"), error("zone")],
  [() => from2024("FREQ=DAILY;UNTIL=20230105"), error("never")],
  [() => from2024("FREQ=DAILY;INTERVAL=7;BYDAY=TU", 1), error("never")],
  [() => from2024("FREQ=SECONDLY;INTERVAL=2;BYSECOND=1", 1), error("never")],
  [() => from2024("FREQ=MONTHLY;BYDAY=MO;BYSETPOS=6", 1), error("never")],
  [() => from2024("FREQ=YEARLY;INTERVAL=5000", 4), error("10,000 years")],
  [() => from2024("FREQ=SECONDLY;COUNT=2000000"), error("1,048,576")],
  [() => from2024("FREQ=SECONDLY;UNTIL=20990101"), error("1,048,576")],
  [() => from2024("every Monday", 1), error("every Monday", "FREQ=")],
  [() => from2024("BYDAY=MO", 1), error("FREQ")],
  [() => from2024("FREQ=DAILY;INTERVAL=0", 1), error("INTERVAL=0")],
  [() => from2024("FREQ=DAILY;BYMONTH=13", 1), error("BYMONTH=13")],
  [() => from2024("FREQ=DAILY;BYDAYS=MO", 1), error("BYDAYS")],
  [() => from2024("FREQ=DAILY;UNTIL=20240230"), error("20240230")],
  [() => from2024("FREQ=WEEKLY;BYDAY=2MO", 1), error("2MO", "MONTHLY")],
  [() => from2024("RRULE:FREQ=DAILY\nEXDATE:20240102", 1), error("EXDATE")],
  [() => DT.RECUR(t("09:00"), "FREQ=DAILY", 1), error("date")],
]);

test("a long rule is not cut short by the library's step limit", async () => {
  const rows = await from2024("FREQ=DAILY", 36_526);
  expect([rows.length, rows.at(-1)[0].basicValue]).toEqual([36_526, d("2024-01-01").basicValue + 36_525]);
});
