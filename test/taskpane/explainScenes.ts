// A workbook with a cell for each state of the Explain tab, for its tests and its pictures.
import type { Sandbox } from "../support/sandbox";

const VALUES = [
  ["2023-02-29"],
  ["01/02/2024"],
  ["15 March 2024 14:30"],
  [2024],
  ["2 weks"],
  ["Europe/London"],
  ["2024-03-10 02:30"],
  ["<b>2024</b>-01-32"],
];

const FORMULAS = [
  ["2024-01-31", '=DT.PLUS(A1:A3, "1 month")'],
  ["2024-03-31", null],
  ["01/02/2024", null],
  [null, null],
  ["2024-11-24", '=DT.WORKPLUS(DT.PLUS(A5, "1 month"), 2, , "US")'],
  ["2024-03-09 10:00", '=DT.PLUS(A6, "24 hours", "new york")'],
  [45292, '=DT.PLUS(EDATE(A7, 1), "1 week")'],
  [null, '=DT.PLUS(A7, 1, "Europe/Lodnon")'],
];

const PLAN = [
  ["Task", "Takes", "After"],
  ["Survey", "2d", null],
  ["Permit", "8d", "Survey"],
  ["Order the steel frame", "3d", "Survey"],
  ["Dig", "4d", "Permit"],
  ["Drains", "2d", "DigSS+1d"],
  ["Pour", "3d", "Dig, Order the steel frame"],
  ["Signs", "1d", "Paint"],
  ["Handover", "0d", "Pour, Drains"],
];

const LONG_PLAN_TASKS = 300;

/** Two chains in turn, of which the one of odd numbers takes twice as long. */
const LONG_PLAN = Array.from({ length: LONG_PLAN_TASKS }, (_, index) => [
  `T${index + 1}`,
  index % 2 === 0 ? "2d" : "1d",
  index < 2 ? null : `T${index - 1}`,
]);

/** Each state's cell, and words that show once it is explained. */
export const SCENES = {
  empty: ["Values!C1", "An empty cell"],
  invalid: ["Values!A1", "February 2023 has 28 days"],
  ambiguous: ["Values!A2", "Which did you mean?"],
  text: ["Values!A3", "stored as text"],
  suspicious: ["Values!A4", "a day in 1905"],
  duration: ["Values!A5", "Use 2 weeks"],
  zone: ["Values!A6", "A time zone"],
  spill: ["Formulas!B2", "+1 month is 31 April, so 30 April 2024"],
  error: ["Formulas!B3", "The cause is in"],
  nested: ["Formulas!B5", "Skipped 25 December 2024, Christmas Day."],
  clocks: ["Formulas!B6", "had 23 hours"],
  unknown: ["Formulas!B7", "is an Excel function"],
  plan: ["Plan!E4", "8 tasks, 5 critical, 1 with an error"],
  "long-plan": ["Long!D20", "16 to 30 of 300"],
};

export async function openScenes(sandbox: Sandbox) {
  await sandbox.reset({ sheets: ["Values", "Formulas", "Plan", "Long"] });
  await sandbox.setCells("Values!A1", VALUES);
  await sandbox.setCells("Formulas!A1", FORMULAS);
  await sandbox.setCells("Plan!A1", PLAN);
  await sandbox.setCells("Plan!D1", '=DT.SCHEDULE(A1:C9, "2024-03-04")');
  await sandbox.setCells("Long!A1", LONG_PLAN);
  await sandbox.setCells("Long!D1", `=DT.SCHEDULE(A1:C${LONG_PLAN_TASKS}, "2024-03-04")`);
  await sandbox.calculated();
  await sandbox.pane.getByRole("tab", { name: "Explain" }).click();
  const panel = sandbox.pane.getByRole("tabpanel", { name: "Explain" });
  async function show(address, words) {
    await sandbox.select(address);
    await panel.getByText(words).first().waitFor();
  }
  return { panel, show };
}
