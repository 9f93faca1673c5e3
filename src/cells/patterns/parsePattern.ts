// The pattern language of cells: Excel's date codes, and the engine's tokens for what Excel lacks.
import { listWords, Problem, quote } from "../problem";

export type CodeKind =
  | "year"
  | "month"
  | "monthName"
  | "day"
  /** `Do`: 1st. */
  | "dayWithSuffix"
  | "weekday"
  | "weekdayName"
  | "hour"
  | "minute"
  | "second"
  | "fraction"
  /** `[h]`: the hours, minutes or seconds since Excel's day 0. */
  | "elapsed"
  | "period"
  | "era"
  | "weekYear"
  | "week"
  | "quarter"
  | "dayOfYear"
  | "offset"
  | "zoneName";

export interface Code {
  readonly kind: CodeKind;
  /** The engine's token, where it has one. Otherwise the code as it is written. */
  readonly token: string;
  /** Where it stands in the pattern. */
  readonly start: number;
  readonly end: number;
}

/** Text that stands for itself is a string. */
export type Piece = Code | string;

export const isCode = (piece: Piece): piece is Code => typeof piece !== "string";

const TIME_KINDS: readonly CodeKind[] = ["hour", "minute", "second", "fraction", "elapsed", "period"];

export const isZoneCode = ({ kind }: Code): boolean => kind === "offset" || kind === "zoneName";
export const isDateCode = (code: Code): boolean => !TIME_KINDS.includes(code.kind) && !isZoneCode(code);

const ENGINE_TOKENS: Partial<Record<CodeKind, string>> = {
  weekday: "E c",
  weekdayName: "EEE EEEE EEEEE ccc cccc ccccc",
  month: "L LL",
  monthName: "LLL LLLL LLLLL",
  offset: "Z ZZ ZZZ",
  zoneName: "ZZZZ ZZZZZ z",
  weekYear: "kk kkkk",
  week: "W WW",
  quarter: "q qq",
  dayOfYear: "o ooo",
  era: "G GG GGGGG",
};

const KIND_OF_ENGINE_TOKEN = new Map(
  Object.entries(ENGINE_TOKENS).flatMap(([kind, tokens]) =>
    tokens.split(" ").map((token) => [token, kind as CodeKind]),
  ),
);

// Excel's Format Cells dialog puts these around the codes.
const ENGLISH_MARK = /^\[\$-(?:0?409|en-US)\]/i;
const TEXT_SECTION = /;@$/;

const QUOTED = /\\([^])|"([^"]*)"|“([^”]*)”|'((?:[^']|'')*)'(?!')/uy;
const ELAPSED = /\[(?:h+|m+|s+)\]/iy;
const ZEROS = /[.,]0+(?!\d)/y;
// Letters without case, such as 年, are no codes in any language's Excel.
const RUN = /[aA][mM]\/[pP][mM]|[aA]\/[pP]|[Dd]o(?!o)|s+(?=SSS)|[yY]+|[mM]+|[dD]+|[hH]+|[sS]+|(\p{LC})\1*/uy;
const CASED_LETTER = /\p{LC}/u;

// The codes of other programs, and of Excel in other languages, with what to write here.
const FOREIGN_CODES: readonly (readonly [RegExp, string])[] = [
  [/^tt$/, "For AM or PM, write AM/PM."],
  [/^(s*x+|K|TZD?)$/i, "For the offset, write Z."],
  [/^f+$/i, "For milliseconds, write ss.000."],
  [/^mon(th)?$/i, "For the month's name, write mmm or mmmm."],
  [/^(mi|nn)$/i, "For minutes, write mm."],
  [/^([tjagrvåдгм])\1+$/i, "The codes are English in every language: dd, mm and yyyy."],
];

function matchAt(sticky: RegExp, text: string, position: number): RegExpExecArray | null {
  sticky.lastIndex = position;
  return sticky.exec(text);
}

export function unusablePattern(
  text: string,
  explanation: string,
  code?: Pick<Code, "start" | "end">,
): Problem {
  return new Problem("unusable-pattern", `The pattern ${quote(text)} ${explanation}`, {
    text,
    start: code?.start,
    end: code?.end,
  });
}

function unknownLetters(text: string, runStart: number, runEnd: number): Problem {
  const run = text.slice(runStart, runEnd);
  const siblings = [...KIND_OF_ENGINE_TOKEN.keys()].filter((token) => token[0] === run[0]);
  let [start, end] = [runStart, runEnd];
  while (CASED_LETTER.test(text[start - 1] ?? "")) start--;
  while (CASED_LETTER.test(text[end] ?? "")) end++;
  const word = text.slice(start, end);
  const isSlip = word === run && siblings.length > 0 && !siblings.includes(run);
  const foreign = FOREIGN_CODES.find(([pattern]) => pattern.test(word));
  const hint =
    foreign && !isSlip ? ` ${foreign[1]}` : isSlip ? ` The codes are ${listWords(siblings, "and")}.` : "";
  const message = `${quote(word)} in the pattern ${quote(text)} is not a code.${hint} To keep letters as they are, put them in quotes.`;
  // In "ddTx" only some of the letters are at fault, so quoting them all would be no repair.
  const isPlainWord = hint === "" && !/(\p{L})\1/u.test(word);
  const repairs = isPlainWord ? [`${text.slice(0, start)}'${word}'${text.slice(end)}`] : [];
  return new Problem("unknown-pattern-code", message, { text, start, end, repairs });
}

/** An `m` is taken for a month here. `withMinutes` corrects that. */
function excelCode(run: string, previous: Code | undefined): readonly [CodeKind, string] | undefined {
  const { length } = run;
  const digits = (letter: string): string => letter.repeat(Math.min(length, 2));
  if (/^a/i.test(run))
    return length === 1 || run.includes("/") ? ["period", length === 3 ? run : "a"] : undefined;
  if (/^do$/i.test(run)) return ["dayWithSuffix", run];
  switch (run[0].toLowerCase()) {
    case "y":
      return ["year", length > 2 ? "yyyy" : "yy"];
    case "m":
      return length > 2 ? ["monthName", "M".repeat(length > 5 ? 4 : length)] : ["month", digits("M")];
    case "d":
      return length > 2 ? ["weekdayName", length > 3 ? "EEEE" : "EEE"] : ["day", digits("d")];
    case "h":
      return ["hour", digits("H")];
    case "s":
      return previous?.kind === "second" && length > 2 ? ["fraction", run] : ["second", digits("s")];
  }
  return undefined;
}

/** Words such as "am", "day" and "Mo" are made of codes, but nobody means them so. */
function isInsideWord(text: string, start: number, end: number): boolean {
  const [before, run, after] = [text[start - 1] ?? "", text.slice(start, end), text[end] ?? ""];
  if (/^a$/i.test(run)) return /[^\P{LC}hms]/iu.test(before) || /[^\P{LC}hz]/iu.test(after);
  return run === "o" && (CASED_LETTER.test(before) || CASED_LETTER.test(after));
}

function codeAt(text: string, start: number, run: string, previous: Code | undefined): Piece {
  const end = start + run.length;
  if (run === "T" && /[hH\d]/.test(text[end] ?? "")) return run;
  const engineKind = KIND_OF_ENGINE_TOKEN.get(run);
  const isFraction = /^S+$/.test(run) && text.endsWith(run.length > 2 ? "." : "s.", start);
  const found = isFraction
    ? (["fraction", run] as const)
    : engineKind
      ? ([engineKind, run] as const)
      : excelCode(run, previous);
  if (!found || isInsideWord(text, start, end)) throw unknownLetters(text, start, end);
  return { kind: found[0], token: found[1], start, end };
}

function splitPieces(text: string): Piece[] {
  const pieces: Piece[] = [];
  let previous: Code | undefined;
  const add = (piece: Piece): void => {
    const last = pieces[pieces.length - 1];
    if (isCode(piece)) pieces.push((previous = piece));
    else if (typeof last === "string") pieces[pieces.length - 1] = last + piece;
    else if (piece !== "") pieces.push(piece);
  };
  const patternEnd = text.replace(TEXT_SECTION, "").length;
  for (let start = ENGLISH_MARK.exec(text)?.[0].length ?? 0, end; start < patternEnd; start = end) {
    const quoted = matchAt(QUOTED, text, start);
    const elapsed = matchAt(ELAPSED, text, start)?.[0];
    const zeros = matchAt(ZEROS, text, start)?.[0];
    const run = matchAt(RUN, text, start)?.[0];
    const isFraction =
      zeros &&
      previous?.end === start &&
      (previous.kind === "second" || previous.kind === "elapsed" || zeros === ".000");
    end = start + (quoted?.[0] ?? elapsed ?? run ?? (isFraction ? zeros : text[start])).length;
    if (quoted) add(quoted[1] ?? quoted[2] ?? quoted[3] ?? (quoted[4].replace(/''/g, "'") || "'"));
    else if (elapsed) add({ kind: "elapsed", token: elapsed.slice(1, -1).toLowerCase(), start, end });
    else if (run) add(codeAt(text, start, run, previous));
    else if (/['"“\\]/.test(text[start])) {
      const explanation = `has a ${text[start]} that is never closed. To show the sign itself, put a backslash before it.`;
      throw unusablePattern(text, explanation, { start, end });
    } else if (text[start] === "%" && CASED_LETTER.test(text[end] ?? "")) {
      const explanation = 'has a code of strftime. Write Excel\'s codes, such as "yyyy-mm-dd hh:mm:ss".';
      throw unusablePattern(text, explanation, { start, end: end + 1 });
    } else if (text.startsWith("[$", start)) {
      throw unusablePattern(
        text,
        "names a language by Excel's number. Remove that, and give the locale argument.",
        { start, end: start + 2 },
      );
    } else add(text[start]);
    if (isFraction) add({ kind: "fraction", token: zeros.slice(1), start: start + 1, end });
  }
  return pieces;
}

/** As in Excel, `m` is minutes after hours, before seconds, or after seconds that have no minutes yet. */
function withMinutes(pieces: readonly Piece[]): Piece[] {
  const codes = pieces.filter(isCode).filter(({ kind }) => kind !== "period" && kind !== "fraction");
  const is = (code: Code | undefined, kind: CodeKind): boolean =>
    code?.kind === kind || (code?.kind === "elapsed" && code.token[0] === kind[0]);
  const minutes = new Set<Piece>();
  codes.forEach((code, index) => {
    if (code.kind !== "month" || code.token[0] !== "M") return;
    const followsLoneSeconds =
      is(codes[index - 1], "second") && !minutes.has(codes[index - 2]) && !is(codes[index - 2], "minute");
    if (is(codes[index - 1], "hour") || is(codes[index + 1], "second") || followsLoneSeconds)
      minutes.add(code);
  });
  return pieces.map((piece) =>
    isCode(piece) && minutes.has(piece)
      ? { ...piece, kind: "minute", token: piece.token.toLowerCase() }
      : piece,
  );
}

/** Codes that other programs' users mean otherwise, and that would write nonsense. */
function checkLookAlikes(text: string, pieces: readonly Piece[]): void {
  for (const code of pieces.filter(isCode)) {
    const rest = text.slice(code.start);
    if (/^kk:mm/.test(rest))
      throw unusablePattern(text, "has kk, the year of the week. For hours, write hh.", code);
    if (/^a\.m\b/i.test(rest)) throw unusablePattern(text, "has a.m., which is no code. Write AM/PM.", code);
  }
}

export function parsePattern(text: string): Piece[] {
  const pieces = withMinutes(splitPieces(text));
  checkLookAlikes(text, pieces);
  if (pieces.some(isCode)) return pieces;
  throw unusablePattern(text, 'has no date or time code. Write one such as "yyyy-mm-dd hh:mm".');
}
