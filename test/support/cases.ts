// A short notation for calls and their results:
//   cases([[() => DT.PLUS(d("2024-01-31"), "1 month"), d("2024-02-29")]])
import { Problem } from "../../src/cells/problem";
import { callFunction } from "../../src/functions/call";
import { findFunction } from "../../src/functions/catalogue";

const MS_PER_DAY = 864e5;

export const _ = undefined;
export const NA = { type: "Error", basicValue: "#N/A" };
export const col = (...cells) => cells.map((cell) => [cell]);
export const row = (...cells) => [cells];

function formatted(basicValue, numberFormat) {
  return { type: "FormattedNumber", basicValue, numberFormat };
}

/** A date as a cell holds it, from March 1900 on. */
export function d(text, date1904 = false) {
  const epochMs = Date.parse(text.length > 10 ? `${text.replace(" ", "T")}Z` : text);
  return formatted((epochMs + (date1904 ? 24107 : 25569) * MS_PER_DAY) / MS_PER_DAY, "yyyy");
}

/** A time of day. */
export const t = (text) => formatted(Date.parse(`1970-01-01T${text}Z`) / MS_PER_DAY, "hh");

/** #VALUE! with a message that holds these words. */
export const error = (...words) => ({ errorWords: words });

/** Text that holds these words. */
export const has = (...words) => ({ textWords: words });

/** `DT.PLUS(…)` resolves to the result's rows. An argument may be another call. */
export function functionsIn(host): any {
  const call =
    (name) =>
    async (...inputs) =>
      callFunction(findFunction(name), host, await Promise.all(inputs));
  return new Proxy({}, { get: (_target, name) => call(name) });
}

export const DT = functionsIn({ date1904: false, formatsNumbers: true });

const holds = (text, words) => words.every((word) => text.toLowerCase().includes(word.toLowerCase()));

function matches(got, want) {
  if (want.errorWords) {
    const isClear = got instanceof Problem && got.reason !== "internal-fault" && got.message.length <= 255;
    return isClear && got.errorCode === "#VALUE!" && holds(got.message, want.errorWords);
  }
  if (want.textWords) return typeof got === "string" && holds(got, want.textWords);
  if (want.type === "Error") return got instanceof Problem && got.errorCode === want.basicValue;
  if (want.type === "FormattedNumber")
    return got.basicValue === want.basicValue && got.numberFormat.startsWith(want.numberFormat);
  if (typeof want === "number")
    return typeof got === "number" && Math.abs(got - want) <= 1e-12 * Math.abs(want);
  return got === want;
}

/** `expected` is one cell or rows of cells. */
export async function expectCells(call, expected) {
  const want = Array.isArray(expected) ? expected : [[expected]];
  // Each cell that matches is replaced by what was wanted, so that the report shows only the others.
  const got = (await call).map((cells, r) =>
    cells.map((cell, c) =>
      want[r]?.[c] !== undefined && matches(cell, want[r][c]) ? want[r][c] : { got: cell },
    ),
  );
  expect(got).toEqual(want);
}

/** A test for each pair of a call and its result, named by the call's own text. */
export function cases(table) {
  for (const [call, expected] of table) {
    test(String(call).replace(/\(0, \w+\.(\w+)\)|\w+_1\.|^\(\) => /g, "$1"), () =>
      expectCells(call(), expected),
    );
  }
}
