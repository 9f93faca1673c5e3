// The workbook that the sandbox opens on: a schedule across the night when New York's clocks go forward.
import {
  BooleanNumber,
  CellValueType,
  HorizontalAlign,
  type ICellData,
  type IStyleData,
  type IWorkbookData,
  VerticalAlign,
} from "@univerjs/core";
import { epochDayOf } from "../engine/core/civil";

export const WELCOME_NAME = "Weekend database move";

const START_SERIAL = epochDayOf(2027, 3, 12) - epochDayOf(1899, 12, 30) + 9 / 24;

const STEPS = [
  ["Freeze changes", "3 hours"],
  ["Copy the data", "1 day"],
  ["Run both systems", "1 day"],
  ["Check the totals", "90 minutes"],
  ["Watch for faults", "24 hours"],
  ["Keep the backup", "1 month"],
];

const middle = { vt: VerticalAlign.MIDDLE };
const heading = { ...middle, bl: BooleanNumber.TRUE, bg: { rgb: "#1f4e79" }, cl: { rgb: "#ffffff" } };
const input = { ...middle, bg: { rgb: "#ffefb3" }, ht: HorizontalAlign.LEFT };

const STYLES = {
  title: { ...middle, fs: 16, bl: BooleanNumber.TRUE, cl: { rgb: "#1f4e79" } },
  note: { ...middle, cl: { rgb: "#555555" } },
  label: { ...middle, bl: BooleanNumber.TRUE },
  heading,
  numberHeading: { ...heading, ht: HorizontalAlign.RIGHT },
  input,
  dateInput: { ...input, n: { pattern: "yyyy-mm-dd hh:mm" } },
} satisfies Record<string, IStyleData>;

function cell(content: string | number, style?: keyof typeof STYLES): ICellData {
  if (typeof content === "number") return { v: content, t: CellValueType.NUMBER, s: style };
  return content.startsWith("=")
    ? { f: content, s: style }
    : { v: content, t: CellValueType.STRING, s: style };
}

function scheduleRows(): ICellData[][] {
  const steps = STEPS.map(([name, duration], index) => [
    cell(name),
    cell(duration, "input"),
    cell(index === 0 ? "=B4" : `=D${8 + index}`),
  ]);
  steps[0].push(
    cell('=DT.PLUS(B4, B9:B14, B5, "running")'),
    cell('=DT.DIFF(C9:C14, D9:D14, "hours", B5)'),
    cell("=DT.CONVERT(D9:D14, B5, B6)"),
  );
  return [
    [cell("Moving a database over a weekend", "title")],
    [
      cell(
        "Edit a shaded cell, and the schedule recomputes. For the reasons, select a date and choose Explain in the pane.",
        "note",
      ),
    ],
    [],
    [cell("Start", "label"), cell(START_SERIAL, "dateInput")],
    [cell("Our zone", "label"), cell("America/New_York", "input")],
    [cell("Their zone", "label"), cell("Europe/London", "input")],
    [],
    [
      ...["Step", "Takes"].map((text) => cell(text, "heading")),
      ...["Starts", "Ends", "Hours", "Ends, their time"].map((text) => cell(text, "numberHeading")),
    ],
    ...steps,
    [],
    [cell("New York's clocks go forward on 14 March 2027, so a day across that night has 23 hours.", "note")],
    [cell("London's follow two weeks later. To try a function yourself, type =DT. in any cell.", "note")],
  ];
}

export function welcomeBook(): Partial<IWorkbookData> {
  const size = { rowCount: 20_000, columnCount: 26, defaultColumnWidth: 140, defaultRowHeight: 26 };
  const cellData = Object.fromEntries(scheduleRows().map((cells, row) => [row, { ...cells }]));
  return {
    name: WELCOME_NAME,
    styles: structuredClone(STYLES),
    sheetOrder: ["schedule", "blank"],
    sheets: {
      schedule: {
        ...size,
        id: "schedule",
        name: "Schedule",
        cellData,
        defaultStyle: middle,
        rowData: { 0: { h: 40 } },
        columnData: { 1: { w: 150 }, 4: { w: 70 } },
      },
      blank: { ...size, id: "blank", name: "Sheet1" },
    },
  };
}
