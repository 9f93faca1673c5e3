// What a cell holds once some text is typed into it.
import { isPercentFormat, isTextFormat, parseDate, parseNumber } from "numfmt";
import { ownZoneOf, readDateValue } from "../../cells/dates/readDate";
import { writeWallTime } from "../../cells/dates/writeDate";
import { attempt, Problem, quote } from "../../cells/problem";
import { FLOATING } from "../../cells/zones/zone";
import { MS_PER_DAY } from "../../engine/core/units";
import { formatted, type Scalar } from "../evaluate/values";
import { Refusal } from "../refusal";

const MAX_TEXT_LENGTH = 32_767;
const AS_TEXT = "To enter it as text, start it with an apostrophe.";
const PLAIN_NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d{1,2})?$/i;
const CLOCK = /^(\d{1,4}):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?$/;
/** A month after a day or a year. */
const PART_OF_DATE = /^(0?[1-9]|[12]\d|3[01]|(19|2\d)\d\d)[/-](0?[1-9]|1[0-2])$/;
const MISTYPED_DATES = new Set(["ambiguous-date", "impossible-date", "impossible-time", "wrong-weekday"]);

function typedNumber(text: string): Scalar | undefined {
  if (PLAIN_NUMBER.test(text)) return Number(text);
  if (/^[+-]?\d+,\d+%?$/.test(text))
    throw new Refusal(
      `${quote(text)} depends on the region. Use a decimal point and no thousands comma. ${AS_TEXT}`,
    );
  const [isClock, hours, minutes, seconds] = CLOCK.exec(text) ?? [];
  if (isClock) {
    const days = (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds ?? 0)) / 86_400;
    return formatted(days, `${days < 1 ? "hh" : "[h]"}:mm${seconds ? ":ss" : ""}`);
  }
  const parsed = /^[-+($€£]*\d{1,3}(,\d{3})*\d*(\.\d+)?[%)]?$/.test(text) && parseNumber(text);
  if (!parsed) return undefined;
  return text.endsWith("%") ? formatted(parsed.value, text.includes(".") ? "0.00%" : "0%") : parsed.value;
}

/** Text with an offset or a zone stays text, as in Excel: a serial could not hold it. */
function typedDate(text: string, date1904: boolean): Scalar | undefined {
  const reading = attempt(() => readDateValue(text, { date1904, zone: FLOATING }));
  if (reading instanceof Problem) {
    if (reading.reason === "ambiguous-date")
      throw new Refusal(
        `${quote(text)} could be day first or month first. Write it as yyyy-mm-dd. ${AS_TEXT}`,
      );
    if (MISTYPED_DATES.has(reading.reason)) throw new Refusal(`${reading.message} ${AS_TEXT}`);
    return undefined;
  }
  if (ownZoneOf(reading) !== FLOATING || (reading.form !== "iso" && reading.form !== "text"))
    return undefined;
  if (!reading.hasDate) return formatted(reading.wallMs / MS_PER_DAY, "hh:mm");
  return writeWallTime({ date1904, formatsNumbers: true }, reading.wallMs) as Scalar;
}

/** Throws a Refusal where Excel would guess from the machine's region or clock, and for a date that doesn't exist. */
export function typedValue(typed: string, numberFormat: string, date1904: boolean): Scalar {
  if (typed.length > MAX_TEXT_LENGTH) throw new Refusal("A cell holds at most 32,767 characters.");
  if (typed.startsWith("'")) return typed.slice(1);
  const text = typed.trim();
  if (text === "") return null;
  if (isTextFormat(numberFormat)) return typed;
  if (text.startsWith("="))
    throw new Refusal(`${quote(text)} is a formula, and only values can be set. ${AS_TEXT}`);
  if (/^(true|false)$/i.test(text)) return /^t/i.test(text);
  // Excel takes 5 for 5% there, and 0.05 too.
  if (PLAIN_NUMBER.test(text) && Math.abs(Number(text)) >= 1 && isPercentFormat(numberFormat))
    return Number(text) / 100;
  const value = typedNumber(text) ?? typedDate(text, date1904);
  if (value === undefined && (PART_OF_DATE.test(text) || parseDate(text)))
    throw new Refusal(`${quote(text)} is only part of a date. Write it as yyyy-mm-dd. ${AS_TEXT}`);
  return value ?? typed;
}
