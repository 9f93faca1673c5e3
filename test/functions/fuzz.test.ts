// Whatever the cells hold, every function gives a full matrix of values that Excel can show.
import fc from "fast-check";
import { Problem } from "../../src/cells/problem";
import { REMEDIES } from "../../src/cells/reasons";
import { callFunction } from "../../src/functions/call";
import { FUNCTIONS } from "../../src/functions/catalogue";
import { d, NA } from "../support/cases";

// prettier-ignore
const PLAUSIBLE = {
  date: [45000, 45361.1, 45599.06, 0.25, 0.75, 59, 61, 2958465.9, 20240315, 1455821369, d("2024-02-29"), "2024-01-31", "13 Feb 2024 2pm", "14:30", "1850-06-01", "+010500-01-01", "2024-07-01T12:00Z", "2024-11-03T01:30:00-05:00[America/New_York]"],
  duration: [1, -3, 0.5, 400, "1 month", "-P1Y", "4h", "1.5 weeks", "36:30", "250000 years", "1 day -24 hours"],
  zone: ["UTC", "America/New_York", "Pacific/Apia", "Australia/Lord_Howe", "EST", "+05:30", -4, "local"],
  units: ["days", "months", "week", "hours", "ms", "years, months, days", "quarter, seconds"],
  options: ["eom", "running", "whole", "iso", "text", "clock", "later", "reject", "inclusive", "align", "up", "fiscal=4", "week=sun", "text, locale=ar"],
  locale: ["de", "ja", "ar-EG", "en-u-ca-hebrew", "local"],
  interval: ["2024-01-01/P1D", "2024-03-09T22:00/PT8H", "2024-01-01T00:00Z/2024-02-01T00:00Z", "09:00/17:00", 45000, 45001],
  week: ["Mon-Fri", "Sun-Thu 22:00-06:00", "0000011", "1111111"],
  holidays: ["US", "DE-BY", 45001, "2024-12-25"],
  region: ["US", "DE-BY", "gb-eng"],
  year: [2024, 2025, "2026", 1800],
  other: [2, 2024, "US", "year", "hoursinday", "offset", "day=last", "hour=2, minute=30", "iso", "DMY", "unix", "DATETIME_FULL", "dddd d mmm yyyy h:mm AM/PM ZZZZ", "FREQ=MONTHLY;COUNT=3", "following", "A", "A, 2FS+1d", "1d", "york"],
};

const hostile = fc.oneof(
  fc.constantFrom(
    null,
    undefined,
    "",
    " ",
    0,
    -0,
    true,
    false,
    NaN,
    Infinity,
    1e308,
    -1e15,
    5e-324,
    60,
    NA,
    {},
    { code: "#REF!" },
  ),
  fc.constantFrom(
    "constructor",
    "__proto__",
    "+275000-01-01",
    "toString",
    "valueOf=1",
    "/",
    "P",
    "=",
    ",",
    "'",
    '"',
    "\\",
    "[",
    "\ud800",
    "9".repeat(400),
    "(".repeat(999),
    "1 ".repeat(499),
    "x".repeat(1001),
  ),
  fc.double(),
  fc.string({ unit: "binary", maxLength: 12 }),
  fc.constantFrom(...Object.values(PLAUSIBLE).flat()),
);

function argumentOf({ name, kind, optional }) {
  const plausible = fc.constantFrom<any>(...((kind === "other" && PLAUSIBLE[name]) || PLAUSIBLE[kind]));
  const damaged = fc
    .tuple(plausible, fc.nat(20), fc.constantFrom(..."0-9:/ ,.TZ"))
    .map(([value, at, character]) => String(value).slice(0, at) + character + String(value).slice(at + 1));
  const cell = fc.oneof({ arbitrary: plausible, weight: 12 }, hostile, damaged);
  const range = fc.constantFrom([3, 1], [3, 1], [1, 2], [3, 2], [3, 4], [2, 1]).chain(([rows, columns]) =>
    fc.array(fc.array(cell, { minLength: columns, maxLength: columns }), {
      minLength: rows,
      maxLength: rows,
    }),
  );
  return fc.oneof({ arbitrary: cell, weight: 6 }, range, {
    arbitrary: fc.constant(null),
    weight: optional ? 6 : 0,
  });
}

function isShowable(cell) {
  if (cell instanceof Problem)
    return cell.reason !== "internal-fault" && cell.reason in REMEDIES && /^[^]{10,255}$/.test(cell.message);
  if (cell?.type === "FormattedNumber") return cell.basicValue >= 0 && cell.basicValue < 2958466;
  return (
    typeof cell === "boolean" || Number.isFinite(cell) || (typeof cell === "string" && cell.length <= 32767)
  );
}

test.each(FUNCTIONS.map((dtFunction) => [dtFunction.name, dtFunction]))(
  "%s",
  async (_name, dtFunction: any) => {
    let answerCount = 0;
    const host = fc.record({ date1904: fc.boolean(), formatsNumbers: fc.boolean() });
    await fc.assert(
      fc.asyncProperty(host, fc.tuple(...dtFunction.parameters.map(argumentOf)), async (someHost, inputs) => {
        const rows = await callFunction(dtFunction, someHost, inputs);
        expect(rows[0].length).toBeGreaterThan(0);
        expect(
          rows.find((cells) => cells.length !== rows[0].length || !Array.from(cells).every(isShowable)),
        ).toBeUndefined();
        if (rows[0].some((cell) => cell !== "" && !(cell instanceof Problem))) answerCount++;
      }),
      { seed: Number(process.env.FUZZ_SEED ?? 4), numRuns: Number(process.env.FUZZ_RUNS ?? 600) },
    );
    // The inputs must get past the readers often enough to test the function itself.
    expect(answerCount).toBeGreaterThan(2);
  },
);
