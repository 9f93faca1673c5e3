// The classic import: Excel reads day-first text month first, or the reverse. Rows whose day is 12 or
// less become real dates, with day and month swapped. The others can't be read that way, and stay text.
import { describeDay } from "../../cells/describe";
import { groupDigits } from "../../cells/limits";
import { plainCharacters } from "../../cells/pasted";
import { quote } from "../../cells/problem";
import { type CivilDate, civilDateOf, epochDayAt, epochDayOf, msOfDay } from "../../engine/core/civil";
import { MS_PER_DAY } from "../../engine/core/units";
import { byRow } from "./column";
import type { Mend, Verdict } from "./findings";
import type { ReadCell } from "./readColumn";

const DAY_AND_MONTH = /^\W*(\d\d?)[-/.](\d\d?)[-/.]\d\d/;

/** In an ordinary column, three dates in five are past the 12th. A few may have been mended by hand. */
const MAX_SHARE_PAST_TWELFTH = 0.05;

/** Past this share, the days are as in an ordinary column. */
const MAX_DOUBTFUL_SHARE = 1 / 2;

const dateOf = ({ reading }: ReadCell): CivilDate => civilDateOf(epochDayAt(reading.wallMs));

function swappedWallMs(date: ReadCell): number {
  const { year, month, day } = dateOf(date);
  return epochDayOf(year, day, month) * MS_PER_DAY + msOfDay(date.reading.wallMs);
}

/** `day` or `month`, whichever all of the texts put first, if none of them could be read the other way. */
function firstFieldOf(texts: readonly ReadCell[]): string | undefined {
  const fields = new Set<string>();
  for (const text of texts) {
    const { day } = dateOf(text);
    if (day <= 12) return undefined;
    const [, first] = DAY_AND_MONTH.exec(plainCharacters(String(text.cell.value))) as RegExpExecArray;
    fields.add(Number(first) === day ? "day" : "month");
  }
  return fields.size === 1 ? [...fields][0] : undefined;
}

/** How far in time the dates lie from the texts that stand nearest to them, in all. */
function distanceFromTexts(
  dates: readonly ReadCell[],
  texts: readonly ReadCell[],
  wallMsOf: (date: ReadCell) => number,
): number {
  let next = 0;
  return dates.reduce((sum, date) => {
    while (next < texts.length && texts[next].row < date.row) next++;
    const neighbours = texts.slice(Math.max(0, next - 1), next + 1);
    return sum + Math.min(...neighbours.map(({ reading }) => Math.abs(reading.wallMs - wallMsOf(date))));
  }, 0);
}

/** Whether the dates fit the rows around them so much better as they are that the pattern is chance. */
function fitAsTheyAre(dates: readonly ReadCell[], texts: readonly ReadCell[]): boolean {
  const asTheyAre = distanceFromTexts(dates, texts, ({ reading }) => reading.wallMs);
  const swapped = distanceFromTexts(dates, texts, swappedWallMs);
  // The first of each month is a common list in its own right, so a swap must be an improvement.
  const isMonthly = new Set(dates.map((date) => dateOf(date).day)).size === 1;
  return swapped >= asTheyAre * (isMonthly ? 1 : 3);
}

function signsOfSwap(
  realDates: readonly ReadCell[],
  textDates: readonly ReadCell[],
  maxSharePastTwelfth: number,
): { suspects: ReadCell[]; texts: ReadCell[]; firstField: string } | undefined {
  const early = realDates.filter((date) => dateOf(date).day <= 12);
  if (realDates.length - early.length > realDates.length * maxSharePastTwelfth) return undefined;
  const suspects = early.filter((date) => dateOf(date).day !== dateOf(date).month);
  const texts = textDates.filter(({ cell }) => DAY_AND_MONTH.test(plainCharacters(String(cell.value))));
  const firstField = firstFieldOf(texts);
  if (suspects.length === 0 || !firstField || fitAsTheyAre(suspects, texts)) return undefined;
  return { suspects, texts, firstField };
}

/** The dates that may be swapped, even in a column with too many others to be sure. The lists are in row order. */
export function maybeSwapped(realDates: readonly ReadCell[], textDates: readonly ReadCell[]): ReadCell[] {
  return signsOfSwap(realDates, textDates, MAX_DOUBTFUL_SHARE)?.suspects ?? [];
}

/** Both lists hold constants only, in row order. `textMends` turn the column's texts into dates. */
export function findSwapped(
  realDates: readonly ReadCell[],
  textDates: readonly ReadCell[],
  textMends: readonly Mend[],
): Verdict | undefined {
  const signs = signsOfSwap(realDates, textDates, MAX_SHARE_PAST_TWELFTH);
  if (!signs) return undefined;
  const { suspects, texts, firstField } = signs;
  const swaps = suspects.map((date) => ({ cell: date.cell, wallMs: swappedWallMs(date) }));
  const stayed = `${groupDigits(texts.length)} ${texts.length === 1 ? "row" : "rows"} that it could not read that way stayed text`;
  const otherField = firstField === "day" ? "month" : "day";
  return {
    kind: "swapped",
    note: `The source seems to put the ${firstField} first, but Excel read the ${otherField} first: ${stayed}, such as ${quote(String(texts[0].cell.value))}. Compare a row with the source before you repair.`,
    findings: suspects.map((date, index) => ({
      cell: date.cell,
      describe: () =>
        `Probably ${describeDay(swaps[index].wallMs)}, not ${describeDay(date.reading.wallMs)}.`,
    })),
    repairs: [
      {
        label: "Swap back, and convert the text",
        mends: [...swaps, ...textMends].sort((first, second) => byRow(first.cell, second.cell)),
      },
      { label: "Convert the text only", mends: textMends },
    ],
  };
}
