import fc from "fast-check";
import { _, cases, col, d, DT, error, expectCells, NA } from "../../support/cases";

const MONDAY = d("2024-03-11");
const plan = (...tasks) => DT.SCHEDULE(tasks, MONDAY);
/** A row for a task in March 2024. */
const at = (start, finish, slack = 0) => [
  d(`2024-03-${start}:00`),
  d(`2024-03-${finish}:00`),
  slack,
  slack === 0,
];
const fails = (...words) => Array(4).fill(error(...words));

// prettier-ignore
cases([
  [() => DT.SCHEDULE([["A", 2, ""], ["B", "3d", "A"], ["C", "4h", "A"], ["D", 0, "B, C"]], d("2024-03-14")), [[d("2024-03-14 09:00"), d("2024-03-15 17:00"), 0, true], [d("2024-03-18 09:00"), d("2024-03-20 17:00"), 0, true], [d("2024-03-18 09:00"), d("2024-03-18 13:00"), 2.5, false], [d("2024-03-20 17:00"), d("2024-03-20 17:00"), 0, true]]],
  [() => DT.SCHEDULE([[2, "2d", "1SS+1d"], [1, "1w", null]], d("2024-03-11")), [[d("2024-03-12 09:00"), d("2024-03-13 17:00"), 2, false], [d("2024-03-11 09:00"), d("2024-03-15 17:00"), 0, true]]],
  [() => DT.SCHEDULE([["dig", 1, "pour"], ["pour", 1, "dig"], ["order", 1, ""]], d("2024-03-11")), [Array(4).fill(error("dig", "pour")), Array(4).fill(error("dig", "pour")), [d("2024-03-11 09:00"), d("2024-03-11 17:00"), 0, true]]],

  [() => plan(["Task", "Duration"], ["A", 0.5], [0, ""]), [["Start", "Finish", "Slack", "Critical"], at("11 09", "11 13"), ["", "", "", ""]]],
  [() => plan(["Move 2024", ""], ["", ""], ["Task", "Duration"], ["A", 1]), [Array(4).fill(""), Array(4).fill(""), ["Start", "Finish", "Slack", "Critical"], at("11 09", "11 17")]],
  [() => plan(["Kick-off", ""], ["A", 1]), [at("11 09", "11 09", 1), at("11 09", "11 17")]],
  [() => plan(["A", "２．５"], ["B", "\u200e2.5"], ["C", "2,5\u200b"], ["D", "２．５ business days"]), Array(4).fill(at("11 09", "13 13"))],
  [() => plan(["A", "3 dayz"], ["B", "soon"], ["C", "1 month"], ["D", -1], ["", 1]), [fails("dayz"), fails("soon"), fails("months"), fails("negative"), fails("id")]],
  [() => plan(["A", 2, ""], ["B", 1, "a ff + 1 day"], ["C", 1, "ASF+2d"], ["D", 1, "AFS-50%"]), [at("11 09", "12 17"), at("13 09", "13 17"), at("12 09", "12 17", 1), at("12 09", "12 17", 1)]],
  [() => plan(["STAFF", 1, ""], ["T-1", 1, "STAFF"], [1.2, 1, "T-1FS-4h; STAFFSS"], ["X", 0, 1.2]), [at("11 09", "11 17"), at("12 09", "12 17"), at("12 13", "13 13"), at("13 13", "13 13")]],
  [() => plan(["A", 1, ""], ["B", 3, "AFF"]), [at("11 09", "11 17", 2), at("11 09", "13 17")]],
  [() => plan(["A", 1, "", d("2024-03-16")], ["B", 1, "", d("2024-01-01")], ["C", 0, "B", d("2024-03-12")]), [at("18 09", "18 17"), at("11 09", "11 17", 5), at("12 09", "12 09", 5)]],
  [() => plan(["M", 0, ""], ["N", 0, "M"], ["A", 1, "N"], ["B", 1, "A"], ["P", 0, "BSS"]), [at("11 09", "11 09"), at("11 09", "11 09"), at("11 09", "11 17"), at("12 09", "12 17"), at("12 09", "12 09", 1)]],
  [() => plan(["A", 9, ""], ["a", 1, ""], ["B", 1, "A"], ["C", 1, ""]), [fails("id", '"a"'), fails("id", '"a"'), fails("depends", '"A"'), at("11 09", "11 17")]],
  [() => plan(["A", 9, "Z"], ["B", 1, "A"], ["C", 1, "B"], ["D", 1, "D"], ["E", 1, "A-1"]), [fails('"Z"'), fails('"Z"'), fails('"Z"'), fails('"D"', "own"), fails("A-1")]],
  [() => plan(["C", 1, "B"], ["A", 1, "B"], ["B", 1, "A"]), [fails("depends", '"A"', '"B"'), fails("cycle"), fails("cycle")]],
  [() => plan(["A", NA, ""], ["B", 1, "A"], ["C", 1e15, ""], ["D", 1, ""]), [Array(4).fill(NA), fails("#N/A"), fails("out of range"), at("11 09", "11 17")]],
  [() => DT.SCHEDULE([["A", "1w"], ["B", "1d"]], MONDAY, "Mon-Thu 08:00-18:00; Fri 08:00-12:00", d("2024-03-12")), [at("11 08", "18 18"), at("11 08", "11 18", 3.4)]],
  [() => DT.SCHEDULE([["A", 1]], "2024-03-09T12:00[America/New_York]", "Sat, Sun 22:00-06:00"), [["2024-03-09T22:00:00-05:00[America/New_York]", "2024-03-10T23:00:00-04:00[America/New_York]", 0, true]]],
  [() => plan(["A", 1, ""], ["B", "1 day?", "AFS+0,5d"], [5, 1, "ASS+50,0 %"], ["C", 1, "ASS+1,5"]), [at("11 09", "11 17"), at("12 13", "13 13"), at("11 13", "12 13"), at("12 13", "13 13")]],
  [() => plan(["T\u20131", 1, ""], ["B", 1, "\u00a0T-1\u200b"], ["C", 1, "T-1\nB"], ["D", 1, "BFS-1d-2h"]), [at("11 09", "11 17"), at("12 09", "12 17"), at("13 09", "13 17"), fails("BFS-1d-2h")]],
  [() => plan(["1", "TBD"], ["2", 1]), [fails("TBD"), at("11 09", "11 17")]],
  [() => plan(["A", "TBD", "", "2024-04-01"]), [fails("TBD")]],
  [() => plan(["#", "Duration (1 = a day)"], ["A", 1]), [["Start", "Finish", "Slack", "Critical"], at("11 09", "11 17")]],
  [() => plan(["A", "2 weekdays"]), [at("11 09", "12 17")]],
  [() => plan(["A", 1, "\u2014"], ["B", 1, "None"], ["C", 1, "Y, A, Z"]), [at("11 09", "11 17"), at("11 09", "11 17"), fails('"Y"', '"Z"')]],
  [() => plan(["Caf\u00e9  fit", 1, ""], ["B", 1, "cafe\u0301 fit"]), [at("11 09", "11 17"), at("12 09", "12 17")]],
  [() => plan([1, 1, ""], [2, 1, "1FS+0,5"], [5, 3, ""]), [at("11 09", "11 17", 0.5), at("12 13", "13 13", 0.5), at("11 09", "13 17")]],
  [() => plan(["T-0", 1, ""], [5, 2, ""], ["C", 1, "T-0,5"]), [at("11 09", "11 17", 1), at("11 09", "12 17"), at("13 09", "13 17")]],
  [() => DT.SCHEDULE(col("A", "B"), MONDAY), error("1 column")],
  [() => DT.SCHEDULE([["A", 1]], col(MONDAY, MONDAY)), error("start", "one value")],
  [() => DT.SCHEDULE([["A", 1]], MONDAY, _, "XX"), error("XX")],
  [() => DT.SCHEDULE([["A", 1]], ""), ""],
]);

test.each([7, 11, 13, 17])(
  "%d equal parts of a day end at closing time, and are as critical as the day",
  async (parts) => {
    const chain = Array.from({ length: parts }, (_, index) => [index + 1, 1 / parts, index]);
    const rows = await plan(...chain, ["day", 1, ""], ["next", 1, parts]);
    await expectCells(rows.slice(-1), [at("12 09", "12 17")]);
    expect(rows[parts - 1][1].basicValue).toBe(d("2024-03-11 17:00").basicValue);
    const beside = await plan(...chain, ["day", 1, ""]);
    expect(beside.map((cells) => cells.slice(2))).toEqual(Array(parts + 1).fill([0, true]));
  },
);

test("a chain of 100,000 tasks in reverse order, and a cycle of as many", async () => {
  const size = 100_000;
  const tasks = Array.from({ length: size }, (_, index) => [size - index, "1h", size - index - 1]);
  // 100,000 hours are 2,500 weeks of 40.
  expect((await DT.SCHEDULE(tasks, MONDAY))[0][1].basicValue).toBeCloseTo(
    MONDAY.basicValue + 2_499 * 7 + 4 + 17 / 24,
    7,
  );
  tasks[size - 1][2] = size;
  await expectCells(
    DT.SCHEDULE(tasks, MONDAY).then((rows) => rows.slice(-1)),
    [fails("cycle", "more")],
  );
});

test("dates and slack match those found by pushing tasks until every link holds", () => {
  const link = fc.record({
    from: fc.nat(),
    type: fc.constantFrom("FS", "SS", "FF", "SF"),
    lag: fc.integer({ min: -9, max: 9 }),
  });
  const task = fc.record({
    hours: fc.integer({ min: 1, max: 20 }),
    notBefore: fc.nat(12),
    links: fc.array(link, { maxLength: 3 }),
    rank: fc.nat(),
  });
  const hourAt = (worked) =>
    MONDAY.basicValue + Math.floor(worked / 40) * 7 + (Math.floor(worked / 8) % 5) + (9 + (worked % 8)) / 24;
  const dateAt = (worked, more) =>
    d(new Date(Math.round((hourAt(worked) - 25_569) * 24 + more) * 36e5).toISOString().slice(0, 16));

  function settle(tasks, delayed, floor) {
    const starts = tasks.map(({ notBefore }, index) => (index === delayed ? floor : notBefore));
    const edge = (index, side) => starts[index] + (side === "F" ? tasks[index].hours : 0);
    tasks.forEach(({ links }, index) => {
      while (links.some(({ from, type, lag }) => edge(index, type[1]) < edge(from, type[0]) + lag))
        starts[index]++;
    });
    return { starts, end: Math.max(...tasks.map((_, index) => edge(index, "F"))) };
  }

  return fc.assert(
    fc.asyncProperty(fc.array(task, { minLength: 1, maxLength: 8 }), (drawn) => {
      const tasks = drawn.map((each, index) => ({
        ...each,
        links: index === 0 ? [] : each.links.map((one) => ({ ...one, from: one.from % index })),
      }));
      const { starts, end } = settle(tasks, -1, 0);
      const rows = tasks.map(({ hours, notBefore, links, rank }, index) => {
        let slack = 0;
        while (settle(tasks, index, starts[index] + slack + 1).end === end) slack++;
        const written = links.map(({ from, type, lag }) => `T${from}${type}${lag < 0 ? "" : "+"}${lag}h`);
        return {
          rank,
          input: [`T${index}`, `${hours}h`, written.join(", "), hourAt(notBefore)],
          output: [dateAt(starts[index], 0), dateAt(starts[index] + hours - 1, 1), slack / 8, slack === 0],
        };
      });
      rows.sort((a, b) => a.rank - b.rank);
      return expectCells(
        plan(...rows.map(({ input }) => input)),
        rows.map(({ output }) => output),
      );
    }),
    { seed: 31, numRuns: 300 },
  );
});
