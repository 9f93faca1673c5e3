// Numbers stored as text, and the wrappers that programs put around Unix time.
import { attempt, Problem, quote } from "../../problem";
import type { DateReading, ReadingHints } from "../reading";
import { readDateNumber, unixReading } from "../readNumber";
import type { Source } from "./source";
import { offsetAt, withZone } from "./zoneParts";

const NUMBER = /^['"]?([+-]?)(\d*)(?:([.,])(\d+))?(?:e\+?(\d\d?))?['"]?$/;
// With two marks or more, they can only be those of thousands. SAP writes its time stamps so.
const GROUPED = /^\d{1,3}([.,'])\d{3}(?:\1\d{3})+$/;
const JSON_DATE = /^( *"?\\?\/?date\()(-?\d{1,16})([+-]\d{4})?\)\\?\/?"? *$/;

/** .NET's `/Date(1455821369000+0100)/`. The number is in UTC whatever the offset. */
function readJsonDate(source: Source, hints: ReadingHints): DateReading | undefined {
  const match = JSON_DATE.exec(source.plain);
  if (!match) return undefined;
  const reading = unixReading(Number(match[2]));
  const offset = offsetAt(source, match[1].length + match[2].length);
  return offset
    ? withZone(source, { ...reading, wallMs: reading.wallMs + offset.offsetMs }, { offset }, hints)
    : reading;
}

/** Why a text that looks like a number is more likely part of a date. */
function doubt(source: Source, whole: string, decimalSign: string, fraction: string): Problem | undefined {
  if (whole.length === 4 && !fraction)
    return source.refusal("incomplete-date", "it is only a year. Add the month and the day.");
  if (whole.length === 6 && whole[0] === "0" && !fraction)
    return source.refusal(
      "ambiguous-date",
      'its six digits have several readings. Give DT.READ "DMY", "MDY" or "YMD".',
    );
  if (Number(whole) === 0 || !fraction || whole.length > 4) return undefined;
  const message = `${quote(source.text)} may be a number, or part of a date or a time. Write the whole date, or store it as a number.`;
  const isPart = whole.length === 4 ? fraction.length <= 3 : whole.length <= 2 && fraction.length <= 4;
  const hasThousands = decimalSign === "," && fraction.length === 3;
  return isPart || hasThousands ? source.problem("incomplete-date", message) : undefined;
}

/** Undefined if the text is no number. */
export function readNumberText(source: Source, hints: ReadingHints): DateReading | undefined {
  const plain = source.plain.trim();
  const isGrouped = plain.length > 9 && GROUPED.test(plain);
  const match = NUMBER.exec(isGrouped ? plain.replace(/\D/g, "") : plain);
  if (!match) return readJsonDate(source, hints);
  const [, sign, whole, decimalSign, fraction = "", exponent] = match;
  if (whole + fraction === "") return undefined;
  // A double can't hold the milliseconds of yyyymmddhhmmss.fff, and a zero in front counts as a digit of the year.
  const isInDigits = whole.length === 14 || (whole.length === 8 && !fraction && !whole.startsWith("000"));
  if (isInDigits && !isGrouped && !sign && !exponent) return undefined;
  if (Number(exponent) > fraction.length) {
    const explanation = "its last digits are lost. Import the column again as text, or as whole numbers.";
    throw source.refusal("unreadable-number", explanation);
  }
  const problem = sign || exponent ? undefined : doubt(source, whole, decimalSign, fraction);
  if (problem) throw problem;
  const number = Number(`${sign}${whole}.${fraction}e${exponent ?? 0}`);
  if (number === 0) throw source.refusal("placeholder-date", "zero stands for no date. Clear the cell.");
  const reading = attempt(() => readDateNumber(number, hints.date1904));
  if (reading instanceof Problem) throw source.problem(reading.reason, reading.message);
  return reading;
}
