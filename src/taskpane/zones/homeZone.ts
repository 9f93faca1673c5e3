import { attempt, Problem } from "../../cells/problem";
import { readZone } from "../../cells/zones/readZone";
import { zoneArgument } from "./searchZones";

/** The machine's zone by name, so that a formula made with it gives the same answer everywhere. */
export function homeZone(): string {
  const zone = attempt(() => readZone("local"));
  return zone instanceof Problem ? "UTC" : zoneArgument(zone.rules.name);
}
