// Names such as "Eastern Standard Time". They come from Intl, which picks one by its own zone rules.
// Where those differ from ours, it is asked about a time or a place that does have our offset.
import { MAX_EPOCH_MS, MS_PER_DAY, MS_PER_HOUR } from "../core/units";
import type { OffsetSource, ZoneRules } from "../core/zoneRules";
import { findZoneRules } from "../core/zones";
import { dateTimeFormat, fromIntlCache, partOf } from "./intl";
import { fixedZoneName, type OffsetStyle, offsetText } from "./offsetText";

export type ZoneNameStyle = NonNullable<Intl.DateTimeFormatOptions["timeZoneName"]>;

/** What text needs of a zone. `ZoneRules` is one. A user's zone adds its own ways to write itself. */
export interface WritableZone extends OffsetSource {
  readonly name: string;
  nameAt?(epochMs: number, style: ZoneNameStyle, tag: string | undefined): string | null;
  offsetTextAt?(epochMs: number, style: OffsetStyle): string;
}

/** Places that keep one standard time all year, for zones that have newly adopted it. */
const KEEPER_OF: Partial<Record<string, string>> = {
  MST: "America/Phoenix",
  CST: "America/Regina",
  EST: "America/Panama",
  AST: "America/Puerto_Rico",
};

const SEASON_MS = 91 * MS_PER_DAY;
const SEASONS_SEARCHED = 12;

function hostName(timeZone: string, epochMs: number, style: ZoneNameStyle, tag: string | undefined): string {
  const format = dateTimeFormat(tag, { timeZone, timeZoneName: style, hour: "numeric" });
  return partOf(format, epochMs, "timeZoneName") ?? "";
}

/** Null if the host has never heard of the zone. */
function hostClock(timeZone: string): Intl.DateTimeFormat | null {
  return fromIntlCache(`clock ${timeZone}`, () => {
    try {
      return new Intl.DateTimeFormat("en-US", { timeZone, timeStyle: "long", hourCycle: "h23" });
    } catch {
      return null;
    }
  });
}

function hostAgrees(timeZone: string, epochMs: number, offsetMs: number, abbreviation: string): boolean {
  if (Math.abs(epochMs) > MAX_EPOCH_MS - MS_PER_DAY) return false;
  const shown = hostClock(timeZone)?.format(epochMs);
  if (!shown?.startsWith(new Date(epochMs + offsetMs).toISOString().slice(-13, -5))) return false;
  // Pacific Daylight Time has the offset of Mountain Standard Time.
  return !(abbreviation in KEEPER_OF && shown.endsWith("DT"));
}

function offsetAsName(offsetMs: number, style: ZoneNameStyle, tag: string | undefined): string {
  const isLong = style.startsWith("long");
  const hours = offsetMs / MS_PER_HOUR;
  if (!hasEtcZone(hours)) return `GMT${offsetText(offsetMs, isLong ? "short" : "narrow")}`;
  // The signs of the Etc zones count westwards.
  return hostName(`Etc/GMT${hours > 0 ? "-" : "+"}${Math.abs(hours)}`, 0, style, tag);
}

export const hasEtcZone = (hours: number): boolean => Number.isInteger(hours) && hours >= -12 && hours <= 14;

export function ianaZoneNameAt(
  rules: ZoneRules,
  epochMs: number,
  style: ZoneNameStyle,
  tag?: string,
): string {
  const offsetMs = rules.offsetMsAt(epochMs);
  const abbreviation = rules.abbreviationAt(epochMs);
  for (let season = 0; season <= SEASONS_SEARCHED; season++) {
    const triedMs = epochMs - season * SEASON_MS;
    if (rules.abbreviationAt(triedMs) !== abbreviation) continue;
    if (hostAgrees(rules.name, triedMs, offsetMs, abbreviation))
      return hostName(rules.name, triedMs, style, tag);
  }
  const keeper = KEEPER_OF[abbreviation];
  return keeper && hostAgrees(keeper, epochMs, offsetMs, abbreviation)
    ? hostName(keeper, epochMs, style, tag)
    : offsetAsName(offsetMs, style, tag);
}

/** The name on its own, as the `ZZZZ` token writes it. */
export function zoneNameAt(zone: WritableZone, epochMs: number, style: ZoneNameStyle, tag?: string): string {
  if (zone.nameAt) return zone.nameAt(epochMs, style, tag) ?? "";
  const rules = findZoneRules(zone.name);
  return rules && zone.name !== "UTC"
    ? ianaZoneNameAt(rules, epochMs, style, tag)
    : fixedZoneName(zone.offsetMsAt(epochMs));
}

/** The name inside a date that Intl words, where whole-hour offsets are in its language too. */
export function zoneNameInPhrase(
  zone: WritableZone,
  epochMs: number,
  style: ZoneNameStyle,
  tag: string,
): string {
  if (zone.nameAt || findZoneRules(zone.name)) {
    return zone.name === "UTC" && !zone.nameAt
      ? hostName("UTC", 0, style, tag)
      : zoneNameAt(zone, epochMs, style, tag);
  }
  const offsetMs = zone.offsetMsAt(epochMs);
  return hasEtcZone(offsetMs / MS_PER_HOUR) ? offsetAsName(offsetMs, style, tag) : fixedZoneName(offsetMs);
}
