// Has Intl word a date. It is given our clock reading as if that were UTC, so its own zone rules play no part.
import { wallTimeAt } from "../core/wallTime";
import { dateTimeFormat, partOf } from "./intl";
import type { TextLocale } from "./textLocale";
import { type WritableZone, zoneNameInPhrase, type ZoneNameStyle } from "./zoneName";

export type DateWriter = (epochMs: number, zone: WritableZone) => string;

export interface LocaleFormat {
  readonly write: DateWriter;
  writeParts(epochMs: number, zone: WritableZone): Intl.DateTimeFormatPart[];
  writeRange(startMs: number, endMs: number, zone: WritableZone): string;
  /** Set to UTC. */
  readonly format: Intl.DateTimeFormat;
}

type Part = Intl.DateTimeFormatPart;

const ZONE_STYLE_OF_TIME_STYLE: Partial<Record<string, ZoneNameStyle>> = { full: "long", long: "short" };

/** Takes any options of `Intl.DateTimeFormat`, such as a preset. */
export function compileLocaleFormat(options: Intl.DateTimeFormatOptions, locale: TextLocale): LocaleFormat {
  const format = dateTimeFormat(locale.intl, { ...options, timeZone: "UTC" });
  const style = options.timeZoneName ?? ZONE_STYLE_OF_TIME_STYLE[options.timeStyle ?? ""];
  const { numberingSystem } = options;
  const tag = numberingSystem ? `${locale.intl.split("-u-")[0]}-u-nu-${numberingSystem}` : locale.intl;
  const nameAt = (epochMs: number, zone: WritableZone): string =>
    zoneNameInPhrase(zone, epochMs, style ?? "short", tag);

  // Hosts put plain spaces in the whole text where the parts have narrow ones, so the text is patched.
  function withZoneNames(text: string, parts: Part[], nameOf: (part: Part, index: number) => string): string {
    let end = 0;
    const pieces = parts.map((part, index) => {
      const piece = text.slice(end, (end += part.value.length));
      return part.type === "timeZoneName" ? nameOf(part, index) : piece;
    });
    return pieces.join("");
  }

  return {
    format,
    write(epochMs, zone) {
      const wallMs = wallTimeAt(zone, epochMs);
      const text = format.format(wallMs);
      return style ? withZoneNames(text, format.formatToParts(wallMs), () => nameAt(epochMs, zone)) : text;
    },
    writeParts: (epochMs, zone) =>
      format
        .formatToParts(wallTimeAt(zone, epochMs))
        .map((part) => (part.type === "timeZoneName" ? { ...part, value: nameAt(epochMs, zone) } : part)),
    writeRange(startMs, endMs, zone) {
      const ends = [wallTimeAt(zone, startMs), wallTimeAt(zone, endMs)] as const;
      const text = format.formatRange(...ends);
      if (!style) return text;
      // In a range, Intl may shorten a long name. What it did with UTC's shows whether it does.
      const askedName = partOf(format, 0, "timeZoneName");
      const parts = format.formatRangeToParts(...ends);
      const endAt = parts.findIndex(({ source }) => source === "endRange");
      return withZoneNames(text, parts, ({ value }, index) => {
        const epochMs = endAt >= 0 && index >= endAt ? endMs : startMs;
        return zoneNameInPhrase(zone, epochMs, value === askedName ? style : "short", tag);
      });
    },
  };
}
