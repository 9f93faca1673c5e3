// Luxon is the oracle. A case that fails is printed as code, with what each of the two gave.
import * as luxon from "luxon";
import * as engine from "../../../src/engine";
import { hardMath, MEMBERS, membersOf, ordinaryUse, readingBack, wrongUses } from "./cases";
import { disagreements } from "./compare";
import { EDGES } from "./edges";
import { isListed } from "./listed";
import { ARGUMENTS } from "./members";
import { seed } from "./random";

// For a longer search: ENGINE_SEED=7 ENGINE_SCALE=20 npx jest test/engine/luxon
const SEED = Number(process.env.ENGINE_SEED ?? 1);
const SCALE = Number(process.env.ENGINE_SCALE ?? 1);

const sample = (count: number, write: () => string): string[] => Array.from({ length: count * SCALE }, write);

function expectAgreement(sources: string[]): void {
  expect(sources.length).toBeGreaterThan(0);
  expect(disagreements(new Set(sources)).filter((found) => !isListed(found))).toEqual([]);
}

test("no member of Luxon is missing", () => {
  expect(membersOf(luxon).length).toBeGreaterThan(250);
  expect(membersOf(engine)).toEqual(expect.arrayContaining(membersOf(luxon)));
});

test("every method has arguments to be tried with", () => {
  const methods = MEMBERS.filter((member) => {
    const [owner, name] = member.split(/[.#]/);
    const holder = member.includes("#") ? luxon[owner].prototype : luxon[owner];
    return typeof Object.getOwnPropertyDescriptor(holder, name)?.value === "function";
  });
  expect([...ARGUMENTS.keys()].sort()).toEqual(methods.sort());
});

test("a disagreement is noticed", () => {
  const found = disagreements(["DateTime.now().setZone('BST')", "DateTime.now().year"]);
  expect(found.map(({ ours }) => ours.reason)).toEqual(["unsupported zone"]);
  expect(isListed(found[0])).toBe(false);
});

test.each(MEMBERS.map((member, index) => [member, index] as const))("%s agrees", (member, index) => {
  seed(SEED * 1_000 + index);
  const count = ARGUMENTS.get(member)?.length ? 50 : 12;
  expectAgreement([...sample(count, () => ordinaryUse(member)), ...wrongUses(member)]);
});

test.each([
  ["math at month ends and clock changes", hardMath, 1_000],
  ["reading back what a format wrote", readingBack, 400],
])("%s agrees", (_, write, count) => {
  seed(SEED);
  expectAgreement(sample(count, write));
});

test("limits, identities and hosts without parts of Intl agree", () => expectAgreement(EDGES));
