// The one reader behind every zone argument.
import { findZoneRules, machineZoneName } from "../../engine/core/zones";
import { cachedReader } from "../cachedReader";
import { plainCharacters } from "../pasted";
import { Problem, quote } from "../problem";
import { type Cell, textOf, type Value } from "../values";
import { ambiguousZone, findAbbreviation } from "./abbreviations";
import { findLabelledZone } from "./labels";
import { nameKey, nearestZoneName, rulesNamed, zonesCalled } from "./names";
import { findOffsetZone, zoneOfHours } from "./offsets";
import { LONG_ABBREVIATIONS } from "./places";
import { type CellZone, cellZone, FLOATING } from "./zone";

// IANA also has EST, MST and HST, without summer time. Someone who types one in July rarely means that.
const ZONES_NOT_ABBREVIATIONS = /^[CEW]ET$/i;

const shortNames = new Map(Object.entries(LONG_ABBREVIATIONS).map(([long, short]) => [nameKey(long), short]));

function findIanaZone(name: string): CellZone | undefined {
  const rules = findZoneRules(name);
  return rules && cellZone(rules);
}

function findPlace(name: string): CellZone | undefined {
  const ianaNames = zonesCalled(name);
  if (ianaNames.length > 1) throw ambiguousZone(name, ianaNames);
  return ianaNames.length === 1 ? cellZone(rulesNamed(ianaNames[0])) : undefined;
}

/** Undefined if the name is unknown. Throws if it is known but can't be used, as CST can't. */
export function findZoneNamed(text: string): CellZone | undefined {
  const plain = plainCharacters(text).replace(/ +/g, " ").trim();
  const name = shortNames.get(nameKey(plain)) ?? plain;
  return (
    findOffsetZone(name) ??
    (ZONES_NOT_ABBREVIATIONS.test(name) ? undefined : findAbbreviation(name)) ??
    findIanaZone(name) ??
    findPlace(name) ??
    findLabelledZone(name)
  );
}

export function unknownZone(text: string): Problem {
  const { ianaName, isClose } = nearestZoneName(text);
  const remedy = isClose
    ? `Did you mean "${ianaName}"?`
    : `The nearest name is "${ianaName}". DT.ZONES lists them all, and an offset such as "UTC+02:00" works too.`;
  return new Problem("unknown-zone", `${quote(text)} is not a known zone. ${remedy}`, {
    text,
    repairs: isClose ? [ianaName] : [],
  });
}

const readNamedZone = cachedReader((value: Value): CellZone => {
  if (typeof value === "number") return zoneOfHours(value);
  const text = textOf(value, "a zone");
  const name = nameKey(text) === "local" ? machineZoneName() : text;
  const zone = findZoneNamed(name);
  if (!zone) throw unknownZone(name);
  return zone;
});

/** A blank gives FLOATING. */
export function readZone(cell: Cell): CellZone {
  return cell === null ? FLOATING : readNamedZone(cell);
}
