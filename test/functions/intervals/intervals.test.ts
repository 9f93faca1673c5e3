import fc from "fast-check";
import { _, cases, col, d, DT, error, expectCells, functionsIn, NA, row, t } from "../../support/cases";

const NY = "America/New_York";
const DT1904 = functionsIn({ date1904: true, formatsNumbers: true });
/** Rows of start and end, from the cuts between them. */
const pieces = (...cuts) => cuts.slice(1).map((cut, index) => [d(cuts[index]), d(cut)]);

// prettier-ignore
cases([
  [() => DT.CONTAINS("2024-01-01/2024-02-01", col(d("2024-01-01"), d("2024-02-01"))), col(true, false)],
  [() => DT.OVERLAP(row(d("2024-03-09 22:00"), d("2024-03-10 06:00")), "2024-03-10T00:00/PT12H", _, "America/New_York"), 5],
  [() => DT.OVERLAP("2024-01-01/P1D", "2024-01-02/P1D"), 0],
  [() => DT.SPLITBY("2024-01-20/2024-03-05", "1 month", _, "align"), [[d("2024-01-20"), d("2024-02-01")], [d("2024-02-01"), d("2024-03-01")], [d("2024-03-01"), d("2024-03-05")]]],
  [() => DT.SPLITBY("2024-01-01/2024-01-02", "-1 hour"), error()],
  [() => DT.SPLITBY("2000-01-01/2100-01-01", "1 second"), error("1,048,576")],
  [() => DT.MERGE(col("2024-01-05/2024-01-07", "2024-01-01/2024-01-03", "", "2024-01-03/2024-01-04")), [[d("2024-01-01"), d("2024-01-04")], [d("2024-01-05"), d("2024-01-07")]]],
  [() => DT.GAPS(col("2024-01-01T10:00/PT1H", "2024-01-01T13:00/PT1H"), "2024-01-01T09:00/PT5H"), [[d("2024-01-01 09:00"), d("2024-01-01 10:00")], [d("2024-01-01 11:00"), d("2024-01-01 13:00")]]],
  [() => DT.CONFLICTS(col("2024-01-01/P3D", "2024-01-02/P1D", "2024-01-02/P1D", "2024-01-04/P1D"), col("A", "A", "B", "A")), col(1, 1, 0, 0)],

  [() => DT.CONTAINS([[d("2024-01-01"), d("2024-01-03")], [null, 0], [d("2024-01-01"), ""], [NA, 1]], d("2024-01-02")), col(true, "", error("blank end"), NA)],
  [() => DT.CONTAINS(row(t("09:00"), t("17:00")), col(t("09:00"), t("17:00"), 0)), col(true, false, false)],
  [() => DT.CONTAINS("22:00/PT8H", col(t("23:00"), t("02:00"), t("06:00"), t("21:00"))), col(true, true, false, false)],
  [() => DT.OVERLAP("22:00/PT8H", col("01:00/PT2H", "05:00/23:00", "09:00/17:00", "21:00/PT4H", "09:00/PT25H")), col(2, 2, 0, 3, error("longer than a day"))],
  [() => DT.OVERLAP("01:00/PT2H", "22:00/PT8H"), 2],
  [() => DT.MERGE(col("01:00/PT2H", "22:00/PT8H")), error("Row 2", "midnight", "date")],
  [() => DT.CONFLICTS(col("22:00/PT8H", "22:00/PT2H", "23:00/PT1H")), col(error("midnight"), 1, 1)],
  [() => DT.CONFLICTS(Array(3).fill(["2024-01-01/P1D"]), col("Caf\u00e9 1", "cafe\u0301\u00a01\u200b", "Caf\u00e9  1")), col(2, 2, 2)],
  [() => DT.GAPS(col("2024-01-01/P1D", "", "2024-01-05/2024-01-02")), error("Row 3", "before the start")],
  [() => DT.MERGE("2024-01-01/P1D", row(NY, "UTC")), error("one zone")],
  [() => DT.CONTAINS("2024-01-01/P1D", "2024-01-01T12:00Z"), error("zone")],
  [() => DT.CONTAINS("2024-01-01/P1D", "2024-01-02T03:00Z", NY), true],
  [() => DT.OVERLAP("2024-01-01/P1Y", row("2023-12-01/2024-03-01", "2024-12-01/P1Y", ""), "months"), row(2, 1, "")],
  [() => DT.OVERLAP("2024-01-01/P1D", "2024-01-01T00:00Z/P1D"), error("zone")],
  [() => DT.OVERLAP("2024-01-01/P1D", "2024-01-01/P1D", "m"), error("months", "minutes")],

  [() => DT.SPLITBY("2024-01-31/2024-04-15", "1 month"), pieces("2024-01-31", "2024-02-29", "2024-03-31", "2024-04-15")],
  [() => DT.SPLITBY("2024-01-03/2024-01-16", "1 week", _, "align"), pieces("2024-01-03", "2024-01-08", "2024-01-15", "2024-01-16")],
  [() => DT.SPLITBY("2024-01-03T12:00/2024-01-16", 7, _, "align"), pieces("2024-01-03 12:00", "2024-01-10", "2024-01-16")],
  [() => DT.SPLITBY("2024-02-10/2024-08-01", "1 quarter", _, "align"), pieces("2024-02-10", "2024-04-01", "2024-07-01", "2024-08-01")],
  [() => DT.SPLITBY("2024-02-10/2026-08-01", "2 years", _, "align"), pieces("2024-02-10", "2026-01-01", "2026-08-01")],
  [() => DT.SPLITBY("2024-01-01T09:07/PT30M", "15 min", _, "align"), pieces("2024-01-01 09:07", "2024-01-01 09:15", "2024-01-01 09:30", "2024-01-01 09:37")],
  [() => DT.SPLITBY("2024-01-01T09:07/PT8H", "5 hours", _, "align"), pieces("2024-01-01 09:07", "2024-01-01 14:00", "2024-01-01 17:07")],
  [() => DT.SPLITBY("2024-03-10/PT3H", "1 hour", NY), pieces("2024-03-10", "2024-03-10 01:00", "2024-03-10 03:00", "2024-03-10 04:00")],
  [() => DT.SPLITBY(`2024-11-03T01:30-04:00[${NY}]/PT1H`, "1 hour", _, "align"), [[`2024-11-03T01:30:00-04:00[${NY}]`, `2024-11-03T01:00:00-05:00[${NY}]`], [`2024-11-03T01:00:00-05:00[${NY}]`, `2024-11-03T01:30:00-05:00[${NY}]`]]],
  [() => DT.SPLITBY("2011-12-29/2012-01-01", "1 day", "Pacific/Apia"), pieces("2011-12-29", "2011-12-31", "2012-01-01")],
  [() => DT.SPLITBY(col("2024-01-01/P2D", "", "soon", "2024-02-01/P1D"), 1), [...pieces("2024-01-01", "2024-01-02", "2024-01-03"), [error("soon"), error("soon")], ...pieces("2024-02-01", "2024-02-02")]],
  [() => DT.SPLITBY("2024-01-01/P1D", "1000000 years"), pieces("2024-01-01", "2024-01-02")],
  [() => DT.SPLITBY("2024-03-09T02:30/P3D", 1, NY, "reject"), error("02:30")],
  [() => DT.SPLITBY("2024-01-01/P3D", "1 day 2 hours", _, "align"), error("mixes")],
  [() => DT.SPLITBY("2024-01-01/P1D", null), error("positive")],
  [() => DT.SPLITBY("2024-01-01/2024-01-01", 1), ""],
  [() => DT.SPLITBY("", 1), ""],

  [() => DT.MERGE(col("", null)), ""],
  [() => DT.MERGE(col("2024-01-01/P1D", NA)), NA],
  [() => DT.MERGE(col("2024-01-01/P1D", "2024-01-03/2024-01-02")), error("before")],
  [() => DT.MERGE(col("2024-01-01/P1D", "2024-01-01T00:00Z/P1D")), error("zone")],
  [() => DT.MERGE(col("2024-01-01T10:00Z/PT2H", "2024-01-01T13:00+02:00/PT2H")), pieces("2024-01-01 10:00", "2024-01-01 13:00")],
  [() => DT.MERGE(`2024-07-01T09:00[${NY}]/PT1H`), row(`2024-07-01T09:00:00-04:00[${NY}]`, `2024-07-01T10:00:00-04:00[${NY}]`)],
  [() => DT.MERGE("2024-07-01T12:00Z/PT1H", "EST"), error("EST")],
  [() => DT1904.MERGE(row(d("2024-01-01", true), "2024-01-02")), row(d("2024-01-01", true), d("2024-01-02", true))],
  [() => DT.GAPS(col("2024-01-01/P1D", "2024-01-02/P1D")), ""],
  [() => DT.GAPS("", "2024-01-01/P1D"), pieces("2024-01-01", "2024-01-02")],
  [() => DT.GAPS("2024-01-02/2024-01-02", row(d("2024-01-01"), d("2024-01-03"))), pieces("2024-01-01", "2024-01-03")],
  [() => DT.GAPS("2024-01-01/P1D", col("2024-01-01/P2D", "2024-01-01/P3D")), error("within", "one value")],
  [() => DT.CONFLICTS(col("2024-01-01/P2D", "", "never", "2024-01-02/P1D")), col(1, "", error("never"), 1)],
  [() => DT.CONFLICTS(col("2024-01-01/P1D", "2024-01-01/P1D", "2024-01-01/P1D"), col("Oak", " oak", NA)), col(1, 1, NA)],
  [() => DT.CONFLICTS(col("2024-01-01/P1D", "2024-01-01/P1D"), [["Oak", "Ann"], ["Elm", "Ann"]]), [[0, 1], [0, 1]]],
  [() => DT.CONFLICTS(col("2024-01-01/P1D", "2024-01-01/P1D"), col("A", "B", "C")), error("2 by 1", "3 by 1")],
]);

describe("against a look at each day", () => {
  const FIRST = 45_000;
  const DAYS = Array.from({ length: 40 }, (_, day) => FIRST + day);
  const span = (minLength) =>
    fc
      .tuple(fc.nat(28), fc.integer({ min: minLength, max: 8 }))
      .map(([at, length]) => [FIRST + at, FIRST + at + length]);
  const spans = (minLength) => fc.array(span(minLength), { minLength: 1, maxLength: 12 });
  const holds = ([start, end], day) => start <= day && day < end;
  const plain = functionsIn({ date1904: false, formatsNumbers: false });
  const check = (property) => fc.assert(property, { seed: 5, numRuns: 300 });

  function runsOf(days) {
    const starts = days.filter((day) => !days.includes(day - 1));
    const ends = days.filter((day) => !days.includes(day + 1));
    return days.length === 0 ? "" : starts.map((start, index) => [start, ends[index] + 1]);
  }

  test("MERGE", () =>
    check(
      fc.asyncProperty(spans(1), (rows) =>
        expectCells(plain.MERGE(rows), runsOf(DAYS.filter((day) => rows.some((each) => holds(each, day))))),
      ),
    ));

  test("GAPS", () =>
    check(
      fc.asyncProperty(spans(0), span(0), (rows, within) => {
        const free = DAYS.filter((day) => holds(within, day) && !rows.some((each) => holds(each, day)));
        return expectCells(plain.GAPS(rows, [within]), runsOf(free));
      }),
    ));

  test("CONFLICTS and OVERLAP", () =>
    check(
      fc.asyncProperty(
        spans(0),
        fc.array(fc.constantFrom("A", "B"), { minLength: 12 }),
        async (rows, keys) => {
          const shared = (a, b) => DAYS.filter((day) => holds(a, day) && holds(b, day)).length;
          const counts = rows.map(
            (a, i) => rows.filter((b, j) => i !== j && keys[i] === keys[j] && shared(a, b)).length,
          );
          await expectCells(plain.CONFLICTS(rows, col(...keys.slice(0, rows.length))), col(...counts));
          await expectCells(
            plain.OVERLAP(rows, [rows[0]]),
            col(...rows.map((each) => 24 * shared(each, rows[0]))),
          );
        },
      ),
    ));
});
