import { readDuration } from "../../src/cells/durations/readDuration";
import { attempt, type Problem } from "../../src/cells/problem";
import { _, cases, col, d, DT, error } from "../support/cases";

describe("durations", () => {
  // prettier-ignore
  cases([
    [() => DT.DURATION(col("1h 30m 51s", "1h30m", "1:30", "01:30:00", "222:00", "1,5 hours", "90 MINS", "PT1H30M"), "seconds"), col(5451, 5400, 5400, 5400, 799200, 5400, 5400, 5400)],
    [() => DT.DURATION(col("3 Days 12 Hours", "2d 0h 30m", "-1 day 6 hours", "+1 day -6 hours", "1 day, 2:00:00"), "hours"), col(84, 48.5, -30, 18, 26)],
    [() => DT.PLUS(d("2024-01-01"), "1y 6m"), d("2025-07-01")],
    [() => DT.PLUS(d("2024-01-01"), "1 year, 2 months and 3 days"), d("2025-03-04")],
    [() => DT.PLUS(d("2024-01-01"), "6M"), error("month", "minute")],
    [() => DT.PLUS(d("2024-01-01"), "1,500 hours"), error("1,500")],
    [() => DT.DURATION(col("1.5h", ".5 h 60 min", "1 hr. 30 mins.", "1H 30M", "90m", "1 hour(s) & 30 minute(s)", "an hour and 30 minutes", "pt1,5h", "\ufeff９０\u00a0min\r\n"), "minutes"), col(...Array(9).fill(90))],
    [() => DT.DURATION(col("1.02:30:00", "+01 02:30:00", "1 day 02:30:00", "1 day,2.5 hours", "26:30", "1590 minutes"), "hours"), col(...Array(6).fill(26.5))],
    [() => DT.DURATION(col("\u22121:30:15", "-PT1H30M15S", "- 1h 30m 15s", "-1h -30m -15s"), "seconds"), col(...Array(4).fill(-5415))],
    [() => DT.DURATION(col("-1 days +02:00:00", "-1 day, +2:00:00"), "hours"), col(-22, -22)],
    [() => DT.DURATION(col("1y 2m 3d 4h 5m", "6m 2w", "1d 6m"), _, "iso"), col("P1Y2M3DT4H5M", "P6M2W", "P1DT6M")],
    [() => DT.DURATION(col("1,500,000 ms", "1,500.0 s", "1.500,0 s", "1.5E+03 s", "0,500 h"), "minutes"), col(25, 25, 25, 25, 30)],
    [() => DT.DURATION(col("1h30", "1:30 h", "1:30 hours", "01h:30m:00s", "90-minute", "1 1/2 hours", "1½ h", "one hour and 30 minutes"), "minutes"), col(...Array(8).fill(90))],
    [() => DT.DURATION(col("half a day", "1/2 day", "¾ day", "Twelve hours", "two weeks", "-1 1/4 days"), "hours"), col(12, 12, 18, 12, 336, -30)],
    [() => DT.DURATION(col("2/3 days", "11/2 hours", "1 1/2", "twenty one days", "an hour and a half", "1h5", "1.5h30", "1:30 min")), col(...Array(8).fill(error("not a duration")))],
    [() => DT.DURATION(col("an hour and a quarter", "1h 30m 2d")), col(error("fraction"), error("30 months", "30 minutes"))],
    [() => DT.PLUS(d("2024-01-01"), col("5 business days", "3 workdays", "30 calendar days")), col(...Array(3).fill(error("DT.WORKPLUS")))],
    [() => DT.DURATION(col("0.7 days", "0.1 weeks", "1.1 days"), "hours, minutes, seconds", "text"), col("16 hours, 48 minutes", "16 hours, 48 minutes", "26 hours, 24 minutes")],
    [() => DT.DURATION(col("30", "1,5", -2.25)), col(30, 1.5, -2.25)],
    [() => DT.DURATION(col("-1 day, 2:00:00", "1 day -6 hours 30 minutes", "1,500")), col(...Array(3).fill(error("two readings")))],
    [() => DT.DURATION(col("1 hour 30", "1 500 hours", "1-2 days", "2 days late", "1 constructor", "1:75", "1:5", "1h 2h", "1.2.3 h", "a", "P", "PT", "P1H", true)), col(error("30"), error("no unit"), error("no unit"), error("late"), error("constructor"), error("59"), error("two digits"), error("twice"), error("1.2.3"), error(), error(), error("ISO"), error("ISO"), error("TRUE"))],
  ]);
});

test.each([
  ["2 days late", "late", undefined],
  ["1 day 1,500 hours", "1,500 hours", ["1 day 1500 hours", "1 day 1.5 hours"]],
  ["-1 day, 2:00:00", "2:00:00", ["-1 day, -2:00:00", "-1 day, +2:00:00"]],
])("the problem with %s marks %s", (text, part, repairs) => {
  const { details } = attempt(() => readDuration(text)) as Problem;
  expect(text.slice(details.start, details.end)).toBe(part);
  expect(details.repairs).toEqual(repairs);
});
