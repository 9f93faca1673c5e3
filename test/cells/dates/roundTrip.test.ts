// A date is written by Intl or by hand, roughened as pasting does, and must come back as itself or be refused.
import fc from "fast-check";
import { readPlainIso } from "../../../src/cells/dates/text/readPlainIso";
import { readDateText } from "../../../src/cells/dates/text/readDateText";
import { attempt, Problem } from "../../../src/cells/problem";
import { FLOATING } from "../../../src/cells/zones/zone";
import { _, DT } from "../../support/cases";
import { READ_TEXTS } from "./spellings";

const MS_PER_DAY = 864e5;
const HINTS = { date1904: false, zone: FLOATING };

// prettier-ignore
const LOCALES = ["en-US", "en-GB", "en-AU", "en-CA", "en-IN", "de", "de-AT", "fr", "fr-CA", "es", "es-MX", "pt-BR", "pt-PT", "it", "nl", "sv", "da", "nb", "fi", "pl", "cs", "sk", "sl", "hr", "sr", "hu", "ro", "bg", "ru", "uk", "el", "tr", "lt", "lv", "et", "ca", "he", "ar-EG", "hi", "bn", "id", "ms", "vi", "th", "ja", "ko", "zh", "zh-TW"];

// The years that two digits can stand for, in whole seconds.
const moments = fc
  .noBias(fc.integer({ min: Date.UTC(1950, 0) / 1000, max: Date.UTC(2050, 0) / 1000 - 1 }))
  .map((seconds) => seconds * 1000);

const inDigitsFrom = (zero) => (text) =>
  text.replace(/\d/g, (digit) => String.fromCodePoint(zero + Number(digit)));

const ROUGHENINGS = [
  (text) => text.toUpperCase(),
  (text) => text.toLowerCase(),
  (text) => text.normalize("NFD").replace(/[\u1100-\u11ff]+/g, (jamo) => jamo.normalize()),
  (text) => `\ufeff ${text}\t\r\n`,
  (text) => text.replace(/ /g, "\u00a0"),
  (text) => text.replace(/ /g, " \u202f"),
  (text) => text.replace(/-/g, "\u2212"),
  (text) => text.replace(/-/g, "\u2013"),
  (text) => text.replace(/\d+/g, "\u200e$&\u200f"),
  (text) => text.replace(/[!-~]/g, (sign) => String.fromCharCode(sign.charCodeAt(0) + 0xfee0)),
  inDigitsFrom(0x660),
  inDigitsFrom(0x1d7ce),
];

const roughenings = fc
  .subarray(ROUGHENINGS, { maxLength: 3 })
  .map((steps) => (text) => steps.reduce((rough, step) => step(rough), text));

async function readBack(...args) {
  const [[cell]] = await DT.READ(...args);
  return cell instanceof Problem ? cell : Math.round((cell.basicValue - 25569) * MS_PER_DAY);
}

const formats = new Map();
function byIntl(locale, options, epochMs) {
  const key = JSON.stringify([locale, options]);
  if (!formats.has(key)) formats.set(key, new Intl.DateTimeFormat(locale, { ...options, timeZone: "UTC" }));
  return formats.get(key).format(epochMs);
}

test("what Intl writes in a locale is read back in that locale", () =>
  fc.assert(
    fc.asyncProperty(
      moments,
      fc.constantFrom(...LOCALES),
      fc.constantFrom("full", "long", "medium", "short"),
      fc.constantFrom({}, { timeStyle: "medium" }, { timeStyle: "medium", hourCycle: "h12" }),
      roughenings,
      async (epochMs, locale, dateStyle, time, roughen) => {
        // A Thai year of two digits is refused.
        fc.pre(locale !== "th" || dateStyle !== "short");
        const text = roughen(byIntl(locale, { dateStyle, ...time }, epochMs));
        const expected = "timeStyle" in time ? epochMs : Math.floor(epochMs / MS_PER_DAY) * MS_PER_DAY;
        expect([text, await readBack(text, _, _, locale)]).toEqual([text, expected]);
      },
    ),
    { seed: 1, numRuns: 4000, endOnFailure: true },
  ));

test("a time with a word such as `in the evening` is read as itself, or refused", async () => {
  const options = {
    year: "numeric",
    month: "long",
    day: "numeric",
    hour: "numeric",
    minute: "2-digit",
    hourCycle: "h12",
    dayPeriod: "long",
  };
  let readCount = 0;
  for (const locale of LOCALES) {
    for (let hour = 0; hour < 24; hour++) {
      const epochMs = Date.UTC(2024, 2, 15, hour, 30);
      const text = byIntl(locale, options, epochMs);
      const result = await readBack(text, _, _, locale);
      if (result instanceof Problem) continue;
      readCount++;
      expect([text, result]).toEqual([text, epochMs]);
    }
  }
  // The small hours of a night that began the day before are refused.
  expect(readCount).toBeGreaterThan(LOCALES.length * 24 * 0.8);
});

// prettier-ignore
const DATES = ["yyyy-mm-dd", "yyyy/m/d", "yyyy.mm.dd", "yyyymmdd", "d/m/yyyy", "m/d/yyyy", "dd/mm/yy", "mm-dd-yy", "dd.mm.yyyy", "d.m.yy", "d mmm yyyy", "dd-mmm-yy", "ddmmmyyyy", "mmm d, yyyy", "mmmm Do yyyy",
  "ddd m/d/yy", "ddd d/m/yy", "dddd, 'the' Do 'of' mmmm, yyyy", "yyyy年m月d日", "kkkk-'W'WW-E", "yyyy-ooo"];
// prettier-ignore
const TIMES = [" hh:mm:ss", " h:m:s", "Thh:mm:ss.000", ", h:mm:ss AM/PM", " 'at' h:mm:ssa", " hh.mm.ss", " hh:mm:ss,SSS", " hhmmss", " h'h'mm'm'ss's'"];
const OFFSETS = ["", "", "Z", " ZZ", " ZZZ", " 'GMT'ZZ", " z"];
const ZONES = ["UTC", "Asia/Kathmandu", "Asia/Tokyo", "-03:30", "Pacific/Honolulu"];

const written = fc.record({
  epochMs: moments,
  pattern: fc
    .tuple(fc.constantFrom(...DATES), fc.constantFrom(...TIMES), fc.constantFrom(...OFFSETS))
    .map((parts) => parts.join("").replace(/(PM|a|'s')Z/, "$1 Z")),
  zone: fc.constantFrom(...ZONES),
  roughen: roughenings,
});

/** The text, and the serial's own clock reading. A skipped time can't be written, so that comes from ISO text. */
async function write({ epochMs, pattern, zone, roughen }, locale = undefined) {
  const instant = new Date(epochMs).toISOString();
  const [[text, iso]] = await DT.FORMAT(instant, [[pattern, "iso"]], zone, locale);
  const wallMs = Date.parse(`${iso.slice(0, 19)}Z`);
  fc.pre(iso > "1950" && iso < "2050");
  return { text: roughen(text), wallMs };
}

test("with no hint, a text is read as its date or refused for having two readings", () =>
  fc.assert(
    fc.asyncProperty(written, async (sample) => {
      const { text, wallMs } = await write(sample);
      const result = await readBack(text);
      if (!(result instanceof Problem)) return void expect([text, result]).toEqual([text, wallMs]);
      expect([text, result.reason]).toEqual([text, "ambiguous-date"]);
      expect(new Date(wallMs).getUTCDate()).toBeLessThanOrEqual(12);
      expect(await Promise.all(result.details.repairs.map((repair) => readBack(repair)))).toContain(wallMs);
    }),
    { seed: 2, numRuns: 4000, endOnFailure: true },
  ));

test("READ undoes FORMAT with the same pattern and locale", () =>
  fc.assert(
    fc.asyncProperty(
      written,
      fc.constantFrom(...LOCALES.map((tag) => `${tag}-u-ca-gregory`)),
      async (sample, locale) => {
        // These months' names hold digits, which would run into the day or the year.
        fc.pre(!(sample.pattern.startsWith("ddmmmyyyy") && /^(ja|ko|zh|vi)/.test(locale)));
        const { text, wallMs } = await write(sample, locale);
        expect([text, await readBack(text, sample.pattern, _, locale)]).toEqual([text, wallMs]);
      },
    ),
    { seed: 3, numRuns: 3000, endOnFailure: true },
  ));

const mutations = (texts) =>
  fc
    .tuple(
      fc.constantFrom(...texts),
      fc.array(fc.tuple(fc.nat(60), fc.nat(2), fc.constantFrom("", ..."0123456789-+:.,/ TZ[]()年")), {
        maxLength: 3,
      }),
    )
    .map(([text, edits]) =>
      edits.reduce(
        (edited, [at, cut, put]) =>
          edited.slice(0, at % text.length) + put + edited.slice((at % text.length) + cut),
        text,
      ),
    );

const ALL_TEXTS = READ_TEXTS.flatMap((texts) => texts.slice(1));

test("the fast path takes only what the rules read in the same way", () => {
  let taken = 0;
  fc.assert(
    fc.property(mutations(ALL_TEXTS.filter((text) => /^\d{4}-\d\d-\d\d/.test(text))), (text) => {
      const fast = readPlainIso(text);
      if (!fast) return;
      taken++;
      // A space in front keeps a text off the fast path.
      expect([text, attempt(() => readDateText(` ${text}`, HINTS))]).toEqual([text, fast]);
    }),
    { seed: 6, numRuns: 20_000 },
  );
  expect(taken).toBeGreaterThan(1000);
});

test("any damaged text gives a reading, or a problem that points into it", () =>
  fc.assert(
    fc.property(mutations(ALL_TEXTS), (text) => {
      const result = attempt(() => readDateText(text, HINTS));
      if (!(result instanceof Problem))
        return Number.isInteger(result.wallMs) && !Number.isNaN(result.offsetMs);
      const { start = 0, end = text.length } = result.details;
      return start >= 0 && start <= end && end <= text.length && !/undefined|NaN|…$/.test(result.message);
    }),
    { seed: 7, numRuns: 20_000 },
  ));
