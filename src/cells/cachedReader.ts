import { boundedCache } from "../engine/core/boundedCache";
import { MAX_TEXT_LENGTH } from "./limits";
import { attempt, Problem } from "./problem";
import type { Value } from "./values";

/** Reads each distinct value once. Problems are remembered too, since a column can repeat a bad value. */
export function cachedReader<Read>(read: (value: Value) => Read): (value: Value) => Read {
  const remembered = boundedCache((value: Value) => attempt(() => read(value)));
  return (value) => {
    const outcome =
      typeof value === "string" && value.length > MAX_TEXT_LENGTH ? read(value) : remembered(value);
    if (outcome instanceof Problem) throw outcome;
    return outcome;
  };
}
