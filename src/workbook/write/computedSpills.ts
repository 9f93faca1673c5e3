// References to a spill that are made as a formula runs, so that freezing can't rewrite them as ranges.
import { type Token, tokenize } from "@borgar/fx/xlsx";
import { compileFormula, referenceIn } from "../formulas/compile";
import type { Reference, Site } from "../formulas/references";
import { loneReferenceOf, typedName } from "../formulas/tokens";
import { Grids } from "../grid";
import type { Sheet } from "../model";
import type { Recalculation } from "../recalc/recalculate";
import { formulasToFreeze } from "./freeze";

const MAY_COMPUTE_SPILL = /INDIRECT|ANCHORARRAY|\)#/i;

const calls = (name: string, { type, value }: Token): boolean =>
  type === "func" && typedName(value).toUpperCase() === name;

/** As in `INDEX(A1:C1,2)#`. */
const hasComputedAnchor = (token: Token, index: number, tokens: Token[]): boolean =>
  calls("ANCHORARRAY", token)
    ? loneReferenceOf("ANCHORARRAY", index, tokens) === undefined
    : token.value === ")" && tokens[index + 1]?.value === "#";

/** Tells if a formula may lose its spill by freezing. One whose target isn't spelled out is taken to. */
export function frozenSpillTest(recalculation: Recalculation): (site: Site, text: string) => boolean {
  const { workbook, changes } = recalculation;
  const anchors = new Grids<Sheet, true>();
  for (const { sheet, row, column } of formulasToFreeze(recalculation))
    anchors.of(sheet).set(row, column, true);

  const referenceOf = (site: Site, text: string): Reference | undefined =>
    referenceIn(compileFormula(workbook, site, text, false).expression);

  /** The text that a token spells, or that the cell which it names holds. */
  const textOf = (site: Site, { type, value }: Token): string => {
    if (type === "string") return value.slice(1, -1);
    const reference = type.startsWith("range") ? referenceOf(site, value) : undefined;
    if (!reference) return "";
    const { sheet, area } = reference;
    const changed = changes.get(sheet)?.get(area.top, area.left);
    const held = changed === undefined ? sheet.cells.get(area.top, area.left)?.value : changed;
    return typeof held === "string" ? held : "";
  };

  const mayNameFrozenSpill = (site: Site, text: string, isJoined: boolean): boolean => {
    if (!text.endsWith("#")) return false;
    const anchor = isJoined ? undefined : referenceOf(site, text.slice(0, -1));
    return !anchor || anchors.get(anchor.sheet)?.get(anchor.area.top, anchor.area.left) === true;
  };

  return (site, text) => {
    if (anchors.size === 0 || !MAY_COMPUTE_SPILL.test(text)) return false;
    const tokens = tokenize(text).filter(({ type }) => type !== "whitespace");
    if (tokens.some(hasComputedAnchor)) return true;
    return (
      tokens.some((token) => calls("INDIRECT", token)) &&
      tokens.some((token, index) =>
        mayNameFrozenSpill(site, textOf(site, token), tokens[index - 1]?.value === "&"),
      )
    );
  };
}
