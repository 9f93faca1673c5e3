import { _, cases, col, d, DT, error, functionsIn, NA, row, t } from "../../support/cases";

const NY = "America/New_York";
const NIGHTS = "Mon-Fri 22:00-06:00";
const DT1904 = functionsIn({ date1904: true, formatsNumbers: true });
const hoursInWeek = (week) => DT.WORKDIFF(d("2024-03-11"), d("2024-03-18"), "hours", week);

// prettier-ignore
cases([
  [() => DT.WORKPLUS(d("2020-01-11"), 1), d("2020-01-13")],
  [() => DT.WORKPLUS(d("2024-03-18 10:15"), -1), d("2024-03-15 10:15")],
  [() => DT.WORKPLUS(d("2024-03-14"), 1, "Sun-Thu"), d("2024-03-17")],
  [() => DT.WORKPLUS(d("2021-12-24"), 1, _, "GB-ENG"), d("2021-12-29")],
  [() => DT.WORKPLUS(d("2024-07-03"), 1, _, col("US", d("2024-07-05"), null)), d("2024-07-08")],
  [() => DT.WORKPLUS(d("2024-03-15 15:00"), "4 hours"), d("2024-03-18 11:00")],
  [() => DT.WORKPLUS(d("2024-03-15 09:00"), "8 hours"), d("2024-03-15 17:00")],
  [() => DT.WORKPLUS(d("2024-03-14 11:00"), "2h", "Mon-Thu 08:00-12:00, 13:00-17:00; Fri 08:00-12:00"), d("2024-03-14 14:00")],
  [() => DT.WORKPLUS(d("2024-03-15"), 1, "1111111"), error()],
  [() => DT.WORKDIFF(d("2024-03-11"), d("2024-03-15")), 4],
  [() => DT.WORKDIFF(d("2024-03-11"), d("2024-03-15"), _, _, _, _, "inclusive"), 5],
  [() => DT.WORKDIFF(d("2024-03-11"), d("2024-03-15"), "hours", _, _, _, "inclusive"), 40],
  [() => DT.WORKDIFF(d("2024-03-16"), d("2024-03-15")), -1],
  [() => DT.WORKPLUS(d("2024-03-15 09:00"), 0.5), error()],
  [() => DT.WORKDIFF(d("2024-03-15 16:00"), d("2024-03-18 10:30"), "hours"), 2.5],
  [() => DT.WORKDIFF(d("2024-03-30 12:00"), d("2024-03-31 12:00"), "hours", "Sat 22:00-06:00", _, "Europe/Berlin"), 7],
  [() => DT.WORKDIFF("2024-07-01T12:00Z", "2024-07-01T22:00Z", "hours", _, _, "America/New_York"), 8],
  [() => DT.ISWORKDAY(col(d("2024-05-30"), d("2024-05-31")), _, "DE-BY"), col(false, true)],
  [() => DT.ROLL(d("2024-08-31"), col("following", "modified following")), col(d("2024-09-02"), d("2024-08-30"))],
  [() => DT.HOLIDAYS("XX", 2024), error("XX")],

  [() => DT.WORKPLUS(d("2024-03-16 03:00"), col(0, "", "0 hours")), col(d("2024-03-16 03:00"), d("2024-03-16 03:00"), d("2024-03-16 03:00"))],
  [() => DT.WORKPLUS(d("2024-03-15 17:00"), "-8 hours"), d("2024-03-15 09:00")],
  [() => DT.WORKPLUS(d("2024-03-14"), "1 week", "Mon-Thu"), d("2024-03-21")],
  [() => DT.WORKPLUS(d("2024-03-14 15:00"), col("1 day 4 hours", "1.5 days", "4:00")), col(d("2024-03-18 11:00"), d("2024-03-18 11:00"), d("2024-03-15 11:00"))],
  [() => DT.WORKPLUS(d("2024-03-15"), col("1 month", "0.5", 1e12)), col(error("months"), error("0.5 days", "12 hours"), error("out of range"))],
  [() => DT.WORKPLUS(col(d("2024-03-15"), "", NA, "soon", t("09:00")), row(1, 2)), [[d("2024-03-18"), d("2024-03-19")], ["", ""], [NA, NA], [error("soon"), error("soon")], [error("date"), error("date")]]],
  [() => DT.WORKPLUS(`2024-03-08T16:00[${NY}]`, "2h"), `2024-03-11T10:00:00-04:00[${NY}]`],
  [() => DT.WORKPLUS("2024-03-08T16:00+09:00", "2h"), d("2024-03-11 10:00")],
  [() => DT.WORKPLUS(d("2024-03-08 16:00"), "2h", _, _, "EST"), error("EST")],
  [() => DT.WORKPLUS(d("9999-12-31"), 1), "+010000-01-03"],
  [() => DT1904.WORKPLUS(d("2024-03-15", true), 1, _, d("2024-03-18", true)), d("2024-03-19", true)],
  [() => DT.WORKPLUS(d("2024-03-15 23:00"), "8h", NIGHTS), d("2024-03-18 23:00")],
  [() => DT.WORKPLUS(d("2024-03-12 05:00"), "2h", NIGHTS, d("2024-03-12")), d("2024-03-13 23:00")],
  [() => DT.WORKDIFF(d("2024-10-26"), d("2024-10-28"), "hours", "Sat 22:00-06:00", _, "Europe/Berlin"), 9],
  [() => DT.WORKDIFF(d("2024-03-15"), d("2024-03-11"), row("days", "hours"), _, _, _, "inclusive"), row(-5, -40)],
  [() => DT.WORKDIFF(d("2024-03-16"), d("2024-03-17"), row("days", "minutes")), row(0, 0)],
  [() => DT.WORKDIFF(d("2024-03-11"), d("2024-03-15"), "months"), error("months", "hours")],
  [() => DT.WORKDIFF(d("2024-03-11"), "2024-03-15T00:00Z"), error("zone")],
  // 400 years are 20,871 weeks.
  [() => DT.WORKDIFF(d("2000-01-03"), d("4000-01-03"), "hours", _, _, NY), 5 * 20_871 * 40],
  [() => DT.ROLL(d("2024-06-01 10:00"), col("Preceding", "modified-preceding", "next")), col(d("2024-05-31 10:00"), d("2024-06-03 10:00"), error("next", "following"))],
  [() => DT.ROLL(d("2024-06-03"), "preceding"), d("2024-06-03")],
  [() => DT.ISWORKDAY("2024-03-15T23:00-05:00", col("Mon-Fri", "Sat, Sun")), col(true, false)],

  [() => hoursInWeek(col("0000011", "Sun-Thu", "fri–mon", "Monday to Wednesday", "Tues, Thurs", "weekdays", "24/7")), col(40, 40, 32, 24, 16, 40, 168)],
  [() => hoursInWeek(col("Mon-Fri 9am-5:30pm", "Mon-Fri 9-5pm", "Mon-Fri 8-16", "Mon-Fri: 0830-1700", "08:00-12:00", "Mon-Sun 00:00-24:00")), col(42.5, 40, 40, 42.5, 20, 168)],
  [() => hoursInWeek(col("Mon-Fri 09:00-17:00, Sat 10:00-14:00", "Mon 13:00-17:00, 08:00-12:00; Sun closed", "Mon 18:00-00:00\nTue", "Mon 22:00-02:00, 03:00-06:00")), col(44, 8, 14, 7)],
  [() => DT.WORKPLUS(d("2024-03-11"), "5h", "Mon 22:00-02:00, 03:00-06:00"), d("2024-03-12 04:00")],
  [() => hoursInWeek(col(11, "11", "Mon-Fry", "T", "Mon 09:00-25:00", "Mon 09:00")), col(error("text"), error("11"), error("Fry"), error("T"), error("25:00"), error("09:00"))],
  [() => hoursInWeek(col("Mon-Fri 9-5", "Mon-Fri 9:00-5:00", "Mon 09:00-09:00", "Sat off")), col(error("24-hour"), error("24-hour"), error("all day"), error("no working time"))],
  [() => hoursInWeek(col("Mon 09:00-13:00, 12:00-17:00", "Sun 22:00-10:00; Mon", "Mon-Fri; Fri 09:00-12:00")), col(error("overlap"), error("overlap"), error("Friday twice"))],
  [() => hoursInWeek("Mon ".repeat(300)), error("1,000")],

  [() => DT.ISWORKDAY(col(d("2024-07-04"), d("2024-08-26"), d("2024-07-05")), _, "us, gb-eng"), col(false, false, true)],
  [() => DT.ISWORKDAY(d("2024-07-05"), _, [["2024-07-05 14:00", 0], ["", d("2024-07-08")]]), false],
  [() => DT.ISWORKDAY(d("2024-07-04"), _, DT.HOLIDAYS("US", 2024)), false],
  [() => DT.ISWORKDAY(d("2024-07-04"), _, row(d("2024-01-01"), "2024-02-30")), error("holidays", "2024-02-30")],
  [() => DT.ISWORKDAY(col(d("2024-07-04"), ""), _, col("Holiday", d("2024-07-04"))), col(error("Holiday", "region"), "")],
  [() => DT.ISWORKDAY(d("2024-07-04"), _, col("US", NA)), NA],
  [() => DT.ISWORKDAY(d("2024-07-04"), _, "US-ZZ"), error("ZZ")],
  [() => DT.ISWORKDAY(col(d("2076-06-01"), d("2095-06-01")), "Sat", "SA"), col(false, error("SA", "2095"))],
  [() => DT.WORKDIFF(d("2000-01-01"), d("3000-01-01"), _, _, "US"), error("US", "3000")],
  [() => DT.WORKDIFF(d("1900-03-01"), d("2199-01-01"), _, _, "US, DE, FR, IT, ES, AT, CH"), error("2,000")],
]);
