// Runs the rules over the tokens, until every one is accounted for.
import { type Problem, quote } from "../../problem";
import type { ReadingHints } from "../reading";
import { takeClock } from "./clockRules";
import { takeDateItem } from "./dateRules";
import { checkNoMissedPeriod } from "./missedPeriods";
import { partAt } from "./parts";
import { isUnknownWord, Scan } from "./scan";
import { across, type Place, type Source } from "./source";
import { vocabularyOf } from "./vocabulary";
import { takeZone } from "./zoneRules";

const SEPARATORS = "-/\\_:";
const LOOSE_SIGNS = `,;|'"#`;
const OPENING_BRACKETS = "([{<";
const CLOSING_BRACKETS = ")]}>";

// What e-mail, PDF, SQL, ODBC, OData, MongoDB, pandas and CSV writers put before a date.
const LABEL =
  /(?:(?:date|sent) ?:|d:(?=\d{8})|(?:(?:iso)?date(?:time)?|timestamp|ts?|d)(?= ?\(?['"])|=(?="))/y;
// A line end or a space that an export has escaped.
const ESCAPED_SPACE = /_x000[9ad]_|&nbsp;/y;

export const GENERAL_REMEDY = 'Write it as "2024-03-15", or give DT.READ its pattern.';

/** "The 2nd Saturday of March" is not the 2nd of March, even if that is a Saturday. */
function checkNotNthWeekday(scan: Scan): void {
  const [count] = scan.items;
  if (scan.items.length !== 1 || count.role !== "D" || count.value > 5) return;
  const explanation = "it counts weekdays. Write the day of the month, or use DT.RECUR.";
  throw scan.source.refusal("unreadable-date", explanation, across(count, scan.peek()));
}

function takeWrapping(scan: Scan): boolean {
  const { start, text } = scan.peek();
  const isAtStart = scan.index === scan.openBrackets.length && scan.peek().kind !== "number";
  const pattern = text === "_" || text === "&" ? ESCAPED_SPACE : isAtStart && LABEL;
  const wrapping = pattern && scan.source.matchAt(pattern, start)?.[0];
  return Boolean(wrapping) && scan.takeUpTo(start + (wrapping as string).length);
}

function takeWord(scan: Scan): boolean {
  const { parts } = scan;
  const token = scan.peek();
  const { weekday, era, filler } = token.meaning;
  const isIsoT = token.text === "t" && scan.hasDate && scan.peek(1).isJoined;
  if (weekday && !parts.weekday && !isIsoT) {
    checkNotNthWeekday(scan);
    parts.weekday = partAt(token, weekday);
  } else if (era && !parts.era) parts.era = partAt(token, era);
  // The R of R6.3.15 is a Japanese era.
  else if (!filler || (filler === "afterYear" && scan.items.length === 0)) return false;
  else {
    if (filler === "beforeTime" && !parts.hour) scan.timeLead = token;
    if (filler.startsWith("before")) scan.pending = token;
    scan.separator = "";
    scan.index++;
    return true;
  }
  return scan.take(1);
}

function takeSign(scan: Scan): boolean {
  const token = scan.peek();
  const { text } = token;
  if (SEPARATORS.includes(text)) {
    if (scan.index === 0 || scan.pending?.kind === "sign") return false;
    // The dot of an abbreviation, as in 15-Sept.-24, gives way.
    scan.separator = text;
    scan.pending = token;
  } else if (text === ".") {
    if (scan.index === 0 || scan.peek(-1).text === ".") return false;
    if (scan.peek(-1).kind === "number") scan.separator = text;
  } else if (text === "@") scan.pending = scan.timeLead = token;
  else if (OPENING_BRACKETS.includes(text)) scan.openBrackets.push(token);
  else if (CLOSING_BRACKETS.includes(text)) {
    if (scan.openBrackets.pop()?.text !== OPENING_BRACKETS[CLOSING_BRACKETS.indexOf(text)]) return false;
  } else if (!LOOSE_SIGNS.includes(text)) return false;
  scan.index++;
  return true;
}

/** `isIdle`: it can't be part of the time or the zone, so that cutting it off is a repair. */
export function leftOver(source: Source, place: Place, isIdle: boolean): Problem {
  const explanation = `${quote(source.written(place))} is left over. Remove it, or give DT.READ a pattern that holds it.`;
  return source.refusal("left-over-text", explanation, place, isIdle ? [source.replaced(place, "")] : []);
}

function stuck(scan: Scan): Problem {
  const { source, pending } = scan;
  const token = scan.peek();
  if (scan.hasDate) {
    const joinedDot = token.isJoined && scan.separator === "." ? scan.peek(-1) : undefined;
    const { start } = pending ?? scan.openBrackets[0] ?? joinedDot ?? token;
    const rest = source.plain.slice(start);
    const mayMatter = scan.parts.hour || scan.timeLead ? /[\p{L}\d]/u : /\d/;
    return leftOver(
      source,
      { start, end: start + rest.trimEnd().length },
      !token.meaning.month && !mayMatter.test(rest),
    );
  }
  if (!scan.tokens.some(({ digits }) => digits > 0))
    return source.refusal("unreadable-date", `it has no day or year. ${GENERAL_REMEDY}`);
  const explanation = isUnknownWord(token)
    ? "is an unknown word. Correct or remove it. For a month in another language, give DT.READ the locale."
    : `does not fit there. ${GENERAL_REMEDY}`;
  return source.refusal("unreadable-date", `${quote(source.written(token))} ${explanation}`, token);
}

/** Finds the time, the zone and the items of the date. Throws if anything is left. */
export function scanText(source: Source, { locale = "", order }: ReadingHints): Scan {
  const scan = new Scan(source, vocabularyOf(locale), order);
  while (scan.index < scan.tokens.length) {
    if (takeWrapping(scan) || takeZone(scan) || takeClock(scan) || takeDateItem(scan)) continue;
    const { kind } = scan.peek();
    if (!(kind === "word" ? takeWord(scan) : kind === "sign" && takeSign(scan))) throw stuck(scan);
  }
  const unfinished = scan.pending ?? scan.openBrackets[0];
  if (unfinished && (scan.hasDate || scan.parts.hour))
    throw leftOver(source, unfinished, unfinished.kind === "sign" || !scan.parts.hour);
  checkNoMissedPeriod(scan, locale);
  return scan;
}
