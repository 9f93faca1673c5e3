const { DAY_AND_TIME, headings, input, label, result, serial, spillRow, title } = require("../look");

const SHIFT_COUNT = 12;

const COLUMNS = [
  ['=DT.SEQUENCE(FirstShift,"8 hours",Shifts)', DAY_AND_TIME],
  ['=DT.PLUS(A10#,"8 hours")', DAY_AND_TIME],
  ['=CHOOSE(INT(DT.GET(A10#,"hour")/8)+1,"Early","Late","Night")'],
  ['=DT.DIFF(A10#,B10#,"hours",Site)', "0.0"],
  ["=DT.CONVERT(A10#,Site,HeadOffice)", DAY_AND_TIME],
  ['=IF(D10#<8,"Clocks go forward",IF(D10#>8,"Clocks go back",""))'],
];

module.exports = {
  names: { FirstShift: "Roster!$B$4", Shifts: "Roster!$B$5", Site: "Roster!$B$6", HeadOffice: "Roster!$B$7" },
  sheets: [
    {
      name: "Roster",
      hidesGridLines: true,
      widths: [23, 23, 9, 15, 23, 19],
      rows: [
        ...title(
          "Shift roster",
          "Shifts follow the clock on the wall, so the night on which it changes has 7 or 9 hours.",
        ),
        [
          label("First shift"),
          input(serial("2027-03-26T06:00"), DAY_AND_TIME),
          null,
          null,
          label("Hours on the roster"),
          result("=8*ROWS(A10#)", "0.0"),
        ],
        [label("Shifts"), input(SHIFT_COUNT), null, null, label("Hours worked"), result("=SUM(D10#)", "0.0")],
        [label("Site"), input("Europe/London")],
        [label("Head office"), input("America/New_York")],
        [],
        headings("Starts", "Ends", "Shift", "Hours worked", "Starts, at head office", "Note"),
        ...Array.from({ length: SHIFT_COUNT }, (_, index) => spillRow(COLUMNS, index)),
      ],
    },
  ],
};
