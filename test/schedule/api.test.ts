import { conflicts, gaps, holidays, merge, recur, ScheduleError, workCalendar } from "../../src/schedule";

const periods = [
  { start: "2024-01-05", end: "2024-01-07", key: "Oak" },
  { start: "2024-01-01", end: "2024-01-03T12:00", key: "Oak" },
  { start: "2024-01-02", end: "2024-01-04", key: "Oak" },
  { start: "2024-01-02", end: "2024-01-03", key: "Elm" },
];

test("periods", () => {
  expect(merge(periods)).toEqual([
    { start: "2024-01-01", end: "2024-01-04" },
    { start: "2024-01-05", end: "2024-01-07" },
  ]);
  expect(gaps(periods)).toEqual([{ start: "2024-01-04", end: "2024-01-05" }]);
  expect(
    gaps(periods, { within: { start: "2024-01-06", end: "2024-01-08T00:00Z" }, zone: "Asia/Tokyo" }),
  ).toEqual([{ start: "2024-01-07T00:00:00+09:00", end: "2024-01-08T09:00:00+09:00" }]);
  expect(conflicts(periods)).toEqual([0, 1, 1, 0]);
});

test("a calendar rolls dates and dates a plan", async () => {
  const calendar = await workCalendar({ holidays: ["US", "2024-07-05"] });
  expect(calendar.roll("2024-07-04")).toBe("2024-07-08");
  const tasks = [
    { id: 1, duration: 1 },
    { id: 2, duration: { hours: 2 }, predecessors: "1FS+1h" },
    { id: 3, duration: 1, predecessors: 4 as any, notBefore: null },
    { id: 5, duration: -1 },
  ];
  expect(calendar.schedule(tasks, "2024-07-03")).toEqual([
    { id: 1, start: "2024-07-03T09:00:00", finish: "2024-07-03T17:00:00", slackDays: 0, isCritical: true },
    { id: 2, start: "2024-07-08T10:00:00", finish: "2024-07-08T12:00:00", slackDays: 0, isCritical: true },
    { id: 3, error: expect.objectContaining({ reason: "unknown-predecessor" }) },
    { id: 5, error: expect.objectContaining({ reason: "unusable-duration" }) },
  ]);
});

test.each([
  ["unreadable-date", (calendar) => calendar.isWorkday("2023-02-29")],
  ["unreadable-date", (calendar) => calendar.isWorkday(new Date())],
  ["unreadable-date", (calendar) => calendar.isWorkday("2023-13-01")],
  ["unusable-duration", (calendar) => calendar.plus("2024-01-01", { toString: 1 })],
  ["unknown-region", () => holidays(undefined, 2024)],
  ["needs-zone", (calendar) => calendar.isWorkday("2024-01-01T00:00Z")],
  ["unusable-duration", (calendar) => calendar.plus("2024-01-01", { day: 1 })],
  ["unusable-duration", (calendar) => calendar.plus("2024-01-01", { months: 1 })],
  ["unusable-duration", (calendar) => calendar.plus("2024-01-01", "P1D")],
  ["unknown-unit", (calendar) => calendar.diff("2024-01-01", "2024-01-02", { unit: "hour" })],
  ["unknown-zone", () => workCalendar({ zone: "Mars" })],
  ["unknown-region", () => workCalendar({ holidays: ["USA"] })],
  ["no-holiday-data", () => holidays("US", 2024.5)],
  ["unusable-count", () => recur("2024-01-01", "FREQ=DAILY", { count: 0 })],
  ["end-before-start", () => merge([{ start: "2024-01-02", end: "2024-01-01" }])],
])("bad input is a ScheduleError: %s", async (reason, use) => {
  const failure = await workCalendar()
    .then(use)
    .catch((thrown) => thrown);
  expect([failure instanceof ScheduleError, failure.reason]).toEqual([true, reason]);
});
