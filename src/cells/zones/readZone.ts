// The one reader behind every zone argument.
import { findZoneRules, machineZoneName } from "../../engine/core/zones";
import { cachedReader } from "../cachedReader";
import { plainCharacters } from "../pasted";
import { Problem, quote } from "../problem";
import { type Cell, textOf, type Value } from "../values";
import { ambiguousZone, findAbbreviation } from "./abbreviations";
import { findLabelledZone, keepSameClock } from "./labels";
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

const tidy = (text: string): string => plainCharacters(text).replace(/ +/g, " ").trim();

/** Undefined if the name is unknown. Throws if it is known but can't be used, as CST can't. */
export function findZoneNamed(text: string): CellZone | undefined {
  const plain = tidy(text);
  const name = shortNames.get(nameKey(plain)) ?? plain;
  return (
    findOffsetZone(name) ??
    (ZONES_NOT_ABBREVIATIONS.test(name) ? undefined : findAbbreviation(name)) ??
    findIanaZone(name) ??
    findPlace(name) ??
    findLabelledZone(name)
  );
}

const MENU_OFFSET = String.raw`((?:UTC|GMT) ?[+-][\d:]+)`;
const OFFSET_FIRST = new RegExp(String.raw`^${MENU_OFFSET} (.+)`, "i");
const OFFSET_LAST = new RegExp(String.raw`(.+) \(${MENU_OFFSET}\)$`, "i");
// "Easter Time" is a slip for "Eastern Time", and no island.
const WITH_TIME = /^(?!easter )(.+?) (?:(?:standard )?time|time ?zone)$/i;

/** A known name with more around it: "London time", "Tokyo (UTC+9)", "Eastern Time (ET)". */
function findDressedZone(text: string): CellZone | undefined {
  const [, longName, shortName] = /^(.+) \(([a-z]{2,4})\)$/i.exec(text) ?? [];
  const long = longName && findZoneNamed(longName);
  if (long) {
    const short =
      (ZONES_NOT_ABBREVIATIONS.test(shortName) ? undefined : findAbbreviation(shortName, long)) ??
      findZoneNamed(shortName);
    if (!short || !keepSameClock(long.rules, short.rules)) return undefined;
    return short.abbreviation ? short : long;
  }
  return findZoneNamed(
    text.replace(OFFSET_FIRST, "($1) $2").replace(OFFSET_LAST, "($2) $1").replace(WITH_TIME, "$1"),
  );
}

/** For text that is a zone and nothing else, unlike the end of a date. */
export function findZoneArgument(text: string): CellZone | undefined {
  return findZoneNamed(text) ?? findDressedZone(tidy(text));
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

// The zone comes before the options and the locale, and its comma is easily forgotten.
const OPTION = /^ *(eom|running|whole|iso|text|up|down|earlier|later|reject|inclusive|align)\b|=/i;
const LOCALE = /^[a-z]{2}(-[A-Za-z]{2})?$/;

function notAZone(text: string): Problem {
  const kind = OPTION.test(text) ? "an option" : LOCALE.test(text) && "a locale";
  if (!kind) return unknownZone(text);
  const message = `${quote(text)} is not a known zone. If it is ${kind}, put one more comma before it, to leave the zone blank.`;
  return new Problem("unknown-zone", message, { text });
}

const readNamedZone = cachedReader((value: Value): CellZone => {
  if (typeof value === "number") return zoneOfHours(value);
  const text = textOf(value, "a zone");
  const name = nameKey(text) === "local" ? machineZoneName() : text;
  const zone = findZoneArgument(name);
  if (!zone) throw notAZone(name);
  return zone;
});

/** A blank gives FLOATING. */
export function readZone(cell: Cell): CellZone {
  return cell === null ? FLOATING : readNamedZone(cell);
}
