// The reader takes any value that it is given for a date, if it can. A scan must first judge whether one was meant.
import { plainCharacters } from "../../cells/pasted";

/** A full shape looks like a date anywhere. A short one, with two digits for the year, may be a code. */
export type DateShape = "full" | "short" | "none";

const YEAR = String.raw`(?:1[6-9]|2[01])\d\d`;
const MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*";

const FULL_SHAPE = new RegExp(
  [
    String.raw`(?:^|\D)${YEAR} ?[-/.年년] ?\d\d? ?[-/.月월] ?\d\d?(?!\d)`,
    String.raw`(?:^|\D)\d\d?[-/. ]+\d\d?[-/. ]+${YEAR}(?!\d)`,
    String.raw`\d(?:st|nd|rd|th)?\W*(?:of )?${MONTH}\W*\d\d`,
    String.raw`(?:^|[^a-z])${MONTH}\W*\d\d?(?:st|nd|rd|th)?\W+\d\d`,
    String.raw`^\W*${YEAR}\d{4}T\d{4}`,
    String.raw`^\W*Date\(-?\d+`,
  ].join("|"),
  "i",
);

// Without leading zeros, 1.2.10 is a version and 3-1-12 a score.
const SHORT_SHAPE = /^\W*(?:\d\d?\/\d\d?\/\d\d|\d\d([-.])\d\d\1\d\d)(?:\W*$|,? )/;

export function shapeOf(text: string): DateShape {
  const plain = plainCharacters(text);
  if (FULL_SHAPE.test(plain)) return "full";
  return SHORT_SHAPE.test(plain) ? "short" : "none";
}

/** Whether a day or a month is so far out that no one slipped: `2024-17-45` is a code. */
export function isFarFromDate(text: string): boolean {
  const [, ...fields] = /^\W*(\d+)[-/.](\d+)[-/.](\d+)/.exec(text) ?? [];
  const dayAndMonth = fields.slice(...(fields[0]?.length === 4 ? [1, 3] : [0, 2])).map(Number);
  return Math.max(...dayAndMonth) > 32 || (fields.length > 0 && Math.min(...dayAndMonth) > 13);
}

export const isDigits = (text: string): boolean => /^\s*[\d.,]+\s*$/.test(text);

/** `20240315` or `20240315093000`. */
export const isRunTogether = (text: string): boolean => /^\s*(19|20)\d{6}(\d{6})?\s*$/.test(text);

/** As opposed to a label such as `Total 2024`, or a count such as `12 items`. */
export const startsLikeDate = (text: string): boolean => /^\W*\d+\D+\d/.test(text);

/** A heading that says that dates stand under it. */
export const namesDates = (heading: string): boolean =>
  /date\b|\b(date|datum|fecha|day|timestamp|due|start|end|born|dob)\b/i.test(heading.replace(/_/g, " "));
