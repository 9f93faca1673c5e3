// Univer converts arguments otherwise than Excel: it rejects a date as text, reads a formatted number as it is
// shown, and takes some single cells for zero. So they are converted here, and it is given one value at a time.
import { isDateFormat } from "numfmt";
import { CellError } from "../model";
import { toNumber, toText } from "./coerce";
import { criteriaPlaces } from "./criteria";
import type { ExcelArgument } from "./library";
import { eachPlace, type Matrix, plainValue, type Scalar } from "./values";

type Conversion = (value: Scalar, date1904: boolean) => Scalar;

const SECONDS_PER_DAY = 86_400;

const asNumber: Conversion = (value, date1904) =>
  typeof value === "string" ? toNumber(value, date1904) : (value ?? 0);

function numberIfAny(value: Scalar, date1904: boolean): Scalar {
  const number = typeof value === "string" ? toNumber(value, date1904) : value;
  return number instanceof CellError ? value : number;
}

/** Excel reads a clock to the nearest second, so a sum that falls just short of midnight is in the next day. */
function toNearestSecond(value: Scalar): Scalar {
  const days = plainValue(value);
  return typeof days === "number" ? Math.round(days * SECONDS_PER_DAY) / SECONDS_PER_DAY : value;
}

/** For the parameters that take one value. An array there gives an array of results. */
const CONVERSIONS: Readonly<Record<string, Conversion | undefined>> = {
  n: asNumber,
  t: toText,
  c: (value, date1904) => toNearestSecond(asNumber(value, date1904)),
  v: (value) => value,
  w: (weekend) => weekend ?? 1,
  d: (text, date1904) => {
    const number = asNumber(text, date1904);
    return number instanceof CellError ? number : text;
  },
};

// One letter for each parameter, and the last repeats: number, text, clock, any value, weekend and date text.
// Capitals take a range whole: Numbers, Texts, Dates or Anything.
const SIGNATURES: Record<string, string> = {
  n: `ABS CEILING CHAR DATE DAY DAYS DAYS360 EDATE EOMONTH FLOOR INT ISEVEN ISODD ISOWEEKNUM MOD
    MONTH MROUND POWER QUOTIENT ROUND ROUNDDOWN ROUNDUP SIGN SQRT TIME VALUE WEEKDAY WEEKNUM YEAR YEARFRAC`,
  c: "HOUR MINUTE SECOND",
  d: "DATEVALUE TIMEVALUE",
  t: "CLEAN CODE CONCATENATE EXACT LEN LOWER PROPER TRIM UPPER",
  tn: "LEFT MID REPT RIGHT",
  ttn: "FIND SEARCH",
  tttn: "SUBSTITUTE",
  tnnt: "REPLACE",
  vt: "TEXT",
  nnt: "DATEDIF",
  nnD: "NETWORKDAYS WORKDAY",
  nnwD: "NETWORKDAYS.INTL WORKDAY.INTL",
  N: "AVERAGE MAX MEDIAN MIN PRODUCT SUM",
  T: "CONCAT",
  TAT: "TEXTJOIN",
};

const signatures = new Map(
  Object.entries(SIGNATURES).flatMap(([letters, names]) => names.split(/\s+/).map((name) => [name, letters])),
);

const single = (value: Scalar): ExcelArgument => ({ values: [[value]], form: "single" });

function mapped(argument: ExcelArgument, convert: (value: Scalar) => Scalar): ExcelArgument {
  return { ...argument, values: argument.values.map((row) => row.map((value) => convert(value))) };
}

function wholeArgument(argument: ExcelArgument, letter: string, date1904: boolean): ExcelArgument {
  if (letter === "T") return mapped(argument, (value) => (value !== null ? toText(value) : null));
  if (letter === "D") return mapped(argument, (value) => numberIfAny(value, date1904));
  const isNumber = letter === "N" && argument.form === "single";
  return isNumber ? single(asNumber(argument.values[0][0], date1904)) : argument;
}

function forText([value, format]: Scalar[], date1904: boolean): Scalar[] {
  const number = format === "@" ? value : numberIfAny(value, date1904);
  const showsWholeSeconds = isDateFormat(String(format)) && !/s\.0/i.test(String(format));
  return [showsWholeSeconds ? toNearestSecond(number) : number, format];
}

/** Any part may be negative, as long as their sum is not. */
function forTime(parts: Scalar[]): Scalar[] {
  const [hours, minutes, seconds] = parts.map((part) => Math.trunc(Number(plainValue(part))));
  const total = hours * 3600 + minutes * 60 + seconds;
  const isSound = total >= 0 && Math.max(hours, minutes, seconds) <= 32_767;
  return isSound ? [Math.floor(total / 3600) % 24, 0, total % 3600] : parts;
}

const ADJUSTMENTS: Readonly<Record<string, typeof forText | undefined>> = { TEXT: forText, TIME: forTime };

/** Calls `calculate` with the arguments as Excel would convert them for the function. */
export function withExcelConversions(
  name: string,
  given: readonly ExcelArgument[],
  date1904: boolean,
  calculate: (args: readonly ExcelArgument[]) => Matrix,
): Matrix {
  const letters = signatures.get(name) ?? "A";
  const letterAt = (place: number): string => letters[Math.min(place, letters.length - 1)];
  const args = given.map((argument, place) => wholeArgument(argument, letterAt(place), date1904));
  // A criterion in an empty cell is 0.
  for (const place of criteriaPlaces(name, args.length))
    args[place] = mapped(args[place], (criterion) => plainValue(criterion) ?? 0);
  // TEXTJOIN skips empty cells unless it is told not to.
  if (name === "TEXTJOIN" && args[1].form === "single") args[1] = single(args[1].values[0][0] ?? true);
  const places = [...args.keys()].filter((place) => CONVERSIONS[letterAt(place)]);
  if (places.length === 0) return calculate(args);
  return eachPlace(
    places.map((place) => args[place].values),
    (...values) => {
      const converted = values.map((value, index) => CONVERSIONS[letterAt(places[index])]!(value, date1904));
      const error = converted.find((value) => value instanceof CellError);
      if (error) return error;
      const adjusted = ADJUSTMENTS[name]?.(converted, date1904) ?? converted;
      // The parameters that take one value come first.
      return calculate([...adjusted.map(single), ...args.slice(places.length)])[0][0];
    },
  );
}
