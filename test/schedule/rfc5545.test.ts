// The examples of RFC 5545, section 3.8.5.3. Each is at 09:00 in New York unless it shows a time.
import { recur } from "../../src/schedule";

/** "1997-09:2,3 10:1" is 2 and 3 September and 1 October 1997. */
function datesOf(list) {
  let year;
  return list.split(" ").flatMap((group) => {
    const [yearMonth, days] = group.split(":");
    if (yearMonth.length > 2) year = yearMonth.slice(0, 4);
    return days.split(",").map((day) => `${year}-${yearMonth.slice(-2)}-${day.padStart(2, "0")}`);
  });
}

const zone = "America/New_York";

// prettier-ignore
test.each([
  ["1997-09-02", "DAILY;COUNT=10", "1997-09:2,3,4,5,6,7,8,9,10,11"],
  ["1997-09-02", "DAILY;INTERVAL=10;COUNT=5", "1997-09:2,12,22 10:2,12"],
  ["1997-09-02", "WEEKLY;COUNT=10", "1997-09:2,9,16,23,30 10:7,14,21,28 11:4"],
  ["1997-09-02", "WEEKLY;UNTIL=19971224T000000Z", "1997-09:2,9,16,23,30 10:7,14,21,28 11:4,11,18,25 12:2,9,16,23"],
  ["1997-09-02", "WEEKLY;INTERVAL=2;WKST=SU", "1997-09:2,16,30 10:14,28 11:11,25 12:9,23 1998-01:6,20"],
  ["1997-09-02", "WEEKLY;UNTIL=19971007T000000Z;WKST=SU;BYDAY=TU,TH", "1997-09:2,4,9,11,16,18,23,25,30 10:2"],
  ["1997-09-01", "WEEKLY;INTERVAL=2;UNTIL=19971224T000000Z;WKST=SU;BYDAY=MO,WE,FR", "1997-09:1,3,5,15,17,19,29 10:1,3,13,15,17,27,29,31 11:10,12,14,24,26,28 12:8,10,12,22"],
  ["1997-09-02", "WEEKLY;INTERVAL=2;COUNT=8;WKST=SU;BYDAY=TU,TH", "1997-09:2,4,16,18,30 10:2,14,16"],
  ["1997-09-05", "MONTHLY;COUNT=10;BYDAY=1FR", "1997-09:5 10:3 11:7 12:5 1998-01:2 02:6 03:6 04:3 05:1 06:5"],
  ["1997-09-05", "MONTHLY;UNTIL=19971224T000000Z;BYDAY=1FR", "1997-09:5 10:3 11:7 12:5"],
  ["1997-09-07", "MONTHLY;INTERVAL=2;COUNT=10;BYDAY=1SU,-1SU", "1997-09:7,28 11:2,30 1998-01:4,25 03:1,29 05:3,31"],
  ["1997-09-22", "MONTHLY;COUNT=6;BYDAY=-2MO", "1997-09:22 10:20 11:17 12:22 1998-01:19 02:16"],
  ["1997-09-28", "MONTHLY;BYMONTHDAY=-3", "1997-09:28 10:29 11:28 12:29 1998-01:29 02:26"],
  ["1997-09-02", "MONTHLY;COUNT=10;BYMONTHDAY=2,15", "1997-09:2,15 10:2,15 11:2,15 12:2,15 1998-01:2,15"],
  ["1997-09-30", "MONTHLY;COUNT=10;BYMONTHDAY=1,-1", "1997-09:30 10:1,31 11:1,30 12:1,31 1998-01:1,31 02:1"],
  ["1997-09-10", "MONTHLY;INTERVAL=18;COUNT=10;BYMONTHDAY=10,11,12,13,14,15", "1997-09:10,11,12,13,14,15 1999-03:10,11,12,13"],
  ["1997-09-02", "MONTHLY;INTERVAL=2;BYDAY=TU", "1997-09:2,9,16,23,30 11:4,11,18,25 1998-01:6,13,20,27"],
  ["1997-06-10", "YEARLY;COUNT=6;BYMONTH=6,7", "1997-06:10 07:10 1998-06:10 07:10 1999-06:10 07:10"],
  ["1997-03-10", "YEARLY;INTERVAL=2;COUNT=7;BYMONTH=1,2,3", "1997-03:10 1999-01:10 02:10 03:10 2001-01:10 02:10 03:10"],
  ["1997-01-01", "YEARLY;INTERVAL=3;COUNT=10;BYYEARDAY=1,100,200", "1997-01:1 04:10 07:19 2000-01:1 04:9 07:18 2003-01:1 04:10 07:19 2006-01:1"],
  ["1997-05-19", "YEARLY;BYDAY=20MO", "1997-05:19 1998-05:18 1999-05:17"],
  ["1997-05-12", "YEARLY;BYWEEKNO=20;BYDAY=MO", "1997-05:12 1998-05:11 1999-05:17"],
  ["1997-03-13", "YEARLY;BYMONTH=3;BYDAY=TH", "1997-03:13,20,27 1998-03:5,12,19,26 1999-03:4,11,18,25"],
  ["1997-09-02", "MONTHLY;BYDAY=FR;BYMONTHDAY=13", "1998-02:13 03:13 11:13 1999-08:13 2000-10:13"],
  ["1997-09-13", "MONTHLY;BYDAY=SA;BYMONTHDAY=7,8,9,10,11,12,13", "1997-09:13 10:11 11:8 12:13 1998-01:10 02:7"],
  ["1996-11-05", "YEARLY;INTERVAL=4;BYMONTH=11;BYDAY=TU;BYMONTHDAY=2,3,4,5,6,7,8", "1996-11:5 2000-11:7 2004-11:2"],
  ["1997-09-04", "MONTHLY;COUNT=3;BYDAY=TU,WE,TH;BYSETPOS=3", "1997-09:4 10:7 11:6"],
  ["1997-09-29", "MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=-2", "1997-09:29 10:30 11:27 12:30 1998-01:29 02:26 03:30"],
  ["1997-08-05", "WEEKLY;INTERVAL=2;COUNT=4;BYDAY=TU,SU;WKST=MO", "1997-08:5,10,19,24"],
  ["1997-08-05", "WEEKLY;INTERVAL=2;COUNT=4;BYDAY=TU,SU;WKST=SU", "1997-08:5,17,19,31"],
  ["2007-01-15", "MONTHLY;BYMONTHDAY=15,30;COUNT=5", "2007-01:15,30 02:15 03:15,30"],
])("from %s, FREQ=%s", async (start, rule, list) => {
  const dates = datesOf(list);
  const count = /COUNT|UNTIL/.test(rule) ? undefined : dates.length;
  const found = await recur(`${start}T09:00`, `RRULE:FREQ=${rule}`, { count, zone });
  expect(found.map((text) => text.slice(0, 16))).toEqual(dates.map((date) => `${date}T09:00`));
});

test.each(["YEARLY;BYDAY=SU,MO,TU,WE,TH,FR,SA", "DAILY"])(
  "every day in January, by FREQ=%s",
  async (rule) => {
    const found = await recur("1998-01-01T09:00", `FREQ=${rule};UNTIL=20000131T140000Z;BYMONTH=1`, { zone });
    expect([found.length, found.at(-1)]).toEqual([93, "2000-01-31T09:00:00-05:00"]);
  },
);

const officeDay = [9, 10, 11, 12, 13, 14, 15, 16].flatMap((hour) =>
  ["00", "20", "40"].map((minute) => `${String(hour).padStart(2, "0")}:${minute}`),
);

test.each([
  ["MINUTELY;INTERVAL=15;COUNT=6", ["09:00", "09:15", "09:30", "09:45", "10:00", "10:15"]],
  ["MINUTELY;INTERVAL=90;COUNT=4", ["09:00", "10:30", "12:00", "13:30"]],
  ["DAILY;BYHOUR=9,10,11,12,13,14,15,16;BYMINUTE=0,20,40;COUNT=48", [...officeDay, ...officeDay]],
  ["MINUTELY;INTERVAL=20;BYHOUR=9,10,11,12,13,14,15,16;COUNT=48", [...officeDay, ...officeDay]],
])("times of FREQ=%s", async (rule, times) => {
  const found = await recur("1997-09-02T09:00", `FREQ=${rule}`, { zone });
  expect(found.map((text) => text.slice(11, 16))).toEqual(times);
});
