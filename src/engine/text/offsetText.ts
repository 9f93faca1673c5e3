import { TWO_DIGITS } from "../core/isoText";
import { MS_PER_SECOND } from "../core/units";

/** `+5:30` or `+5`; `+05:30`; `+0530`. */
export type OffsetStyle = "narrow" | "short" | "techie";

const twoDigits = (value: number): string => TWO_DIGITS[Math.floor(value)] ?? String(Math.floor(value));

/** Seconds are written only if the offset has any. */
export function offsetText(offsetMs: number, style: OffsetStyle): string {
  const allSeconds = Math.round(Math.abs(offsetMs) / MS_PER_SECOND);
  const seconds = allSeconds % 60;
  const text =
    `${offsetMs >= 0 ? "+" : "-"}${twoDigits(allSeconds / 3600)}:${twoDigits((allSeconds / 60) % 60)}` +
    (seconds ? `:${twoDigits(seconds)}` : "");
  if (style === "short") return text;
  if (style === "techie") return text.replace(/:/g, "");
  if (style === "narrow") return text.replace(/^(.)0/, "$1").replace(/:(00|NaN)$/, "");
  throw new RangeError(`An offset's format is "narrow", "short" or "techie", not "${String(style)}".`);
}

/** `UTC`, or `UTC+5:30`. */
export function fixedZoneName(offsetMs: number): string {
  return offsetMs === 0 ? "UTC" : `UTC${offsetText(offsetMs, "narrow")}`;
}

/** The offset written with `sign`, then hours, minutes and seconds, of which any may be missing. */
export function offsetMsOf(
  sign: string | undefined,
  [hours, minutes, seconds]: readonly (string | undefined)[],
): number {
  const sizeMs =
    ((Number(hours ?? 0) * 60 + Number(minutes ?? 0)) * 60 + Number(seconds ?? 0)) * MS_PER_SECOND;
  return sign === "-" ? 0 - sizeMs : sizeMs;
}
