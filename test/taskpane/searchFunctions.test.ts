import { FUNCTIONS } from "../../src/functions/catalogue";
import { searchFunctions } from "../../src/taskpane/functions/searchFunctions";

const search = (query) => searchFunctions(query).map(({ name }) => name);

test("no words give every function, and each name gives its own first", () => {
  const names = FUNCTIONS.map(({ name }) => name);
  expect(search(" ")).toEqual(names);
  expect(names.map((name) => search(`=DT.${name}(`)[0])).toEqual(names);
});

test.each([
  ["EDATE", "PLUS"],
  ["workday", "WORKPLUS"],
  ["networkdays.intl", "WORKDIFF"],
  ["datedif", "DIFF"],
  ["how do I add days to a date", "PLUS"],
  ["add business days", "WORKPLUS"],
  ["days between dates", "DIFF"],
  ["convert timezones", "CONVERT"],
  ["week number", "GET"],
  ["end of month", "ENDOF"],
  ["overlapping", "OVERLAP"],
  ["holiday", "HOLIDAYS"],
  ["gantt", "SCHEDULE"],
])("%s finds %s first", (query, name) => {
  expect(search(query)[0]).toBe(name);
});

test("every word must match", () => {
  expect(search("holiday xyzzy")).toEqual([]);
});
