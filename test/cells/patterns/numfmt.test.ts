import fc from "fast-check";
import { format } from "numfmt";
import { DT } from "../../support/cases";

const MS_PER_DAY = 864e5;

// prettier-ignore
const CODES = ["yy", "yyyy", "y", "yyy", "m", "mm", "mmm", "mmmm", "mmmmm", "mmmmmm", "d", "dd", "ddd", "dddd", "ddddd", "h", "hh", "hhh", "s", "ss"];
const LITERALS = [" ", "-", "/", ":", ", ", ' "at" ', "\\x", " (", ") ", "年"];

// From 1 March 1900 on, where Excel's calendar is right. Half the times are about to roll over.
const serials = fc
  .tuple(
    fc.integer({ min: 61, max: 2_958_000 }),
    fc.oneof(
      fc.integer({ min: 0, max: MS_PER_DAY - 1 }),
      fc.integer({ min: MS_PER_DAY - 999, max: MS_PER_DAY - 1 }),
    ),
  )
  // A double can't hold an exact half, so the oracle would round it either way.
  .filter(([, ms]) => ms % 5 !== 0 || ms % 1000 === 0)
  .map(([day, ms]) => day + ms / MS_PER_DAY);

const patterns = fc
  .tuple(
    fc.array(fc.tuple(fc.constantFrom(...CODES), fc.constantFrom(...LITERALS)), {
      minLength: 1,
      maxLength: 6,
    }),
    fc.constantFrom("", "", "AM/PM", "am/pm", "A/P", "ss.0", "ss.00", "ss.000"),
    fc.boolean(),
  )
  .map(([pieces, ending, isInCapitals]) => {
    const pattern = pieces.flat().join("") + ending;
    return isInCapitals
      ? pattern.replace(/[ymdhs]/g, (letter) => letter.toUpperCase()).replace("aM/pM", "AM/PM")
      : pattern;
  });

async function expectAgreement(serial, pattern) {
  expect((await DT.FORMAT(serial, pattern))[0][0]).toBe(format(pattern, serial));
}

test("any pattern of Excel's own codes agrees with numfmt", () =>
  fc.assert(fc.asyncProperty(serials, patterns, expectAgreement), { seed: 4, numRuns: 4000 }));

test("so do Excel's built-in formats, also for a time of day", async () => {
  const times = [
    "h:mm",
    "h:mm:ss",
    "h:mm AM/PM",
    "h:mm:ss AM/PM",
    "mm:ss",
    "mm:ss.0",
    "[h]:mm:ss",
    "[m]:ss",
    "[ss].00",
  ];
  const dates = [
    "m/d/yy",
    "d-mmm-yy",
    "d-mmm",
    "mmm-yy",
    "m/d/yy h:mm",
    "[$-409]mmmm d, yyyy;@",
    "dd.mm.yyyy",
  ];
  const settings = { seed: 5, numRuns: 500 };
  await fc.assert(fc.asyncProperty(serials, fc.constantFrom(...times, ...dates), expectAgreement), settings);
  const timesOfDay = serials.map((serial) => serial % 1).filter((time) => time > 0);
  await fc.assert(fc.asyncProperty(timesOfDay, fc.constantFrom(...times), expectAgreement), settings);
});
