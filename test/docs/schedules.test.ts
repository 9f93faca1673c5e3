import fs from "fs";
import path from "path";
import { coverageOf, LISTED_YEARS } from "../../src/schedule/holidays/coverage";

const page = fs.readFileSync(path.resolve(__dirname, "../../docs/schedules.md"), "utf8");

test("the years of the holiday data are those that the code allows", () => {
  const stated = Array.from(page.matchAll(/^\| .+? +\| (\d{4}) to (\d{4}) /gm), (match) => ({
    firstYear: Number(match[1]),
    lastYear: Number(match[2]),
  }));
  const general = [[], ["1 Shawwal"], ["15 Nisan"]].map((rules) => coverageOf("", rules));
  expect(stated).toEqual([...general, ...Object.values(LISTED_YEARS)]);
});

test("the holiday data's version is the one that is installed", () => {
  const { devDependencies } = require("../../package.json");
  expect(page).toContain(`date-holidays) ${devDependencies["date-holidays"]},`);
});
