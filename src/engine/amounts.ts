// Reads the objects of units that callers pass, such as `{ day: 3, Hours: "2" }`.
import { UNIT_NAMES } from "./core/shiftUnits";
import type { UnitName } from "./core/units";
import { InvalidArgumentError, InvalidUnitError, quote } from "./errors";

/** Gives the name that a spelling in any letter case stands for, or throws. */
export function unitReader<Name extends string>(spellings: [string, Name][]): (unit: string) => Name {
  const names = new Map([
    ...spellings,
    ...spellings.map(([text, name]) => [text.toLowerCase(), name] as const),
  ]);
  return (unit) => {
    const name = names.get(unit) ?? (unit ? names.get(unit.toLowerCase()) : undefined);
    if (name === undefined) throw new InvalidUnitError(unit);
    return name;
  };
}

export const readDurationUnit = unitReader<UnitName>(
  UNIT_NAMES.flatMap((name) => [name, name.slice(0, -1)].map((text): [string, UnitName] => [text, name])),
);

export function readAmount(value: unknown): number {
  const amount =
    typeof value === "number" ? value : typeof value === "boolean" || value === "" ? NaN : Number(value);
  if (Number.isFinite(amount)) return amount;
  throw new InvalidArgumentError(`A unit's amount must be a finite number, not ${quote(value)}.`);
}

/** Null and undefined count as absent. */
export function readAmounts<Name extends string>(
  given: object,
  readUnit: (unit: string) => Name,
): Partial<Record<Name, number>> {
  const amounts: Partial<Record<Name, number>> = {};
  for (const key in given) {
    const value = (given as Record<string, unknown>)[key];
    if (value != null && Object.prototype.hasOwnProperty.call(given, key))
      amounts[readUnit(key)] = readAmount(value);
  }
  return amounts;
}
