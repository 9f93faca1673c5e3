import { hasShortYear, SHORT_YEAR_WARNING } from "../shortYear";
import { byRow, type Column } from "./column";
import type { CheckContext, ColumnCell, FindingGroup, Verdict } from "./findings";
import type { FormulaErrors } from "./formulaErrors";
import { readCell, readColumn } from "./readColumn";
import type { Spills } from "./spills";
import { findSwapped, maybeSwapped } from "./swapped";
import { findMixedOffsets, findTextDates, findTwoWay, mendsOf, shouldBeRealDate } from "./textRules";
import { findClockChanges, findImpossible } from "./valueRules";

/** Applies every rule to one column. */
export async function checkColumn(
  column: Column,
  sheetSpills: Spills,
  formulaErrors: FormulaErrors,
  context: CheckContext,
): Promise<FindingGroup[]> {
  column.sort();
  const reading = await readColumn(column, context);
  const { heading, hints, realDates, textDates, twoWay } = reading;
  const impossible = findImpossible(reading);
  const clockChanges = await findClockChanges(reading, context);

  const mendable = [impossible, clockChanges].flatMap((verdict) => verdict?.repairs[0].mends ?? []);
  const inQuestion = [...textDates, ...twoWay, ...(textDates.length > 0 ? realDates : []), ...mendable];
  const spills = await sheetSpills.holding(
    column.index,
    [...inQuestion.map(({ cell }) => cell), ...column.errors].sort(byRow),
  );
  const isConstant = ({ cell }: { cell: ColumnCell }): boolean => cell.formula === null && !spills.has(cell);

  // A formula that gives text was asked to, so only constants are in the wrong form.
  const constantTexts = textDates.filter(isConstant);
  const wrongForm = constantTexts.filter((date) => shouldBeRealDate(date, context));
  const mends = await mendsOf(wrongForm, context);
  const swapped =
    twoWay.length === 0 ? findSwapped(realDates.filter(isConstant), constantTexts, mends) : undefined;
  await context.pacer.breathe();
  const mixedOffsets = findMixedOffsets(constantTexts, mends, context);
  const texts = findTextDates(wrongForm, mends, hints, context);
  const [doubtful] = swapped ? [] : maybeSwapped(realDates.filter(isConstant), constantTexts);
  const swapWarnings = doubtful
    ? [
        `Some of the real dates, such as the one in row ${doubtful.row + 1}, may have day and month swapped. Compare them with the source first: this text is the only sign of it.`,
      ]
    : [];
  const verdicts: (Verdict | undefined)[] = [
    swapped,
    impossible,
    await formulaErrors.find(column, spills),
    await findTwoWay(twoWay.filter(isConstant), hints, context),
    clockChanges,
    // Converting the text alone would hide the only sign of a swap.
    mixedOffsets ??
      (swapped
        ? { ...texts, note: "Repair these with the swapped dates, above.", repairs: [] }
        : { ...texts, warnings: swapWarnings }),
  ];

  const shortYears = new Set<ColumnCell>();
  await context.pacer.forEach([...textDates, ...twoWay], (found) => {
    const date = "reading" in found ? found : readCell(found.cell, { ...hints, order: "DMY" });
    if ("reading" in date && hasShortYear(date.cell.value, date.reading)) shortYears.add(date.cell);
  });

  const place = {
    sheet: column.sheet,
    column: column.index,
    heading,
    dateFormat: realDates[0]?.cell.numberFormat,
  };
  return verdicts.flatMap((verdict) => {
    if (!verdict || verdict.findings.length === 0) return [];
    const repairs = verdict.repairs.map(({ label, mends }) => ({ label, mends: mends.filter(isConstant) }));
    const guessesYear = repairs.some(({ mends }) => mends.some(({ cell }) => shortYears.has(cell)));
    const warnings = [...(verdict.warnings ?? []), ...(guessesYear ? [SHORT_YEAR_WARNING] : [])];
    return { ...verdict, ...place, warnings, repairs: repairs.filter(({ mends }) => mends.length > 0) };
  });
}
