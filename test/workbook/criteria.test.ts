import fc from "fast-check";
import { narrowed } from "../../src/workbook/evaluate/criteria";
import { UNIVER_LIBRARY } from "../../src/workbook/univer/excelFunctions";

const SITE: any = { row: 0, column: 0 };
const range = (values): any => ({ form: "range", values: values.map((value) => [value]) });
const single = (value): any => ({ form: "single", values: [[value]] });

test("a plain criterion leaves only the rows that may match", () => {
  const ids = Array.from({ length: 500 }, (_, index) => `T-${index}`);
  expect(narrowed("COUNTIF", [range([...ids, "7"]), single("t-7")])[0].values).toEqual([["T-7"], ["7"]]);
});

test("narrowing never changes a result", () => {
  const values = [
    "ann",
    "ANN",
    "ann ",
    "a*",
    "bob",
    "7",
    7,
    0,
    0.3,
    0.1 + 0.2,
    45322,
    "2024-01-31",
    "Jan 31, 2024",
    "true",
    true,
    "",
    null,
  ];
  const column = fc.array(fc.constantFrom<unknown>(...values), { minLength: 100, maxLength: 100 }).map(range);
  const criterion = fc.constantFrom<unknown>(...values, ">5", "<>ann", "zed", 99).map(single);
  const amounts = range(Array.from({ length: 100 }, (_, index) => index + 1));
  const property = fc.property(column, criterion, column, criterion, (a, x, b, y) => {
    const calls = Object.entries({
      COUNTIF: [a, x],
      COUNTIFS: [a, x, b, y],
      SUMIF: [a, x, amounts],
      AVERAGEIF: [a, x, amounts],
      SUMIFS: [amounts, a, x, b, y],
      MINIFS: [amounts, a, x],
    });
    for (const [name, args] of calls)
      expect(UNIVER_LIBRARY.call(name, narrowed(name, args), SITE, false)).toEqual(
        UNIVER_LIBRARY.call(name, args, SITE, false),
      );
  });
  fc.assert(property, { seed: 8, numRuns: 40 });
});
