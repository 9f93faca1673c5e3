import * as pace from "../../src/cells/pace";
import { _, cases, col, d, DT, error, expectCells, functionsIn, NA, row, t } from "../support/cases";

const MARCH_15 = d("2024-03-15");

// prettier-ignore
describe("with no format", () => cases([
  [() => DT.READ("2020-04-15T02:40:03.000+0000", _, "Europe/Berlin"), d("2020-04-15 04:40:03")],
  [() => DT.READ("Mon Dec 01 14:24:26 +0100 2008"), d("2008-12-01 14:24:26")],
  [() => DT.READ("2024-11-03T01:30:00-05:00[America/New_York]", _, row(null, "UTC")), row(d("2024-11-03 01:30"), d("2024-11-03 06:30"))],
  [() => DT.READ(col(20100913, "20100913", 20100913102305, 1455821369.123, "1455821369000", "00000000", NA, true)), col(d("2010-09-13"), d("2010-09-13"), d("2010-09-13 10:23:05"), d("2016-02-18 18:49:29.123"), d("2016-02-18 18:49:29"), "", NA, error())],
  [() => DT.READ(col(20230229, 20240315.5, 123456789, 1e21)), col(error("28"), error("yyyymmdd"), error("Unix"), error("Unix"))],
  [() => DT.READ(col("2 pm", "1 June 1850")), col(t("14:00"), "1850-06-01")],
  [() => DT.READ("2024-07-01 10:00 IST", _, row("UTC", "Asia/Kolkata")), row(error("IST"), d("2024-07-01 10:00"))],
  [() => DT.READ("2024-07-01 10:00 EST", _, "UTC"), error("EDT")],
  [() => DT.READ("01/02/2024", _, _, row("en-GB", "en-US", "ja")), row(d("2024-02-01"), d("2024-01-02"), error("two readings"))],
  [() => functionsIn({ date1904: true, formatsNumbers: true }).READ(col("15 Mar 2024", "43904")), col(d("2024-03-15", true), d("2024-03-15", true))],
]));

// prettier-ignore
describe("the order of a column", () => cases([
  [() => DT.READ(col("Date", "1/2/2004", "", "1/13/2004")), col(error("Date"), d("2004-01-02"), "", d("2004-01-13"))],
  [() => DT.READ(col("1/2/2004", "1/13/2004", "13/1/2004")), col(error("two readings"), d("2004-01-13"), d("2004-01-13"))],
  [() => DT.READ([["1/2/2004", "1/2/2004"], ["1/13/2004", "\u200e１３/1/2004"]]), [[d("2004-01-02"), d("2004-02-01")], [d("2004-01-13"), d("2004-01-13")]]],
  [() => DT.READ(col("1/2/2004", "2004-01-13", "13 Jan 2004", "31/2/2004", "01.02.2004")), col(error("two readings"), d("2004-01-13"), d("2004-01-13"), error("29"), d("2004-02-01"))],
  [() => DT.READ(col("3/4/24", "Tue 1/2/24")), col(d("2024-03-04"), d("2024-01-02"))],
  [() => DT.READ(col("01.02.2024", "03/15/2024")), col(d("2024-02-01"), MARCH_15)],
  [() => DT.READ(col("01.02.2024", "03.15.2024")), col(d("2024-01-02"), MARCH_15)],
  [() => DT.READ(col("1/2/2004 10:00Z", "1/13/2004 10:00Z"), _, row("UTC", 2)), [[d("2004-01-02 10:00"), d("2004-01-02 12:00")], [d("2004-01-13 10:00"), d("2004-01-13 12:00")]]],
  [() => DT.READ(col("1/2/2004", "1/13/2004"), "DMY"), col(d("2004-02-01"), error("DMY"))],
]));

test("the last row settles the first in a column that is looked at in slices", async () => {
  const isSliceSpent = jest.spyOn(pace, "isSliceSpent").mockReturnValueOnce(true);
  const rows = await DT.READ([...Array(3000).fill(["1/2/2004"]), ["1/13/2004"]]);
  isSliceSpent.mockRestore();
  await expectCells([rows[0]], d("2004-01-02"));
});

// prettier-ignore
describe("with an order or Unix time", () => cases([
  [() => DT.READ("01/02/03", row("DMY", "mdy", "YMD")), row(d("2003-02-01"), d("2003-01-02"), d("2001-02-03"))],
  [() => DT.READ(col("150324", "15032024", 15032024, 20240315, 45366, "2024-03-15", "March 15, 2024"), "DMY"), col(...Array(7).fill(MARCH_15))],
  [() => DT.READ(col("010224 1430", "01022024 14:30", "01022024143000", "20240201 14:30"), "DMY"), col(...Array(4).fill(d("2024-02-01 14:30")))],
  [() => DT.READ("240315 14:30", row("YMD", null)), row(d("2024-03-15 14:30"), error())],
  [() => DT.READ(col(3152024, "031524", 2958465), "MDY"), col(MARCH_15, MARCH_15, d("9999-12-31"))],
  [() => DT.READ(col(86400, "-1", "1455821369,5", 1455821369000, "soon"), "unix"), col(d("1970-01-02"), d("1969-12-31 23:59:59"), d("2016-02-18 18:49:29.500"), error("unixms"), error("soon"))],
  [() => DT.READ(946684800000, "UnixMs", "Asia/Tokyo"), d("2000-01-01 09:00")],
  [() => DT.READ(col("2024-03-15", "3/15/2024"), col("iso", "DATE_SHORT")), col(MARCH_15, MARCH_15)],
]));

// prettier-ignore
describe("with a pattern", () => cases([
  [() => DT.READ(col("01/02/2024 17:05", " 1/2/24\u00a017:5", MARCH_15), "mm/dd/yyyy hh:mm"), col(d("2024-01-02 17:05"), d("2024-01-02 17:05"), MARCH_15)],
  [() => DT.READ("Friday, March 15th 2024 at 2:30 p.m.", "dddd, mmmm Do yyyy 'at' h:mm AM/PM"), d("2024-03-15 14:30")],
  [() => DT.READ(col("Mar-24", "2024", "Q2 2024", "2020-W53", "2020-W53-7", "24075"), col("mmm-yy", "yyyy", "'Q'q yyyy", "kkkk-'W'WW", "kkkk-'W'WW-E", "yyooo")), col(d("2024-03-01"), d("2024-01-01"), d("2024-04-01"), d("2020-12-28"), d("2021-01-03"), MARCH_15)],
  [() => DT.READ(col(1022024, 202403, 45366, 930, 2024.1, "1122024", "122024"), col("ddmmyyyy", "yyyymm", "yyyymmdd", "hhmm", "yyyy.mm", "dmyyyy", "dmyyyy")), col(d("2024-02-01"), d("2024-03-01"), MARCH_15, t("09:30"), d("2024-10-01"), error("dmyyyy"), d("2024-02-01"))],
  [() => DT.READ(col("20240315143005123", "20240315143005123456"), "yyyyMMddHHmmssSSS"), col(d("2024-03-15 14:30:05.123"), d("2024-03-15 14:30:05.123"))],
  [() => DT.READ(col("2024-07-01 10:00 +0200", "2024-07-01 10:00 CEST", "2024-07-01 10:00 Europe/Paris"), col("yyyy-mm-dd hh:mm Z", "yyyy-mm-dd hh:mm ZZZZ", "yyyy-mm-dd hh:mm z"), "UTC"), col(...Array(3).fill(d("2024-07-01 08:00")))],
  [() => DT.READ("15 janv. 2024", "d mmm yyyy", _, row("fr", null)), row(d("2024-01-15"), error("janv"))],
  [() => DT.READ(col("15-03-2024", "15/03", "15/03/2024 x", "31/02/2024", "15/03/202"), "dd/mm/yyyy"), col(error('"-"', '"/"'), error("ends"), error("left over"), error("29"), error("202"))],
  [() => DT.READ(col("Mon 15/03/2024", "2024-03-15 Q2", "2024 Q5", "15:00 AM"), col("ddd dd/mm/yyyy", "yyyy-mm-dd 'Q'q", "yyyy 'Q'q", "hh:mm a")), col(error("Friday"), error("agree"), error("5"), error("15"))],
  [() => DT.READ("15/03", row("dd/mm", "dd/yy", "yy/WW", "mmmmm yy", "[h]:mm", "dd/mm at yy")), row(error("year"), error("month"), error("kkkk"), error("letter"), error("duration"), error("quote"))],
]));

// prettier-ignore
describe("numbers that have lost their first zeros", () => cases([
  [() => DT.READ(col(150324, 10324, null), "DMY"), col(MARCH_15, d("2024-03-01"), "")],
  [() => DT.READ(col(240315, 50102, 102), "ymd"), col(MARCH_15, d("2005-01-02"), d("2000-01-02"))],
  [() => DT.READ([[150324, "15/03/24"], [10324, MARCH_15]], "DMY"), [[MARCH_15, MARCH_15], [d("2024-03-01"), MARCH_15]]],
]));
