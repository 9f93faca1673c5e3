import { areaName, quoteSheetName } from "../address";
import { Reference, resolveTable, type Site } from "../formulas/references";
import { loneReferenceOf, rewriteTokens, typedName } from "../formulas/tokens";
import type { Workbook } from "../model";

/** A stored formula as it is typed. Tables become plain ranges, since Univer misreads some ways to refer to them. */
export function univerFormula(workbook: Workbook, site: Site, text: string): string {
  return rewriteTokens(text, ({ type, value }, index, tokens) => {
    if (type === "func") {
      const anchor = loneReferenceOf("ANCHORARRAY", index, tokens);
      return anchor && !/[a-z]{4}[^!]*$/i.test(anchor) ? [`${anchor}#`, 4] : [typedName(value), 1];
    }
    if (type !== "structured" && type !== "range_named") return undefined;
    const target = resolveTable(workbook, site, value);
    if (!(target instanceof Reference))
      return [target && "code" in target ? target.code : typedName(value), 1];
    const isThisRow = /@|#This Row/i.test(value);
    const range = areaName(target.area).replace(/([A-Z]+)(\d+)/g, isThisRow ? "$$$1$2" : "$$$1$$$2");
    return [`${quoteSheetName(target.sheet.name)}!${range}`, 1];
  });
}
