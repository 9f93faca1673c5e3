import type { UnitAmounts, UnitName } from "../core/units";

const DATE_LETTERS = "YMWD";
const TIME_LETTERS = "HMS";
const DATE_UNITS: readonly UnitName[] = ["years", "months", "weeks", "days"];
const TIME_UNITS: readonly UnitName[] = ["hours", "minutes", "seconds"];

function endOfDigits(text: string, at: number): number {
  while (at < text.length && text[at] >= "0" && text[at] <= "9") at++;
  return at;
}

/**
 * The units of `P1Y2M3W4DT5H6M7.008S`, or undefined unless all of `written` has that shape. A minus may stand
 * before the whole and before each part. A fraction of a second comes as whole milliseconds. A bare `P` is `{}`.
 * `isLenient` also lets in small letters, plus signs, and a decimal comma outside the seconds.
 */
export function scanIsoDuration(written: string, isLenient = false): UnitAmounts | undefined {
  const text = isLenient ? written.toUpperCase() : written;
  const pastSign = (at: number): number =>
    text[at] === "-" || (isLenient && text[at] === "+") ? at + 1 : at;
  let at = pastSign(0);
  if (text[at++] !== "P") return undefined;

  const amounts: UnitAmounts = {};
  let isTime = false;
  let nextPlace = 0;
  while (at < text.length) {
    if (text[at] === "T" && !isTime) {
      isTime = true;
      nextPlace = 0;
      at++;
      continue;
    }
    const sign = (text[at] === "-") === (text[0] === "-") ? 1 : -1;
    const start = pastSign(at);
    const wholeEnd = endOfDigits(text, start);
    const mark = text[wholeEnd];
    const end = mark === "." || mark === "," ? endOfDigits(text, wholeEnd + 1) : wholeEnd;
    if (wholeEnd === start || end === wholeEnd + 1 || end === text.length) return undefined;
    const place = (isTime ? TIME_LETTERS : DATE_LETTERS).indexOf(text[end], nextPlace);
    if (place < 0) return undefined;

    const unit = (isTime ? TIME_UNITS : DATE_UNITS)[place];
    const whole = text.slice(start, wholeEnd);
    const fraction = text.slice(wholeEnd + 1, end);
    const size = Number(unit === "seconds" ? whole : `${whole}.${fraction}`);
    if (size === Infinity || (mark === "," && unit !== "seconds" && !isLenient)) return undefined;
    // Adding zero turns a negative zero into a plain one.
    amounts[unit] = sign * size + 0;
    if (unit === "seconds" && fraction !== "") {
      amounts.milliseconds = sign * Number(fraction.slice(0, 3).padEnd(3, "0")) + 0;
    }
    nextPlace = place + 1;
    at = end + 1;
  }
  return amounts;
}
