import { availableLocales } from "cldr-core/availableLocales.json";
import { readDateText } from "../../../src/cells/dates/text/readDateText";
import { attempt, Problem } from "../../../src/cells/problem";
import { FLOATING } from "../../../src/cells/zones/zone";

const languages = Intl.DateTimeFormat.supportedLocalesOf(
  availableLocales.full.filter((tag) => !tag.includes("-")),
);

const CLOCK = { hour: "numeric", minute: "2-digit", hourCycle: "h12", timeZone: "UTC" } as const;
const WIDTHS = [undefined, "narrow", "short", "long"] as const;

test("a 12-hour time in any language is read as itself or refused", () => {
  const misread: string[] = [];
  let readCount = 0;
  for (const locale of languages) {
    for (const dayPeriod of WIDTHS) {
      const format = new Intl.DateTimeFormat(locale, { ...CLOCK, dayPeriod });
      for (let hour = 0; hour < 24; hour++) {
        const wallMs = Date.UTC(2024, 2, 15, hour, 30);
        const text = `2024-03-15 ${format.format(wallMs)}`;
        const reading = attempt(() => readDateText(text, { date1904: false, zone: FLOATING, locale }));
        if (reading instanceof Problem) continue;
        if (reading.wallMs === wallMs) readCount++;
        else misread.push(`${locale}: ${text} at ${hour}`);
      }
    }
  }
  expect(misread).toEqual([]);
  expect(readCount).toBeGreaterThan(languages.length * WIDTHS.length * 24 * 0.75);
});
