import { DEFAULT_WEEK, parseWeek } from "../../schedule/work/parseWeek";
import type { WorkWeek } from "../../schedule/work/week";
import { cachedReader } from "../cachedReader";
import { plainCharacters } from "../pasted";
import { Problem } from "../problem";
import { type Cell, textOf, type Value } from "../values";
import { withProblems } from "./jobs";

const readWeekValue = cachedReader((value: Value): WorkWeek => {
  if (typeof value === "number") {
    // 11 is the mask 0000011 without its zeros, and also WORKDAY.INTL's code for Sundays off.
    const advice = /^([01]{1,7}|\d\d?)$/.test(String(value))
      ? 'a number may be a mask that lost its zeros, or a weekend code. Write it as text, such as "0000011" or "Mon-Fri"'
      : 'write text such as "Mon-Fri 09:00-17:00". Dates go in "holidays", which is the next argument';
    const message = `${value} is not a working week: ${advice}.`;
    throw new Problem("unreadable-week", message);
  }
  const lines = textOf(value, "a working week").split("\n");
  return withProblems(() => parseWeek(lines.map(plainCharacters).join("\n")));
});

export function readWeek(cell: Cell): WorkWeek {
  return cell === null ? DEFAULT_WEEK : readWeekValue(cell);
}
