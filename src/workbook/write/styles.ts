// A date in a cell without a number format would show as a bare serial.
import type { Workbook } from "../model";
import type { Parts } from "../package/parts";
import { child, childrenOf } from "../package/xml";
import { damaged } from "../refusal";
import { ensurePart } from "./packageEdits";
import { amend, insertion, patchPart, tag } from "./splice";

const FIRST_CUSTOM_FORMAT_ID = 164;
const PLAIN_STYLE = { numFmtId: 0, fontId: 0, fillId: 0, borderId: 0 };
const LEAST_STYLE_SHEET =
  '<fonts count="1"><font/></fonts><fills count="2"><fill><patternFill patternType="none"/></fill>' +
  '<fill><patternFill patternType="gray125"/></fill></fills><borders count="1"><border/></borders>' +
  tag("cellXfs", { count: 1 }, tag("xf", PLAIN_STYLE));

/** Styles that differ from one of the workbook's only in their number format. */
export class AddedStyles {
  private readonly added = new Map<string, { id: number; baseId: number; numberFormat: string }>();

  constructor(private readonly workbook: Workbook) {}

  idOf(baseId: number, numberFormat: string): number {
    const key = `${baseId} ${numberFormat}`;
    if (!this.added.has(key))
      this.added.set(key, { id: this.workbook.styles.length + this.added.size, baseId, numberFormat });
    return this.added.get(key)!.id;
  }

  write(parts: Parts): void {
    if (this.added.size === 0) return;
    const partName = ensurePart(parts, this.workbook, "styles", "styleSheet", LEAST_STYLE_SHEET);
    patchPart(parts, partName, (root, source) => {
      const { prefix } = root;
      const [formatList, styleList] = [child(root, "numFmts"), child(root, "cellXfs")];
      if (!styleList) throw damaged(`${partName} has no cell styles`);
      const formats = childrenOf(formatList, "numFmt").map(({ attributes }) => attributes);
      const formatIds = new Map(formats.map(({ formatCode, numFmtId }) => [formatCode, Number(numFmtId)]));
      // Conditional formats number theirs in the same series.
      let lastId = FIRST_CUSTOM_FORMAT_ID - 1;
      for (const [, id] of source.matchAll(/numFmtId=["'](\d+)/g)) lastId = Math.max(lastId, Number(id));
      const newFormats: string[] = [];
      const styles = childrenOf(styleList, "xf");
      const newStyles = styles.length === 0 ? [tag(`${prefix}xf`, PLAIN_STYLE)] : [];
      for (const { baseId, numberFormat } of this.added.values()) {
        if (!formatIds.has(numberFormat)) {
          formatIds.set(numberFormat, ++lastId);
          newFormats.push(tag(`${prefix}numFmt`, { numFmtId: lastId, formatCode: numberFormat }));
        }
        const base = styles.at(baseId);
        const attributes = {
          ...(base?.attributes ?? PLAIN_STYLE),
          numFmtId: formatIds.get(numberFormat),
          applyNumberFormat: 1,
        };
        newStyles.push(
          tag(`${prefix}xf`, attributes, base && source.slice(base.contentStart, base.contentEnd)),
        );
      }
      const count = formats.length + newFormats.length;
      return [
        ...(formatList
          ? amend(formatList, { count }, newFormats.join(""))
          : [insertion(root.contentStart, tag(`${prefix}numFmts`, { count }, newFormats.join("")))]),
        ...amend(styleList, { count: styles.length + newStyles.length }, newStyles.join("")),
      ];
    });
  }
}
