import type { Rule } from "../model";
import { child, descendants, unescapeText, type XmlElement } from "../package/xml";

// Excel 2010's extensions keep their ranges in a child, and their formulas in `f`.
const FORMULA_ELEMENTS = ["formula", "formula1", "formula2", "f"];

function readRule(kind: Rule["kind"], element: XmlElement): Rule {
  const texts = [
    ...FORMULA_ELEMENTS.flatMap((name) => descendants(element, name)).map(({ text }) => text),
    // The thresholds of color scales, data bars and icons.
    ...descendants(element, "cfvo").map(({ attributes }) => attributes.val ?? ""),
  ];
  return {
    kind,
    ranges: element.attributes.sqref ?? child(element, "sqref")?.text ?? "",
    formulas: texts.filter((text) => text.trim() !== "").map(unescapeText),
  };
}

export function readRules(sheetRoot: XmlElement): Rule[] {
  return [
    ...descendants(sheetRoot, "conditionalFormatting").map((each) => readRule("conditional format", each)),
    ...descendants(sheetRoot, "dataValidation").map((each) => readRule("data validation", each)),
  ];
}
