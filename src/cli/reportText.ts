// The report of `recalc`, for a person.
import { groupDigits } from "../cells/limits";
import { quoteSheetName } from "../workbook/address";
import type { Address, Change, KeptValue, Report, ReportedValue } from "../workbook/recalc/report";
import type { LeftCall } from "../workbook/write/leftCalls";
import { tableLines } from "./output";

const MAX_LISTED = 50;
const MAX_SHOWN_LENGTH = 60;

export const counted = (count: number, noun: string): string =>
  `${groupDigits(count)} ${noun}${count === 1 ? "" : "s"}`;

const nameOf = ({ sheet, cell }: Address): string => `${quoteSheetName(sheet)}!${cell}`;

function shown({ value, text, error }: ReportedValue): string {
  if (value === null) return "(empty)";
  if (typeof value !== "string" || error) return text;
  return `"${text.length > MAX_SHOWN_LENGTH ? `${text.slice(0, MAX_SHOWN_LENGTH)}…` : text}"`;
}

function changeRow(change: Change): string[] {
  const { before, after } = change;
  const explanation = after.error && after.error !== after.text ? `  ${after.error}` : "";
  return [nameOf(change), shown(before), `-> ${shown(after)}${explanation}`];
}

const keptRow = (kept: KeptValue): string[] => [nameOf(kept), kept.reason];

function section<Item>(heading: string, items: readonly Item[], rowOf: (item: Item) => string[]): string[] {
  if (items.length === 0) return [];
  const lines = tableLines(items.slice(0, MAX_LISTED).map(rowOf));
  if (items.length > MAX_LISTED)
    lines.push(`and ${groupDigits(items.length - MAX_LISTED)} more, which --json lists`);
  return [`${heading}:`, ...lines.map((line) => `  ${line}`)];
}

export function reportLines({ inputs, changes, kept }: Report, isCheck: boolean): string[] {
  const [stale, unchecked] = [true, false].map((isStale) => kept.filter((each) => each.isStale === isStale));
  return [
    ...section("Set", inputs, changeRow),
    ...section(
      isCheck ? "Stale" : "Changed",
      changes.filter(({ after }) => !after.error),
      changeRow,
    ),
    ...section(
      isCheck ? "Stale, and now an error" : "Now an error",
      changes.filter(({ after }) => after.error),
      changeRow,
    ),
    ...section("Kept as saved", unchecked, keptRow),
    ...section("Kept as saved, and now stale", stale, keptRow),
  ];
}

export function leftCallLines(calls: readonly LeftCall[]): string[] {
  return section(
    "These can't be frozen, and won't work for every reader. Change or remove them in Excel",
    calls,
    ({ kind, sheet, place }) => [sheet === null ? place : nameOf({ sheet, cell: place }), `a ${kind}`],
  );
}
