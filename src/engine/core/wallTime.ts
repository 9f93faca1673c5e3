// From a clock reading to an instant: the one place that knows about gaps and folds.
import { MS_PER_DAY } from "./units";
import type { OffsetSource } from "./zoneRules";

/** As in Temporal. `compatible` moves a skipped time forward, and takes a repeated time's first pass. */
export type Disambiguation = "compatible" | "earlier" | "later" | "reject";

export interface WallTimeCandidates {
  /** Clocks skip the times in a gap, and show those in a fold twice. */
  readonly kind: "unique" | "gap" | "fold";
  readonly earlierMs: number;
  readonly laterMs: number;
}

/** The instants that `wallMs` can stand for. In a gap, they are what the offsets on its two sides give. */
export function candidatesAtWallTime(zone: OffsetSource, wallMs: number): WallTimeCandidates {
  // No offset reaches a day, and no zone has changed its offset twice within two days.
  const offsetBeforeMs = zone.offsetMsAt(wallMs - MS_PER_DAY);
  const offsetAfterMs = zone.offsetMsAt(wallMs + MS_PER_DAY);
  const fitsBefore = zone.offsetMsAt(wallMs - offsetBeforeMs) === offsetBeforeMs;
  const fitsAfter = zone.offsetMsAt(wallMs - offsetAfterMs) === offsetAfterMs;
  if (offsetBeforeMs === offsetAfterMs || fitsBefore !== fitsAfter) {
    const epochMs = wallMs - (fitsBefore ? offsetBeforeMs : offsetAfterMs);
    return { kind: "unique", earlierMs: epochMs, laterMs: epochMs };
  }
  return {
    kind: fitsBefore ? "fold" : "gap",
    earlierMs: wallMs - Math.max(offsetBeforeMs, offsetAfterMs),
    laterMs: wallMs - Math.min(offsetBeforeMs, offsetAfterMs),
  };
}

function chooseCandidate(
  { kind, earlierMs, laterMs }: WallTimeCandidates,
  disambiguation: Disambiguation,
  preferredMs: number,
): number {
  if (kind === "unique" || disambiguation === "earlier") return earlierMs;
  if (disambiguation === "reject") return NaN;
  return disambiguation === "later" || kind === "gap" || laterMs === preferredMs ? laterMs : earlierMs;
}

/**
 * The instant at which the zone's clocks show `wallMs`, or NaN if `reject` refuses it.
 * With `compatible`, a repeated time keeps `preferredOffsetMs` if that is one of its two.
 */
export function epochAtWallTime(
  zone: OffsetSource,
  wallMs: number,
  disambiguation: Disambiguation = "compatible",
  preferredOffsetMs = NaN,
): number {
  const offsetMs = zone.steadyOffsetMsAt?.(wallMs);
  if (offsetMs !== undefined) return wallMs - offsetMs;
  return chooseCandidate(candidatesAtWallTime(zone, wallMs), disambiguation, wallMs - preferredOffsetMs);
}

/** The first instant at which the clocks have reached `wallMs`. For a skipped time, that is the gap's end. */
export function firstEpochAtWallTime(zone: OffsetSource, wallMs: number): number {
  const { kind, earlierMs, laterMs } = candidatesAtWallTime(zone, wallMs);
  if (kind !== "gap") return earlierMs;
  let beforeMs = earlierMs;
  let afterMs = laterMs;
  while (afterMs - beforeMs > 1) {
    const middleMs = beforeMs + Math.floor((afterMs - beforeMs) / 2);
    if (middleMs + zone.offsetMsAt(middleMs) < wallMs) beforeMs = middleMs;
    else afterMs = middleMs;
  }
  return afterMs;
}

export function wallTimeAt(zone: OffsetSource, epochMs: number): number {
  return epochMs + zone.offsetMsAt(epochMs);
}
