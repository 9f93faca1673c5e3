// The look that the examples share.
const LINE = "#D9DEE3";
const DAY = "ddd yyyy-mm-dd";
const DAY_AND_TIME = "ddd yyyy-mm-dd hh:mm";

/** An ISO date or date and time, as Excel's serial. */
const serial = (iso) =>
  (Date.parse(`${iso}${iso.includes("T") ? "Z" : ""}`) - Date.UTC(1899, 11, 30)) / 86_400_000;

const cell = (value, style) => ({ value, style: { align: "left", ...style } });

const title = (text, note) => [
  [cell(text, { isBold: true, sizePt: 16, color: "#1F3A5F" })],
  [cell(note, { color: "#5A6570" })],
  [],
];

const label = (text) => cell(text, { isBold: true });
const input = (value, format) => cell(value, { format, fill: "#FFF6D6", line: LINE });
const result = (value, format) => cell(value, { format, fill: "#EEF4FB", line: LINE });
const entry = (value, format) => cell(value, { format, line: LINE });
const headings = (...texts) =>
  texts.map((text) => cell(text, { isBold: true, color: "#FFFFFF", fill: "#1F3A5F" }));

/** Row `index` of a block of spills. Each column is [formula, format], and only the first row has the formulas. */
const spillRow = (columns, index) =>
  columns.map(([formula, format]) => result(index === 0 ? formula : null, format));

module.exports = { DAY, DAY_AND_TIME, entry, headings, input, label, result, serial, spillRow, title };
