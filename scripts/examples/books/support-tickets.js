const { DAY_AND_TIME, entry, headings, input, label, result, title } = require("../look");

const TICKETS = [
  ["T-101", "Urgent", "2026-12-21T08:15:00Z", "2026-12-21T11:05:00Z"],
  ["T-102", "Normal", "2026-12-21T15:40:00Z", "2026-12-23T09:30:00Z"],
  ["T-103", "Urgent", "2026-12-22T15:30:00Z", "2026-12-23T11:45:00Z"],
  ["T-104", "Low", "2026-12-23T07:05:00Z", "2026-12-30T13:00:00Z"],
  ["T-105", "Normal", "2026-12-24T13:20:00Z", "2026-12-29T10:10:00Z"],
  ["T-106", "Urgent", "2026-12-26T19:00:00Z", "2026-12-28T09:20:00Z"],
  ["T-107", "Normal", "2026-12-29T09:00:00Z", "2027-01-04T08:30:00Z"],
  ["T-108", "Low", "2026-12-30T16:55:00Z", "2027-01-06T12:00:00Z"],
];

const own = (column) => `Tickets[[#This Row],[${column}]]`;

const RESULTS = [
  result(
    `=DT.WORKPLUS(${own("Opened")},VLOOKUP(${own("Priority")},Targets,2,FALSE),Hours,Holidays,Zone)`,
    DAY_AND_TIME,
  ),
  result(`=DT.WORKDIFF(${own("Opened")},${own("Closed")},"hours",Hours,Holidays,Zone)`, "0.00"),
  result(`=IF(DT.CONVERT(${own("Closed")},"UTC",Zone)<=${own("Deadline")},"Met","Missed")`),
];

module.exports = {
  names: {
    Zone: "Tickets!$B$4",
    Hours: "Tickets!$B$5",
    Holidays: "Tickets!$B$6",
    Targets: "Tickets!$D$4:$E$6",
  },
  sheets: [
    {
      name: "Tickets",
      hidesGridLines: true,
      widths: [15.5, 14, 21, 21, 21, 15, 8],
      table: { name: "Tickets", headerRow: 8 },
      rows: [
        ...title(
          "Support tickets",
          "The system logs in UTC. Deadlines count only the desk's opening hours, on the desk's clock.",
        ),
        [
          label("Desk's zone"),
          input("Europe/Berlin"),
          null,
          label("Urgent"),
          input("4 hours"),
          label("Missed"),
          result('=COUNTIF(Tickets[Target],"Missed")', "0"),
        ],
        [
          label("Opening hours"),
          input("Mon-Fri 09:00-17:00"),
          null,
          label("Normal"),
          input("16 hours"),
          label("Mean hours"),
          result("=AVERAGE(Tickets[Working hours])", "0.00"),
        ],
        [label("Public holidays"), input("DE-BE"), null, label("Low"), input("40 hours")],
        [],
        headings("Ticket", "Priority", "Opened", "Closed", "Deadline", "Working hours", "Target"),
        ...TICKETS.map((ticket) => [...ticket.map((value) => entry(value)), ...RESULTS]),
      ],
    },
  ],
};
