import type { DtFunction } from "./declaration";
import { ENDOF, STARTOF } from "./fields/boundaries";
import { GET } from "./fields/get";
import { ROUND } from "./fields/round";
import { SET } from "./fields/set";
import { CONTAINS, OVERLAP } from "./intervals/compare";
import { CONFLICTS, GAPS, MERGE } from "./intervals/sets";
import { SPLITBY } from "./intervals/splitBy";
import { DIFF } from "./math/diff";
import { DURATION } from "./math/duration";
import { INTERVAL } from "./math/interval";
import { MINUS, PLUS } from "./math/plus";
import { HOLIDAYS } from "./schedule/holidays";
import { SCHEDULE } from "./schedule/plan";
import { RECUR, SEQUENCE } from "./schedule/series";
import { ISWORKDAY, ROLL, WORKDIFF, WORKPLUS } from "./schedule/work";
import { FORMAT } from "./text/format";
import { READ } from "./text/read";
import { RELATIVE } from "./text/relative";
import { EXPLAIN, ISVALID } from "./text/validity";
import { CONVERT, ZONED } from "./zones/convert";
import { NOW, VERSION } from "./zones/now";
import { TRANSITIONS } from "./zones/transitions";
import { ZONES } from "./zones/zones";

/** Every function, in the order of the reference. */
export const FUNCTIONS: readonly DtFunction[] = [
  // Math
  PLUS,
  MINUS,
  DIFF,
  DURATION,
  INTERVAL,
  // Text
  FORMAT,
  READ,
  ISVALID,
  EXPLAIN,
  RELATIVE,
  // Zones
  CONVERT,
  ZONED,
  ZONES,
  TRANSITIONS,
  NOW,
  VERSION,
  // Fields
  GET,
  SET,
  STARTOF,
  ENDOF,
  ROUND,
  // Intervals
  CONTAINS,
  OVERLAP,
  SPLITBY,
  MERGE,
  GAPS,
  CONFLICTS,
  // Working time and schedules
  WORKPLUS,
  WORKDIFF,
  ISWORKDAY,
  ROLL,
  HOLIDAYS,
  SEQUENCE,
  RECUR,
  SCHEDULE,
];

const functionsByName = new Map(FUNCTIONS.map((dtFunction) => [dtFunction.name, dtFunction]));

/** `name` has no namespace, and may be in any case. */
export function findFunction(name: string): DtFunction | undefined {
  return functionsByName.get(name.toUpperCase());
}
