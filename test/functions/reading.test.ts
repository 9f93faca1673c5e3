// What each kind of argument must read: dates, durations and zones as people bring them.
import { _, cases, col, d, DT, error, row } from "../support/cases";

// prettier-ignore
describe("dates as systems export them", () => cases([
  [() => DT.READ("2020-04-15T02:40:03.000+0000", _, "Europe/Berlin"), d("2020-04-15 04:40:03")],
  [() => DT.READ("2017-08-29T04:00:00.0000000"), d("2017-08-29 04:00")],
  [() => DT.READ("2009-02-12 12:30:15.1234567 +02:00", _, "UTC"), d("2009-02-12 10:30:15.123")],
  [() => DT.READ("Jan 15 2008 5:42:09:953PM"), d("2008-01-15 17:42:09.953")],
  [() => DT.READ("22/Aug/19 5:18 PM"), d("2019-08-22 17:18")],
  [() => DT.READ("01-JAN-20 10.00.00.000000000 AM"), d("2020-01-01 10:00")],
  [() => DT.READ("Mon Dec 01 14:24:26 +0000 2008"), d("2008-12-01 14:24:26")],
  [() => DT.READ("[05/Nov/2019:19:42:05 -0800]", _, "UTC"), d("2019-11-06 03:42:05")],
  [() => DT.READ("Tue Jan 24 2023 23:59:39 GMT+0100 (Central European Standard Time)", _, "UTC"), d("2023-01-24 22:59:39")],
  [() => DT.READ("2026/02/05 10:54:08 pm GMT+5:30", _, "UTC"), d("2026-02-05 17:24:08")],
  [() => DT.READ("7/22/26, 7:00:11 PM"), d("2026-07-22 19:00:11")],
  [() => DT.READ("20230219T220000Z"), d("2023-02-19 22:00")],
  [() => DT.READ("/Date(1455821369000)/"), d("2016-02-18 18:49:29")],
  [() => DT.READ(col(20100913, "20100913", 20100913102305, 1455821369, "1455821369000", "00000000")), col(d("2010-09-13"), d("2010-09-13"), d("2010-09-13 10:23:05"), d("2016-02-18 18:49:29"), d("2016-02-18 18:49:29"), "")],
  [() => DT.READ("45366"), d("2024-03-15")],
  [() => DT.READ("2024-W11-5"), d("2024-03-15")],
]));

// prettier-ignore
describe("dates as people type them", () => cases([
  [() => DT.READ("  march 1ST,\u00a02024 at 2\u202fpm "), d("2024-03-01 14:00")],
  [() => DT.READ("Sept. 3, 2024"), d("2024-09-03")],
  [() => DT.READ("21.09.2015"), d("2015-09-21")],
  [() => DT.READ("01.02.2024"), d("2024-02-01")],
  [() => DT.READ("2024年3月15日"), d("2024-03-15")],
  [() => DT.READ("15. März 2024", _, _, "de"), d("2024-03-15")],
  [() => DT.READ("2024-03-15 24:00"), d("2024-03-16")],
  [() => DT.READ("2024-07-01 10:00 EDT", _, "UTC"), d("2024-07-01 14:00")],
  [() => DT.READ("2024-07-01 10:00 Europe/Paris", _, "UTC"), d("2024-07-01 08:00")],
  [() => DT.PLUS("13 Feb 2017", "1 month"), d("2017-03-13")],
]));

// prettier-ignore
describe("two readings, or none", () => cases([
  [() => DT.PLUS("01/02/2024", "1 day"), error("DT.READ")],
  [() => DT.PLUS("02/02/2024", "1 day"), d("2024-02-03")],
  [() => DT.READ("01/02/2024", "DMY"), d("2024-02-01")],
  [() => DT.READ("01/02/2024", _, _, "en-GB"), d("2024-02-01")],
  [() => DT.READ("01/02/2024 17:05", "mm/dd/yyyy hh:mm"), d("2024-01-02 17:05")],
  [() => DT.READ(col("Date", "1/2/2004", "", "1/13/2004")), col(error("Date"), d("2004-01-02"), "", d("2004-01-13"))],
  [() => DT.READ(col("1/2/2004", "1/13/2004", "13/1/2004")), col(error(), d("2004-01-13"), d("2004-01-13"))],
  [() => DT.READ("15 March"), error("year")],
  [() => DT.READ("2024"), error()],
  [() => DT.READ("2024-07-01 10:00 EST", _, "UTC"), error("EDT")],
  [() => DT.READ("Tue 30 Sep 2002"), error("Monday")],
  [() => DT.READ("2023-11-08 15:00 AM"), error("15")],
  [() => DT.READ("2024-07-01 10:00 IST", _, "UTC"), error("IST")],
  [() => DT.READ("2024-07-01 10:00 IST", _, "Asia/Kolkata"), d("2024-07-01 10:00")],
]));

// prettier-ignore
describe("durations", () => cases([
  [() => DT.DURATION(col("1h 30m 51s", "1h30m", "1:30", "01:30:00", "222:00", "1,5 hours", "90 MINS", "PT1H30M"), "seconds"), col(5451, 5400, 5400, 5400, 799200, 5400, 5400, 5400)],
  [() => DT.DURATION(col("3 Days 12 Hours", "2d 0h 30m", "-1 day 6 hours", "+1 day -6 hours", "1 day, 2:00:00"), "hours"), col(84, 48.5, -30, 18, 26)],
  [() => DT.PLUS(d("2024-01-01"), "1y 6m"), d("2025-07-01")],
  [() => DT.PLUS(d("2024-01-01"), "1 year, 2 months and 3 days"), d("2025-03-04")],
  [() => DT.PLUS(d("2024-01-01"), "6M"), error("month", "minute")],
  [() => DT.PLUS(d("2024-01-01"), "1,500 hours"), error("1,500")],
]));

// prettier-ignore
describe("zones", () => cases([
  [() => DT.CONVERT(d("2024-07-01 12:00"), "UTC", col("new york", "america/new_york", "Eastern Standard Time", "Eastern Time (US & Canada)", "ET", "EDT", "GMT-4", -4)), col(...Array(8).fill(d("2024-07-01 08:00")))],
  [() => DT.CONVERT(d("2024-07-01 12:00"), "UTC", col("(UTC+01:00) Amsterdam, Berlin, Bern, Rome, Stockholm, Vienna", "W. Europe Standard Time", "CET", "CEST")), col(...Array(4).fill(d("2024-07-01 14:00")))],
  [() => DT.CONVERT(d("2024-07-01 12:00"), "UTC", "BST"), d("2024-07-01 13:00")],
  [() => DT.CONVERT(d("2024-01-15 12:00"), "UTC", "EST"), d("2024-01-15 07:00")],
  [() => DT.CONVERT(d("2024-07-01 12:00"), "UTC", "EST"), error("America/New_York")],
  [() => DT.CONVERT(d("2024-07-01 12:00"), "UTC", "CST"), error("America/Chicago", "Asia/Shanghai")],
]));

// prettier-ignore
describe("fields, rounding and zone facts", () => cases([
  [() => DT.GET(d("2021-01-03"), row("weekday", "week", "weekyear", "ordinal", "daysinmonth")), row(7, 53, 2020, 3, 31)],
  [() => DT.GET(d("2024-03-10 12:00"), row("offset", "isdst", "hoursinday"), "America/New_York"), row(-4, true, 23)],
  [() => DT.GET(d("2024-05-10"), row("year", "quarter"), _, "fiscal=4"), row(2025, 1)],
  [() => DT.SET(d("2024-02-10"), "day=last, hour=9"), d("2024-02-29 09:00")],
  [() => DT.STARTOF(d("2024-03-15 10:00"), "week"), d("2024-03-11")],
  [() => DT.STARTOF(d("2024-03-15 10:00"), "week", _, "week=sun"), d("2024-03-10")],
  [() => DT.STARTOF(d("2018-11-04 12:00"), "day", "America/Sao_Paulo"), d("2018-11-04 01:00")],
  [() => DT.ENDOF(d("2024-02-10 10:00"), "quarter"), d("2024-03-31")],
  [() => DT.ROUND(d("2024-03-15 10:07:30"), "15 minutes"), d("2024-03-15 10:15")],
  [() => DT.ROUND(d("2024-03-15 23:50"), "1h", _, "down"), d("2024-03-15 23:00")],
  [() => DT.RELATIVE(d("2024-03-18"), d("2024-03-15")), "in 3 days"],
  [() => DT.TRANSITIONS("Europe/London", d("2024-01-01"), d("2025-01-01")), [[d("2024-03-31 01:00"), d("2024-03-31 02:00"), 0, 1], [d("2024-10-27 02:00"), d("2024-10-27 01:00"), 1, 0]]],
  [() => DT.ZONES("auckland"), "Pacific/Auckland"],
]));

// prettier-ignore
describe("another language's AM or PM", () => cases([
  [() => DT.READ(col("2024. 03. 15. de. 12:30", "16/03/2024 12:30:00 SA", "18.03.2024 12:30 mo.", "13.03.2024 2:30 nomë.")), col(...Array(4).fill(error("locale")))],
  [() => DT.READ(col("2024. 03. 15. de. 12:30", "15/03/2024 12:30 SA"), _, _, col("hu", "vi")), col(d("2024-03-15 00:30"), d("2024-03-15 00:30"))],
  [() => DT.READ(col("2024. 03. 16. de. 9:30", "Sa 16.03.2024 12:30", "16 de 03 de 2024 12:30")), col(d("2024-03-16 09:30"), d("2024-03-16 12:30"), d("2024-03-16 12:30"))],
]));
