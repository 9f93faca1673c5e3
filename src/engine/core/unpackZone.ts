// Reads moment-timezone's packed form: "abbreviations|offsets|kind of each period|ends".
// Numbers are minutes in base 60, offsets count west of UTC, and each end follows on from the last.
// A fifth field is our own: the ends go on with that one of the shared endings.
import { MS_PER_SECOND } from "./units";
import { SHARED_ENDINGS } from "./zoneData.generated";
import type { ZonePeriods } from "./zoneRules";

const DIGITS = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWX";

function unpackMs(packed: string): number {
  const isNegative = packed.startsWith("-");
  const [minutes, seconds = "0"] = packed.slice(isNegative ? 1 : 0).split(".");
  let totalSeconds = 0;
  for (const digit of minutes + seconds[0]) totalSeconds = totalSeconds * 60 + DIGITS.indexOf(digit);
  return (isNegative ? -totalSeconds : totalSeconds) * MS_PER_SECOND;
}

export function unpackZone(packed: string): ZonePeriods {
  const [abbreviationField, offsetField, kindField, endField, endingField] = packed.split("|");
  const abbreviations = abbreviationField.split(" ");
  const offsetsMs = offsetField.split(" ").map((offset) => -unpackMs(offset));
  const kinds = Array.from(kindField, (digit) => DIGITS.indexOf(digit));
  const endsMs = new Float64Array(kinds.length).fill(Infinity);
  const steps = (endingField ? `${endField} ${SHARED_ENDINGS[Number(endingField)]}` : endField).split(" ");
  for (let period = 0, endMs = 0; period < kinds.length - 1; period++) {
    endMs += unpackMs(steps[period]);
    endsMs[period] = endMs;
  }
  return {
    endsMs,
    offsetsMs: Int32Array.from(kinds, (kind) => offsetsMs[kind]),
    abbreviations: kinds.map((kind) => abbreviations[kind]),
  };
}
