// The few of Excel's operators and functions whose answers are certain. Each rule gives undefined
// where Excel's answer depends on the user's regional settings, or on a quirk.
import { serialOfWallMs } from "../../cells/dates/serial";
import { Problem } from "../../cells/problem";
import { errorInput, type Host } from "../../cells/values";
import { epochDayInMonth } from "../../engine/core/civil";
import { MS_PER_DAY, MS_PER_SECOND } from "../../engine/core/units";
import type { Item } from "./operand";

type Plain = string | number | boolean | null;

export interface ExcelRule {
  readonly minArguments: number;
  readonly maxArguments: number;
  readonly apply: (items: readonly Item[], host: Host) => Item | undefined;
  /** Whether the argument of this index counts, given the first. All do by default. */
  readonly uses?: (index: number, first: Item) => boolean;
}

const SECONDS_PER_DAY = MS_PER_DAY / MS_PER_SECOND;
const MARCH_1900_SERIAL = 61;
const MAX_TIME_PART = 32_767;

/** Excel keeps 15 digits. */
const rounded = (number: number): number => Number(number.toPrecision(15));

export function plainItem(item: Item): Plain | Problem {
  return typeof item === "object" && item !== null && !(item instanceof Problem) ? item.basicValue : item;
}

/** A rule to which an error never gets: the first one passes through. */
function strict(count: number, apply: (values: Plain[], host: Host) => Item | undefined): ExcelRule {
  return {
    minArguments: count,
    maxArguments: count,
    apply: (items, host) =>
      items.find((item) => item instanceof Problem) ?? apply(items.map(plainItem) as Plain[], host),
  };
}

function numeric(count: number, apply: (numbers: number[], host: Host) => Item | undefined): ExcelRule {
  return strict(count, (values, host) => {
    if (values.some((value) => typeof value === "string" && !/^-?\d{1,15}$/.test(value))) return undefined;
    const result = apply(values.map(Number), host);
    return typeof result === "number" && !Number.isFinite(result) ? undefined : result;
  });
}

function asText(value: Plain): string | undefined {
  if (typeof value === "boolean") return undefined;
  if (typeof value !== "number") return value ?? "";
  const text = String(rounded(value));
  // With a decimal comma, three decimals would look like thousands.
  return /e|\.\d{3}$|\.0000/.test(text) || Math.abs(value) >= 1e15 ? undefined : text;
}

function order(first: Plain, second: Plain, needsSorting: boolean): number | undefined {
  const blankLike = (other: Plain): Plain =>
    typeof other === "string" ? "" : typeof other === "boolean" ? false : 0;
  const [a, b] = [first ?? blankLike(second), second ?? blankLike(first)];
  const types = ["number", "string", "boolean"];
  if (typeof a !== typeof b) return types.indexOf(typeof a) - types.indexOf(typeof b);
  if (typeof a !== "string" || typeof b !== "string") return rounded(Number(a)) - rounded(Number(b));
  if (a.toLowerCase() === b.toLowerCase()) return 0;
  if (a === "" || b === "") return a.length - b.length;
  return needsSorting || /[^ -~]/.test(a + b) ? undefined : 1;
}

function comparison(holds: (order: number) => boolean): ExcelRule {
  return strict(2, ([first, second]) => {
    const result = order(first, second, holds(1) !== holds(-1));
    return result === undefined ? undefined : holds(result);
  });
}

function dateSerial([year, month, day]: number[], { date1904 }: Host): number | undefined {
  if (![year, month, day].every(Number.isInteger) || year < 1904 || year > 9999) return undefined;
  const serial = serialOfWallMs((epochDayInMonth(year * 12 + month - 1, 1) + day - 1) * MS_PER_DAY, date1904);
  return date1904 || serial >= MARCH_1900_SERIAL ? serial : undefined;
}

function timeSerial(parts: number[]): number | undefined {
  if (!parts.every((part) => Number.isInteger(part) && part >= 0 && part <= MAX_TIME_PART)) return undefined;
  return ((parts[0] * 3600 + parts[1] * 60 + parts[2]) % SECONDS_PER_DAY) / SECONDS_PER_DAY;
}

function todaySerial(_: number[], host: Host): number | undefined {
  const now = new Date();
  return dateSerial([now.getFullYear(), now.getMonth() + 1, now.getDate()], host);
}

function branchOf(condition: Item): number | undefined {
  const value = plainItem(condition);
  if (typeof value === "string") return undefined;
  return value instanceof Problem ? 0 : value ? 1 : 2;
}

export const UNARY_RULES: Readonly<Record<string, ExcelRule | undefined>> = {
  "+": { minArguments: 1, maxArguments: 1, apply: ([item]) => item },
  "-": numeric(1, ([number]) => 0 - number),
  "%": numeric(1, ([number]) => number / 100),
};

export const BINARY_RULES: Readonly<Record<string, ExcelRule | undefined>> = {
  "+": numeric(2, ([a, b]) => a + b),
  "-": numeric(2, ([a, b]) => (rounded(a) === rounded(b) ? 0 : a - b)),
  "*": numeric(2, ([a, b]) => a * b),
  "/": numeric(2, ([a, b]) => (b === 0 ? errorInput("#DIV/0!") : a / b)),
  "&": strict(2, (values) => {
    const texts = values.map(asText);
    return texts.includes(undefined) ? undefined : texts.join("");
  }),
  "=": comparison((order) => order === 0),
  "<>": comparison((order) => order !== 0),
  "<": comparison((order) => order < 0),
  "<=": comparison((order) => order <= 0),
  ">": comparison((order) => order > 0),
  ">=": comparison((order) => order >= 0),
};

export const FUNCTION_RULES: Readonly<Record<string, ExcelRule | undefined>> = {
  DATE: numeric(3, dateSerial),
  TIME: numeric(3, timeSerial),
  TODAY: numeric(0, todaySerial),
  ISBLANK: { minArguments: 1, maxArguments: 1, apply: ([item]) => item === null },
  IF: {
    minArguments: 2,
    maxArguments: 3,
    apply(items) {
      const branch = branchOf(items[0]);
      return branch === undefined ? undefined : branch < items.length && items[branch];
    },
    uses: (index, condition) => index === 0 || index === (branchOf(condition) ?? index),
  },
  IFERROR: {
    minArguments: 2,
    maxArguments: 2,
    apply: ([item, fallback]) => (item instanceof Problem ? fallback : item),
    uses: (index, item) => index === 0 || item instanceof Problem,
  },
};
