import { getFormatFromId } from "numfmt";
import type { CellStyle } from "../model";
import type { Parts } from "../package/parts";
import { child, childrenOf, descendants, isTrue, numberOf, parseXml, type XmlElement } from "../package/xml";

// In the order in which styles count them, which is not the theme's own.
const THEME_SLOTS = "lt1 dk1 lt2 dk2 accent1 accent2 accent3 accent4 accent5 accent6 hlink folHlink".split(
  " ",
);

function readThemeColors(parts: Parts, workbookPartName: string): (string | undefined)[] {
  const partName = parts.related(workbookPartName, "theme");
  const [scheme] = partName ? descendants(parseXml(parts.read(partName)), "clrScheme") : [];
  return THEME_SLOTS.map((slot) => {
    const attributes = child(scheme, slot)?.children[0]?.attributes;
    return attributes?.lastClr ?? attributes?.val;
  });
}

function colorOf(element: XmlElement | undefined, themeColors: (string | undefined)[]): string | undefined {
  const { rgb, theme, tint } = element?.attributes ?? {};
  const hex = (rgb ?? themeColors[Number(theme)])?.slice(-6);
  if (!hex || !/^[\da-f]{6}$/i.test(hex)) return undefined;
  const lightening = Math.max(-1, Math.min(1, numberOf(tint) ?? 0));
  return `#${hex}`.replace(/\w\w/g, (pair) => {
    const level = parseInt(pair, 16);
    const tinted = Math.round(level + lightening * (lightening > 0 ? 255 - level : level));
    return tinted.toString(16).padStart(2, "0").toUpperCase();
  });
}

/** Ids 14 and 22 follow the reader's region, and the East Asian ids are all dates. Year first is clear to everyone. */
function builtInFormat(id: number): string {
  if (id === 14 || (id >= 27 && id <= 31) || id === 36 || (id >= 50 && id <= 58)) return "yyyy-mm-dd";
  if (id === 22) return "yyyy-mm-dd hh:mm";
  return id > 0 && id < 50 ? getFormatFromId(id) || "General" : "General";
}

function hasFlag(font: XmlElement | undefined, name: string): boolean {
  const flag = child(font, name);
  return flag !== undefined && isTrue(flag.attributes.val ?? "1");
}

export function readStyles(parts: Parts, workbookPartName: string): CellStyle[] {
  const partName = parts.related(workbookPartName, "styles");
  const root = partName ? parseXml(parts.read(partName)) : undefined;
  const themeColors = readThemeColors(parts, workbookPartName);
  const formats = new Map(
    childrenOf(child(root, "numFmts"), "numFmt").map(({ attributes }) => [
      attributes.numFmtId,
      attributes.formatCode,
    ]),
  );
  const fonts = child(root, "fonts")?.children ?? [];
  const fills = child(root, "fills")?.children ?? [];
  const styles = childrenOf(child(root, "cellXfs"), "xf").map((style): CellStyle => {
    const { numFmtId = "0", fontId = 0, fillId = 0 } = style.attributes;
    const font = fonts[Number(fontId)];
    const fill = child(fills[Number(fillId)], "patternFill");
    const alignment = child(style, "alignment")?.attributes;
    return {
      numberFormat: (formats.get(numFmtId) || builtInFormat(Number(numFmtId))).replace(
        /^general$/i,
        "General",
      ),
      isBold: hasFlag(font, "b"),
      isItalic: hasFlag(font, "i"),
      fontSizePt: numberOf(child(font, "sz")?.attributes.val),
      color: colorOf(child(font, "color"), themeColors),
      fill:
        fill?.attributes.patternType === "solid" ? colorOf(child(fill, "fgColor"), themeColors) : undefined,
      alignment: alignment?.horizontal,
      wraps: isTrue(alignment?.wrapText),
    };
  });
  return styles.length > 0 ? styles : [{ numberFormat: "General" }];
}
