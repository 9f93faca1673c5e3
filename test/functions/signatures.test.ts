import { FUNCTIONS } from "../../src/functions/catalogue";
import { signatureOf } from "../../src/functions/declaration";

// Saved workbooks depend on these. A release may add to them, and nothing else.
const RELEASED = [
  "DT.PLUS(date, duration, [zone], [options])",
  "DT.MINUS(date, duration, [zone], [options])",
  "DT.DIFF(start, end, [units], [zone], [options])",
  "DT.DURATION(duration, [units], [options])",
  "DT.INTERVAL(start, [end], [units], [zone], [options])",
  "DT.FORMAT(date, [format], [zone], [locale])",
  "DT.READ(text, [format], [zone], [locale])",
  "DT.ISVALID(date, [zone])",
  "DT.EXPLAIN(date, [zone])",
  "DT.RELATIVE(date, base, [zone], [locale])",
  "DT.CONVERT(date, from, to, [options])",
  "DT.ZONED(date, zone, [options])",
  "DT.ZONES([search])",
  "DT.TRANSITIONS(zone, start, end)",
  "DT.NOW([zone])",
  "DT.VERSION()",
  "DT.GET(date, field, [zone], [options])",
  "DT.SET(date, fields, [zone], [options])",
  "DT.STARTOF(date, unit, [zone], [options])",
  "DT.ENDOF(date, unit, [zone], [options])",
  "DT.ROUND(date, step, [zone], [options])",
  "DT.CONTAINS(interval, date, [zone])",
  "DT.OVERLAP(a, b, [unit], [zone])",
  "DT.SPLITBY(interval, step, [zone], [options])",
  "DT.MERGE(intervals, [zone])",
  "DT.GAPS(intervals, [within], [zone])",
  "DT.CONFLICTS(intervals, [keys], [zone])",
  "DT.WORKPLUS(date, duration, [week], [holidays], [zone])",
  "DT.WORKDIFF(start, end, [unit], [week], [holidays], [zone], [options])",
  "DT.ISWORKDAY(date, [week], [holidays])",
  "DT.ROLL(date, [rule], [week], [holidays])",
  "DT.HOLIDAYS(region, year, [locale])",
  "DT.SEQUENCE(start, step, [count], [end], [zone], [options])",
  "DT.RECUR(start, rule, [count], [end], [zone], [options])",
  "DT.SCHEDULE(tasks, start, [week], [holidays], [zone])",
];

test("every released function keeps its name and its arguments", () => {
  expect(FUNCTIONS.map(signatureOf).sort()).toEqual([...RELEASED].sort());
});
