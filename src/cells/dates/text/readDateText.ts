import { checkTextLength } from "../../limits";
import { Problem, quote } from "../../problem";
import { type DateReading, plainReading, type ReadingHints } from "../reading";

export function readDateText(text: string, hints: ReadingHints): DateReading {
  void hints;
  checkTextLength(text, "a date");
  const match = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?))?$/.exec(text);
  const wallMs = match ? Date.parse(`${match[1]}T${match[2] ?? "00:00"}Z`) : NaN;
  if (match && new Date(wallMs).toJSON()?.startsWith(match[1]))
    return plainReading("iso", wallMs, true, Boolean(match[2]));
  throw new Problem("unreadable-date", `${quote(text)} is not a date. Write it as "2024-03-15".`, { text });
}
