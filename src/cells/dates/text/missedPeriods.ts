// Words for AM and PM that pass for a filler, a weekday, a unit or a city, and would leave a time 12 hours off.
import { boundedCache } from "../../../engine/core/boundedCache";
import { quote } from "../../problem";
import { narrowPeriodWords } from "./localeWords";
import type { Scan } from "./scan";
import { plainText } from "./source";

const FOREIGN_PERIOD = /\b(de\.) *12[:.]|\b12[:.][\d:.]+ *(sa|mo)\b|\d *(nomë)/i;

const narrowPeriodsOf = boundedCache((locale: string) => {
  const { words, leads } = narrowPeriodWords(locale);
  const periods = words.map(([word, { period }]) => [plainText(word).replace(/\.$/, ""), period] as const);
  return { periods: new Map(periods), leads };
}, 200);

function foreignPeriod({ source, parts }: Scan, locale: string): string | undefined {
  if (parts.hour?.value !== 12 && !parts.region) return undefined;
  const [, before, ...after] = FOREIGN_PERIOD.exec(source.text) ?? [];
  return before ?? (locale === "" ? after.find(Boolean) : undefined);
}

/** These are too short to be read as periods. One counts if it stands where the locale puts it, and would move the time. */
function narrowPeriod({ source, parts, tokens }: Scan, locale: string): string | undefined {
  const { hour } = parts;
  if (locale === "" || !hour || hour.value < 1 || hour.value > 12) return undefined;
  const { periods, leads } = narrowPeriodsOf(locale);
  const clockEnd = (parts.millisecond ?? parts.second ?? parts.minute ?? hour).end;
  const neighbour = leads
    ? tokens.filter(({ end, text }) => end <= hour.start && text !== ".").pop()
    : tokens.find(({ start }) => start >= clockEnd);
  const period = neighbour && periods.get(neighbour.text);
  const wouldMove = period && (hour.value < period.fromHour || hour.value >= period.toHour);
  return wouldMove ? source.written(neighbour) : undefined;
}

export function checkNoMissedPeriod(scan: Scan, locale: string): void {
  const { source, parts } = scan;
  if (parts.period || !parts.hour) return;
  const foreign = foreignPeriod(scan, locale);
  const word = foreign ?? narrowPeriod(scan, locale);
  if (word === undefined) return;
  const doubt = foreign
    ? "another language's AM or PM. Give DT.READ the locale."
    : "a part of the day. Write it in full, or use the 24-hour clock without it.";
  const message = `${quote(source.text)} has two readings: ${quote(word)} may be ${doubt}`;
  throw source.problem("ambiguous-time", message, parts.hour);
}
