// The built functions under Microsoft's unmodified office.js. This shows nothing of how Excel displays them.
import { d, NA } from "../support/cases";
import { metadata } from "../support/officeFiles";
import { openOfficeVm } from "../support/officeVm";

const VALUE_ERROR = 7;
const NA_ERROR = 1;
const LEAP_DAY_SERIAL = d("2024-02-29").basicValue;
const LEAP_DAY_SERIAL_1904 = LEAP_DAY_SERIAL - 1462;

const opened = [];
const open = (settings = {}, page = {}) => opened[opened.push(openOfficeVm(settings, page)) - 1];
afterEach(() => opened.splice(0).forEach((excel) => excel.close()));

const leapDay = async (excel) => (await excel.call("PLUS", "2024-01-31", "1 month")).rows[0][0].basicValue;

async function until(condition) {
  while (!condition()) await new Promise((resolve) => setTimeout(resolve, 10));
}

test("every declared function is registered, and answers blanks without a crash", async () => {
  const excel = open();
  const names = metadata().functions.map(({ name }) => name);
  const answers = await Promise.all(names.map((name) => excel.call(name)));
  const failed = names.filter(
    (_name, index) => !answers[index].rows && answers[index].failureCode !== VALUE_ERROR,
  );
  expect(failed).toEqual([]);
});

test("a range spills as formatted dates, with each error in its own place", async () => {
  const { rows } = await open().call("PLUS", [[d("2024-01-31")], [0], ["2023-02-29"], [NA]], "1 month");
  expect(rows).toMatchObject([
    [{ type: "FormattedNumber", basicValue: LEAP_DAY_SERIAL, numberFormat: "yyyy-mm-dd" }],
    [""],
    [{ code: "#VALUE!", message: expect.stringContaining("2023-02-29") }],
    [{ code: "#N/A" }],
  ]);
});

test("each of many errors keeps its own message, repeated or not", async () => {
  const texts = Array.from({ length: 1200 }, (_text, row) => `${1000 + (row >> 1)}-02-30`);
  const { rows } = await open().call(
    "READ",
    texts.map((text) => [text]),
  );
  expect(rows).toMatchObject(texts.map((text) => [{ message: expect.stringContaining(text) }]));
});

test("a result that is one error is thrown, so that Excel shows its message", async () => {
  const excel = open();
  const [bad, passed, unreturnable] = await Promise.all([
    excel.call("PLUS", "2024-01-31", "soon"),
    excel.call("PLUS", NA, 1),
    excel.call("PLUS", { type: "Error", basicValue: "#REF!" }, 1),
  ]);
  expect(bad).toEqual({ failureCode: VALUE_ERROR, message: expect.stringContaining("soon") });
  expect(passed.failureCode).toBe(NA_ERROR);
  expect(unreturnable).toEqual({ failureCode: VALUE_ERROR, message: expect.stringContaining("#REF!") });
});

test("Office 2021 gets bare numbers", async () => {
  expect(await open({ office2021: true }).call("PLUS", "2024-01-31", "1 month")).toEqual({
    rows: [[LEAP_DAY_SERIAL]],
  });
});

describe("the date system", () => {
  test("1904 is detected before the first answer", async () => {
    expect(await leapDay(open({ date1904: true }))).toBe(LEAP_DAY_SERIAL_1904);
  });

  test.each(["fail", "hang"])(
    "if Excel's answer should %s, 1900 is assumed until a later one differs",
    async (dateAnswer) => {
      const excel = open({ date1904: true, dateAnswer }, { timeScale: 0.1 });
      expect(await leapDay(excel)).toBe(LEAP_DAY_SERIAL);
      expect(excel.host.actionNames).not.toContain("Calculate");
      excel.host.settings.dateAnswer = undefined;
      await until(() => excel.host.actionNames.includes("Calculate"));
      expect(await leapDay(excel)).toBe(LEAP_DAY_SERIAL_1904);
    },
  );

  test("a change by the user recomputes the workbook, once", async () => {
    const excel = open({}, { timeScale: 0.1 });
    expect(await leapDay(excel)).toBe(LEAP_DAY_SERIAL);
    excel.host.settings.date1904 = true;
    await until(() => excel.host.actionNames.includes("Calculate"));
    expect(await leapDay(excel)).toBe(LEAP_DAY_SERIAL_1904);
    expect(excel.host.actionNames.filter((name) => name === "Calculate")).toHaveLength(1);
  });
});
