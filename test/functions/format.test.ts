import { _, cases, col, d, DT, error, has, NA, row, t } from "../support/cases";

const NY = "America/New_York";
const SUNDAY = d("2026-03-15 14:30");

// prettier-ignore
describe("named formats", () => cases([
  [() => DT.FORMAT(col(SUNDAY, null, NA, 41722.4097222222)), col("2026-03-15T14:30:00", "", NA, "2014-03-24T09:50:00")],
  [() => DT.FORMAT(SUNDAY, row("iso", "Date", "SQL", "rfc2822", "http"), NY), row("2026-03-15T14:30:00-04:00", "2026-03-15", "2026-03-15 14:30:00 -04:00", "Sun, 15 Mar 2026 14:30:00 -0400", "Sun, 15 Mar 2026 18:30:00 GMT")],
  [() => DT.FORMAT(SUNDAY, "iso", row("UTC", "Europe/London")), row("2026-03-15T14:30:00Z", "2026-03-15T14:30:00+00:00")],
  [() => DT.FORMAT("2026-03-15 23:59:59.999", row("sql", "date")), row("2026-03-15 23:59:59.999", "2026-03-15")],
  [() => DT.FORMAT("1969-12-31T23:59:59.5Z", row("unix", "unixms")), row(-1, -500)],
  [() => DT.FORMAT(SUNDAY, row("unix", "http", "rfc2822", "TIME_WITH_SHORT_OFFSET", "hh Z", "z")), row(...Array(6).fill(error("zone")))],
  [() => DT.FORMAT(t("14:30"), row("iso", "h:mm a", "TIME_SIMPLE", "date", "DATE_FULL", "ddd hh")), row("14:30:00", "2:30 PM", "2:30 PM", error("date"), error("date"), error("date"))],
  [() => DT.FORMAT(SUNDAY, row("DATE_FULL", "date_short")), row("March 15, 2026", "3/15/2026")],
  [() => DT.FORMAT(SUNDAY, "DATETIME_FULL", row(NY, null)), row("March 15, 2026 at 2:30 PM EDT", "March 15, 2026 at 2:30 PM")],
  [() => DT.FORMAT(d("2026-12-21 12:00"), "TIME_24_SIMPLE", "America/Havana"), "12:00"],
  [() => DT.FORMAT("-000043-03-15", row("DATE_FULL", "d mmm yyyy G")), row("March 15, 44 BC", "15 Mar 0044 BC")],
  [() => DT.FORMAT(col(59, 60), "date"), col("1900-02-28", error("1900"))],
]));

// prettier-ignore
describe("patterns", () => cases([
  [() => DT.FORMAT(SUNDAY, row("dd/mm/yyyy hh:mm", "yyyy-MM-dd HH:mm", "YYYY-MM-DD", "yyyyMMddHHmmss")), row("15/03/2026 14:30", "2026-03-15 14:30", "2026-03-15", "20260315143000")],
  [() => DT.FORMAT(SUNDAY, row("d", "DD", "ddd", "DDDD")), row("15", "15", "Sun", "Sunday")],
  [() => DT.FORMAT(col("14:07:59.6", "14:07:59.4"), "hh:mm"), col("14:08", "14:07")],
  [() => DT.FORMAT(row(...[1, 2, 3, 11, 12, 13, 21, 22, 23, 30, 31].map((day) => 20260300 + day)), "Do"), row("1st", "2nd", "3rd", "11th", "12th", "13th", "21st", "22nd", "23rd", "30th", "31st")],
  [() => DT.FORMAT(SUNDAY, row("EEE d MMM h:mm a ZZZZ", "Z ZZ ZZZ", "ZZZZZ", "z"), NY), row("Sun 15 Mar 2:30 PM EDT", "-04:00 -04:00 -0400", "Eastern Daylight Time", NY)],
  [() => DT.FORMAT(SUNDAY, "yyyy-mm-ddThh:mm:ss.000Z", row("UTC", "Asia/Kolkata")), row("2026-03-15T14:30:00.000Z", "2026-03-15T14:30:00.000+05:30")],
  [() => DT.FORMAT("14:30:05.678", row("ss.SSS", "ss,SSS", "ssSSS", "ss.SSSSSS", "ss.0", "ss", "hh.mm.SS")), row("05.678", "05,678", "05678", "05.678000", "05.7", "06", "14.30.06")],
  [() => DT.FORMAT(d("2021-01-03"), row("kkkk-'W'WW-E", "q qq o ooo", "LL LLL cccc G")), row("2020-W53-7", "1 01 3 003", "01 Jan Sunday AD")],
  [() => DT.FORMAT(SUNDAY, row(`d "at" h`, "d 'at' h", "d \\a\\t h", "h 'o''clock'", "mmm ''yy", "yyyy年m月d日", "yyyy_mm_01", "[$-409]d-mmm-yy;@")), row("15 at 14", "15 at 14", "15 at 14", "14 o'clock", "Mar '26", "2026年3月15日", "2026_03_01", "15-Mar-26")],
  [() => DT.FORMAT(SUNDAY, row("ha", "h:mma", "h A", "h A/P", "h a/p", "h am/pm")), row("2PM", "2:30PM", "2 PM", "2 P", "2 p", "2 PM")],
  [() => DT.FORMAT(col(1.5, t("01:30")), row("[h]:mm", "[mm]:ss")), [["36:00", "2160:00"], ["1:30", "90:00"]]],
  [() => DT.FORMAT(SUNDAY, row("d mmm at h:mm", "h:mm tt", "h:mm am", "day d", "d de mmmm", "ДД.ММ", "T", "constructor")), row(...["at", "tt", "am", "day", "de", "ДД", "T", "constructor"].map((word) => error(`"${word}"`, "quote")))],
  [() => DT.FORMAT(SUNDAY, row("%Y-%m-%d", "hh:mm:ss.SSSXXX", "ss.fff", "DD-MON-YY", "HH24:MI", "TT.MM.JJJJ", "jj/mm/aaaa")), row(error("strftime"), error("write Z"), error(".000"), error("mmm"), error("minutes"), error("English"), error("English"))],
  [() => DT.FORMAT(SUNDAY, row("EE", "mmm 'yy", "[$-407]mmm", "0.00", 5, "d".repeat(1001))), row(error("EEEE"), error("closed"), error("locale"), error("code"), error("format"), error("1,000"))],
]));

// prettier-ignore
describe("locales", () => cases([
  [() => DT.FORMAT(SUNDAY, "dddd d mmmm yyyy", _, "fr"), "dimanche 15 mars 2026"],
  [() => DT.FORMAT(SUNDAY, row("d mmmm", "mmmm yyyy", "d LLLL"), _, "ru"), row("15 марта", "март 2026", "15 март")],
  [() => DT.FORMAT(d("2026-03-01"), "Do mmm", _, row("fr", "de", "cs")), row("1er mars", "1. März", "1. bře")],
  [() => DT.FORMAT(SUNDAY, "dd/mm/yyyy", _, row("ar-EG", "th")), row("١٥/٠٣/٢٠٢٦", "15/03/2026")],
  [() => DT.FORMAT(SUNDAY, "d mmmm yyyy", _, row("en-u-ca-hebrew", "fa-u-nu-latn")), row("26 Adar 5786", "15 مارس 2026")],
  [() => DT.FORMAT(SUNDAY, row("TIME_SIMPLE", "h:mm a"), _, "es-US"), row(has("2:30 p."), has("2:30 p."))],
  [() => DT.FORMAT(SUNDAY, "DATE_FULL", _, "klingon"), error("klingon")],
]));

// prettier-ignore
describe("everyday formats", () => cases([
  [() => DT.FORMAT(d("2026-03-15 14:30")), "2026-03-15T14:30:00"],
  [() => DT.FORMAT(d("2026-03-15 14:30"), "iso", "America/New_York"), "2026-03-15T14:30:00-04:00"],
  [() => DT.FORMAT(d("2026-03-15 14:30"), "dd/mm/yyyy hh:mm"), "15/03/2026 14:30"],
  [() => DT.FORMAT(d("2026-03-15 14:30"), "yyyy-MM-dd HH:mm"), "2026-03-15 14:30"],
  [() => DT.FORMAT(d("2026-03-15 14:30"), "YYYY-MM-DD"), "2026-03-15"],
  [() => DT.FORMAT(d("2026-03-15 14:30"), "dddd, mmmm Do, h:mm AM/PM"), "Sunday, March 15th, 2:30 PM"],
  [() => DT.FORMAT(d("2026-03-15 14:30"), "EEE d MMM h:mm a ZZZZ", "America/New_York"), "Sun 15 Mar 2:30 PM EDT"],
  [() => DT.FORMAT(d("2026-03-15 14:30"), "yyyy-mm-ddThh:mm:ss.000Z", "UTC"), "2026-03-15T14:30:00.000Z"],
  [() => DT.FORMAT(d("2026-03-15"), "dddd d mmmm yyyy", _, "fr"), "dimanche 15 mars 2026"],
  [() => DT.FORMAT(d("2021-01-03"), "kkkk-'W'WW"), "2020-W53"],
  [() => DT.FORMAT(d("2026-03-15"), "DATE_FULL"), "March 15, 2026"],
  [() => DT.FORMAT(d("2026-03-15 14:30"), "TIME_SIMPLE"), "2:30 PM"],
  [() => DT.FORMAT(d("2026-12-21 12:00"), "TIME_24_SIMPLE", "America/Havana"), "12:00"],
  [() => DT.FORMAT(d("2024-01-01"), "unix", "UTC"), 1704067200],
  [() => DT.FORMAT(d("2024-01-01"), "unix"), error("zone")],
  [() => DT.FORMAT(d("2024-01-01"), "d mmm at h:mm"), error("at")],
]));

// prettier-ignore
describe("letters that only look like the codes meant", () => cases([
  [() => DT.FORMAT(SUNDAY, col("kk:mm", "h:mm a.m.", "h:mm 'a.m.'")), col(error("hh"), error("AM/PM"), "14:30 a.m.")],
]));
