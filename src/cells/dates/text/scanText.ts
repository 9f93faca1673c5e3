// Runs the rules over the tokens, until every one is accounted for.
import { type Problem, quote } from "../../problem";
import { takeClock } from "./clockRules";
import { takeDateItem } from "./dateRules";
import { partAt } from "./parts";
import { isUnknownWord, Scan } from "./scan";
import type { Place, Source } from "./source";
import { vocabularyOf } from "./vocabulary";
import { takeZone } from "./zoneRules";

const SEPARATORS = "-/\\_:";
const LOOSE_SIGNS = `,;|'"#`;
const OPENING_BRACKETS = "([";
const CLOSING_BRACKETS = ")]";

export const GENERAL_REMEDY = 'Write it as "2024-03-15", or give DT.READ its pattern.';

function takeWord(scan: Scan): boolean {
  const { parts } = scan;
  const token = scan.peek();
  const { weekday, era, filler } = token.meaning;
  const isIsoT = token.text === "t" && scan.hasDate && scan.peek(1).isJoined;
  if (weekday && !parts.weekday && !isIsoT) parts.weekday = partAt(token, weekday);
  else if (era && !parts.era) parts.era = partAt(token, era);
  else if (!filler) return false;
  else {
    if (filler === "beforeTime" && !parts.hour) scan.timeLead = token;
    if (filler !== "anywhere") scan.pending = token;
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

function leftOver({ source }: Scan, place: Place): Problem {
  const explanation = `${quote(source.written(place))} is left over. Remove it, or give DT.READ a pattern that holds it.`;
  return source.refusal("left-over-text", explanation, place, [source.replaced(place, "")]);
}

function stuck(scan: Scan): Problem {
  const { source, pending } = scan;
  const token = scan.peek();
  if (scan.hasDate) {
    const joinedDot = token.isJoined && scan.separator === "." ? scan.peek(-1) : undefined;
    const { start } = pending ?? scan.openBrackets[0] ?? joinedDot ?? token;
    return leftOver(scan, { start, end: scan.peek(scan.tokens.length - 1 - scan.index).end });
  }
  if (!scan.tokens.some(({ digits }) => digits > 0))
    return source.refusal("unreadable-date", `it has no day or year. ${GENERAL_REMEDY}`);
  const explanation = isUnknownWord(token)
    ? "is an unknown word. Correct or remove it. For a month in another language, give DT.READ the locale."
    : `does not fit there. ${GENERAL_REMEDY}`;
  return source.refusal("unreadable-date", `${quote(source.written(token))} ${explanation}`, token);
}

/** Finds the time, the zone and the items of the date. Throws if anything is left. */
export function scanText(source: Source, locale = ""): Scan {
  const scan = new Scan(source, vocabularyOf(locale));
  while (scan.index < scan.tokens.length) {
    if (takeZone(scan) || takeClock(scan) || takeDateItem(scan)) continue;
    const { kind } = scan.peek();
    if (!(kind === "word" ? takeWord(scan) : kind === "sign" && takeSign(scan))) throw stuck(scan);
  }
  const unfinished = scan.pending ?? scan.openBrackets[0];
  if (unfinished && (scan.hasDate || scan.parts.hour)) throw leftOver(scan, unfinished);
  return scan;
}
