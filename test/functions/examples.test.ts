import { Problem } from "../../src/cells/problem";
import { FUNCTIONS } from "../../src/functions/catalogue";
import { evaluate, shows } from "../support/formula";

describe.each(FUNCTIONS.map((dtFunction) => [dtFunction.name, dtFunction]))(
  "%s",
  (name, { examples }: any) => {
    test("has an example of itself", () => {
      expect(examples.some(({ formula }) => formula.includes(`DT.${name}(`))).toBe(true);
    });

    test.each(examples)("$formula", async (example: any) => {
      if (example.shows !== undefined) expect(await shows(example.formula)).toEqual(example.shows);
      else
        expect((await evaluate(example.formula)).flat().filter((cell) => cell instanceof Problem)).toEqual(
          [],
        );
    });
  },
);
