const { DAY_AND_TIME, entry, headings, input, label, result, spillRow, title } = require("../look");

const EXPORTED = [
  "2026-03-14T09:30:00Z",
  "14/03/2026 18:05",
  "03/04/2026",
  "  March 5th, 2026 2:30 PM",
  "Tue, 17 Mar 2026 08:00:00 -0400",
  "21-MAR-26",
  "20260322",
  "1774742400",
  "2026-W14-3",
  "2026-03-30 09:00 Asia/Tokyo",
  "31/04/2026",
  "n/a",
];

const SOURCE = `A8:A${7 + EXPORTED.length}`;

const COLUMNS = [
  [`=IFERROR(DT.READ(${SOURCE},Order,Zone),"")`, DAY_AND_TIME],
  ['=DT.FORMAT(B8#,"iso",Zone)'],
  [`=IF(B8#="",DT.EXPLAIN(${SOURCE}),"")`],
];

module.exports = {
  names: { Order: "Export!$B$4", Zone: "Export!$B$5" },
  sheets: [
    {
      name: "Export",
      hidesGridLines: true,
      widths: [33, 23, 28, 90],
      rows: [
        ...title(
          "A messy export, cleaned",
          "One formula, in B8, reads the whole column. What is no date is left blank, with the reason.",
        ),
        [label("Order of day and month"), input("DMY"), label("Dates read"), result("=COUNT(B8#)", "0")],
        [label("Zone"), input("Europe/Paris"), label("To look at"), result('=COUNTIF(D8#,"?*")', "0")],
        [],
        headings("As exported", "Date", "ISO 8601", "Why not"),
        ...EXPORTED.map((text, index) => [entry(text, "@"), ...spillRow(COLUMNS, index)]),
      ],
    },
  ],
};
