import { defaults } from "./defaults";
import { Invalid, InvalidArgumentError, quote } from "./errors";

/** The key by which Node's `console.log` asks an object how to show it. */
export const INSPECT = Symbol.for("nodejs.util.inspect.custom");

/** The cause to keep in an invalid value, unless `Settings.throwOnInvalid` has it thrown as a `Failure`. */
export function admitInvalid(
  reason: string | Invalid,
  explanation: string | null,
  Failure: new (invalid: Invalid) => Error,
): Invalid {
  if (!reason)
    throw new InvalidArgumentError("An invalid value needs a reason. Pass one as the first argument.");
  const invalid = reason instanceof Invalid ? reason : new Invalid(reason, explanation);
  if (defaults.throwOnInvalid) throw new Failure(invalid);
  return invalid;
}

export function unparsable(text: unknown, expected: string): Invalid {
  return new Invalid("unparsable", `Could not read ${quote(text)}. Write it as ${expected}.`);
}
