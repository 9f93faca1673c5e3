import { withListener } from "../../../src/engine/core/trace";
import { callFunction } from "../../../src/functions/call";
import { findFunction } from "../../../src/functions/catalogue";

const dayOf = (text) => Date.parse(text) / 864e5;

/** As the pane does it: once to load what is needed, and again while listening. */
async function stepsOf(name, ...inputs) {
  const call = () => callFunction(findFunction(name), { date1904: false, formatsNumbers: true }, inputs);
  const unheard = await call();
  const steps = [];
  expect(withListener((step) => steps.push(step), call)).toEqual(unheard);
  return steps;
}

test("skipped days are noted, with a holiday's name", async () => {
  expect(await stepsOf("WORKPLUS", "2024-12-20", 3, null, "US")).toEqual(
    expect.arrayContaining([
      { kind: "skippedHoliday", epochDay: dayOf("2024-12-25"), name: "Christmas Day" },
      expect.objectContaining({ kind: "skippedWeekends", count: 2 }),
      { kind: "movedWorkdays", count: 3, fromDay: dayOf("2024-12-20"), toDay: dayOf("2024-12-26") },
    ]),
  );
});

test("a wait for the opening and a short night are noted", async () => {
  expect(await stepsOf("WORKPLUS", "2024-03-30", "7h", "Sat 22:00-06:00", null, "Europe/Berlin")).toEqual(
    expect.arrayContaining([
      expect.objectContaining({ kind: "waitedForOpening", toMs: Date.parse("2024-03-30T21:00Z") }),
      { kind: "changedShift", epochDay: dayOf("2024-03-30"), usualMs: 8 * 36e5, actualMs: 7 * 36e5 },
    ]),
  );
});

test("a long span gives few steps", async () => {
  const steps = await stepsOf(
    "WORKDIFF",
    "2000-01-01",
    "2030-01-01",
    "hours",
    "24/7",
    "US",
    "America/Denver",
  );
  expect(steps.length).toBeLessThan(30);
  expect(steps).toContainEqual(expect.objectContaining({ kind: "skippedMoreHolidays" }));
});

test("a plan says what set each start", async () => {
  const tasks = [
    ["A", 2, "", ""],
    ["B", 1, "", "2024-03-12"],
    ["C", 1, "B, AFS+1h", ""],
  ];
  const steps = (await stepsOf("SCHEDULE", tasks, "2024-03-11")).filter(({ kind }) => kind === "startedTask");
  expect(steps.map(({ cause }) => cause)).toEqual([
    "planStart",
    "notBefore",
    { id: "A", type: "FS", lagMs: 36e5 },
  ]);
});
