const { tag } = require("./xml");

const argb = (color) => ({ rgb: `FF${color.slice(1)}` });

/** Numbers each distinct item as it is first seen. */
class List {
  constructor(...items) {
    this.items = items;
  }

  idOf(xml) {
    return this.items.includes(xml) ? this.items.indexOf(xml) : this.items.push(xml) - 1;
  }

  toXml(name) {
    return tag(name, { count: this.items.length }, this.items);
  }
}

const patternFill = (patternType, content) => tag("fill", {}, tag("patternFill", { patternType }, content));

/** A style has any of `format`, `isBold`, `sizePt`, `color`, `fill`, `line` (a colour, below) and `align`. */
class Styles {
  formats = new List();
  fonts = new List();
  fills = new List(patternFill("none"), patternFill("gray125"));
  borders = new List();
  cells = new List();

  constructor() {
    this.idOf({});
  }

  idOf({ format, isBold, sizePt = 11, color = "#000000", fill, line, align }) {
    const font = [
      isBold ? tag("b") : "",
      tag("sz", { val: sizePt }),
      tag("color", argb(color)),
      tag("name", { val: "Calibri" }),
    ];
    const bottom = line ? tag("bottom", { style: "thin" }, tag("color", argb(line))) : tag("bottom");
    const attributes = {
      numFmtId: format ? 164 + this.formats.idOf(format) : 0,
      fontId: this.fonts.idOf(tag("font", {}, font)),
      fillId: fill ? this.fills.idOf(patternFill("solid", tag("fgColor", argb(fill)))) : 0,
      borderId: this.borders.idOf(
        tag("border", {}, [tag("left"), tag("right"), tag("top"), bottom, tag("diagonal")]),
      ),
      xfId: 0,
      ...(this.cells.items.length > 0 && {
        applyNumberFormat: 1,
        applyFont: 1,
        applyFill: 1,
        applyBorder: 1,
      }),
      ...(align && { applyAlignment: 1 }),
    };
    return this.cells.idOf(tag("xf", attributes, align && tag("alignment", { horizontal: align })));
  }

  toXml() {
    const formats = this.formats.items.map((formatCode, index) =>
      tag("numFmt", { numFmtId: 164 + index, formatCode }),
    );
    return [
      formats.length > 0 ? tag("numFmts", { count: formats.length }, formats) : "",
      this.fonts.toXml("fonts"),
      this.fills.toXml("fills"),
      this.borders.toXml("borders"),
      tag("cellStyleXfs", { count: 1 }, tag("xf", { numFmtId: 0, fontId: 0, fillId: 0, borderId: 0 })),
      this.cells.toXml("cellXfs"),
      tag("cellStyles", { count: 1 }, tag("cellStyle", { name: "Normal", xfId: 0, builtinId: 0 })),
    ];
  }
}

module.exports = { Styles };
