// Builds DT.CONVERT formulas in which whatever the user typed stays text.
import { NAMESPACE } from "../../functions/declaration";
import { areaName } from "../shared/address";
import type { Area } from "../sheet";

// Excel refuses a longer text constant in a formula.
const MAX_LITERAL_LENGTH = 255;

export function textLiteral(text: string): string {
  // Pieces of 127 characters fit even if each is a surrogate pair.
  const pieces = text.length <= MAX_LITERAL_LENGTH ? [text] : (text.match(/.{1,127}/gsu) as string[]);
  return pieces.map((piece) => `"${piece.replace(/"/g, '""')}"`).join("&");
}

/** The area as a formula on `sheet` refers to it. */
export function referenceTo(area: Area, sheet: string): string {
  return (area.sheet === sheet ? "" : `'${area.sheet.replace(/'/g, "''")}'!`) + areaName(area);
}

/** `date` is a literal or a reference. */
export function convertFormula(date: string, from: string, to: string, choice?: string): string {
  const texts = (choice ? [from, to, choice] : [from, to]).map(textLiteral);
  return `=${NAMESPACE}.CONVERT(${[date, ...texts].join(", ")})`;
}
