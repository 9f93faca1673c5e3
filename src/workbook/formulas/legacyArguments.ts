// A formula that is not stored as an array has the meaning that it had before Excel could spill: where one
// value is expected, a range stands for its cell in line with the formula.

/** `range` keeps a range whole but computes with single values. `array` computes with whole ranges. */
export type Expectation = "value" | "range" | "array";

// One letter for each argument. The last letter repeats, or the last two for those that end in IFS.
const SIGNATURES: Record<string, string> = {
  v: `ABS CEILING CHAR CLEAN CODE CONCATENATE DATE DATEDIF DATEVALUE DAY DAYS DAYS360 EDATE EOMONTH EXACT FIND FLOOR
    HOUR INDIRECT INT ISBLANK ISERR ISERROR ISEVEN ISLOGICAL ISNA ISNONTEXT ISNUMBER ISODD ISOWEEKNUM ISTEXT LEFT LEN
    LOWER MID MINUTE MOD MONTH MROUND NOT POWER PROPER REPLACE REPT RIGHT ROUND ROUNDDOWN ROUNDUP SEARCH SECOND SIGN
    SQRT SUBSTITUTE TEXT TIME TIMEVALUE TRIM TRUNC UPPER VALUE WEEKDAY WEEKNUM YEAR YEARFRAC IFERROR IFNA`,
  r: "AND AVERAGE CONCAT COUNT COUNTA COUNTBLANK MAX MEDIAN MIN OR PRODUCT SUM XOR ROW COLUMN",
  vr: "CHOOSE IF SUBTOTAL",
  vav: "HLOOKUP MATCH VLOOKUP XMATCH",
  vaav: "XLOOKUP",
  va: "LOOKUP",
  av: "INDEX LARGE SMALL",
  rv: "OFFSET",
  rvr: "AVERAGEIF COUNTIF SUMIF",
  rvrv: "COUNTIFS",
  rrv: "AVERAGEIFS MAXIFS MINIFS SUMIFS",
  vvr: "NETWORKDAYS WORKDAY TEXTJOIN",
  vvvr: "NETWORKDAYS.INTL WORKDAY.INTL",
};

const signatures = new Map(
  Object.entries(SIGNATURES).flatMap(([letters, names]) => names.split(/\s+/).map((name) => [name, letters])),
);

export function legacyExpectation(functionName: string, index: number): Expectation {
  const letters = signatures.get(functionName) ?? "a";
  const period = functionName.endsWith("IFS") && letters.length > 1 ? 2 : 1;
  const beyond = index - letters.length;
  const letter = letters[beyond < 0 ? index : letters.length - period + (beyond % period)];
  return letter === "v" ? "value" : letter === "r" ? "range" : "array";
}
