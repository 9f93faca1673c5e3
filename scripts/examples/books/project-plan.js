const {
  DAY,
  DAY_AND_TIME,
  entry,
  headings,
  input,
  label,
  result,
  serial,
  spillRow,
  title,
} = require("../look");

const TASKS = [
  ["Survey the floor", "A", "3 days", null],
  ["Agree the layout", "B", "1 week", "A"],
  ["Order furniture", "C", "4 hours", "B"],
  ["Build partitions", "D", "8 days", "B"],
  ["Lay the network", "E", "4 days", "DSS+3d"],
  ["Paint", "F", "3 days", "D, E"],
  ["Fit furniture", "G", "2 days", "C+10d, F"],
  ["Test the network", "H", "1 day", "E"],
  ["Move in", "I", "2 days", "G, H"],
];

const SCHEDULE = [
  ["=DT.SCHEDULE(B10:E18,Start,Week,Holidays)", DAY_AND_TIME],
  [null, DAY_AND_TIME],
  [null, "0.0"],
  [null],
];

module.exports = {
  names: { Start: "Plan!$B$4", Week: "Plan!$B$5", Holidays: "Plan!$B$6", Finish: "Plan!$G$4" },
  sheets: [
    {
      name: "Plan",
      hidesGridLines: true,
      widths: [16, 15.5, 9, 9, 11, 21, 21, 6, 7.5],
      rows: [
        ...title("Office move", "Change a yellow cell or a task. One formula, in F10, dates the whole plan."),
        [
          label("Start"),
          input(serial("2026-11-02"), DAY),
          null,
          null,
          null,
          label("Finish"),
          result("=MAX(G10:G18)", DAY_AND_TIME),
        ],
        [
          label("Working week"),
          input("Mon-Fri 09:00-17:00"),
          null,
          null,
          null,
          label("Working days"),
          result('=DT.WORKDIFF(Start,Finish,"days",Week,Holidays,,"inclusive")', "0"),
        ],
        [
          label("Public holidays"),
          input("US"),
          null,
          null,
          null,
          label("Critical tasks"),
          result("=COUNTIF(I10:I18,TRUE)", "0"),
        ],
        [
          null,
          null,
          null,
          null,
          null,
          label("Review, a month on"),
          result('=DT.ROLL(DT.PLUS(INT(Finish),"1 month"),"following",Week,Holidays)', DAY),
        ],
        [],
        headings("Task", "Id", "Duration", "After", "Not before", "Start", "Finish", "Slack", "Critical"),
        ...TASKS.map((task, index) => [
          ...task.map((value) => entry(value)),
          entry(null, "yyyy-mm-dd"),
          ...spillRow(SCHEDULE, index),
        ]),
      ],
    },
  ],
};
