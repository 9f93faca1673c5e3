// A second look at text that was refused, for a truer cause or a repair. Nothing here makes a text readable.
import { distance } from "fastest-levenshtein";
import { Problem, quote } from "../../problem";
import type { DateReading } from "../reading";
import { leftOver } from "./scanText";
import { Source } from "./source";
import { MONTH_NAMES, WEEKDAY_NAMES } from "./words";

type Reader = (text: string) => DateReading | Problem;

const KNOWN_KINDS: readonly (readonly [RegExp, string])[] = [
  [/^\d\d:\d\d\.\d$/, "Excel has cut it down to minutes and seconds. Import the original file again."],
  [
    /\b(today|tomorrow|yesterday|now|ago)\b/,
    "it depends on when it was written. Write the date, or use DT.NOW.",
  ],
  [
    /^-?p[\dt][\d.ymwdths]+$|^[\d.]+ ?(day|week|month|year|hour|minute)s?$/,
    "it is a duration. Check the order of the arguments.",
  ],
];

const ZONE_LIKE = /\b(UTC|[A-Z]{1,3}T)\b|\w{3}\/\w/;

const isDate = (reading: DateReading | Problem): boolean =>
  !(reading instanceof Problem) && reading.hasDate && reading.form !== "serial";

function knownKind(source: Source): Problem | undefined {
  const plain = source.plain.trim();
  const kind = KNOWN_KINDS.find(([pattern]) => pattern.test(plain));
  return kind && source.refusal("unreadable-date", kind[1]);
}

/** "Febuary". A short word is as likely to be another language's. */
function misspeltName({ reason, details }: Problem, text: string, read: Reader): Problem | undefined {
  const { start = 0, end } = details;
  const word = text.slice(start, end);
  if (!/^[a-z]{5,10}$/i.test(word)) return undefined;
  const lowerWord = word.toLowerCase();
  const [name, another] = [...MONTH_NAMES, ...WEEKDAY_NAMES].filter(
    (candidate) =>
      candidate[0] === word[0].toUpperCase() && distance(candidate.toLowerCase(), lowerWord) <= 2,
  );
  if (!name || another) return undefined;
  const repair = text.slice(0, start) + name + text.slice(end);
  if (!isDate(read(repair))) return undefined;
  const message = `${quote(text)} is not a date: ${quote(word)} is an unknown word. Write "${name}", or give DT.READ the locale.`;
  return new Problem(reason, message, { ...details, repairs: [repair] });
}

/** "Due 15 March 2024" */
function leadingWords(source: Source, read: Reader): Problem | undefined {
  const lead = /^( *)([^\d ]+) /;
  for (let end = 0, count = 0; count < 3; count++) {
    const word = lead.exec(source.plain.slice(end));
    if (!word) return undefined;
    end += word[1].length + word[2].length;
    const place = { start: source.plain.search(/\S/), end };
    if (isDate(read(source.replaced(place, ""))))
      return leftOver(source, place, !ZONE_LIKE.test(source.written(place)));
  }
  return undefined;
}

export function diagnose(problem: Problem, text: string, read: Reader): Problem {
  const { reason, message } = problem;
  if (reason === "left-over-text") {
    const { repairs, ...details } = problem.details;
    // Cutting off what is left over is a repair only if the rest is a date.
    return repairs && read(repairs[0]) instanceof Problem ? new Problem(reason, message, details) : problem;
  }
  if (reason !== "unreadable-date" && reason !== "missing-year") return problem;
  const source = new Source(text);
  const better =
    knownKind(source) ??
    (reason === "unreadable-date"
      ? (misspeltName(problem, text, read) ?? leadingWords(source, read))
      : undefined);
  return better ?? problem;
}
