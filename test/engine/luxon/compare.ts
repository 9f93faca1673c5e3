// Runs one piece of code on the engine and on Luxon, and describes what each gives.
import * as luxon from "luxon";
import { inspect, isDeepStrictEqual } from "util";
import * as engine from "../../../src/engine";

/** In northern summer, when Luxon too takes the first pass of a repeated northern hour. */
export const NOW_MS = Date.UTC(2021, 6, 14, 15, 9, 26, 535);

const CLASS_NAMES = Object.keys(luxon).filter((name) => typeof luxon[name] === "function");

function customZoneOf({ Zone }): unknown {
  // An hour and a half east in odd years of 365 days from 1970, and two hours east in the others.
  return class extends Zone {
    type = "custom";
    name = "Custom/Zone";
    isUniversal = false;
    isValid = true;
    offset = (epochMs) => (Math.floor(epochMs / 31_536e6) % 2 ? 90 : 120);
    offsetName = (_, { format }) => `${format} name`;
    formatOffset = (_, format) => `${format} offset`;
    equals = (other) => other.type === "custom";
    static {
      for (const name of ["type", "name", "isUniversal", "isValid"])
        Object.defineProperty(this.prototype, name, { writable: true });
    }
  };
}

export function describe(value: any): unknown {
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return Array.from(value, describe);
  if (Object.prototype.toString.call(value) === "[object Date]") return { date: +value };
  const kind = ["DateTime", "Duration", "Interval"].find((name) => value[`isLuxon${name}`]);
  if (kind && !value.isValid) return { kind, reason: describe(value.invalidReason) };
  if (kind === "Interval") return { kind, ends: describe([value.start, value.end]) };
  const locale = kind && [value.locale, value.numberingSystem, value.outputCalendar, value.loc.weekSettings];
  if (kind === "Duration")
    return { kind, ...value.toObject(), accuracy: value.conversionAccuracy, locale: JSON.stringify(locale) };
  if (kind === "DateTime") {
    const { ts, offset, zone } = value;
    const wall = Object.values(value.toObject()).join();
    return {
      kind,
      ts,
      wall,
      offset: offset + 0,
      zone: `${zone.type} ${zone.name}`,
      locale: JSON.stringify(locale),
    };
  }
  if (typeof value.formatOffset === "function") return describe([value.type, value.name, value.isValid]);
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, describe(inner)]));
}

function runnerOf(library: any): (source: string) => any {
  const { Settings } = library;
  const scope = [...CLASS_NAMES.map((name) => library[name]), customZoneOf(library), inspect];
  return (source) => {
    const run = new Function(...CLASS_NAMES, "CustomZone", "inspect", `return ${source}`);
    Settings.now = () => NOW_MS;
    Settings.defaultZone = "America/New_York";
    try {
      return describe(run(...scope));
    } catch (failure) {
      return { threw: failure.constructor.name };
    } finally {
      if (source.includes("Settings")) {
        Object.assign(Settings, { defaultLocale: null, defaultWeekSettings: null, twoDigitCutoffYear: 60 });
        Object.assign(Settings, { defaultNumberingSystem: null, defaultOutputCalendar: null });
        Settings.throwOnInvalid = undefined;
      }
    }
  };
}

export const runOnEngine = runnerOf(engine);
export const runOnLuxon = runnerOf(luxon);

export interface Disagreement {
  source: string;
  ours: any;
  theirs: any;
}

export function disagreements(sources: Iterable<string>): Disagreement[] {
  return Array.from(sources, (source) => ({
    source,
    ours: runOnEngine(source),
    theirs: runOnLuxon(source),
  })).filter(({ ours, theirs }) => !isDeepStrictEqual(ours, theirs));
}
