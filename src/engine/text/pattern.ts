/** A token of the format table, such as `yyyy`, or text that stands for itself. */
export interface FormatToken {
  readonly literal: boolean;
  readonly val: string;
}

/** A run of one character is a token. Single quotes hold literal text, and `''` is a quote. */
export function splitPattern(pattern: string): FormatToken[] {
  const tokens: FormatToken[] = [];
  for (let at = 0, end; at < pattern.length; at = end) {
    if (pattern[at] === "'") {
      const closing = pattern.indexOf("'", at + 1);
      const val = closing === at + 1 ? "'" : pattern.slice(at + 1, closing < 0 ? undefined : closing);
      if (val !== "") tokens.push({ literal: true, val });
      end = closing < 0 ? pattern.length : closing + 1;
    } else {
      for (end = at + 1; pattern[end] === pattern[at];) end++;
      tokens.push({ literal: pattern[at].trim() === "", val: pattern.slice(at, end) });
    }
  }
  return tokens;
}
