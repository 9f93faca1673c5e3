import fc from "fast-check";
import vm from "vm";
import { ConflictingSpecificationError, DateTime, Duration, Interval } from "../../src/engine";
import { damaged, seed } from "./luxon/random";
import * as texts from "./luxon/texts";

type Parser = (text: string) => DateTime | Duration | Interval;

function byFormat(text: string, format: string): DateTime {
  try {
    return DateTime.fromFormat(text, format);
  } catch (failure) {
    if (failure instanceof ConflictingSpecificationError)
      return DateTime.invalid("unparsable", failure.message);
    throw failure;
  }
}

const PARSERS: [name: string, parse: Parser, samples: () => string][] = [
  ["DateTime.fromISO", DateTime.fromISO, texts.isoText],
  ["DateTime.fromSQL", DateTime.fromSQL, texts.sqlText],
  ["DateTime.fromRFC2822", DateTime.fromRFC2822, texts.mailText],
  ["DateTime.fromHTTP", DateTime.fromHTTP, texts.httpText],
  ["Duration.fromISO", Duration.fromISO, texts.isoDurationText],
  ["Duration.fromISOTime", Duration.fromISOTime, texts.isoTimeText],
  ["Interval.fromISO", Interval.fromISO, texts.isoIntervalText],
  ["DateTime.fromFormat's text", (text) => byFormat(text, "y-M-d H:m:s z"), texts.sqlText],
  ["DateTime.fromFormat's format", (format) => byFormat("2016 5 25", format), texts.dateFormat],
];

describe.each(PARSERS)("%s", (_, parse, samples) => {
  test("gives a value or a reason for any text", () => {
    seed(5);
    const mangled = damaged(
      damaged(() => JSON.parse(samples()), 0.7),
      0.5,
    );
    const noise = fc.sample(fc.string({ unit: "binary" }), { seed: 5, numRuns: 300 });
    const unexplained = [...noise, ...Array.from({ length: 2_000 }, mangled)].filter((text) => {
      const value = parse(text);
      return value.isValid
        ? /NaN|undefined/.test(String(value))
        : !(value.invalidReason && value.invalidExplanation);
    });
    expect(unexplained).toEqual([]);
  });

  // Nothing is timed. On 300,000 characters a linear parser needs milliseconds, and a quadratic one many minutes.
  test("finishes on very long text", () => {
    const starts = ["", "P", "2016-05-25T09:08:34.", "2016-05-25 09:08 ", "2016-05-25T09[", "2016-05-25/"];
    for (const start of starts) {
      for (const run of ["1", " ", "(", "()", "/", "[/", "a/", "1:", "-", "'", "yd"]) {
        const text = `${start}${run.repeat(300_000 / run.length)}!`;
        const value = vm.runInNewContext("read()", { read: () => parse(text) }, { timeout: 20_000 });
        expect(value.isValid).toBe(false);
        expect(value.invalidExplanation.length).toBeLessThan(400);
      }
    }
  });
});

test("a format that could split its text in countless ways is refused", () => {
  const date = DateTime.fromFormat(`${"1".repeat(150)}x`, "yd".repeat(30));
  expect([date.invalidReason, date.invalidExplanation]).toEqual([
    "unparsable",
    expect.stringMatching(/separators/),
  ]);
});

test("a pattern can be longer than the stack is deep", () => {
  expect(DateTime.utc(2024, 1, 1).toFormat("'é😀' yyyy ".repeat(50_000))).toBe("é😀 2024 ".repeat(50_000));
});
