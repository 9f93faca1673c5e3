// Offsets and zone names inside date text: finding them, and settling what they say together.
import { boundedCache } from "../../../engine/core/boundedCache";
import { isoOffset } from "../../../engine/core/isoText";
import { MS_PER_DAY, MS_PER_HOUR, MS_PER_MINUTE, MS_PER_SECOND } from "../../../engine/core/units";
import { findZoneRules } from "../../../engine/core/zones";
import { attempt, Problem, quote } from "../../problem";
import { findAbbreviation } from "../../zones/abbreviations";
import { findZoneNamed } from "../../zones/readZone";
import { type CellZone, cellZone, confirmZone } from "../../zones/zone";
import type { DateReading, ReadingHints } from "../reading";
import type { Place, Source } from "./source";

export interface OffsetPart extends Place {
  readonly offsetMs: number;
}

export interface ZoneParts {
  offset?: OffsetPart;
  /** In capitals. What it stands for depends on the other parts and on the `zone` argument. */
  abbreviation?: Place & { readonly name: string };
  region?: Place & { readonly zone: CellZone };
  isZonedText?: boolean;
}

/** Local mean times in the Pacific came close to this. Beyond it, "09:00-17:00" is no offset. */
export const MAX_OFFSET_MS = 16 * MS_PER_HOUR;
const MAX_NAME_LENGTH = 100;

const OFFSET = /(?:(?:utc|gmt|ut) *)?([+±-]) ?(\d\d?)(?:[:'](\d\d)(?::(\d\d))?|(\d\d)(\d\d)?)?(?!\d)/y;
const UTC_NAME = /(?:utc|gmt|ut|z|zulu)(?![a-z])(?! (?:standard|daylight))/y;
const ABBREVIATION = /[a-z]{2,5}(?![\p{L}\d/_])/uy;
const NAME_END = /[\p{L}\d](?![\p{L}\d/_])|\)/gu;

const RFC_2822 =
  /^ *(?:[a-z]{3} *, *)?\d\d? +[a-z]{3} +\d{2,4} +\d\d:\d\d(?::\d\d)? +[ecmp][sd]t *(?:\(.*\) *)?$/;
const RFC_2822_STANDARD_HOURS: Readonly<Record<string, number>> = { E: -5, C: -6, M: -7, P: -8 };

export const isRfc2822 = (source: Source): boolean => RFC_2822.test(source.plain);

/** Whether the "-10:00" of "09:00-10:00" could be the end of a meeting or a shift: at most 12 hours later. */
export function mayEndRange(startMs: number, offsetMs: number): boolean {
  return offsetMs < 0 && (MS_PER_DAY - offsetMs - startMs) % MS_PER_DAY <= MS_PER_DAY / 2;
}

/** `+05:30`, `-0800`, `GMT+1`, `UTC` or `Z`. */
export function offsetAt(source: Source, start: number): OffsetPart | undefined {
  const match = source.matchAt(OFFSET, start);
  if (!match) {
    const name = source.matchAt(UTC_NAME, start)?.[0];
    return name ? { start, end: start + name.length, offsetMs: 0 } : undefined;
  }
  const [minutes, seconds] = [Number(match[3] ?? match[5] ?? 0), Number(match[4] ?? match[6] ?? 0)];
  const sizeMs = Number(match[2]) * MS_PER_HOUR + minutes * MS_PER_MINUTE + seconds * MS_PER_SECOND;
  const isImpossible = minutes > 59 || seconds > 59 || (match[1] === "±" && sizeMs > 0);
  const offsetMs = isImpossible ? NaN : match[1] === "-" ? 0 - sizeMs : sizeMs;
  return { start, end: start + match[0].length, offsetMs };
}

const lookUpZone = boundedCache((name: string) => attempt(() => findZoneNamed(name)) ?? null);

/** In RFC 9557's brackets an IANA name comes first, so that `[EST]` is that zone and no abbreviation. */
export const zoneInBrackets = boundedCache((name: string) => {
  const rules = findZoneRules(name);
  return rules ? cellZone(rules) : name.includes("[") ? null : lookUpZone(name);
});

/** The longest name of a zone that starts here. Gives its end, and notes it in `parts`. */
export function takeZoneNameAt(source: Source, start: number, parts: ZoneParts): number | undefined {
  const rest = source.plain.slice(start, start + MAX_NAME_LENGTH);
  const lengths = Array.from(rest.matchAll(NAME_END), ({ index }) => index + 1);
  for (const length of lengths.reverse()) {
    const name = rest.slice(0, length);
    const zone = name.split("(").length === name.split(")").length ? lookUpZone(name) : null;
    if (zone === null) continue;
    const end = start + length;
    const isShared = zone instanceof Problem && source.matchAt(ABBREVIATION, start)?.[0] === name;
    if (zone instanceof Problem && !isShared) throw source.located(zone, { start, end });
    // As a zone argument CET has summer time, but in date text it is the abbreviation.
    const short = zone instanceof Problem || /^[cew]et$/.test(name) ? name : zone.abbreviation?.name;
    if (short ? parts.abbreviation : parts.region) return undefined;
    if (short) parts.abbreviation = { start, end, name: short.toUpperCase() };
    else parts.region = { start, end, zone: zone as CellZone };
    return end;
  }
  return undefined;
}

export function contradiction(source: Source, place: Place, offsetMs: number): Problem {
  const cause = `${quote(source.written(place))} is not the offset ${isoOffset(offsetMs)}`;
  return source.problem(
    "wrong-offset",
    `${quote(source.text)} contradicts itself: ${cause}. Keep one of the two.`,
    place,
  );
}

function inRegion(source: Source, reading: DateReading, parts: ZoneParts, zone: CellZone): DateReading {
  const isZonedText = parts.isZonedText === true && reading.hasDate;
  // By RFC 9557, Z and -00:00 give the instant and say nothing of the zone's offset.
  if (!parts.offset || !/^(z|-00:?00)$/.test(source.plain.slice(parts.offset.start, parts.offset.end)))
    return { ...reading, zone, isZonedText };
  const offsetMs = zone.rules.offsetMsAt(reading.wallMs);
  return { ...reading, wallMs: reading.wallMs + offsetMs, offsetMs, zone, isZonedText };
}

function withAbbreviation(
  source: Source,
  reading: DateReading,
  parts: ZoneParts,
  hint: CellZone,
): DateReading {
  const { abbreviation } = parts;
  if (!abbreviation) return reading;
  const { name } = abbreviation;
  if (isRfc2822(source)) {
    const hours = RFC_2822_STANDARD_HOURS[name[0]] + (name[1] === "D" ? 1 : 0);
    return { ...reading, offsetMs: hours * MS_PER_HOUR };
  }
  const zone = attempt(() => findAbbreviation(name, hint) as CellZone);
  if (zone instanceof Problem) {
    if (reading.offsetMs !== null || parts.region) return reading;
    throw source.located(zone, abbreviation);
  }
  const offsetMs = zone.abbreviation?.offsetMs ?? 0;
  if (reading.offsetMs !== null && reading.offsetMs !== offsetMs)
    throw contradiction(source, abbreviation, reading.offsetMs);
  if (reading.offsetMs !== null || parts.region) return { ...reading, offsetMs };
  const wrongDate = reading.hasDate && attempt(() => confirmZone(zone, reading.wallMs - offsetMs));
  if (wrongDate instanceof Problem) throw source.located(wrongDate, abbreviation);
  return { ...reading, zone };
}

/** Adds the offset and the zone that the parts give to a plain clock reading. */
export function withZone(
  source: Source,
  plain: DateReading,
  parts: ZoneParts,
  hints: ReadingHints,
): DateReading {
  const { offset, region } = parts;
  if (!offset && !region && !parts.abbreviation) return plain;
  // Zoned text is checked against its zone instead.
  if (offset && !(Math.abs(offset.offsetMs) <= (region ? Infinity : MAX_OFFSET_MS))) {
    const explanation = `${quote(source.written(offset))} is no offset from UTC. They go from about -12:00 to +14:00. Correct it, or keep one time of a range.`;
    throw source.refusal("impossible-offset", explanation, offset);
  }
  const atOffset = offset ? { ...plain, offsetMs: offset.offsetMs } : plain;
  const reading = withAbbreviation(source, atOffset, parts, region?.zone ?? hints.zone);
  return region ? inRegion(source, reading, parts, region.zone) : reading;
}
