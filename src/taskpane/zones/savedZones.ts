// The zones that the pane remembers, in this browser only.
import { attempt, Problem } from "../../cells/problem";
import { readZone } from "../../cells/zones/readZone";
import { FLOATING } from "../../cells/zones/zone";

export interface SavedZones {
  readonly from: string | null;
  readonly targets: readonly string[] | null;
  /** The latest first. */
  readonly recent: readonly string[];
}

export const MAX_TARGETS = 8;
const MAX_RECENT = 8;
const STORAGE_KEY = "dt-dates.zones";
const FORMAT_VERSION = 1;

function isZone(value: unknown): value is string {
  if (typeof value !== "string" || value.trim() === "") return false;
  const zone = attempt(() => readZone(value));
  return !(zone instanceof Problem) && zone !== FLOATING && zone.abbreviation === null;
}

function zoneList(value: unknown, maxCount: number): string[] | null {
  return Array.isArray(value) ? [...new Set(value.slice(0, maxCount).filter(isZone))] : null;
}

function storedFields(): Record<string, unknown> {
  try {
    return Object(JSON.parse(localStorage.getItem(STORAGE_KEY) ?? "{}"));
  } catch {
    return {};
  }
}

/** Whatever is missing or unusable is left out. */
export function loadZones(): SavedZones {
  const stored = storedFields();
  const { from, targets, recent } = stored.version === FORMAT_VERSION ? stored : ({} as typeof stored);
  return {
    from: isZone(from) ? from : null,
    targets: zoneList(targets, MAX_TARGETS),
    recent: zoneList(recent, MAX_RECENT) ?? [],
  };
}

export function saveZones(changes: Partial<SavedZones>): void {
  // What a later release has saved is not ours to replace.
  if (Number(storedFields().version) > FORMAT_VERSION) return;
  try {
    localStorage.setItem(
      STORAGE_KEY,
      JSON.stringify({ version: FORMAT_VERSION, ...loadZones(), ...changes }),
    );
  } catch {
    // Storage can be blocked or full. The pane then starts afresh next time.
  }
}

export function rememberZone(zone: string): void {
  saveZones({ recent: [...new Set([zone, ...loadZones().recent])].slice(0, MAX_RECENT) });
}
