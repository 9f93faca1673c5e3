import { useState } from "react";
import { homeZone } from "../zones/homeZone";
import { loadZones, MAX_TARGETS, saveZones } from "../zones/savedZones";

interface Chosen {
  readonly from: string;
  /** The latest first. */
  readonly targets: readonly string[];
}

export interface Zones extends Chosen {
  setFrom(zone: string): void;
  addTarget(zone: string): void;
  removeTarget(zone: string): void;
}

function startingZones(): Chosen {
  const saved = loadZones();
  const from = saved.from ?? homeZone();
  const examples = ["Europe/London", "America/New_York"].filter((zone) => zone !== from);
  return { from, targets: saved.targets ?? examples };
}

/** The Convert tab's zones, which are remembered. */
export function useZones(): Zones {
  const [{ from, targets }, setChosen] = useState(startingZones);

  function choose(nextFrom: string, nextTargets: readonly string[]): void {
    const chosen = { from: nextFrom, targets: [...new Set(nextTargets)].slice(0, MAX_TARGETS) };
    setChosen(chosen);
    saveZones(chosen);
  }

  return {
    from,
    targets,
    // A target that becomes the source changes places with it.
    setFrom: (zone) =>
      choose(
        zone,
        targets.map((target) => (target === zone ? from : target)),
      ),
    addTarget: (zone) => choose(from, [zone, ...targets]),
    removeTarget: (zone) =>
      choose(
        from,
        targets.filter((target) => target !== zone),
      ),
  };
}
